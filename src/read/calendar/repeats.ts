import ICAL from 'ical.js';
import type { Interval } from '../../engine/intervals/list';
import { quoted, withCommas } from '../../engine/sentence';
import { DAY, HOUR, MINUTE, SECOND } from '../../values/value';
import { InputException, type QuickFix } from '../errors';
import { writeRange } from '../range';
import { orUnreadable } from './components';

// Every time in this file is a wall-clock time, held as if it were UTC. The library parses a rule,
// but its iterator is not used: that never returns from some rules, and gives wrong dates for
// BYWEEKNO, BYDAY=20MO and others.

type Rule = InstanceType<typeof ICAL.Recur>;

const MAX_REPEATS = 100_000;
const MAX_TRIES = 4_000_000;
/** The calendar repeats itself after 400 years, which is a little under this many days. */
const MAX_BARREN_TRIES = 150_000;
export const END_OF_TIME = Date.UTC(10_000, 0);

const WEEK = 7 * DAY;
const WEEKDAYS = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];
const LENGTHS: Record<string, number | undefined> = {
  SECONDLY: SECOND,
  MINUTELY: MINUTE,
  HOURLY: HOUR,
  DAILY: DAY,
  WEEKLY: WEEK,
};
const CLOCK_PARTS = [
  ['BYHOUR', HOUR, DAY],
  ['BYMINUTE', MINUTE, HOUR],
  ['BYSECOND', SECOND, MINUTE],
] as const;

export const floorTo = (wall: number, unit: number): number => Math.floor(wall / unit) * unit;

/** Four weeks from the date of a wall-clock time, as the option `between` has them. */
export const weeksFrom = (wall: number): string =>
  writeRange(Math.floor(wall / DAY), Math.floor(wall / DAY) + 28);

export const shorterRange = (wall: number): QuickFix => ({
  label: `Read four weeks from ${weeksFrom(wall).slice(0, 10)}`,
  options: { between: weeksFrom(wall) },
});

function weekStart(wall: number, { wkst }: Rule): number {
  // The library numbers Sunday 1, and 4 January 1970 was a Sunday.
  const origin = (wkst + 2) * DAY;
  return floorTo(wall - origin, WEEK) + origin;
}

/** The years, months, weeks or shorter periods that a rule acts in, from about `from`. */
function* periodsOf(rule: Rule, start: number, from: number): Generator<Interval> {
  const length = LENGTHS[rule.freq];
  if (length) {
    const step = length * rule.interval;
    const first = length === WEEK ? weekStart(start, rule) : floorTo(start, length);
    for (let at = first + floorTo(Math.max(0, from - first), step); at < END_OF_TIME; at += step)
      yield { start: at, stop: at + length };
    return;
  }
  const date = new Date(start);
  const [months, first] = rule.freq === 'YEARLY' ? [12, 0] : [1, date.getUTCMonth()];
  const monthAt = (month: number): number => Date.UTC(date.getUTCFullYear(), month);
  for (let month = first; monthAt(month) < END_OF_TIME; month += months * rule.interval)
    if (monthAt(month + months) > from)
      yield { start: monthAt(month), stop: monthAt(month + months) };
}

/** Spells out the days that a rule takes from its first occurrence. */
function fillIn({ freq, parts }: Rule, first: Date): void {
  if ((LENGTHS[freq] ?? WEEK) < WEEK || parts.BYDAY || parts.BYMONTHDAY || parts.BYYEARDAY) return;
  if (freq === 'WEEKLY' || parts.BYWEEKNO) parts.BYDAY = [WEEKDAYS[first.getUTCDay()]];
  else parts.BYMONTHDAY = [first.getUTCDate()];
  if (freq === 'YEARLY' && !parts.BYWEEKNO) parts.BYMONTH ??= [first.getUTCMonth() + 1];
}

/** Whether `at` has one of these places in a span. Places count from 1, or back from -1. */
function hasPlace(places: number[] | undefined, at: number, span: number[], unit: number): boolean {
  const [ahead, back] = [Math.floor((at - span[0]) / unit) + 1, Math.floor((at - span[1]) / unit)];
  return !places || places.includes(ahead) || places.includes(back);
}

