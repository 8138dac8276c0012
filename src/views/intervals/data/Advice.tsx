import { useCallback, useState, type ReactNode } from 'react';
import { adviceFor } from '../../../advice/advice';
import type { Job } from '../../../job/job';
import { useIntervals } from '../../../store/intervals/state';
import { useTask } from '../../hooks/useTask';
import { Notes } from '../Notes';

/** The other choices that would change the answer. They are looked for once the answer is on show. */
export function Advice({ job }: { job: Job }): ReactNode {
  const isDragging = useIntervals(({ drag }) => drag !== null);
  const start = useCallback(() => adviceFor(job), [job]);
  const found = useTask(isDragging ? null : start);
  // A note that came and went during a drag would move the timeline under the pointer.
  const [kept, keep] = useState(found);
  if (found && found !== kept) keep(found);
  return <Notes job={job} notes={(isDragging ? kept : found) ?? []} />;
}
