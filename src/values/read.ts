import { quoted } from '../engine/sentence';
import { readDateTime } from './dateTime';
import { readNumber } from './numbers';
import { plainPunctuation } from './punctuation';
import type { DateOrder, Locale, Value, ValueError } from './value';

/** No real value is longer, so longer text is not run through the patterns. */
const LONGEST_VALUE = 400;

// Most cells are plain digits or a name, and compiling the longer patterns takes a while.
const NAME =
  /^(?!jan|feb|ma[ry]|apr|ju[nl]|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun|noon|mid|inf|oo)[a-z][\w ]*$/i;
export const isName = (text: string): boolean => NAME.test(text);
export const isDigits = (text: string): boolean => /^\d{1,15}$/.test(text);

export function plainValue(raw: string): string {
  return plainPunctuation(raw).trim().replace(/ {2,}/g, ' ');
}

function readAny(raw: string, locale: Locale): Value | ValueError | null {
  if (isDigits(raw)) return { kind: 'number', value: Number(raw) };
  if (raw.length > LONGEST_VALUE || isName(raw)) return null;
  const text = plainValue(raw);
  return readDateTime(text, locale) ?? readNumber(text, locale);
}

/** What databases and data frames write for a missing value. */
export const MISSING_PATTERN = String.raw`null|none|nil|nan|nat|n\/?a|<na>|<null>|\(null\)|\\N`;
/** What people write for an end that has not come yet. */
export const ONGOING_PATTERN = String.raw`present|ongoing|current|now|onwards?|(?:to|till) date`;

const MISSING = new RegExp(`^(?:${MISSING_PATTERN}|[-–—]|)$`, 'i');
const ONGOING = new RegExp(`^(?:${ONGOING_PATTERN})$`, 'i');

export const isMissing = (raw: string): boolean => MISSING.test(raw.trim());
export const isOngoing = (raw: string): boolean => ONGOING.test(raw.trim());

export const SPREADSHEET_ERROR = /^#([A-Z/0]+[!?]|N\/A)$/;

function whyNotAValue(text: string): string {
  if (SPREADSHEET_ERROR.test(text)) return `${quoted(text)} is a spreadsheet error, not a value.`;
  return `${quoted(text)} is not a number, a date or a time.`;
}

export function readValue(raw: string, locale: Locale): Value | ValueError {
  return readAny(raw, locale) ?? { error: whyNotAValue(raw.trim()) };
}

const LEAP_YEAR = 2000;

export function fixedLocale(dates: DateOrder = 'dmy'): Locale {
  return { dates: () => dates, decimal: () => 'point', year: () => LEAP_YEAR };
}

/** The kind that a cell appears to hold before the column's locale is known, or null for text. */
export function apparentKind(raw: string): Value['kind'] | 'faulty' | null {
  const readings = [readAny(raw, fixedLocale('dmy')), readAny(raw, fixedLocale('mdy'))];
  if (readings[0] === null) return null;
  if (readings[0].error !== undefined && readings[0].mayBeElapsed) return 'clock';
  return (
    readings.find((reading): reading is Value => reading?.error === undefined)?.kind ?? 'faulty'
  );
}
