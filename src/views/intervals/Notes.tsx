import { useCallback, useState, type ReactNode } from 'react';
import { adviceFor, notesOf } from '../../advice/advice';
import type { Job } from '../../job/job';
import { messageOf } from '../../read/note';
import { useIntervals } from '../../store/intervals/state';
import { useTask } from '../hooks/useTask';
import { Message } from './Message';

/** Everything that there is to say about a job. A note that offers other choices has a line of its own. */
export function Notes({ job }: { job: Job }): ReactNode {
  const isDragging = useIntervals(({ drag }) => drag !== null);
  const isOpening = useIntervals(({ opening }) => Boolean(opening.given ?? opening.second));
  const start = useCallback(() => adviceFor(job), [job]);
  const found = useTask(isDragging ? null : start);
  // A note that came and went during a drag would move the timeline under the pointer.
  const [kept, keep] = useState(found);
  if (found && found !== kept) keep(found);
  const notes = [...notesOf(job), ...((isDragging ? kept : found) ?? [])];
  const plain = notes.filter(({ fixes }) => !fixes).map((one) => messageOf(one));
  return (
    <>
      {notes.map(({ field = 'given', fixes }, place) => {
        const subject = field === 'second' ? `${job.operation.second?.label}.` : undefined;
        const message = messageOf(notes[place]);
        return (
          fixes &&
          !isOpening && (
            <Message key={message} role="status" {...{ field, subject, message, fixes }} />
          )
        );
      })}
      {plain.length > 0 && (
        <p className="message muted" role="status">
          {plain.join(' ')}
        </p>
      )}
    </>
  );
}
