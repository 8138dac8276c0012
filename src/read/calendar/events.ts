import ICAL from 'ical.js';
import type { Interval } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/value';
import { InputException } from '../errors';
import {
  orUnreadable,
  propertiesOf,
  propertyOf,
  type Component,
  type Property,
} from './components';
import { END_OF_TIME, floorTo, repeatsOf } from './repeats';
import type { Clock } from './zones';

type Clocks = (id?: string) => Clock;

interface Moment {
  wall: number;
  clock: Clock;
  isDate: boolean;
}

/** Days follow the clocks, and so may have 23 or 25 hours. The rest is exact. */
interface Length {
  days: number;
  exact: number;
}

interface Span {
  start: Moment;
  length: Length;
}

export interface CalendarEvent extends Span {
  source: Component;
  summary: string;
  location: string;
  status: 'busy' | 'free' | 'cancelled';
  rules: string[];
  /** The occurrence of a series that this stands in for, and whether it does for all later ones. */
  replaces?: Moment & { isOnward: boolean };
}

export interface Occurrence extends Interval {
  event: CalendarEvent;
}

const UTC: Clock = (wall) => wall;
const MOMENT = /^(\d{4})-?(\d\d)-?(\d\d)(?:T(\d\d):?([0-5]\d):?([0-5]\d|60)?)?(Z?)$/i;

export const instantOf = ({ wall, clock }: Moment): number => clock(wall);

/** A time that names no zone is on the clock `usual`, if that is given. */
function momentOf({ value, parameters }: Property, clocks: Clocks, usual?: Clock): Moment {
  const [, year, month, day, hour, minute = 0, second = 0, utc] = MOMENT.exec(value) ?? [];
  const date = new Date(Date.UTC(+year, +month - 1, +day));
  if (date.getUTCMonth() !== +month - 1 || +hour > 24)
    throw new InputException(`${quoted(value)} is not a date or a time.`);
  const wall = date.getTime() + +(hour ?? 0) * HOUR + +minute * MINUTE + +second * SECOND;
  if (!hour) return { wall, clock: clocks(), isDate: true };
  const { tzid } = parameters;
  return { wall, clock: utc ? UTC : (!tzid && usual) || clocks(tzid), isDate: false };
}

function lengthOf(text: string): Length {
  const duration = orUnreadable(text, () => ICAL.Duration.fromString(text));
  const days = (duration.weeks * 7 + duration.days) * (duration.isNegative ? -1 : 1);
  return { days, exact: duration.toSeconds() * SECOND - days * DAY };
}

function lengthBetween(start: Moment, end: Moment): Length {
  if (!start.isDate || !end.isDate) return { days: 0, exact: instantOf(end) - instantOf(start) };
  // Some programs end a one-day event on the day that it starts.
  return { days: (end.wall - start.wall) / DAY || 1, exact: 0 };
}

function spanOf(start: Moment, length: Length): Span {
  if (length.days < 0 || length.exact < 0) throw new InputException('it ends before it starts.');
  if (!(start.wall + length.days * DAY + length.exact < END_OF_TIME))
    throw new InputException('it ends after the year 9999.');
  return { start, length };
}

/** A period such as 20260302T090000Z/PT1H, or a time alone, which lasts as long as `event`. */
function periodOf({ value, parameters }: Property, clocks: Clocks, event?: Span): Span {
  const [first, second = ''] = value.split('/');
  const start = momentOf({ value: first, parameters }, clocks, event?.start.clock);
  if (event && !second) {
    const time = start.isDate ? event.start.wall - floorTo(event.start.wall, DAY) : 0;
    const added = start.isDate ? { ...event.start, wall: start.wall + time } : start;
    return { start: added, length: event.length };
  }
  if (second.includes('P')) return spanOf(start, lengthOf(second));
  const end = momentOf({ value: second, parameters }, clocks, start.clock);
  return spanOf(start, lengthBetween(start, end));
}

const rulesOf = (source: Component, name: string): string[] =>
  propertiesOf(source, name).flatMap(({ value }) => value.replace(/\s/g, '').toUpperCase() || []);

