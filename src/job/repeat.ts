import type { Ends } from '../engine/intervals/ends';
import { finiteExtent } from '../engine/intervals/inView';
import type { Interval } from '../engine/intervals/list';
import { rebuilt } from '../read/dataset/convert';
import { EMPTY_DATASET, withNote, type Dataset } from '../read/dataset/dataset';
import { ListBuilder } from '../read/dataset/listBuilder';
import { InputException } from '../read/errors';
import { MAX_INTERVALS, tooManyIntervals } from '../read/limits';
import { WHOLE_DAY, type Week } from '../read/lists/week';
import { note } from '../read/note';
import { daysOf, hasDates, weekdayOf, type Days } from '../values/days';
import { kindOf, KINDS } from '../values/kinds';
import { DAY } from '../values/value';

// Against dates, clock ranges and days of the week are repeated over the days that the list spans.

/** The days that a list spans, on its own clock. */
export interface DaySpan extends Days {
  first: number;
  count: number;
}

/** `isOvernight` adds the day before, from which a range past midnight reaches the first morning. */
export function daySpanOf(
  { list, kind, utcOffsets, zone, between }: Dataset,
  isOvernight = false,
): DaySpan {
  const days = daysOf(kindOf(kind, zone), utcOffsets.length === 1 ? utcOffsets[0] : 0);
  const [least, most] = between?.split('/').map((date) => Date.parse(date) / DAY) ?? [
    -Infinity,
    Infinity,
  ];
  // A calendar with no events spans the range that was read, and nothing is known beyond that range.
  const isEmpty = between !== null && list.starts.length === 0;
  const { start = 0, stop = 0 } = finiteExtent(list) ?? {};
  // A list of times that stops at midnight does not reach into the next day.
  const afterLast = days.dayOf(stop) + Number(kind === 'date' || days.timeOf(stop) > 0);
  const first = (isEmpty ? least : Math.max(least, days.dayOf(start))) - Number(isOvernight);
  return {
    ...days,
    first,
    count: Math.max(1, (isEmpty ? most : Math.min(most, afterLast)) - first),
  };
}

export const refusal = (message: string): InputException =>
  new InputException(message, { fixes: [{ label: 'Clear it', text: '' }] });

/** Gives a list that was repeated over the days of another its kind, and says which clocks it follows. */
function onDaysOf(
  { kind, utcOffsets, zone }: Dataset,
  repeated: Dataset,
  code: 'daily' | 'weekly',
): Dataset {
  const hasOffset = utcOffsets.length === 1 && utcOffsets[0];
  const clocks =
    kind !== 'instant' ? '' : hasOffset && !zone ? 'at its offset' : `in ${zone ?? 'UTC'}`;
  return withNote({ ...repeated, kind, utcOffsets }, note(code, clocks));
}

export function onEachDay(clocks: Dataset, list: Dataset, isWindow: boolean): Dataset {
  const isOvernight = (finiteExtent(clocks.list)?.stop ?? 0) > DAY;
  const { first, count, at } = daySpanOf(list, isOvernight && !isWindow);
  if (count * clocks.list.starts.length > MAX_INTERVALS) throw tooManyIntervals();
  const moves = Array.from({ length: count }, (_, index) => ({ start, stop }: Interval) => ({
    start: at(first + index, start),
    stop: at(first + index, stop),
  }));
  return onDaysOf(list, { ...rebuilt(clocks, moves), repeats: clocks.list }, 'daily');
}

export function inEachWeek(
  { hours, notes }: Week,
  list: Dataset,
  isWindow: boolean,
  ends: Ends,
): Dataset {
  const { kind } = list;
  const all = hours.flat();
  if (!kind) return EMPTY_DATASET;
  if (!hasDates(kind))
    throw refusal(`Days of the week need dates, but the list holds ${KINDS[kind].plural}.`);
  if (kind === 'date' && all.some((range) => range !== WHOLE_DAY))
    throw refusal('The list holds dates with no times, so name the days alone, as in Sat-Sun.');

  const { first, count, at } = daySpanOf(list, !isWindow && all.some(({ stop }) => stop > DAY));
  if ((count * all.length) / 7 > MAX_INTERVALS) throw tooManyIntervals();
  const isWhole = (day: number): boolean =>
    day < first + count && hours[weekdayOf(day)].includes(WHOLE_DAY);
  const lastDay = Number(kind === 'date' && ends !== 'half-open');
  const builder = new ListBuilder();
  for (let day = first; day < first + count; day++) {
    const from = day;
    if (isWhole(day)) {
      while (isWhole(day + 1)) day++;
      builder.add(at(from), at(day + 1 - lastDay));
    }
    for (let on = from; on <= day; on++)
      for (const range of hours[weekdayOf(on)])
        if (range !== WHOLE_DAY) builder.add(at(on, range.start), at(on, range.stop));
  }
  // An empty window would stand for the whole of the list.
  if (isWindow && builder.length === 0) throw refusal('The list spans none of these days.');
  const precision = Math.min(
    ...all.flatMap(({ start, stop }) => [start, stop]).map(KINDS[kind].precisionOf),
  );
  return onDaysOf(
    list,
    { ...EMPTY_DATASET, ...builder.build(), precision, notes, repeats: 'weekly' },
    'weekly',
  );
}
