import type { Job } from '../job/job';
import { note, type Note } from '../read/note';
import { rangeInWords } from '../read/range';
import { unusedInJob } from './unused';

/** The notes that are known as soon as a job is: how its input was read, and what it does not use. */
export function notesOf(job: Job): Note[] {
  const { answerKind, operation, sides } = job;
  const hasSecond = sides.second.dataset.list.starts.length > 0;
  const losesRows = answerKind === 'rows' && operation.rows?.gives === 'whole' && hasSecond;
  const notes = [...job.notes, ...unusedInJob(job)];
  if (losesRows) notes.push(note('secondRowsLeftOut'));
  if (operation.second?.isWindow && sides.given.dataset.calendar && sides.second.dataset.calendar)
    notes.push(note('calendarAsWindow'));
  const { between, rewrittenFor } = job.doc.given.options;
  if (rewrittenFor && rewrittenFor !== between)
    notes.push(note('rewrittenRange', rangeInWords(rewrittenFor)));
  return notes;
}

/** A typed list of number pairs is a lesson or a test, which gets no advice. */
export const isTypedPairs = ({ doc, sides, kind, groups }: Job): boolean =>
  kind.name === 'number' &&
  !sides.given.dataset.table &&
  !groups &&
  doc.given.options.lone !== 'points';
