import { finiteExtent } from '../engine/intervals/inView';
import type { Dataset } from '../read/dataset/dataset';
import { kindOf } from '../values/kinds';
import { DAY, HOUR } from '../values/value';

/** The days that a list spans, counted from 1 January 1970. */
export interface Days {
  first: number;
  count: number;
  /** The value, in the list's own kind, at which its clocks show `time` on `day`. */
  at(day: number, time: number): number;
}

/** Counts from Monday. Day 0 was a Thursday. */
export const weekdayOf = (day: number): number => ((day % 7) + 10) % 7;

/** `isOvernight` adds the day before, from which a range past midnight reaches the first morning. */
export function daysOf(
  { list, kind, utcOffsets, zone, between }: Dataset,
  isOvernight = false,
): Days {
  const { start = 0, stop = 0 } = finiteExtent(list) ?? {};
  if (kind === 'date')
    return { first: start, count: stop - start + 1, at: (day, time) => day + time / DAY };
  const offset = utcOffsets.length === 1 ? utcOffsets[0] : 0;
  const { toWall = (time: number) => time + offset, toInstant = (time: number) => time - offset } =
    kindOf(kind, zone).zone ?? {};
  // A calendar with no events spans the range that was read, and nothing is known beyond that range.
  const [least, most] = between?.split('/').map(Date.parse) ?? [-Infinity, Infinity];
  const [from, to] =
    between && list.starts.length === 0
      ? [least, most]
      : [Math.max(least, toWall(start)), Math.min(most, toWall(stop))];
  const first = Math.floor(from / DAY) - Number(isOvernight);
  return {
    first,
    // A list that stops at midnight does not reach into the next day.
    count: Math.max(1, Math.ceil(to / DAY) - first),
    // A time that the clocks skip becomes the moment of the change, so no range is turned round.
    at: (day, time) =>
      Math.min(toInstant(day * DAY + time), toInstant(day * DAY + Math.ceil(time / HOUR) * HOUR)),
  };
}
