import type { Interval } from '../engine/intervals/list';
import { quoted } from '../engine/sentence';
import type { Days } from '../values/days';
import { dateKind } from '../values/timeKinds';
import { DAY } from '../values/value';
import { InputException } from './errors';

// The option `between` is two dates, such as 2026-03-01/2026-04-01. The second is left out.

export const ALL_TIME: Interval = { start: -Infinity, stop: Infinity };

export const RANGE_FORM = 'It takes a date and a later one, such as 2026-03-01/2026-04-01.';

export const writeRange = (first: number, afterLast: number): string =>
  [first, afterLast].map(dateKind.write).join('/');

export const rangeInWords = (between: string): string => between.replace('/', ' up to ');

/** The first day of a range, and the day after its last. */
export function daysInRange(between: string): [first: number, afterLast: number] {
  const [first, afterLast] = between.split('/').map((date) => Date.parse(date) / DAY);
  if (first < afterLast && writeRange(first, afterLast) === between) return [first, afterLast];
  throw new InputException(`${quoted(between)} is not a range. ${RANGE_FORM}`, { asks: 'between' });
}

/** The values that a range runs from and up to, on some clock. With no range, it is all time. */
export function rangeOn({ at }: Days, between: string | null | undefined): Interval {
  if (!between) return ALL_TIME;
  const [start, stop] = daysInRange(between).map((day) => at(day));
  return { start, stop };
}
