import { intervalAt, type Interval } from '../engine/intervals/list';
import { measure } from '../engine/intervals/totals';
import { memoizeWeakTask } from '../engine/memo';
import { forEachInBatches, type Task } from '../engine/task';
import { groupCount } from '../job/inputs';
import type { Job } from '../job/job';

/** The results of all groups, in a few figures. */
export interface Summary {
  /** How many intervals there are, and in how many groups. */
  count: number;
  groups: number;
  hasGaps: boolean;
  /** The length that each group's result covers. */
  covered: Float64Array;
  longest: Interval | null;
}

export const summaryOf = memoizeWeakTask(function* (job: Job): Task<Summary> {
  const results = yield* job.results();
  const covered = new Float64Array(groupCount(job));
  const summary: Summary = { count: 0, groups: 0, hasGaps: false, covered, longest: null };
  for (let group = 0; group < covered.length; group++) {
    if (group > 0) yield;
    const result = results.of(group);
    const totals = yield* measure(result, job.ends);
    covered[group] = totals.covered;
    summary.count += result.length;
    summary.groups += Number(result.length > 0);
    summary.hasGaps ||= totals.gaps > 0;
    yield* forEachInBatches(result.length, (at) => {
      const { longest } = summary;
      if (!longest || result.stop(at) - result.start(at) > longest.stop - longest.start)
        summary.longest = intervalAt(result, at);
    });
  }
  return summary;
});
