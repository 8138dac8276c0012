import type { Interval } from '../../engine/intervals/list';
import { counted } from '../../engine/sentence';
import { dateTimeKind } from '../../values/timeKinds';
import type { Zone } from '../../values/zone';
import { attempt, InputException } from '../errors';
import { note, type Note } from '../note';
import { propertyOf, type Component } from './components';
import { eventsOf, occurrencesOf, type CalendarEvent } from './events';
import { Failures } from './failures';
import { instantOf, momentOf, type Clocks } from './moments';
import { shorterRange } from './repeats';
import type { CalendarRow } from './table';

/** One calendar in a file. */
export interface Calendar {
  name: string;
  file: string;
  source: Component;
  clocks: Clocks;
  /** The events that share each UID: a repeat, and the changes to its occurrences. */
  series: CalendarEvent[][];
  olderVersions: number;
  failures: Failures;
}

const isEvent = ({ name }: Component): boolean => name === 'VEVENT' || name === 'VFREEBUSY';

export const repeatsForEver = ({ parts }: Component): boolean =>
  parts.some(
    (part) =>
      isEvent(part) &&
      !part.lines.has('RECURRENCE-ID') &&
      part.lines.get('RRULE')?.some((rule) => !/UNTIL=|COUNT=0*[1-9]|^RRULE:\s*$/i.test(rule)),
  );

export const nameOfCalendar = (source: Component, file: string): string =>
  propertyOf(source, 'X-WR-CALNAME') ||
  propertyOf(source, 'NAME') ||
  file.replace(/.*\/|\.\w+$/g, '');

/** Of several versions of one event or occurrence, the one with the highest SEQUENCE holds. */
function newest(events: CalendarEvent[]): CalendarEvent[] {
  const keyOf = ({ replaces }: CalendarEvent): unknown => replaces && instantOf(replaces);
  const versionOf = ({ source }: CalendarEvent): number =>
    Number(source.lines.get('SEQUENCE')?.[0].split(':')[1]) || 0;
  const highest = new Map<unknown, number>();
  for (const event of events)
    highest.set(keyOf(event), Math.max(versionOf(event), highest.get(keyOf(event)) ?? -Infinity));
  return events.filter((event) => versionOf(event) === highest.get(keyOf(event)));
}

export function calendarOf(
  source: Component,
  file: string,
  clocks: Clocks,
  failures: Failures,
): Calendar {
  const name = nameOfCalendar(source, file);
  const isCancelled = propertyOf(source, 'METHOD').toUpperCase() === 'CANCEL';
  const byId = new Map<unknown, CalendarEvent[]>();
  for (const part of source.parts.filter(isEvent)) {
    for (const event of failures.guard(part, () => eventsOf(part, clocks, name))) {
      if (isCancelled) event.status = 'cancelled';
      const id = (part.name === 'VEVENT' && part.lines.get('UID')?.[0]) || event;
      if (!byId.get(id)?.push(event)) byId.set(id, [event]);
    }
  }
  const series = [...byId.values()].map(newest);
  const olderVersions = [...byId.values()].flat().length - series.flat().length;
  return { name, file, source, clocks, series, olderVersions, failures };
}

const MAX_OCCURRENCES = 500_000;

/** The occurrences that meet a range, in order of start. */
export function rowsIn(calendars: Calendar[], range: Interval): CalendarRow[] {
  const rows: CalendarRow[] = [];
  for (const { name, file, series, clocks, failures } of calendars) {
    for (const events of series) {
      const changes = events.filter(({ replaces }) => replaces);
      for (const event of events) {
        const found = failures.guard(event.source, () =>
          occurrencesOf(event, event.replaces ? [] : changes, range, clocks),
        );
        for (const occurrence of found) rows.push({ ...occurrence, calendar: name, file });
        if (rows.length > MAX_OCCURRENCES)
          throw new InputException(
            `There are more than ${counted(MAX_OCCURRENCES, 'occurrence')}, which is the limit. Choose a shorter range.`,
            { fixes: [shorterRange(rows[0].start)] },
          );
      }
    }
  }
  return rows.sort((one, other) => one.start - other.start);
}

/** Counts what some calendars hold that is not a row. `dropped` are the occurrences that were not kept. */
export function leftOutOf(calendars: Calendar[], dropped: CalendarRow[]): string[] {
  const parts = calendars.flatMap(({ source }) => source.parts);
  const countOf = (status: string): number =>
    dropped.filter(({ event }) => event.status === status).length;
  return Object.entries({
    'cancelled event': countOf('cancelled'),
    'free event': countOf('free'),
    'declined invitation': countOf('declined'),
    'older version': calendars.reduce((sum, { olderVersions }) => sum + olderVersions, 0),
    task: parts.filter(({ name }) => name === 'VTODO').length,
    'journal note': parts.filter(({ name }) => name === 'VJOURNAL').length,
  }).flatMap(([noun, count]) => (count ? counted(count, noun) : []));
}

/** Outlook exports only the dates that were asked for, and so does a list of free and busy times. */
export function noteExportedDates({ name, source }: Calendar, range: Interval, zone: Zone): Note[] {
  const freeBusy = source.parts.find((part) => part.name === 'VFREEBUSY');
  const [part, ...names] = freeBusy
    ? [freeBusy, 'DTSTART', 'DTEND']
    : [source, 'X-CLIPSTART', 'X-CLIPEND'];
  const [start, stop] = names.map(
    (end) =>
      attempt(() => momentOf({ value: propertyOf(part, end), parameters: {} }, () => zone)).value,
  );
  if (!start || !stop || (instantOf(start) <= range.start && range.stop <= instantOf(stop)))
    return [];
  const dates = [start, stop].map((end) => dateTimeKind.write(zone.toWall(instantOf(end))));
  return [note('exportedDates', name, dates.join(' up to ').replaceAll(' 00:00', ''))];
}
