import { visit as visitJson } from 'jsonc-parser';
import { plainPunctuation } from '../../values/punctuation';
import { InputException, located, placeIn } from '../errors';

// These parse a piece of JSON, or of code that is nearly JSON, without rounding any number.

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const LOOSE_TOKEN = new RegExp(
  String.raw`${STRING}|'((?:[^'\\]|\\.)*)'|[“”‘’]([^“”‘’]*)[“”‘’]|([A-Za-z_]\w*(?=\s*[:：])|NaN|-?Infinity|None|True|False)|[,，](?=\s*(?:[\]}]|$))|[\u0080-\uffff]`,
  'g',
);
const NUMBER_TOKEN = new RegExp(String.raw`${STRING}|(-?\d[\d.]*(?:[eE][-+]?\d+)?)`, 'g');
/** Written out in full, this pattern runs ten times as fast as it does with a count. */
const SIXTEEN_DIGITS = new RegExp(String.raw`[\d.]`.repeat(16));
const EXPONENT = /\d[eE][-+]?\d+\s*[,}\]]/;

/** A number that is passed through JSON.parse as a string has a null character before it. */
const MARKED_NUMBER = /^\0-?\d[\d.]*(?:[eE][-+]?\d+)?$/;

export const isLongNumber = (value: string): boolean =>
  value.charCodeAt(0) === 0 && MARKED_NUMBER.test(value);

/** Makes JSON of an object literal: bare keys, Python's words, other quotes, trailing commas. */
function toStrictJson(text: string): string {
  return text.replace(LOOSE_TOKEN, (token, single?: string, curly?: string, key?: string) => {
    const inner = single?.replaceAll("\\'", "'") ?? curly ?? key;
    if (inner !== undefined) return JSON.stringify(inner);
    if (token.startsWith('"')) return token;
    return token === ',' ? ' ' : plainPunctuation(token);
  });
}

/** JSON.parse would silently round a long number, so such numbers are passed through as text. */
function parseExactly(text: string): unknown {
  if (!SIXTEEN_DIGITS.test(text) && !EXPONENT.test(text)) return JSON.parse(text);
  const mark = (token: string, number = ''): string =>
    /[\d.]{16}|[eE]/.test(number) ? `"\\u0000${number}"` : token;
  return JSON.parse(text.replace(NUMBER_TOKEN, mark));
}

const FORMS = [String, toStrictJson];

/** Gives undefined if the text cannot be parsed. */
export function parseLoosely(text: string): unknown {
  for (const prepare of FORMS) {
    try {
      return parseExactly(prepare(text));
    } catch {
      // The next form is tried. If none parses, the caller reports where the original text fails.
    }
  }
  return undefined;
}

/**
 * Finds the first error in `piece`, which stands at `from` in the text. Each browser words the errors
 * of JSON.parse differently, and WebKit gives no place at all.
 */
export function syntaxError(text: string, piece = text, from = 0): InputException {
  let offset = from + piece.length;
  const onError = (_: unknown, at: number): void => void (offset = Math.min(offset, from + at));
  visitJson(piece, { onError }, { disallowComments: true });
  const message = located(placeIn(text, offset), 'the JSON cannot be read from here on.');
  return new InputException(message, { offset });
}
