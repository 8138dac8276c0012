import { useCallback } from 'react';
import type { Task } from '../../../engine/task';
import type { Job } from '../../../job/job';
import { useIntervals } from '../../../store/intervals/state';
import { useTask } from '../../hooks/useTask';
import { useIsCurrent } from '../useIsCurrent';

/** With more intervals than this, work on every group waits for a drag to end rather than slow it. */
const MAX_LIVE = 15_000;

/** Runs a task that goes over every group of a job. It gives undefined until that is done. */
export function useAllGroups<Result>(
  job: Job,
  task: (job: Job) => Task<Result>,
): Result | undefined {
  const isDragging = useIntervals(({ drag }) => drag !== null);
  const isCurrent = useIsCurrent();
  const { given, second } = job.sides;
  const size = given.dataset.list.starts.length + second.dataset.list.starts.length;
  const start = useCallback(() => task(job), [task, job]);
  return useTask((isDragging || !isCurrent) && size > MAX_LIVE ? null : start);
}
