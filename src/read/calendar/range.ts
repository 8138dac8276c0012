import type { Interval } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { DAY } from '../../values/value';
import type { Zone } from '../../values/zone';
import { InputException, type QuickFix } from '../errors';

const dateOf = (wall: number): string => new Date(wall).toISOString().slice(0, 10);

/** Four weeks from the date of a wall-clock time, as the option `between` has them. */
export const weeksFrom = (wall: number): string => `${dateOf(wall)}/${dateOf(wall + 28 * DAY)}`;

export const shorterRange = (wall: number): QuickFix => ({
  label: `Read four weeks from ${dateOf(wall)}`,
  options: { between: weeksFrom(wall) },
});

/** The instants that `between` stands for. With none, it is all time. */
export function rangeOf(between: string | undefined, zone: Zone): Interval {
  if (between === undefined) return { start: -Infinity, stop: Infinity };
  const [start, stop] = between.split('/').map((date) => Date.parse(date));
  if (!(start < stop) || [start, stop].map(dateOf).join('/') !== between)
    throw new InputException(
      `${quoted(between)} is not a range. It takes a date and a later one, such as 2026-03-01/2026-04-01.`,
      { fixes: [shorterRange(start || Date.now())] },
    );
  return { start: zone.toInstant(start), stop: zone.toInstant(stop) };
}
