import { stripComments, visit as visitJson } from 'jsonc-parser';
import { plainPunctuation } from '../../values/punctuation';
import { CSV, literal, type Cell } from '../dataset/row';
import { InputException, located, placeIn } from '../errors';
import { fieldsOf, itemsOf } from './jsonItems';
import { rowsOfCells, type Rows } from './rows';

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const LOOSE_TOKEN = new RegExp(
  String.raw`${STRING}|'((?:[^'\\]|\\.)*)'|[“”‘’]([^“”‘’]*)[“”‘’]|([A-Za-z_]\w*(?=\s*[:：])|NaN|-?Infinity|None|True|False)|[,，](?=\s*(?:[\]}]|$))|[\u0080-\uffff]`,
  'g',
);
const NUMBER_TOKEN = new RegExp(String.raw`${STRING}|(-?\d[\d.]*(?:[eE][-+]?\d+)?)`, 'g');

/** Makes JSON of an object literal: bare keys, Python's words, other quotes, trailing commas. */
function toStrictJson(text: string): string {
  return text.replace(LOOSE_TOKEN, (token, single?: string, curly?: string, key?: string) => {
    const inner = single?.replaceAll("\\'", "'") ?? curly ?? key;
    if (inner !== undefined) return JSON.stringify(inner);
    if (token.startsWith('"')) return token;
    return token === ',' ? ' ' : plainPunctuation(token);
  });
}

/** A number that is passed through JSON.parse as a string has a null character before it. */
const MARKED_NUMBER = /^\0(-?\d[\d.]*(?:[eE][-+]?\d+)?)$/;

/** JSON.parse would silently round a long number, so such numbers are passed through as text. */
function parseExactly(text: string): unknown {
  if (!/[\d.]{16}|\d[eE]/.test(text)) return JSON.parse(text);
  const mark = (token: string, number = ''): string =>
    /[\d.]{16}|[eE]/.test(number) ? `"\\u0000${number}"` : token;
  return JSON.parse(text.replace(NUMBER_TOKEN, mark));
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value !== 'string') return literal(typeof value === 'boolean' ? String(value) : '');
  return value[0] === '\0' && MARKED_NUMBER.test(value) ? literal(value.slice(1)) : value;
}

function parseLoosely(text: string): unknown {
  for (const prepare of [String, toStrictJson]) {
    try {
      return parseExactly(prepare(text));
    } catch {
      // The next form is tried. If none parses, the caller reports where the original text fails.
    }
  }
  return undefined;
}

/** Each browser words the errors of JSON.parse differently, and WebKit gives no place at all. */
function syntaxError(text: string, from: number, to: number): InputException {
  let offset = to;
  const onError = (_: unknown, at: number): void => void (offset = Math.min(offset, from + at));
  visitJson(text.slice(from, to), { onError }, { disallowComments: true });
  const message = located(placeIn(text, offset), 'the JSON cannot be read from here on.');
  return new InputException(message, { offset });
}

/** JSON Lines, with the line that each value is on. */
function parseLines(text: string): [unknown, number][] {
  const values: [unknown, number][] = [];
  let from = 0;
  for (const [index, line] of text.split('\n').entries()) {
    const value = line.trim() ? parseLoosely(line) : null;
    if (value === undefined && values.length === 0) throw syntaxError(text, 0, text.length);
    if (value === undefined) throw syntaxError(text, from, from + line.length);
    if (line.trim()) values.push([value, index + 1]);
    from += line.length + 1;
  }
  return values;
}

export function jsonRows(typed: string): Rows {
  // Comments become spaces, so that every place in a message is still right.
  const text = /^\s*\/\//m.test(typed) ? stripComments(typed, ' ') : typed;
  const whole = parseLoosely(text);
  const items =
    whole === undefined
      ? parseLines(text)
      : itemsOf(whole).map((item, index) => [item, index + 1] as const);
  const columns = new Map<string, number>();
  const rows = items.map(([item, at]) => {
    const cells: Cell[] = [cellOf(null)];
    for (const [key, value] of fieldsOf(item)) {
      if (!columns.has(key)) columns.set(key, columns.size);
      cells[columns.get(key) ?? 0] = cellOf(value);
    }
    return [cells, at] as const;
  });
  return {
    type: whole === undefined ? 'JSON Lines' : 'JSON',
    unit: whole === undefined ? 'line' : 'item',
    notation: 'json',
    names: [...columns.keys()],
    ...rowsOfCells(rows),
    dialect: { ...CSV, isTyped: true },
  };
}
