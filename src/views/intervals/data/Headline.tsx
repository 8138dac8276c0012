import type { ReactNode } from 'react';
import type { Task } from '../../../engine/task';
import type { Job } from '../../../job/job';
import { jobTotals } from '../../../job/results';
import { headlineOf } from '../../../answer/headline';
import { tableOf } from '../../../answer/tables';
import { useOverall } from './useOverall';

function* findHeadline(job: Job): Task<string> {
  const rows = job.holds === 'rows' ? (yield* tableOf(job)).value?.length : undefined;
  return headlineOf(job, yield* jobTotals(job), rows);
}

export function Headline({ job }: { job: Job }): ReactNode {
  return useOverall(job, findHeadline) ?? '…';
}
