import { utcTicks } from 'd3-time';
import type { Interval } from '../engine/intervals/list';
import { memoizeOne } from '../engine/memo';
import { counted, withCommas } from '../engine/sentence';
import { readDuration } from './duration';
import { SNAP_PIXELS, type Kind, type Tick } from './kind';
import { numberKind, roundStep } from './numberKind';
import { DAY, HOUR, MINUTE, SECOND } from './value';
import type { Zone } from './zone';

// Wall-clock times are held as if they were UTC, so no zone or daylight saving can shift them.

const FIRST_DAY = Date.parse('0001-01-01T00:00Z');
const LAST_DAY = Date.parse('9999-12-31T00:00Z');

const UNITS: [string, number][] = [
  ['d', DAY],
  ['h', HOUR],
  ['min', MINUTE],
  ['s', SECOND],
  ['ms', 1],
];

const TIME_STEPS = [
  ...[1, 10, 100],
  ...[1, 5, 15].map((count) => count * SECOND),
  ...[1, 5, 15, 30].map((count) => count * MINUTE),
  ...[1, 6, 24].map((count) => count * HOUR),
];

const PADDED = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));

/** Results come in order, so one day is often written many times running. */
const lastWritten = { day: NaN, text: '' };

function writeDay(time: number): string {
  const day = Math.floor(time / DAY);
  if (day !== lastWritten.day) {
    const date = new Date(time);
    const year = String(date.getUTCFullYear()).padStart(4, '0');
    lastWritten.day = day;
    lastWritten.text = `${year}-${PADDED[date.getUTCMonth() + 1]}-${PADDED[date.getUTCDate()]}`;
  }
  return lastWritten.text;
}

function writeTime(time: number): string {
  const ofDay = (time - Math.floor(time / DAY) * DAY) | 0;
  const text = `${PADDED[Math.floor(ofDay / HOUR)]}:${PADDED[Math.floor(ofDay / MINUTE) % 60]}`;
  if (ofDay % MINUTE === 0) return text;
  const fraction = ofDay % SECOND ? `.${String(ofDay % SECOND).padStart(3, '0')}` : '';
  return `${text}:${PADDED[Math.floor(ofDay / SECOND) % 60]}${fraction}`;
}

function writeDuration(length: number): string {
  let rest = Math.round(length);
  const parts = UNITS.flatMap(([unit, size]) => {
    // Hours are what people add up, so days appear only in long spans.
    const count = unit === 'd' && rest < 4 * DAY ? 0 : Math.floor(rest / size);
    rest -= count * size;
    return count > 0 ? [`${withCommas(count)} ${unit}`] : [];
  });
  return parts.join(' ') || '0 min';
}

const monthAndDay = memoizeOne(
  () =>
    new Intl.DateTimeFormat('en', {
      timeZone: 'UTC',
      month: 'short',
      day: 'numeric',
    }),
);

function calendarTicks({ start, stop }: Interval, count: number, finest: number): Tick[] {
  const ticks = utcTicks(new Date(start), new Date(stop), count * 0.6).map(Number);
  const areYears =
    ticks.length > 1 &&
    ticks.every((time) => time % DAY === 0 && writeDay(time).endsWith('-01-01'));
  let lastDay = '';
  return ticks
    .filter((time) => time % finest === 0)
    .map((time) => {
      const [day, previous] = [writeDay(time), lastDay];
      lastDay = day;
      if (day === previous) return { value: time, label: writeTime(time) };
      const date = monthAndDay().format(time);
      if (time % DAY !== 0) return { value: time, label: `${date} ${writeTime(time)}` };
      const year = day.slice(0, 4);
      if (areYears) return { value: time, label: year };
      return { value: time, label: previous.startsWith(year) ? date : `${date}, ${year}` };
    });
}

function endsBy(write: Kind['write']): Pick<Kind, 'write' | 'writeEnds'> {
  return { write, writeEnds: ({ start, stop }) => [write(start), write(stop)] };
}

export const dateKind: Kind = {
  name: 'date',
  noun: 'a date',
  plural: 'dates',
  hasWholeUnits: true,
  bounds: { start: FIRST_DAY / DAY, stop: LAST_DAY / DAY },
  ...endsBy((days) => writeDay(days * DAY)),
  briefEnds: ({ start, stop }) => [
    monthAndDay().format(start * DAY),
    monthAndDay().format(stop * DAY),
  ],
  writeLength: (days) => counted(days, 'day'),
  readLength: (text) => numberKind.readLength(text.replace(/ *d(ays?)? *$/i, '')),
  lengthExample: '3 or 3 days',
  precisionOf: () => 1,
  snapStep: (daysPerPixel) => Math.max(1, roundStep(daysPerPixel)),
  ticks: ({ start, stop }, count) =>
    calendarTicks({ start: start * DAY, stop: stop * DAY }, count, DAY).map((tick) => {
      return { ...tick, value: tick.value / DAY };
    }),
};

