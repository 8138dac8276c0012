import { valueAt } from '../../../engine/intervals/column';
import type { Interval, IntervalColumns } from '../../../engine/intervals/list';
import { forEachInBatches, type Task } from '../../../engine/task';
import type { Periods } from '../../../job/periods';

const HOUR = 3_600_000;
const MIDNIGHT = 24;
/** Clocks are changed before this hour, so later hours are counted back from the day's end. */
const CLOCKS_SETTLED = 4;

function valueOfHour(hour: number, day: number, { startOf }: Periods): number {
  return hour < CLOCKS_SETTLED
    ? startOf(day) + hour * HOUR
    : startOf(day + 1) - (MIDNIGHT - hour) * HOUR;
}

function hourOfValue(value: number, day: number, { startOf }: Periods): number {
  const hour = MIDNIGHT - (startOf(day + 1) - value) / HOUR;
  return hour < CLOCKS_SETTLED ? (value - startOf(day)) / HOUR : hour;
}

/** The stretch of the axis that some hours of the clock take on one day. */
export function hoursOn(day: number, { start, stop }: Interval, days: Periods): Interval {
  return { start: valueOfHour(start, day, days), stop: valueOfHour(stop, day, days) };
}

/** The whole hours of the clock that hold all rows. A second list that runs overnight adds none. */
export function* hoursUsed(
  given: IntervalColumns,
  second: IntervalColumns,
  days: Periods,
): Task<Interval> {
  let [first, last] = [MIDNIGHT, 0];
  for (const list of [given, second])
    yield* forEachInBatches(list.starts.length, (index) => {
      const [start, stop] = [valueAt(list.starts, index), valueAt(list.stops, index)];
      const day = days.numberOf(start);
      if (Number.isFinite(start) && stop <= days.startOf(day + 1)) {
        first = Math.min(first, Math.floor(hourOfValue(start, day, days)));
        last = Math.max(last, first + 1, Math.ceil(hourOfValue(stop, day, days)));
      } else if (list === given) [first, last] = [0, MIDNIGHT];
    });
  return first < last ? { start: first, stop: last } : { start: 0, stop: MIDNIGHT };
}