function hasDay(rule: Rule, day: number): boolean {
  const { BYMONTH, BYMONTHDAY, BYYEARDAY, BYWEEKNO, BYDAY } = rule.parts;
  const date = new Date(day);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth()];
  if (BYMONTH && !BYMONTH.includes(month + 1)) return false;
  const inMonth = [Date.UTC(year, month), Date.UTC(year, month + 1)];
  const inYear = [Date.UTC(year, 0), Date.UTC(year + 1, 0)];
  const isWeekday = (name: string): boolean => {
    if (!name.endsWith(WEEKDAYS[date.getUTCDay()])) return false;
    const place = !LENGTHS[rule.freq] && Number(name.slice(0, -2));
    const span = rule.freq === 'MONTHLY' || BYMONTH ? inMonth : inYear;
    return !place || hasPlace([place], day, span, WEEK);
  };
  if (BYDAY && !BYDAY.some(isWeekday)) return false;
  if (!hasPlace(BYMONTHDAY, day, inMonth, DAY) || !hasPlace(BYYEARDAY, day, inYear, DAY))
    return false;
  if (!BYWEEKNO) return true;
  // A week belongs to the year that holds its fourth day, so week 1 holds 4 January.
  const owner = new Date(weekStart(day, rule) + 3 * DAY).getUTCFullYear();
  const weeks = [owner, owner + 1].map((one) => weekStart(Date.UTC(one, 0, 4), rule));
  return hasPlace(BYWEEKNO, day, weeks, WEEK);
}

/** The times of day in a period. A part finer than the period adds times, and any other limits them. */
function timesOfDay({ parts }: Rule, period: Interval, start: number): number[] {
  let times = [0];
  for (const [name, unit, whole] of CLOCK_PARTS) {
    const valueAt = (wall: number): number => Math.floor((wall - floorTo(wall, whole)) / unit);
    const values =
      period.stop - period.start > unit
        ? (parts[name] ?? [valueAt(start)])
        : [valueAt(period.start)].filter((value) => parts[name]?.includes(value) ?? true);
    times = times.flatMap((time) => values.map((value) => time + value * unit));
  }
  return times.sort((one, other) => one - other);
}

/** The times in `range` that a rule gives after `start`. The caller applies UNTIL, which needs a zone. */
export function repeatsOf(text: string, start: number, range: Interval): number[] {
  const known = text.split(';').filter((part) => part && !part.startsWith('UNTIL='));
  const rule = orUnreadable(text, () => ICAL.Recur.fromString(known.join(';')));
  const refusal = (cause: string): InputException =>
    new InputException(`its repeat, ${quoted(text)}, ${cause}.`);
  if (!rule.freq) throw refusal('has no FREQ');
  if (/RSCALE=(?!GREGORIAN)|SKIP=(?!OMIT)/.test(text))
    throw refusal('follows another calendar system, which is not read');
  fillIn(rule, new Date(start));

  const found: number[] = [];
  // The event's own start counts as the first occurrence.
  let left = (rule.count || Infinity) - 1;
  let [tries, isBarren] = [0, true];
  let times: number[] | undefined;
  for (const period of periodsOf(rule, start, rule.count ? start : range.start)) {
    if (isBarren ? tries > MAX_BARREN_TRIES : period.start > range.stop) break;
    if (!times || period.stop - period.start < DAY) times = timesOfDay(rule, period, start);
    const days: number[] = [];
    for (let day = floorTo(period.start, DAY); day < period.stop; day += DAY, tries++)
      if (hasDay(rule, day)) days.push(day);
    const count = days.length * times.length;
    if ((tries += count) > MAX_TRIES || found.length > MAX_REPEATS) {
      const error = refusal(`is too long: the limit is ${withCommas(MAX_REPEATS)} occurrences`);
      if (period.start - found[0] > 28 * DAY)
        error.details.fixes.push(shorterRange(start < range.start ? found[0] : start));
      throw error;
    }
    for (let place = 0; place < count; place++) {
      if (!hasPlace(rule.parts.BYSETPOS, place, [0, count], 1)) continue;
      const wall = days[Math.floor(place / times.length)] + times[place % times.length];
      isBarren = false;
      if (wall <= start) continue;
      if (left-- <= 0 || wall > range.stop) return found;
      if (wall >= range.start) found.push(wall);
    }
  }
  if (isBarren) throw refusal('never gives a date');
  return found;
}
