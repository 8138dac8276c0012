import { forEachInBatches, type Task } from '../task';
import { lastUnitOf, type Ends } from './ends';
import { filtered, type IntervalList } from './list';

export interface Totals {
  covered: number;
  gaps: number;
  gapLength: number;
}

export function* measure(result: IntervalList, ends: Ends): Task<Totals> {
  const lastUnit = lastUnitOf(ends);
  const totals = { covered: 0, gaps: 0, gapLength: 0, reach: -Infinity };
  yield* forEachInBatches(result.length, (index) => {
    const [start, stop] = [result.start(index), result.stop(index) + lastUnit];
    if (index > 0 && start - result.stop(index - 1) > lastUnit) {
      totals.gaps++;
      totals.gapLength += start - totals.reach;
    }
    totals.covered += stop - Math.max(start, totals.reach);
    totals.reach = stop;
  });
  return totals;
}

/** The length that two or more intervals of a sorted list cover. */
export function* repeatedLength(list: IntervalList, ends: Ends): Task<number> {
  const state = { length: 0, once: -Infinity, twice: -Infinity };
  yield* forEachInBatches(list.length, (index) => {
    const stop = list.stop(index) + lastUnitOf(ends);
    const shared = Math.min(stop, state.once);
    const from = Math.max(list.start(index), state.twice);
    if (shared > from) state.length += shared - from;
    state.twice = Math.max(state.twice, shared);
    state.once = Math.max(state.once, stop);
  });
  return state.length;
}

/** What lies between neighbours in a merged list. Counted gaps are the units that neither has. */
export function findGaps(result: IntervalList, ends: Ends): Task<IntervalList> {
  const lastUnit = lastUnitOf(ends);
  const between: IntervalList = {
    length: Math.max(0, result.length - 1),
    start: (index) => result.stop(index) + lastUnit,
    stop: (index) => result.start(index + 1) - lastUnit,
  };
  return filtered(between, (index) => result.start(index + 1) - result.stop(index) > lastUnit);
}

/** Whether some interval of a sorted list starts exactly one unit after all before it have stopped. */
export function* hasUnitGap(
  list: IntervalList,
  groupOffsets: ArrayLike<number> = [],
): Task<boolean> {
  const state = { group: 0, reach: -Infinity, isFound: false };
  yield* forEachInBatches(list.length, (index) => {
    for (; index >= groupOffsets[state.group + 1]; state.group++) state.reach = -Infinity;
    state.isFound ||= list.start(index) - state.reach === 1;
    state.reach = Math.max(state.reach, list.stop(index));
  });
  return state.isFound;
}
