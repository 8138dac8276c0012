import { lastUnitOf, type Ends } from '../engine/intervals/ends';
import type { IntervalList } from '../engine/intervals/list';
import { countBelow } from '../engine/search';
import { forEachInBatches, type Task } from '../engine/task';
import type { Kind } from '../values/kind';
import { DAY } from '../values/value';

export const PERIOD_NAMES = ['day', 'week', 'month'] as const;
export type PeriodName = (typeof PERIOD_NAMES)[number];

/** Days, weeks or months, numbered in order. */
export interface Periods {
  numberOf(value: number): number;
  /** A period's first date, in days since 1970, and the value at which it begins. */
  firstDay(period: number): number;
  startOf(period: number): number;
}

/** 1 January 1970 was a Thursday, three days into its week. */
const INTO_WEEK = 3;

const BY_DAY: Record<PeriodName, [(day: number) => number, (period: number) => number]> = {
  day: [(day) => day, (day) => day],
  week: [(day) => Math.floor((day + INTO_WEEK) / 7), (week) => 7 * week - INTO_WEEK],
  month: [
    (day) => {
      const date = new Date(day * DAY);
      return 12 * (date.getUTCFullYear() - 1970) + date.getUTCMonth();
    },
    (month) => Date.UTC(1970, month) / DAY,
  ],
};

export const hasDates = ({ name }: Kind): boolean => /^(date|datetime|instant)$/.test(name);

export function periodsOf(name: PeriodName, kind: Kind): Periods {
  const [numberOf, firstDay] = BY_DAY[name];
  const day = kind.name === 'date' ? 1 : DAY;
  const { zone } = kind;
  return {
    numberOf: (value) => numberOf(Math.floor((zone?.toWall(value) ?? value) / day)),
    firstDay,
    startOf: (period) => zone?.toInstant(firstDay(period) * day) ?? firstDay(period) * day,
  };
}

/** A list cut at the start of each period. */
export interface CutList extends IntervalList {
  /** The place in the whole list of the interval that a piece is of. */
  sourceOf(index: number): number;
}

/** The pieces are worked out when read, so a long interval takes no memory. An open one stays whole. */
export function* cutAtPeriods(
  list: IntervalList,
  periods: Periods | null,
  ends: Ends,
): Task<CutList> {
  if (!periods) return { ...list, sourceOf: (index) => index };
  const { numberOf, startOf } = periods;
  const unit = lastUnitOf(ends);
  const offsets = new Float64Array(list.length + 1);
  yield* forEachInBatches(list.length, (index) => {
    const [start, stop] = [list.start(index), list.stop(index) + unit];
    const last = numberOf(stop) - Number(startOf(numberOf(stop)) === stop);
    const cuts = Number.isFinite(stop - start) ? Math.max(0, last - numberOf(start)) : 0;
    offsets[index + 1] = offsets[index] + 1 + cuts;
  });
  const sourceOf = (index: number): number => countBelow(offsets, index + 1) - 1;
  const cutBefore = (index: number, source: number): number =>
    startOf(numberOf(list.start(source)) + index - offsets[source]);
  return {
    length: offsets[list.length],
    sourceOf,
    start(index) {
      const source = sourceOf(index);
      return index === offsets[source] ? list.start(source) : cutBefore(index, source);
    },
    stop(index) {
      const source = sourceOf(index);
      return index + 1 === offsets[source + 1]
        ? list.stop(source)
        : cutBefore(index + 1, source) - unit;
    },
  };
}