/** A VEVENT as one event, or a VFREEBUSY as one for each of its periods. */
export function eventsOf(source: Component, clocks: Clocks): CalendarEvent[] {
  if (!source.isClosed) throw new InputException(`it is cut short, with no END:${source.name}.`);
  const says = (name: string, word: string): boolean =>
    propertyOf(source, name).toUpperCase() === word;
  const about = {
    source,
    summary: propertyOf(source, 'SUMMARY'),
    location: propertyOf(source, 'LOCATION'),
  };
  if (source.name === 'VFREEBUSY')
    return propertiesOf(source, 'FREEBUSY').map((period) => ({
      ...about,
      ...periodOf(period, clocks),
      status: period.parameters.fbtype?.toUpperCase() === 'FREE' ? 'free' : 'busy',
      rules: [],
    }));

  const [[first], [end], [duration], [id]] = ['DTSTART', 'DTEND', 'DURATION', 'RECURRENCE-ID'].map(
    (name) => propertiesOf(source, name).filter(({ value }) => value),
  );
  if (!first && !id) throw new InputException('it has no start.');
  const start = momentOf(first ?? id, clocks);
  const length = end
    ? lengthBetween(start, momentOf(end, clocks, start.clock))
    : duration
      ? lengthOf(duration.value)
      : { days: Number(start.isDate), exact: 0 };
  const isFree = says('TRANSP', 'TRANSPARENT') || says('X-MICROSOFT-CDO-BUSYSTATUS', 'FREE');
  return [
    {
      ...about,
      ...spanOf(start, length),
      status: says('STATUS', 'CANCELLED') ? 'cancelled' : isFree ? 'free' : 'busy',
      rules: id ? [] : rulesOf(source, 'RRULE'),
      replaces: id && {
        ...momentOf(id, clocks, start.clock),
        isOnward: id.parameters.range?.toUpperCase() === 'THISANDFUTURE',
      },
    },
  ];
}

/** The wall-clock times that one of an event's rules gives, up to and including its UNTIL. */
function timesOf(rule: string, start: Moment, range: Interval, clocks: Clocks): number[] {
  const value = /UNTIL=([^;]*)/.exec(rule)?.[1];
  if (value === undefined) return repeatsOf(rule, start.wall, range);
  const until = momentOf({ value, parameters: {} }, clocks, start.clock);
  const last = until.isDate ? start.clock(until.wall + DAY) - 1 : instantOf(until);
  const stop = Math.min(range.stop, last + DAY);
  return repeatsOf(rule, start.wall, { ...range, stop }).filter(
    // Programs write the last day of an all-day repeat as its midnight, either here or in UTC.
    (wall) => start.clock(wall) <= last || (start.isDate && wall === until.wall),
  );
}

/** Tests whether a start is one of some moments. A date on either side stands for its whole day. */
function matcher(moments: Moment[]): (start: Moment) => boolean {
  const instants = new Set(moments.flatMap((moment) => (moment.isDate ? [] : instantOf(moment))));
  const dates = new Set(moments.flatMap(({ wall, isDate }) => (isDate ? wall : [])));
  const midnights = new Set(moments.map(({ wall }) => wall));
  return (start) =>
    dates.has(floorTo(start.wall, DAY)) ||
    (start.isDate && midnights.has(start.wall)) ||
    instants.has(instantOf(start));
}

/** The occurrences of an event that meet `range`, less those that `changes` stand in for. */
export function occurrencesOf(
  event: CalendarEvent,
  changes: CalendarEvent[],
  range: Interval,
  clocks: Clocks,
): Occurrence[] {
  const { source, start, length } = event;
  const listed = (name: string): Property[] =>
    event.replaces ? [] : propertiesOf(source, name).filter(({ value }) => value);
  const onward = changes
    .flatMap((change) => {
      const { replaces: old, start: moved } = change;
      if (!old?.isOnward) return [];
      const from = instantOf(old);
      const shift = old.clock === moved.clock ? moved.wall - old.wall : instantOf(moved) - from;
      return { change, from, shift };
    })
    .sort((one, other) => other.from - one.from);
  // No zone is more than a day from UTC, and a moved occurrence may come from further off.
  const reach = (length.days + 1) * DAY + length.exact;
  const margin = Math.max(0, ...onward.map(({ shift }) => Math.abs(shift)));
  const near = { start: range.start - reach - margin, stop: range.stop + DAY + margin };
  const repeated = (rules: string[]): Moment[] =>
    rules.flatMap((rule) => timesOf(rule, start, near, clocks).map((wall) => ({ ...start, wall })));
  const isLeftOut = matcher([
    ...listed('EXDATE').map((date) => momentOf(date, clocks, start.clock)),
    ...repeated(rulesOf(source, 'EXRULE')),
    ...changes.flatMap(({ replaces }) => replaces ?? []),
  ]);
  const spans: Span[] = [
    event,
    ...repeated(event.rules).map((moment) => ({ start: moment, length })),
    ...listed('RDATE').map((date) => periodOf(date, clocks, event)),
  ];

  const found = new Map<number, Occurrence>();
  for (const span of spans) {
    if (isLeftOut(span.start)) continue;
    const original = instantOf(span.start);
    const { change, shift = 0 } = onward.find(({ from }) => from <= original) ?? {};
    const { days, exact } = (change ?? span).length;
    const after = (time: number): number => span.start.clock(span.start.wall + shift + time);
    const [from, stop] = [after(0), after(days * DAY) + exact];
    if (from < range.stop && (stop > range.start || from >= range.start))
      found.set(original, { start: from, stop, event: change ?? event });
  }
  return [...found.values()];
}
