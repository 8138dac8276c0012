import { forEachInBatches, type Task } from '../../task';
import { columnOf } from '../column';
import type { SortedList } from '../grouped';
import { compareIntervals, intervalAt, listOfColumns, type IntervalColumns } from '../list';

/** Interleaves two sorted lists into one. Where two intervals are equal, the first list's comes first. */
export function* combine(first: SortedList, second: SortedList): Task<IntervalColumns> {
  const [one, other] = [listOfColumns(first), listOfColumns(second)];
  const length = one.length + other.length;
  const [starts, stops] = [new Float64Array(length), new Float64Array(length)];
  let j = 0;
  yield* forEachInBatches(length, (place) => {
    const i = place - j;
    const isSecond =
      i === one.length ||
      (j < other.length && compareIntervals(intervalAt(other, j), intervalAt(one, i)) < 0);
    starts[place] = isSecond ? other.start(j) : one.start(i);
    stops[place] = isSecond ? other.stop(j) : one.stop(i);
    if (isSecond) j++;
  });
  return { starts: columnOf(starts), stops: columnOf(stops) };
}
