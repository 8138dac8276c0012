import { forEachInBatches, type Task } from '../task';
import { lastUnitOf, type Ends } from './ends';
import type { IntervalList } from './list';
import type { GroupResult } from './operation';

export interface Totals {
  before: number;
  after: number;
  covered: number;
  /** For a merge, the length that two or more of the merged intervals cover. */
  repeated: number;
  peak: number;
  gaps: number;
  gapLength: number;
}

function hasGapBefore(result: IntervalList, index: number, lastUnit: number): boolean {
  return index > 0 && result.start(index) - result.stop(index - 1) > lastUnit;
}

export function* measure(
  { result, merged, inputCount, peak = 0 }: GroupResult,
  ends: Ends,
): Task<Totals> {
  const lastUnit = lastUnitOf(ends);
  const totals = { covered: 0, repeated: 0, gaps: 0, gapLength: 0 };
  const reach = { covered: -Infinity, once: -Infinity, twice: -Infinity };
  yield* forEachInBatches(result.length, (index) => {
    const start = result.start(index);
    const stop = result.stop(index) + lastUnit;
    if (hasGapBefore(result, index, lastUnit)) {
      totals.gaps++;
      totals.gapLength += start - reach.covered;
    }
    totals.covered += stop - Math.max(start, reach.covered);
    reach.covered = stop;
  });
  const given = merged ?? { ...result, length: 0 };
  yield* forEachInBatches(given.length, (index) => {
    const stop = given.stop(index) + lastUnit;
    const shared = Math.min(stop, reach.once);
    const from = Math.max(given.start(index), reach.twice);
    if (shared > from) totals.repeated += shared - from;
    reach.twice = Math.max(reach.twice, shared);
    reach.once = Math.max(reach.once, stop);
  });
  return { before: inputCount, after: result.length, peak, ...totals };
}

/** What lies between neighbours in a merged list. Counted gaps are the units that neither has. */
export function* findGaps(result: IntervalList, ends: Ends): Task<IntervalList> {
  const lastUnit = lastUnitOf(ends);
  const following = new Uint32Array(result.length);
  let length = 0;
  yield* forEachInBatches(result.length, (index) => {
    if (hasGapBefore(result, index, lastUnit)) following[length++] = index;
  });
  return {
    length,
    start: (index) => result.stop(following[index] - 1) + lastUnit,
    stop: (index) => result.start(following[index]) - lastUnit,
  };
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
