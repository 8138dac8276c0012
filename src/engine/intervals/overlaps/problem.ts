import { forEachInBatches, type Task } from '../../task';
import { valueAt } from '../column';
import { countAfter, sweepDepth, sweepProblem, type SweepProblem } from '../depth/sweep';
import type { IntervalList } from '../list';
import { isLongEnough } from '../operand';
import type { OperationInput } from '../operation';

export interface OverlapsProblem extends SweepProblem {
  /** The turns at which the counter reached the depth sought. */
  risingTurns: Uint32Array;
}

export function* findOverlaps(input: OperationInput): Task<OverlapsProblem> {
  const sweep = yield* sweepDepth(input);
  const { starts, stops, startsTaken, stopsTaken } = sweep;
  const [risingTurns, keptTurns, keptStarts] = [0, 0, 0].map(() => new Uint32Array(starts.length));
  let [from, rises, kept] = [0, 0, 0];
  yield* forEachInBatches(startsTaken.length - 1, (turn) => {
    const wasDeep = countAfter(sweep, turn) >= input.depth;
    const isDeep = countAfter(sweep, turn + 1) >= input.depth;
    if (wasDeep === isDeep) return;
    if (isDeep) {
      from = startsTaken[turn];
      risingTurns[rises++] = turn;
    } else if (isLongEnough(valueAt(starts, from), valueAt(stops, stopsTaken[turn]), input)) {
      keptStarts[kept] = from;
      keptTurns[kept++] = turn;
    }
  });
  const result: IntervalList = {
    length: kept,
    start: (index) => valueAt(starts, keptStarts[index]),
    stop: (index) => valueAt(stops, stopsTaken[keptTurns[index]]),
  };
  return {
    ...sweepProblem(sweep, keptTurns.subarray(0, kept), result),
    risingTurns: risingTurns.subarray(0, rises),
    peak: sweep.peakTurns.length,
  };
}
