import type { Task } from '../engine/task';
import type { Job } from '../job/job';
import type { Note } from '../read/note';
import { questionAssumptions } from './assumptions';
import { noteSimilarGroups, noteUnpaired, offerGroups, offerSecondGroups } from './grouping';
import { noteCutToRange, noteNextMorning, offerOffset } from './time';
import { offerWeekdays } from './weekends';

/** The notes that take a search of the results, most of them other choices that would change the answer. */
export function* adviceFor(job: Job): Task<Note[]> {
  const found = [
    yield* noteCutToRange(job),
    yield* noteNextMorning(job),
    yield* offerOffset(job),
    yield* offerGroups(job),
    yield* noteUnpaired(job),
    yield* noteSimilarGroups(job),
    yield* questionAssumptions(job),
    offerSecondGroups(job),
    yield* offerWeekdays(job),
  ];
  return found.filter((one) => one !== undefined);
}
