import { memoizeTask, memoizeWeak, memoizeWeakTask } from '../memo';
import { inBatches, type Task } from '../task';
import { columnOf, valuesIn, type Column } from './column';
import { lastUnitOf, lengthOf, type Ends } from './ends';
import type { SortedList } from './grouped';
import type { IntervalColumns, IntervalList } from './list';
import { buildMerge, finite, insertInto, type Merge } from './mergeIndex';
import type { GroupResult, Operand, OperationInput } from './operation';
import type { Rule } from './rules';
import { gather, sortNearlySorted } from './sort';

// The operations share these ways to prepare and search their input.

/** A list keeps two merges, so that trying another rule on it does not undo the one in use. */
const mergesOf = memoizeWeak((list: IntervalColumns) =>
  memoizeTask((rule: Rule) => buildMerge(list, rule), 2),
);

export const cachedMerge = (list: IntervalColumns, rule: Rule): Task<Merge> => mergesOf(list)(rule);

export const sizeOf = ({ list, held }: Operand): number =>
  list.starts.length + Number(held !== null);

export function* mergeOperand({ list, held }: Operand, rule: Rule): Task<Merge> {
  const merge = yield* cachedMerge(list, rule);
  return held ? insertInto(merge, held) : merge;
}

const withoutPoints = memoizeWeakTask(function* (list: SortedList): Task<SortedList> {
  const { starts, stops, ids, nextId } = list;
  const kept = new Uint32Array(starts.length);
  let length = 0;
  yield* inBatches(starts.length, (from, to) => {
    const [firsts, lasts] = [valuesIn(starts, from, to), valuesIn(stops, from, to)];
    for (let at = 0; at < firsts.length; at++)
      if (firsts[at] < lasts[at]) kept[length++] = from + at;
  });
  if (length === starts.length) return list;
  const pick = <Numbers extends Column['source']>(column: Column): Numbers =>
    gather(valuesIn(column, 0, column.length), kept.subarray(0, length)) as Numbers;
  const ascendingStops = pick<Float64Array>(stops);
  yield;
  sortNearlySorted(ascendingStops);
  return {
    starts: columnOf(pick(starts)),
    stops: columnOf(pick(stops)),
    ids: columnOf(pick(ids)),
    ascendingStops: columnOf(ascendingStops),
    nextId,
  };
});

/** A half-open point is empty, so it is taken out before anything else is done. */
export function* withoutEmpty(operand: Operand, ends: Ends): Task<Operand> {
  if (ends !== 'half-open') return operand;
  const { list, held } = operand;
  return { list: yield* withoutPoints(list), held: held && held.start < held.stop ? held : null };
}

/** Whether an interval is at least `min` long. Close calls are decided on the decimals as typed. */
export function isLongEnough(start: number, stop: number, { min, ends }: OperationInput): boolean {
  const excess = stop - start + lastUnitOf(ends) - min;
  const isClose = Math.abs(excess) <= 4 * Number.EPSILON * (Math.abs(start) + Math.abs(stop));
  return (
    min === 0 ||
    (isClose && Number.isFinite(excess) ? lengthOf({ start, stop }, ends) >= min : excess >= 0)
  );
}

/** Gives a list's `lengthBefore`. The lengths are added up only when one is first asked for. */
export function runningLengths(list: IntervalList): GroupResult['lengthBefore'] {
  let sums: Float64Array | undefined;
  return (index) => {
    if (!sums) {
      sums = new Float64Array(list.length + 1);
      for (let at = 0; at < list.length; at++)
        sums[at + 1] = sums[at] + finite(list.stop(at)) - finite(list.start(at));
    }
    return sums[index];
  };
}
