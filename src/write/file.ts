import { answerOf } from '../answer/answer';
import { gapsAnswer } from '../answer/intervals';
import { checkLabelBytes } from '../answer/limits';
import type { Answer } from '../answer/table';
import type { Task } from '../engine/task';
import type { Format } from '../job/formats';
import type { Job } from '../job/job';
import { valueOf } from '../read/errors';
import { csv, tsv } from './delimited';
import { ics } from './ics';
import { json } from './json';
import { tuples } from './tuples';
import type { Writer } from './writer';

const WRITERS: Record<Format, Writer> = { tuples, json, csv, tsv, ics };
const ROWS_AT_A_TIME = 64;

/** Yields a few rows at a time, so that the caller can pause. */
export function* writeAnswer(answer: Answer, format: Format): Generator<string> {
  const { open, rowAt, between, close } = WRITERS[format].layoutOf(answer);
  yield open;
  for (let from = 0; from < answer.length; from += ROWS_AT_A_TIME) {
    let text = '';
    for (let row = from; row < Math.min(answer.length, from + ROWS_AT_A_TIME); row++)
      text += row > 0 ? between + rowAt(row) : rowAt(row);
    yield text;
  }
  yield close;
}

export interface OutputFile {
  name: string;
  type: string;
  /** The text alone, as it is copied. */
  text(): Generator<string>;
  /** The whole file, which ends with a line end. */
  content(): Generator<string>;
}

/** Without a byte-order mark, a spreadsheet misreads the accents in a UTF-8 CSV file. */
function* byteOrderMark({ columns, groups, texts }: Answer): Generator<string> {
  for (const some of [columns.map(({ name }) => name), groups ?? [], texts?.() ?? []]) {
    for (const text of some) {
      if (/[\x80-\uffff]/.test(text)) return yield '\ufeff';
      yield '';
    }
  }
}

/** Throws if the answer cannot be written. `source` is the name of the file that its list came from. */
export function* fileOf(answer: Answer, format: Format, source = ''): Task<OutputFile> {
  const { extensionOf, type, check } = WRITERS[format];
  if (check) yield* check(answer);
  if (answer.labelBytes && format !== 'tuples') checkLabelBytes(yield* answer.labelBytes());
  const stem = source.replace(/(\.\w+)?(\.gz)?$/, '') || 'intervals';
  return {
    name: `${stem}-${answer.suffix}.${extensionOf(answer)}`,
    type,
    text: () => writeAnswer(answer, format),
    *content() {
      if (format === 'csv') yield* byteOrderMark(answer);
      let last = '';
      for (const piece of writeAnswer(answer, format)) {
        last = piece || last;
        yield piece;
      }
      if (last && !last.endsWith('\n')) yield '\n';
    },
  };
}

/** A job's download: its answer, or the gaps in its results. */
export function* downloadOf(job: Job, isGaps = false): Task<OutputFile> {
  const answer = isGaps ? yield* gapsAnswer(job) : valueOf(yield* answerOf(job));
  return yield* fileOf(answer, job.format, job.doc.given.file?.name);
}
