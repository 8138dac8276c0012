import type { InputLane } from '../engine/intervals/picture';
import type { Task } from '../engine/task';
import type { Job } from '../job/job';
import type { Suggestion } from '../read/errors';
import { questionAssumptions } from './assumptions';
import { noteLookalikeKeys, suggestGroups } from './grouping';
import { suggestWeekdays } from './weekends';

/** Every other reading that would change the answer, with the list that it is about. */
export function* suggestionsFor(job: Job): Task<(Suggestion & { field: InputLane })[]> {
  const first = [
    ...job.sides.given.dataset.suggestions,
    yield* suggestGroups(job, 'given'),
    yield* noteLookalikeKeys(job),
    yield* questionAssumptions(job),
  ];
  const second = [yield* suggestGroups(job, 'second'), yield* suggestWeekdays(job)];
  return [
    ...first.flatMap((found) => (found ? { ...found, field: 'given' as const } : [])),
    ...second.flatMap((found) => (found ? { ...found, field: 'second' as const } : [])),
  ];
}
