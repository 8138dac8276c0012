import { useCallback, useState, type ReactNode } from 'react';
import type { Job } from '../../job/job';
import { suggestionsFor } from '../../advice/advice';
import { useIntervals } from '../../store/intervals/state';
import { useTask } from '../hooks/useTask';
import { Message } from './Message';

/** The other readings that would change the answer. They are looked for once the answer is on show. */
export function Suggestions({ job }: { job: Job }): ReactNode {
  const isDragging = useIntervals(({ drag }) => drag !== null);
  const start = useCallback(() => suggestionsFor(job), [job]);
  const found = useTask(isDragging ? null : start);
  // A note that came and went during a drag would move the timeline under the pointer.
  const [shown, setShown] = useState(found);
  if (found && found !== shown) setShown(found);
  return (isDragging ? shown : found)?.map(({ field, ...suggestion }) => (
    <Message
      key={field + suggestion.message}
      {...suggestion}
      role="status"
      field={field}
      subject={field === 'second' ? `${job.operation.second?.label}.` : undefined}
    />
  ));
}
