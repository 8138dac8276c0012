import { quoted } from '../engine/sentence';
import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  type DateOrder,
  type Locale,
  type Value,
  type ValueError,
} from './value';
import { offsetIn } from './zone';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

export const MONTH = `(?:${MONTHS.map((name) => `${name}|${name.slice(0, 3)}`).join('|')}|sept)\\.?`;
const WEEKDAY = String.raw`(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?`;
export const ORDINAL = String.raw`\d\d?(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?:\d{4}(?!\d)|\d\d(?!\d|:\d))`;
const YEAR_LAST = String.raw`\d\d?(?:\/\d\d?\/${YEAR}|\. ?\d\d?\. ?${YEAR}|-\d\d?-\d{4})`;
// Two bare numbers are a date only if a time follows them.
const NO_YEAR = String.raw`\d\d?(?:\/\d\d?|\.\d\d?\.)(?=,? +\d\d?(?::\d| ?[ap]m))`;
const FULL_YEAR = String.raw`(?:19|20)\d\d`;
const WITH_MONTH_NAME = [
  String.raw`${ORDINAL}\.?(?: of | |-|\/)?${MONTH},?[ \/-]?${YEAR}`,
  String.raw`${MONTH}[ -]${ORDINAL}(?:, ?| |-)\d{4}`,
].join('|');
const DATE = [
  // Eight digits are a date only if a time follows them.
  String.raw`${FULL_YEAR}[01]\d[0-3]\d(?=[t ]\d\d?:\d\d)`,
  String.raw`\d{4}(?:-\d\d?-|\/\d\d?\/|\.\d\d?\.)\d\d?(?!\d)`,
  YEAR_LAST,
  WITH_MONTH_NAME,
  NO_YEAR,
  String.raw`${ORDINAL}\.?(?: of | |-|\/)?${MONTH}(?![a-z])`,
  String.raw`${MONTH}[ -]${ORDINAL}(?!\d)`,
].join('|');
const MERIDIEM = String.raw` ?[ap]\.?m\b\.?`;
const CLOCK = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?:${MERIDIEM})?|\d\d?(?:\.\d\d)?${MERIDIEM}|noon|midnight`;
// The lookahead keeps the year of a following date from passing as an offset.
const ZONE = String.raw` ?(?:z\b|(?:utc|gmt)?(?:\+\d\d(?::?\d\d)?|-\d\d(?::?\d\d)?(?![\d:.-]|\/(?!\d{4}-|pt?\d)| ?[a-su-z]))|utc|gmt)`;

const YEAR_MONTH = String.raw`${FULL_YEAR}-(?:0[1-9]|1[0-2])(?![\d.]?\d|-\d\d?(?!\d))|(?:0?[1-9]|1[0-2])\/${FULL_YEAR}(?!\d)|${MONTH},?[ \/-]?\d{4}(?!\d)`;
/** ISO 8601's basic form, which has no separators. */
const BASIC = String.raw`\d{8}t\d{4}(?:\d\d(?:\.\d+)?)?(?:z|[-+]\d\d(?:\d\d)?(?!\d))?`;

/** Minutes and seconds, in a form that no time of day has. */
const ONLY_ELAPSED = String.raw`\d{1,3}:\d\d\.\d+(?![.\d])|\d{3}:\d\d(?![\d:])`;
const WHOLE_ELAPSED = new RegExp(`^(?:${ONLY_ELAPSED})$`);
export const isOnlyElapsed = (text: string): boolean => WHOLE_ELAPSED.test(text);

const DATE_AND_TIME = String.raw`${WEEKDAY}(${DATE})(?:(?:t|,? +(?:at )?)(${CLOCK})(${ZONE})?)?|(${ONLY_ELAPSED}|${CLOCK})(\+1d)?`;

/** Matches a date, a month, a date-time or a clock time. */
export const DATE_TIME_PATTERN = `${BASIC}|${DATE_AND_TIME}|${YEAR_MONTH}`;

/** Matches a whole date with a month's name, where `lastIndex` is. */
export const NAMED_DATE = new RegExp(`${WEEKDAY}(?:${WITH_MONTH_NAME})`, 'iy');

const WHOLE_DATE_TIME = new RegExp(`^(?:${DATE_AND_TIME})$`, 'i');
const WHOLE_MONTH = new RegExp(`^(?:${YEAR_MONTH})$`, 'i');
const WHOLE_BASIC = new RegExp(`^${BASIC}$`, 'i');
const STARTS_IN_EITHER_ORDER = new RegExp(
  `^${WEEKDAY}(${YEAR_LAST}|\\d\\d?[/.]\\d\\d?(?=\\.?,? |\\.$|(?<=/\\d+)$))`,
  'i',
);

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

export const fullYear = (short: number): number => short + (short < 69 ? 2000 : 1900);

/** A two-digit year that comes out this far ahead may well be a year of birth instead. */
export const isDoubtfulYear = (year: number): boolean => year >= 2040;

const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_BEFORE_1970 = 719_162;

/** The days from 1970-01-01 to a date, or NaN if there is no such date. */
export function dayNumber(year: number, month: number, day: number): number {
  // A year may be NaN, and the remainder of a float is many times slower than that of an integer.
  const whole = year | 0;
  const leapDay = Number(whole % 4 === 0 && (whole % 100 !== 0 || whole % 400 === 0));
  const inMonth = DAYS_BEFORE[month] - DAYS_BEFORE[month - 1] + (month === 2 ? leapDay : 0);
  if (!(year > 0 && day > 0 && day <= inMonth)) return NaN;
  const past = whole - 1;
  const leapDays = ((past / 4) | 0) - ((past / 100) | 0) + ((past / 400) | 0);
  const inYear = DAYS_BEFORE[month - 1] + (month > 2 ? leapDay : 0) + day - 1;
  return 365 * past + leapDays + inYear - DAYS_BEFORE_1970;
}

/** The order that a date proves. It is "either" for 03/04/2026, and null if the order is irrelevant. */
export function dateEvidence(text: string): DateOrder | 'either' | null {
  const [first, second] = numbersIn(STARTS_IN_EITHER_ORDER.exec(text)?.[1] ?? '').map(Number);
  if (first === second || (first > 12 && second > 12)) return null;
  if (first > 12) return 'dmy';
  return second > 12 ? 'mdy' : 'either';
}

/** The number of the month whose name is in the text, or 0. */
const monthNamedIn = (text: string): number =>
  MONTHS.findIndex((name) => text.toLowerCase().includes(name.slice(0, 3))) + 1;

function dateParts(
  text: string,
  locale: Locale,
): [year: string | undefined, month: number, day: string] {
  const [first, second, third] = numbersIn(text);
  const named = monthNamedIn(text);
  if (named > 0) return [second, named, first];
  if (first.length === 8) return [first.slice(0, 4), Number(first.slice(4, 6)), first.slice(6)];
  if (first.length === 4) return [first, Number(second), third];
  const order = dateEvidence(text);
  const dayFirst = !order || locale.dates(order === 'either' ? undefined : order) === 'dmy';
  return dayFirst ? [third, Number(second), first] : [third, Number(first), second];
}

function readDate(text: string, locale: Locale): Value | ValueError {
  const [yearText, month, day] = dateParts(text, locale);
  const short = yearText?.length === 2;
  const year = short ? fullYear(Number(yearText)) : Number(yearText ?? locale.year(text));
  const value = dayNumber(year, month, Number(day));
  if (Number.isNaN(value)) {
    const cause = MONTHS[month - 1] && year > 0 ? `day ${Number(day)} in that month` : 'such month';
    return { error: `${quoted(text)} is not a date: there is no ${cause}.` };
  }
  return { kind: 'date', value, note: short && isDoubtfulYear(year) ? 'shortYears' : undefined };
}

function readMonth(text: string): Value {
  const numbers = numbersIn(text);
  const year = Number(numbers.find(({ length }) => length === 4));
  const month = monthNamedIn(text) || Number(numbers.find(({ length }) => length < 4));
  const dayOf = (index: number, day: number): number =>
    new Date(0).setUTCFullYear(year, index, day) / DAY;
  return { kind: 'date', value: dayOf(month - 1, 1), last: dayOf(month, 0), note: 'wholeMonth' };
}

function withSeparators(basic: string): string {
  return basic
    .replace(/^(\d{4})(\d\d)(\d\dt\d\d)(\d\d)/i, '$1-$2-$3:$4')
    .replace(/(:\d\d)(\d\d)/, '$1:$2');
}

function readElapsed(text: string): Value | ValueError {
  const parts = text.split(':').map(Number);
  if (parts.length < 2 || parts.some((part, at) => !(part < (at > 0 ? 60 : Infinity))))
    return { error: `${quoted(text)} is not minutes and seconds.` };
  const seconds = parts.reduce((total, part) => 60 * total + part);
  return { kind: 'elapsed', value: Math.round(seconds * SECOND) };
}

function readClock(text: string): Value | ValueError {
  if (/^[a-z]/i.test(text)) return { kind: 'clock', value: /noon/i.test(text) ? 12 * HOUR : 0 };
  const [hourText, minutes = '0', seconds = '0', fraction = ''] = numbersIn(text);
  const meridiem = /[ap]/i.exec(text)?.[0].toLowerCase();
  const typedHour = Number(hourText);
  const hour = meridiem ? (typedHour % 12) + (meridiem === 'p' ? 12 : 0) : typedHour;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  const value = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND + milliseconds;
  if (value > DAY || Number(minutes) > 59 || Number(seconds) > 59 || (meridiem && typedHour > 12)) {
    return {
      error: `${quoted(text)} is not a time of day.`,
      mayBeElapsed: /^\d+:[0-5]\d(:[0-5]\d)?$/.test(text),
    };
  }
  const note = /[1-9]/.test(fraction.slice(3)) ? 'roundedTimes' : undefined;
  return { kind: 'clock', value, note };
}

function readOffset(zone: string): number | null {
  const match = /([-+])(\d\d):?(\d\d)?/.exec(zone);
  return Number(match?.[2]) > 14 || Number(match?.[3]) > 59 ? null : offsetIn(match);
}

/** Null when the text is no kind of date or time. The viewer's time zone plays no part. */
export function readDateTime(text: string, locale: Locale): Value | ValueError | null {
  const match = WHOLE_DATE_TIME.exec(text);
  if (!match && WHOLE_BASIC.test(text)) return readDateTime(withSeparators(text), locale);
  if (!match) return WHOLE_MONTH.test(text) ? readMonth(text) : null;
  const [, dateText, timeText, zone, clockText, nextDay] = match;
  if (clockText && locale.clock === 'mmss') return readElapsed(text);
  if (clockText && isOnlyElapsed(clockText))
    return { error: `${quoted(text)} is not a time of day.`, mayBeElapsed: true };
  if (clockText) {
    const clock = readClock(clockText);
    return nextDay && clock.error === undefined ? { ...clock, value: clock.value + DAY } : clock;
  }
  const date = readDate(dateText, locale);
  if (!timeText || date.error !== undefined) return date;
  const time = readClock(timeText);
  if (time.error !== undefined) return time;

  const value = date.value * DAY + time.value;
  const note = date.note ?? time.note;
  if (!zone) return { kind: 'datetime', value, note };
  const offset = readOffset(zone);
  if (offset === null) return { error: `${quoted(zone.trim())} is not an offset from UTC.` };
  return { kind: 'instant', value: value - offset, note, utcOffset: offset };
}
