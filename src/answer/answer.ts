import { memoizeWeakTask } from '../engine/memo';
import type { Task } from '../engine/task';
import type { Job } from '../job/job';
import { attemptTask, type Outcome } from '../read/errors';
import { intervalsAnswer } from './intervals';
import { rowsAnswer } from './rows';
import type { Answer } from './table';
import { totalsAnswer } from './totals';

/** A job's one answer, or why it is too large. Nothing that uses it needs to know which kind it is. */
export const answerOf = memoizeWeakTask((job: Job): Task<Outcome<Answer>> => {
  const { answerKind, operation } = job;
  if (answerKind === 'rows' && operation.rows) return attemptTask(rowsAnswer(job, operation.rows));
  return attemptTask(answerKind === 'totals' ? totalsAnswer(job) : intervalsAnswer(job));
});
