import { DURATION_UNITS } from '../../values/duration';
import { KINDS } from '../../values/kinds';
import { isMissing, isOngoing, plainValue } from '../../values/read';
import { DAY, type KindName, type Value, type ValueError } from '../../values/value';
import type { Entry, FastPath } from '../dataset/entries';
import type { Cell, Row } from '../dataset/row';
import { nameIn } from '../dataset/sourceRows';
import { askAboutDash, splitDashedTime } from '../lists/items';
import type { ReadOptions } from '../options';
import { holdsData, withoutMidnight } from './columns';
import type { Plan } from './plan';
import { plainRangeIn, rangeIn, type CellRange } from './rangeCell';
import type { Rows } from './rows';

const ALL_DAY = /^\s*(all[ -]?day|ganzt.gig)\s*$/i;

const keyIn = (row: Row, column: number, { layout }: Plan): string | undefined =>
  column < 0 ? undefined : nameIn(row, column, layout);

function withLength(start: number, amount: number, kind: KindName, { unit }: Plan): number {
  const time = unit ? Math.round(amount * DURATION_UNITS[unit]) : NaN;
  const stop = start + (kind === 'number' ? amount : kind === 'date' ? time / DAY : time);
  // Decimals must be added exactly, and part of a day turns a date into a time.
  const isExact = Number.isSafeInteger(stop) && Number.isInteger(start) && amount >= 0;
  return isExact && stop <= KINDS[kind].bounds.stop ? stop : NaN;
}

const MAY_END_IN_OFFSET = /\S[-–]\d[^-–]*$/;
const PLAINLY_DASHED = /\d{4}-\d\d-\d\d \d\d:\d\d[-–]\d\d:\d\d$/;

const isEndCertain = (cell: string, { dash, numbers }: ReadOptions): boolean =>
  !numbers && (PLAINLY_DASHED.test(cell) ? dash !== 'offset' : !MAY_END_IN_OFFSET.test(cell));

/** Adds the interval of a row that has both its ends in one cell. */
function scanRange(row: Row, plan: Plan, kind: KindName, fast: FastPath): boolean {
  const { start, day, group, subgroup } = plan.reading;
  const cell = row.cell(start);
  const range = plainRangeIn(cell);
  if (!range || (day >= 0 && (kind !== 'datetime' || plan.options.numbers))) return false;
  // Straight after a negative offset, most signs could be part of a date instead.
  if (kind === 'instant' && !range.brackets && !' /'.includes(cell[range.start.length]))
    return false;
  const timeKind = day >= 0 ? 'clock' : kind;
  const midnight = day >= 0 ? row.scan(day, fast.scanner, 'date') * DAY : 0;
  const from = midnight + fast.scanner.scan(timeKind, range.start);
  let to = midnight + fast.scanner.scan(timeKind, range.stop);
  // A clock time after a date and time ends on that day, unless it could be an offset from UTC.
  if (Number.isNaN(to) && timeKind === 'datetime' && isEndCertain(cell, plan.options))
    to = Math.floor(from / DAY) * DAY + fast.scanner.scan('clock', range.stop);
  const name = keyIn(row, group, plan) ?? range.group ?? '';
  if (!fast.add(from, to, name, row, keyIn(row, subgroup, plan))) return false;
  if (range.brackets) fast.brackets.add(range.brackets, from);
  return true;
}

/** Adds a row's interval if its cells plainly hold one, and says whether it did. */
export function scanRow(row: Row, plan: Plan, fast: FastPath): boolean {
  const { scanner, kind, add } = fast;
  const { reading, endDay, width } = plan;
  const { start, end, length, day, group, subgroup } = reading;
  const hasDays = day >= 0;
  if (!kind || row.length > width) return false;
  if (start === end && !reading.isPoints) return endDay < 0 && scanRange(row, plan, kind, fast);
  const timeKind = hasDays ? 'clock' : kind;
  let from = row.scan(start, scanner, timeKind);
  let to = row.scan(length >= 0 ? length : end, scanner, length >= 0 ? 'number' : timeKind);
  if (hasDays) {
    if (kind !== 'datetime' || plan.options.numbers) return false;
    from += row.scan(day, scanner, 'date') * DAY;
    if (length < 0) to += row.scan(endDay >= 0 ? endDay : day, scanner, 'date') * DAY;
  }
  if (length >= 0) to = withLength(from, to, kind, plan);
  return add(from, to, keyIn(row, group, plan) ?? '', row, keyIn(row, subgroup, plan));
}

function rangeOf({ start: cell, at }: Entry, { reading, options }: Plan): CellRange {
  const dash = options.dash ?? (reading.isPoints ? 'offset' : undefined);
  const range = rangeIn(cell);
  const dashed = !range && splitDashedTime(plainValue(cell));
  if (!dashed || dash === 'offset') return range ?? { start: cell, stop: cell };
  // After a T, the same characters are also a standard way to write an offset.
  if (!dash && /\dt\d/i.test(cell)) throw askAboutDash(`${reading.unit} ${at}`, dashed.stop);
  return dashed;
}

/** Joins a row's times to its dates. A row with no times may stand for whole days. */
function withDays(entry: Entry, row: Row, { reading, endDay, allDay, options }: Plan): Entry {
  const day = withoutMidnight(row.cell(reading.day));
  const lastDay = withoutMidnight(row.cell(endDay));
  if (!day) return { ...entry, error: 'it has no date.' };
  const hasNoTimes = isMissing(entry.start) && isMissing(entry.stop);
  const isMarked = /^\s*(true|yes|y|1|x)\s*$/i.test(row.cell(allDay)) || lastDay !== '';
  // A blank row of a timesheet may be a day off, so it needs a mark or the user's word.
  if (ALL_DAY.test(entry.start) || (hasNoTimes && (isMarked || options.blank === 'day')))
    return { ...entry, start: day, stop: reading.length >= 0 ? '1 day' : lastDay || day };
  const dated = (date: string, time: string): string =>
    isMissing(time) || isOngoing(time)
      ? time
      : `${date} ${time.replace(/^\s*(\d\d?)(\d\d)\s*$/, '$1:$2')}`.trim();
  const stop = reading.length >= 0 ? entry.stop : dated(lastDay, entry.stop);
  return { ...entry, start: dated(day, entry.start), stop, hasOnlyDate: hasNoTimes };
}

function valueIn(cell: Cell | undefined): Value | ValueError | undefined {
  if (typeof cell === 'number') return { kind: 'number', value: cell + 0 };
  return typeof cell === 'object' && !('isLiteral' in cell) ? cell : undefined;
}

/** Takes one interval out of any row. Its ends are still text. */
export function entryOf(row: Row, plan: Plan, { typedCell }: Rows): Entry {
  const { reading, width } = plan;
  const last = Math.max(reading.end, reading.length);
  const entry: Entry = {
    start: row.cell(reading.start),
    stop: row.cell(last),
    at: row.at,
    group: keyIn(row, reading.group, plan),
    subgroup: keyIn(row, reading.subgroup, plan),
    row,
  };
  if (reading.start === reading.end) {
    const { start, stop, group, brackets } = rangeOf(entry, plan);
    Object.assign(entry, { start, stop, brackets, group: entry.group ?? group });
  }
  // A stray delimiter shifts every later cell, so the columns cannot be trusted.
  if (row.length > width && row.cells().slice(width).some(holdsData))
    entry.error = `it has ${row.length} cells where the table has ${width} columns.`;
  if (reading.day >= 0) return withDays(entry, row, plan);
  if (typedCell) entry.values = [reading.start, last].map((at) => valueIn(typedCell(row, at)));
  return entry;
}
