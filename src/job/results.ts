import { FIRST_CAPACITY, grown } from '../engine/intervals/column';
import { listOfArrays, type IntervalList } from '../engine/intervals/list';
import type { GroupResult } from '../engine/intervals/operation';
import { forEachInBatches, runToEnd, type Task } from '../engine/task';
import { MAX_INTERVALS } from '../read/limits';

/** Every group's result. Only the intervals are kept, since a file may have a group for each row. */
export interface Results {
  /** The results end to end, where that of group g is [offsets[g], offsets[g + 1]). */
  all: IntervalList;
  offsets: Uint32Array;
  of(group: number): IntervalList;
  /** How many intervals went in, and the greatest peak of any group. */
  inputCount: number;
  peak: number;
}

/**
 * Only a second list that many groups share can give more than this. Solving then stops, so that an
 * answer with a row for each interval is refused at once. For totals, the rest are solved on request.
 */
const MAX_KEPT = 2 * MAX_INTERVALS;

export function* solveAll(
  groups: number,
  solve: (group: number) => Task<Pick<GroupResult, 'result' | 'inputCount' | 'peak'>>,
): Task<Results> {
  const offsets = new Uint32Array(groups + 1);
  const kept = {
    starts: new Float64Array(FIRST_CAPACITY),
    stops: new Float64Array(FIRST_CAPACITY),
  };
  let [solved, inputCount, peak] = [0, 0, 0];
  for (; solved < groups && offsets[solved] <= MAX_KEPT; solved++) {
    if (solved > 0) yield;
    const found = yield* solve(solved);
    const { result } = found;
    const from = offsets[solved];
    offsets[solved + 1] = from + result.length;
    while (kept.starts.length < from + result.length)
      [kept.starts, kept.stops] = [grown(kept.starts), grown(kept.stops)];
    const { starts, stops } = kept;
    yield* forEachInBatches(result.length, (index) => {
      starts[from + index] = result.start(index);
      stops[from + index] = result.stop(index);
    });
    inputCount += found.inputCount;
    peak = Math.max(peak, found.peak ?? 0);
  }
  offsets.fill(offsets[solved], solved);
  // The results live as long as their job, so the room that they did not use is given back.
  for (const end of ['starts', 'stops'] as const) kept[end] = kept[end].slice(0, offsets[solved]);
  const of = (group: number): IntervalList =>
    group < solved
      ? listOfArrays(kept, offsets[group], offsets[group + 1])
      : runToEnd(solve(group)).result;
  return { all: listOfArrays(kept), offsets, of, inputCount, peak };
}
