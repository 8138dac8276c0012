import ICAL from 'ical.js';
import type { Interval } from '../../engine/intervals/list';
import { DAY, SECOND } from '../../values/value';
import { InputException } from '../errors';
import {
  orUnreadable,
  propertiesOf,
  propertyOf,
  type Component,
  type Property,
} from './components';
import { instantOf, momentOf, rulesOf, timesOf, type Clocks, type Moment } from './moments';
import { END_OF_TIME, floorTo } from './repeats';

/** One part follows the clocks, as a day of 23 or 25 hours does. The other is exact. */
interface Length {
  wall: number;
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
  status: 'busy' | 'free' | 'cancelled' | 'declined';
  rules: string[];
  /** The occurrence of a series that this stands in for, and whether it does for all later ones. */
  replaces?: Moment & { isOnward: boolean };
}

export interface Occurrence extends Interval {
  event: CalendarEvent;
}

export function durationOf(text: string): Length {
  const duration = orUnreadable(text, () => ICAL.Duration.fromString(text));
  const wall = (duration.weeks * 7 + duration.days) * (duration.isNegative ? -DAY : DAY);
  return { wall, exact: duration.toSeconds() * SECOND - wall };
}

function lengthBetween(start: Moment, end: Moment): Length {
  // Some programs end a one-day event on the day that it starts.
  const least = start.isDate && end.isDate ? DAY : 0;
  if (start.clock.origin && end.clock.origin)
    return { wall: end.wall - start.wall || least, exact: 0 };
  return { wall: 0, exact: end.clock.toInstant(end.wall) - start.clock.toInstant(start.wall) };
}

function spanOf(start: Moment, length: Length): Span {
  if (length.wall < 0 || length.exact < 0) throw new InputException('it ends before it starts.');
  if (!(start.wall + length.wall + length.exact < END_OF_TIME))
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
  if (second.includes('P')) return spanOf(start, durationOf(second));
  const end = momentOf({ value: second, parameters }, clocks, start.clock);
  return spanOf(start, lengthBetween(start, end));
}

/** Apple names an attendee by an id, and gives the address as a parameter. */
function isDeclinedBy({ lines }: Component, address: string): boolean {
  return (lines.get('ATTENDEE') ?? []).some(
    (line) =>
      /;PARTSTAT="?DECLINED/i.test(line) &&
      [...line.matchAll(/(?::mailto:|;EMAIL="?)([^\s";:]+)/gi)].some(
        ([, attendee]) => attendee.toLowerCase() === address.toLowerCase(),
      ),
  );
}

/** A VEVENT as one event, or a VFREEBUSY as one for each of its periods. `owner` is the calendar's name. */
export function eventsOf(source: Component, clocks: Clocks, owner: string): CalendarEvent[] {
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
  const replaced = id && momentOf(id, clocks, start.clock);
  // A zone may prove faulty only when it is asked the time, and that is this event's fault too.
  for (const moment of [start, replaced ?? start]) moment.clock.toInstant(moment.wall);
  const length = end
    ? lengthBetween(start, momentOf(end, clocks, start.clock))
    : duration
      ? durationOf(duration.value)
      : { wall: start.isDate ? DAY : 0, exact: 0 };
  const isFree = says('TRANSP', 'TRANSPARENT') || says('X-MICROSOFT-CDO-BUSYSTATUS', 'FREE');
  const status = isFree ? 'free' : isDeclinedBy(source, owner) ? 'declined' : 'busy';
  return [
    {
      ...about,
      ...spanOf(start, length),
      status: says('STATUS', 'CANCELLED') ? 'cancelled' : status,
      rules: id ? [] : rulesOf(source, 'RRULE'),
      replaces: id && {
        ...replaced,
        isOnward: id.parameters.range?.toUpperCase() === 'THISANDFUTURE',
      },
    },
  ];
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
  const reach = length.wall + length.exact + DAY;
  const margin = Math.max(0, ...onward.map(({ shift }) => Math.abs(shift)));
  const near = { start: range.start - reach - margin, stop: range.stop + DAY + margin };
  const repeated = (rules: string[]): Moment[] =>
    rules.flatMap((rule) => timesOf(rule, start, near).map((wall) => ({ ...start, wall })));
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
    const { wall, exact } = (change ?? span).length;
    const after = (time: number): number =>
      span.start.clock.toInstant(span.start.wall + shift + time);
    const [from, stop] = [after(0), after(wall) + exact];
    if (from < range.stop && (stop > range.start || from >= range.start))
      found.set(original, { start: from, stop, event: change ?? event });
  }
  return [...found.values()];
}