export const dateTimeKind: Kind = {
  name: 'datetime',
  noun: 'a date with a time',
  plural: 'dates with times',
  hasWholeUnits: false,
  bounds: { start: FIRST_DAY, stop: LAST_DAY + DAY - MINUTE },
  ...endsBy((time) => `${writeDay(time)} ${writeTime(time)}`),
  briefEnds({ start, stop }) {
    const brief = (time: number): string =>
      stop - start < DAY ? writeTime(time) : `${monthAndDay().format(time)} ${writeTime(time)}`;
    return [brief(start), brief(stop)];
  },
  writeLength: writeDuration,
  readLength: (text) => readDuration(text, MINUTE),
  lengthExample: '15 (minutes), 90s or 1h 30m',
  precisionOf: (time) =>
    Number.isInteger(time / MINUTE) ? MINUTE : Number.isInteger(time / SECOND) ? SECOND : 1,
  snapStep(timePerPixel, precision) {
    const least = Math.max(SNAP_PIXELS * timePerPixel, precision);
    return TIME_STEPS.find((step) => step >= least) ?? DAY * roundStep(least / DAY);
  },
  ticks: (view, count) => calendarTicks(view, count, 1),
};

export const instantKind: Kind = {
  ...dateTimeKind,
  name: 'instant',
  noun: 'a time with an offset',
  plural: 'instants, shown in UTC',
  ...endsBy((time) => `${dateTimeKind.write(time)}Z`),
};

export const writeOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + writeTime(Math.abs(offset));

/** Instants as they are written at an offset from UTC, such as 09:00+02:00. */
export function instantKindAt(offsetAt: Zone['offsetAt'], separator: string): Kind {
  const write = (time: number): string => {
    const offset = offsetAt(time);
    return writeDay(time + offset) + separator + writeTime(time + offset) + writeOffset(offset);
  };
  return { ...instantKind, ...endsBy(write) };
}

/** Close up, ticks go by elapsed time, so that an hour which the clocks repeat has its own. */
function zonedTicks(
  { offsetAt, toWall, toInstant }: Zone,
  { start, stop }: Interval,
  count: number,
): Tick[] {
  const offset = offsetAt(start);
  const ticks = calendarTicks({ start: start + offset, stop: stop + offset }, count, 1);
  if (stop - start > DAY / 2)
    return ticks.flatMap(({ value, label }) =>
      toWall(toInstant(value)) === value ? { value: toInstant(value), label } : [],
    );
  return ticks.map(({ value, label }) => ({
    value: value - offset,
    label: offsetAt(value - offset) === offset ? label : writeTime(toWall(value - offset)),
  }));
}

export const instantKindIn = (zone: Zone): Kind => ({
  ...instantKindAt(zone.offsetAt, ' '),
  zone,
  plural: `instants, shown in ${zone.name}`,
  briefEnds: ({ start, stop }) =>
    dateTimeKind.briefEnds({ start: zone.toWall(start), stop: zone.toWall(stop) }),
  ticks: (view, count) => zonedTicks(zone, view, count),
});

function writeClock(time: number): string {
  if (time === DAY || time === 2 * DAY) return time === DAY ? '24:00' : '24:00+1d';
  return writeTime(time) + (time < 0 ? '-1d' : time < DAY ? '' : '+1d');
}

export const clockKind: Kind = {
  ...dateTimeKind,
  name: 'clock',
  noun: 'a clock time',
  plural: 'clock times',
  bounds: { start: 0, stop: 2 * DAY },
  write: writeClock,
  briefEnds: ({ start, stop }) => [writeTime(start), writeTime(stop)],
  writeEnds({ start, stop }) {
    // An end earlier than the start already reads as the next day.
    const overnight = start < DAY && stop > DAY && stop - DAY < start;
    return [writeClock(start), overnight ? writeTime(stop) : writeClock(stop)];
  },
  ticks: (view, count) =>
    calendarTicks(view, count * 1.4, 1).map(({ value }) => ({ value, label: writeTime(value) })),
};

/** Where it does not matter which day a range is on, one on the next day is written as any other is. */
export const timeOfDayKind: Kind = {
  ...clockKind,
  writeEnds: ({ start, stop }) =>
    clockKind.writeEnds(start < DAY ? { start, stop } : { start: start - DAY, stop: stop - DAY }),
};

function writeElapsed(time: number): string {
  const seconds = Math.round(time % MINUTE) / SECOND;
  return `${Math.floor(time / MINUTE)}:${seconds < 10 ? '0' : ''}${seconds}`;
}

/** A place in a recording, which is written in minutes and seconds. */
export const elapsedKind: Kind = {
  ...dateTimeKind,
  name: 'elapsed',
  noun: 'minutes and seconds',
  plural: 'minutes and seconds',
  bounds: { start: 0, stop: 1000 * MINUTE - 1 },
  ...endsBy(writeElapsed),
  briefEnds: endsBy(writeElapsed).writeEnds,
  writeLength: (length) => (length === 0 ? '0 s' : writeDuration(length)),
  readLength: (text) =>
    readDuration(
      text.replace(/^\s*\d+:[\d.]+\s*$/, (time) => time.replace(':', 'm') + 's'),
      SECOND,
    ),
  lengthExample: '5 (seconds) or 1:30',
  precisionOf: (time) => [SECOND, 100, 10].find((unit) => time % unit === 0) ?? 1,
  ticks: (view, count) =>
    calendarTicks(view, count * 1.4, 1).map(({ value }) => ({ value, label: writeElapsed(value) })),
};
