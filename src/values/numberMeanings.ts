import { KINDS } from './kinds';
import { fixedLocale, isMissing, readValue } from './read';
import { DAY, SECOND, type NumberMeaning, type Value, type ValueError } from './value';

// Some numbers stand for dates or times. These convert them.

/** Spreadsheets count days from 1899-12-30, which is this many before 1970. */
export const SPREADSHEET_EPOCH = 25_569;

function timeOf(
  kind: 'date' | 'datetime' | 'instant',
  value: number,
  number: number,
): Value | ValueError {
  const { start, stop } = KINDS[kind].bounds;
  if (value < start || value > stop) return { error: `${number} is outside the years 1 to 9999.` };
  return { kind, value: value + 0 };
}

function fromDigits(
  number: number,
  pattern: RegExp,
  form: string,
  length: number,
): Value | ValueError {
  return readValue(String(number).padStart(length, '0').replace(pattern, form), fixedLocale());
}

export function convertNumber(number: number, meaning: NumberMeaning): Value | ValueError {
  const days = number - SPREADSHEET_EPOCH;
  switch (meaning) {
    case 'seconds':
      return timeOf('instant', Math.round(number * SECOND), number);
    case 'milliseconds':
      return timeOf('instant', Math.round(number), number);
    case 'days':
      return timeOf('datetime', Math.round((days * DAY) / SECOND) * SECOND, number);
    case 'dates':
      return timeOf('date', Math.floor(days), number);
    case 'yyyymmdd':
      return fromDigits(number, /^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3', 8);
    case 'hhmm':
      return fromDigits(number, /^(\d\d)(\d\d)$/, '$1:$2', 4);
    case 'plain':
      return { kind: 'number', value: number };
  }
}

const HHMM = /^\s*(([01]\d|2[0-3])[0-5][05]|2359|2400)\s*$/;

export const mayBeHhmm = (text: string): boolean => HHMM.test(text);

/** Times such as 0900 are told from padded numbers by their round minutes and a morning hour. */
export function areHhmm(texts: string[]): boolean {
  const given = texts.filter((text) => !isMissing(text));
  return given.every(mayBeHhmm) && given.some((text) => /^\s*0[1-9]/.test(text));
}
