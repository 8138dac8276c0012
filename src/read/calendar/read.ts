import type { Interval } from '../../engine/intervals/list';
import { counted, quoted } from '../../engine/sentence';
import { withPlainLineEnds } from '../../values/punctuation';
import { zoneNamed, type Zone } from '../../values/zone';
import type { Dataset } from '../dataset/dataset';
import { attempt, InputException, type Outcome } from '../errors';
import { MAX_FIELD_LENGTH } from '../limits';
import { note } from '../note';
import type { ReadOptions } from '../options';
import type { Opened } from '../text';
import { calendarsIn, propertyOf, type Component } from './components';
import { eventsOf, instantOf, occurrencesOf, type CalendarEvent } from './events';
import { Failures, type Guard } from './failures';
import type { CalendarFile } from './files';
import { rangeOf, shorterRange, weeksFrom } from './range';
import { tableOf, type CalendarRow } from './table';
import { clocksOf, ownZone } from './zones';

/** The events that share a UID: a repeat, and the changes to its occurrences. */
interface Series extends Pick<CalendarRow, 'calendar' | 'file'> {
  events: CalendarEvent[];
  clocks: ReturnType<typeof clocksOf>;
}

const MAX_OCCURRENCES = 500_000;

const isEvent = ({ name }: Component): boolean => name === 'VEVENT' || name === 'VFREEBUSY';
const isEndless = ({ rules }: CalendarEvent): boolean =>
  rules.some((rule) => !/UNTIL=|COUNT=0*[1-9]/.test(rule));

function seriesIn(calendar: Component, file: string, zone: Zone, guard: Guard): Series[] {
  const clocks = clocksOf(calendar, zone);
  const isCancelled = propertyOf(calendar, 'METHOD').toUpperCase() === 'CANCEL';
  const byId = new Map<unknown, CalendarEvent[]>();
  for (const source of calendar.parts.filter(isEvent)) {
    for (const event of guard(file, source, () => eventsOf(source, clocks))) {
      if (isCancelled) event.status = 'cancelled';
      const id = (source.name === 'VEVENT' && source.lines.get('UID')?.[0]) || event;
      if (!byId.get(id)?.push(event)) byId.set(id, [event]);
    }
  }
  const name =
    propertyOf(calendar, 'X-WR-CALNAME') ||
    propertyOf(calendar, 'NAME') ||
    file.replace(/.*\/|\.\w+$/g, '');
  return [...byId.values()].map((events) => ({ calendar: name, file, events, clocks }));
}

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

function rowsIn(all: Series[], range: Interval, guard: Guard): CalendarRow[] {
  const rows: CalendarRow[] = [];
  for (const { calendar, file, events, clocks } of all) {
    const changes = events.filter(({ replaces }) => replaces);
    for (const event of events) {
      const found = guard(file, event.source, () =>
        occurrencesOf(event, event.replaces ? [] : changes, range, clocks),
      );
      for (const occurrence of found) rows.push({ ...occurrence, calendar, file });
      if (rows.length > MAX_OCCURRENCES)
        throw new InputException(
          `There are more than ${counted(MAX_OCCURRENCES, 'occurrence')}, which is the limit. Choose a shorter range.`,
          { fixes: [shorterRange(rows[0].start)] },
        );
    }
  }
  return rows.sort((one, other) => one.start - other.start);
}

function zoneFor(name: string | undefined, calendars: Component[]): Zone {
  const own = name === undefined && calendars.map(ownZone).find(Boolean);
  const zone = own || zoneNamed(name ?? Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC');
  if (!zone) throw new InputException(`There is no time zone called ${quoted(name ?? '')}.`);
  return zone;
}

function datasetOf(files: CalendarFile[], options: ReadOptions, hasFileColumn: boolean): Dataset {
  const sources = files.flatMap(({ name, text }) => {
    const found = calendarsIn(text);
    if (found.length === 0) throw new InputException(`${quoted(name)} holds no calendar.`);
    return found.map((calendar) => ({ calendar, name }));
  });
  const calendars = sources.map(({ calendar }) => calendar);
  const zone = zoneFor(options.zone, calendars);
  const failures = new Failures(files.length > 1);
  const given = sources.flatMap(({ calendar, name }) =>
    seriesIn(calendar, name, zone, failures.guard),
  );
  const series = given.map((one) => ({ ...one, events: newest(one.events) }));
  const events = series.flatMap((one) => one.events);
  const isKept = ({ status }: CalendarEvent): boolean => !!options.events || status === 'busy';

  const usual = events.some(isEndless) ? weeksFrom(zone.toWall(Date.now())) : undefined;
  let between = options.between ?? usual;
  let rows = rowsIn(series, rangeOf(between, zone), failures.guard);
  if (usual && !options.between && !rows.some(({ event }) => isKept(event))) {
    const starts = (events.some(isKept) ? events.filter(isKept) : events).map(({ start }) => start);
    const last = starts.map(instantOf).reduce((one, other) => Math.max(one, other));
    between = weeksFrom(zone.toWall(last));
    rows = rowsIn(series, rangeOf(between, zone), failures.guard);
  }
  const notes = failures.resolve(options);
  if (calendars.some(({ isClosed }) => !isClosed)) notes.push(note('cutCalendar'));

  const kept = rows.filter(({ event }) => isKept(event));
  const dataset = tableOf(
    kept,
    zone,
    options,
    hasFileColumn ? files.map(({ name }) => name) : null,
  );
  const dropped = (status: string): number =>
    rows.filter(({ event }) => !isKept(event) && event.status === status).length;
  const parts = calendars.flatMap((calendar) => calendar.parts);
  const leftOut = Object.entries({
    'cancelled event': dropped('cancelled'),
    'free event': dropped('free'),
    'older version': given.flatMap((one) => one.events).length - events.length,
    task: parts.filter(({ name }) => name === 'VTODO').length,
    'journal note': parts.filter(({ name }) => name === 'VJOURNAL').length,
  });
  for (const [noun, count] of leftOut) if (count) dataset.table?.leftOut.push(counted(count, noun));
  // A range with no events in it is still a stretch of time, all of it free.
  return {
    ...dataset,
    kind: between ? 'instant' : dataset.kind,
    zone: zone.name,
    between: between ?? null,
    notes: [...dataset.notes, ...notes],
  };
}

/** Reads calendars as one table, with one zone and one range for all of them. */
export function readCalendars(
  files: CalendarFile[],
  options: ReadOptions,
  hasFileColumn = files.length > 1,
): Outcome<Opened> {
  const isShort = files.length === 1 && files[0].text.length <= MAX_FIELD_LENGTH;
  return attempt(() => ({
    dataset: datasetOf(files, options, hasFileColumn),
    text: isShort ? withPlainLineEnds(files[0].text) : null,
    options,
    sheets: [],
    statement: null,
  }));
}
