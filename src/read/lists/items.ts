import { InputException, located } from '../errors';
import { DATE_TIME_PATTERN, MONTH, ORDINAL } from '../../values/dateTime';
import { NUMBER_PATTERN } from '../../values/numbers';
import { MISSING_PATTERN, ONGOING_PATTERN } from '../../values/read';

// These find one value or range in plain text. Lists and table cells both use them.

export interface Token {
  text: string;
  offset: number;
}

/** A lone value, or a range such as 1-4. */
export interface Item {
  first: Token;
  second?: Token;
  /** The sequence of a region such as chr1:100-200. */
  group?: string;
  /** Whether the tokens were written out in full, and so differ from the text. */
  isExpanded?: boolean;
}

// The first alternative is a fast path for digits that cannot be part of a date or a decimal.
const VALUE = new RegExp(
  String.raw`\d+(?=[)\]}\n]|,\d)|${DATE_TIME_PATTERN}|${NUMBER_PATTERN}`,
  'iy',
);
const OPEN_END = new RegExp(String.raw`(?:${ONGOING_PATTERN}|${MISSING_PATTERN})(?![\w-])`, 'iy');
const ISO_DURATION = /p(?=t?\d)[\dwdthms.]+/iy;
// "1 -4" is two numbers; "1-4" and "1 - 4" are ranges.
const RANGE_SIGN =
  /["']?(?:[ \t]*(?:\.{2,3}|…|->|→|to\b|until\b|through\b|~)|-|\/(?=\d{4}-|\d{8}|\d\d:\d|pt?\d)|[ \t]+-(?=[ \t]))[ \t]*["']?/iy;

const TO = String.raw` ?(?:-|to|until) ?`;
const POSITION = String.raw`(\d{1,3}(?:,\d{3})+(?![\d-])|\d{1,3}(?:,\d{3})+(?=-)|\d+)`;

/** Ranges whose two ends share a part, each with the full form of its start and of its end. */
const SHORTHANDS: [RegExp, string, string][] = (
  [
    [String.raw`(${ORDINAL})\.?${TO}(${ORDINAL})\.? (${MONTH},? \d{4})`, '$1 $3', '$2 $3'],
    [String.raw`(${ORDINAL} ${MONTH})${TO}(${ORDINAL} ${MONTH}),? (\d{4})`, '$1 $3', '$2 $3'],
    [String.raw`(${MONTH}) (${ORDINAL})${TO}(${ORDINAL}),? (\d{4})`, '$1 $2 $4', '$1 $3 $4'],
    [String.raw`(${MONTH} ${ORDINAL})${TO}(${MONTH} ${ORDINAL}),? (\d{4})`, '$1 $3', '$2 $3'],
    [String.raw`(${MONTH})${TO}(${MONTH}) (\d{4})`, '$1 $3', '$2 $3'],
    [String.raw`(\d{4})(\d\d)(\d\d)\/(\d{4})(\d\d)(\d\d)`, '$1-$2-$3', '$4-$5-$6'],
  ] as const
).map(([pattern, start, stop]) => [new RegExp(`${pattern}(?!\\d)`, 'iy'), start, stop]);
const MAY_BE_SHORTHAND = /[a-z]{3}|\d\d?(?:[a-z.]| ?(?:- ?\d\d?[ a-z.]|[a-z]))|\d{8}\//iy;

// A sequence that is named by a number needs a long position, or 1:10-20 would not be a time.
const REGION = new RegExp(
  String.raw`([a-z][\w.|-]*|\d\d?(?=:[\d,]{3})):${POSITION}(?:-|\.\.)${POSITION}(?::[-+*.](?![\d])|\([-+.]\))?`,
  'iy',
);

export function matchAt(pattern: RegExp, text: string, offset: number): string | null {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : null;
}

type Found = { item: Item; end: number } | null;

function expanded(
  start: string,
  stop: string,
  offset: number,
  length: number,
  group?: string,
): Found {
  const item = {
    first: { text: start, offset },
    second: { text: stop, offset },
    group,
    isExpanded: true,
  };
  return { item, end: offset + length };
}

function shorthandAt(text: string, offset: number): Found {
  if (matchAt(MAY_BE_SHORTHAND, text, offset) === null) return null;
  for (const [pattern, ...forms] of SHORTHANDS) {
    const whole = matchAt(pattern, text, offset);
    if (whole === null) continue;
    const [start, stop] = forms.map((form) => whole.replace(new RegExp(pattern.source, 'i'), form));
    return expanded(start, stop, offset, whole.length);
  }
  return null;
}

function regionAt(text: string, offset: number): Found {
  REGION.lastIndex = offset;
  const [whole, group, ...ends] = REGION.exec(text) ?? [];
  if (!whole) return null;
  const [start, stop] = ends.map((end) => end.replaceAll(',', ''));
  return expanded(start, stop, offset, whole.length, group);
}

/** A word for an end that is open or missing. It can only follow a start. */
export const openEndAt = (text: string, offset: number): string | null =>
  matchAt(OPEN_END, text, offset);

/** The value or range that starts at `offset`, and where it ends. */
export function itemAt(text: string, offset: number): Found {
  const special = shorthandAt(text, offset) ?? regionAt(text, offset);
  const value = special ? null : matchAt(VALUE, text, offset);
  if (value === null) return special;
  const first = { text: value, offset };
  const sign = matchAt(RANGE_SIGN, text, offset + value.length) ?? '';
  const next = offset + value.length + sign.length;
  if (!sign) return { item: { first }, end: next };
  const stop =
    matchAt(VALUE, text, next) ?? openEndAt(text, next) ?? matchAt(ISO_DURATION, text, next) ?? '';
  return { item: { first, second: { text: stop, offset: next } }, end: next + stop.length };
}

const DASHED_TIME = /^(.*\d{4}.*[ t]\d\d?:\d\d(?::\d\d)?)-((\d\d?):\d\d(?::\d\d)?)$/i;

/**
 * Splits the like of 2026-03-02 09:00-10:00, whose last part could be an end or an offset from UTC.
 * `isCertain` says that no offset is that large, or is written that way.
 */
export function splitDashedTime(
  text: string,
): { start: string; stop: string; isCertain: boolean } | null {
  const [, start, stop, hours] = (text.length > 16 && DASHED_TIME.exec(text)) || [];
  return start ? { start, stop, isCertain: Number(hours) > 12 || stop.length !== 5 } : null;
}

export function askAboutDash(place: string, stop: string, offset?: number): InputException {
  return new InputException(located(place, `is “-${stop}” an end or an offset from UTC?`), {
    asks: 'dash',
    offset,
    fixes: [
      { label: 'An end time', options: { dash: 'end' } },
      { label: 'An offset', options: { dash: 'offset' } },
    ],
  });
}
