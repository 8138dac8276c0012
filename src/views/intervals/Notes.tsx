import type { ReactNode } from 'react';
import type { Job } from '../../job/job';
import { messageOf, type Note } from '../../read/note';
import { isOpeningFile, useIntervals } from '../../store/intervals/state';
import { Message } from './Message';

/** A note that offers other choices has a line of its own, and the rest share one. */
export function Notes({ job, notes }: { job: Job; notes: Note[] }): ReactNode {
  const isOpening = useIntervals(isOpeningFile);
  const plain = notes.filter(({ fixes }) => !fixes).map((one) => messageOf(one));
  return (
    <>
      {notes.map((one) => {
        const [{ field = 'given', fixes }, message] = [one, messageOf(one)];
        const subject = field === 'second' ? `${job.operation.second?.label}.` : undefined;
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
