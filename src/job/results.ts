import { valueAt } from '../engine/intervals/column';
import { decimalPlaces } from '../engine/intervals/decimal';
import { concatGroups, type GroupedList } from '../engine/intervals/grouped';
import { intervalAt, sameInterval, type Interval } from '../engine/intervals/list';
import { membersMeeting } from '../engine/intervals/operand';
import type { Members, GroupResult } from '../engine/intervals/operation';
import { measure, type Totals } from '../engine/intervals/totals';
import { memoizeTask, memoizeWeak, memoizeWeakTask } from '../engine/memo';
import { forEachInBatches, type Task } from '../engine/task';
import { labelOf } from '../read/dataset/sourceRows';
import { operationInput, type Job } from './job';
import type { Inputs } from './inputs';
import { cutAtPeriods, type CutList } from './periods';

// These work out every group of a job, which is done only on request.

export const groupCount = ({ groups }: Inputs): number => groups?.length ?? 1;

export function* solveGroup(job: Job, index: number): Task<GroupResult> {
  if (index === job.group) return job.solution;
  return yield* job.operation.solve(operationInput(job, job.ends, index));
}

/** A group's result, cut into periods if any were asked for. */
export interface Pieces extends Pick<GroupResult, 'members' | 'formatter'> {
  list: CutList;
}

export function* piecesOf(job: Job, group: number): Task<Pieces> {
  const { result, members, formatter } = yield* solveGroup(job, group);
  const list = yield* cutAtPeriods(result, job.periods, job.ends);
  return {
    list,
    formatter,
    members(index, limit) {
      const [piece, source] = [intervalAt(list, index), list.sourceOf(index)];
      if (sameInterval(piece, intervalAt(result, source))) return members(source, limit);
      const { given, second } = operationInput(job, job.ends, group);
      // What an operation removes meets none of its pieces, so both lists can be searched.
      const ends = job.ends === 'closed' ? 'half-open' : job.ends;
      return membersMeeting({ given: given.list, second: second.list }, piece, ends, limit);
    },
  };
}

/** Enough groups are kept for a screenful of lanes, so that scrolling solves each once. */
export const solveVisibleGroup = memoizeWeak((job: Job) =>
  memoizeTask((group: number) => solveGroup(job, group), 100),
);

export function labelsOf({ sides }: Job, { items }: Members): string[] {
  return items
    .map(({ lane, list, index }) => labelOf(sides[lane].dataset, valueAt(list.ids, index)))
    .filter(Boolean);
}

export interface Overall {
  shown: Totals;
  all: Totals;
  /** How many intervals each group's result has. */
  counts: Uint32Array;
  longest: Interval | null;
}

/** A sum of decimals has no more places than its terms, so any further digits are rounding error. */
function rounded(totals: Totals, precision: number): Totals {
  const places = Math.min(100, decimalPlaces(precision));
  const round = (length: number): number => Number(length.toFixed(places));
  return {
    ...totals,
    covered: round(totals.covered),
    repeated: round(totals.repeated),
    gapLength: round(totals.gapLength),
  };
}

export const jobTotals = memoizeWeakTask(function* (job: Job): Task<Overall> {
  const { solution, group, precision, ends } = job;
  const shown = yield* measure(solution, ends);
  const all = { ...shown };
  const counts = new Uint32Array(groupCount(job));
  let longest: Interval | null = null;
  for (let index = 0; index < groupCount(job); index++) {
    if (index > 0) yield;
    const solved = yield* solveGroup(job, index);
    const { result } = solved;
    counts[index] = result.length;
    yield* forEachInBatches(result.length, (at) => {
      if (!longest || result.stop(at) - result.start(at) > longest.stop - longest.start)
        longest = intervalAt(result, at);
    });
    if (index === group) continue;
    const totals = yield* measure(solved, ends);
    for (const name of Object.keys(all) as (keyof Totals)[])
      all[name] = name === 'peak' ? Math.max(all.peak, totals.peak) : all[name] + totals[name];
  }
  return { shown: rounded(shown, precision), all: rounded(all, precision), counts, longest };
});

export function* allResults(job: Job): Task<GroupedList> {
  const { all } = yield* jobTotals(job);
  return yield* concatGroups(groupCount(job), all.after, function* (group) {
    return (yield* solveGroup(job, group)).result;
  });
}
