import type { Task } from '../engine/task';
import type { Job } from '../job/job';
import { note, type Note } from '../read/note';
import { noteBridging, questionAssumptions } from './assumptions';
import { noteSimilarGroups, noteUnpaired, offerGroups, offerSecondGroups } from './grouping';
import { unusedInJob } from './unused';
import { offerWeekdays } from './weekends';

/** The notes that are known as soon as a job is: how its input was read, and what it does not use. */
export function notesOf(job: Job): Note[] {
  const { answerKind, operation, sides } = job;
  const hasSecond = sides.second.dataset.list.starts.length > 0;
  const losesRows = answerKind === 'rows' && operation.rows?.gives === 'whole' && hasSecond;
  return [...job.notes, ...unusedInJob(job), ...(losesRows ? [note('secondRowsLeftOut')] : [])];
}

/** The notes that take a search of the results, most of them other choices that would change the answer. */
export function* adviceFor(job: Job): Task<Note[]> {
  const found = [
    yield* noteBridging(job),
    yield* offerGroups(job),
    yield* noteUnpaired(job),
    yield* noteSimilarGroups(job),
    yield* questionAssumptions(job),
    offerSecondGroups(job),
    yield* offerWeekdays(job),
  ];
  return found.filter((one) => one !== undefined);
}
