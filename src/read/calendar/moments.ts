import type { Interval } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/value';
import { InputException } from '../errors';
import { propertiesOf, type Component, type Property } from './components';
import { repeatsOf } from './repeats';

/** Turns a time on some zone's clocks into an instant. */
export interface Clock {
  toInstant(wall: number): number;
  /**
   * For times that name no zone, the clock that the calendar's own program went by. Times are matched
   * on it, so that the dates of a repeat are the same in whichever zone they are then placed.
   */
  origin?: Clock;
}

/** Finds the clock of a zone's name. With no name, it gives that of all-day events. */
export type Clocks = (id?: string) => Clock;

export interface Moment {
  wall: number;
  clock: Clock;
  isDate: boolean;
}

export const UTC: Clock = { toInstant: (wall) => wall };

const MOMENT = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?([0-5]\d):?([0-5]\d|60)?)?(Z?)$/i;

/** What a moment is compared with others by. */
export const instantOf = ({ wall, clock }: Pick<Moment, 'wall' | 'clock'>): number =>
  (clock.origin ?? clock).toInstant(wall);

/** A time that names no zone is on the clock `usual`, if that is given. */
export function momentOf({ value, parameters }: Property, clocks: Clocks, usual?: Clock): Moment {
  const [, year, month, day, hour, minute = 0, second = 0, utc] = MOMENT.exec(value) ?? [];
  const date = new Date(Date.UTC(+year, +month - 1, +day));
  if (date.getUTCMonth() !== +month - 1 || +hour > 24)
    throw new InputException(`${quoted(value)} is not a date or a time.`);
  const wall = date.getTime() + +(hour ?? 0) * HOUR + +minute * MINUTE + +second * SECOND;
  if (!hour) return { wall, clock: clocks(), isDate: true };
  const { tzid } = parameters;
  return { wall, clock: utc ? UTC : (!tzid && usual) || clocks(tzid), isDate: false };
}

export const rulesOf = (source: Component, name: string): string[] =>
  propertiesOf(source, name).flatMap(({ value }) => value.replace(/\s/g, '').toUpperCase() || []);

/** The last instant on which a rule may give an occurrence, and the wall-clock time that it is written as. */
export function untilOf(rule: string, clock: Clock): { last: number; wall: number } {
  const value = /UNTIL=([^;]*)/.exec(rule)?.[1];
  if (value === undefined) return { last: Infinity, wall: NaN };
  const until = momentOf({ value, parameters: {} }, () => clock);
  const { wall, isDate } = until;
  return { wall, last: isDate ? instantOf({ wall: wall + DAY, clock }) - 1 : instantOf(until) };
}

/** The wall-clock times that a rule gives after `start`, up to and including its UNTIL. */
export function timesOf(rule: string, start: Moment, range: Interval): number[] {
  const until = untilOf(rule, start.clock);
  const stop = Math.min(range.stop, until.last + DAY);
  return repeatsOf(rule, start.wall, { ...range, stop }).filter(
    // Programs write the last day of an all-day repeat as its midnight, either here or in UTC.
    (wall) => instantOf({ ...start, wall }) <= until.last || (start.isDate && wall === until.wall),
  );
}
