import type { Interval } from '../../engine/intervals/list';
import { quoted } from '../../engine/sentence';
import { daysOf } from '../../values/days';
import { kindOf } from '../../values/kinds';
import { withPlainLineEnds } from '../../values/punctuation';
import { zoneNamed, type Zone } from '../../values/zone';
import type { Dataset } from '../dataset/dataset';
import { attempt, InputException, type Outcome, type QuickFix } from '../errors';
import { MAX_FIELD_LENGTH } from '../limits';
import { note } from '../note';
import type { CalendarReading, ReadOptions } from '../options';
import { rangeOn } from '../range';
import type { Opened } from '../text';
import {
  calendarOf,
  leftOutOf,
  nameOfCalendar,
  noteExportedDates,
  repeatsForEver,
  rowsIn,
} from './calendar';
import { calendarsIn, type Component } from './components';
import type { CalendarEvent } from './events';
import { Failures, skipFaulty } from './failures';
import type { CalendarFile } from './files';
import { weeksFrom } from './repeats';
import { tableOf } from './table';
import { clocksOf, ownZoneOf } from './zones';

// Calendars are read in one zone and over one range, so that none is taken to be free where it was not read.

/** Makes a table of the calendars in these files. With `isJoined`, a column names the file of each row. */
type TableOfFiles = (files: string[], options: ReadOptions, isJoined?: boolean) => Dataset;

const KEEP_ALL: QuickFix = { label: 'Keep them', options: { events: 'all' } };

/** Reads the occurrences. It keeps `reading` up to date, so that an error can say what was in force. */
function expand(
  sources: { file: string; source: Component }[],
  options: ReadOptions,
  reading: CalendarReading,
): TableOfFiles {
  const zone = zoneNamed(reading.zone) as Zone;
  const { context, events: keepsAll = context?.events, zones = context?.zones } = options;
  const keepsOwnDays = context?.hasSeveralZones ?? new Set(reading.ownZones).size > 1;
  const namesFiles = sources.some(({ file }) => file !== sources[0].file);
  const calendars = sources.map(({ file, source }) => {
    const clocks = clocksOf(source, zone, keepsOwnDays, zones);
    return calendarOf(source, file, clocks, new Failures(namesFiles ? file : null));
  });
  const isKept = ({ status }: CalendarEvent): boolean => !!keepsAll || status === 'busy';
  const events = calendars.flatMap(({ series }) => series.flat());
  const rangeOf = (): Interval => rangeOn(daysOf(kindOf('instant', zone.name)), reading.between);
  const settled =
    options.between ?? context?.between ?? (reading.isEndless ? context?.dates : null);
  reading.between = settled === undefined ? weeksFrom(zone.toWall(Date.now())) : settled;
  let rows = rowsIn(calendars, rangeOf());
  if (settled === undefined && events.length > 0 && !rows.some(({ event }) => isKept(event))) {
    const latest = events.some(isKept) ? events.filter(isKept) : events;
    const last = latest.reduce(
      (most, { start }) => Math.max(most, start.clock.toInstant(start.wall)),
      -Infinity,
    );
    reading.between = weeksFrom(zone.toWall(last));
    rows = rowsIn(calendars, rangeOf());
  }

  return (files, tableOptions, isJoined = false) => {
    const own = calendars.filter(({ file }) => files.includes(file));
    const found = rows.filter(({ file }) => files.includes(file));
    const errors = own.flatMap(({ failures }) => failures.errorsIn(rangeOf()));
    const notes = skipFaulty(errors, options);
    if (own.some(({ source }) => !source.isClosed)) notes.push(note('cutCalendar'));
    notes.push(...own.flatMap((calendar) => noteExportedDates(calendar, rangeOf(), zone)));
    const kept = found.filter(({ event }) => isKept(event));
    // A calendar of holidays often marks every one as free.
    for (const { name, series } of own)
      if (
        !series.flat().some(isKept) &&
        found.some((row) => row.calendar === name && row.event.status === 'free')
      )
        notes.push({ ...note('allFree', name), fixes: [KEEP_ALL] });
    const dataset = tableOf(kept, own, zone, tableOptions, isJoined);
    const dropped = found.filter(({ event }) => !isKept(event));
    dataset.table?.leftOut.push(...leftOutOf(own, dropped));
    return {
      ...dataset,
      // A calendar with no events is still a stretch of time, all of it free.
      kind: 'instant',
      zone: zone.name,
      between: reading.between,
      calendar: reading,
      notes: [...dataset.notes, ...notes],
    };
  };
}

/** Reads some files of calendars together, and has `use` make tables of them. */
export function withCalendars<Value>(
  files: CalendarFile[],
  options: ReadOptions,
  use: (tableOfFiles: TableOfFiles) => Value,
): Value {
  const sources = files.flatMap(({ name, text }) => {
    const found = calendarsIn(text);
    if (found.length === 0) throw new InputException(`${quoted(name)} holds no calendar.`);
    return found.map((source) => ({ file: name, source }));
  });
  const viewer = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const ownZones = sources.map(({ source }) => ownZoneOf(source, viewer));
  const usual = [...ownZones, viewer].find(zoneNamed) ?? 'UTC';
  const reading: CalendarReading = {
    zone: options.zone ?? options.context?.zone ?? usual,
    between: options.between ?? null,
    isEndless: sources.some(({ source }) => repeatsForEver(source)),
    names: sources.map(({ source, file }) => nameOfCalendar(source, file)),
    ownZones,
  };
  const { value, error } = attempt(() => use(expand(sources, options, reading)));
  if (error) throw new InputException(error.message, { ...error, calendar: reading });
  return value;
}

/** Reads calendars as one table. */
export function readCalendars(
  files: CalendarFile[],
  options: ReadOptions,
  isJoined = files.length > 1,
): Outcome<Opened> {
  const names = files.map(({ name }) => name);
  const isShort = files.length === 1 && files[0].text.length <= MAX_FIELD_LENGTH;
  return attempt(() => ({
    dataset: withCalendars(files, options, (tableOfFiles) =>
      tableOfFiles(names, options, isJoined),
    ),
    text: isShort ? withPlainLineEnds(files[0].text) : null,
    options,
    sheets: [],
    statement: null,
  }));
}
