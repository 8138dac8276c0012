import { withoutFence } from '../engine/fence';
import { memoizeOne } from '../engine/memo';
import { plainPunctuation, withPlainLineEnds } from '../values/punctuation';
import { GROUPED_HEADER } from './cells';
import type { OnProgress } from './dataset/collect';
import type { Dataset } from './dataset/dataset';
import { keysInNames } from './dataset/groups';
import { listReader, tableFormatsOf, type Input, type Reader, type SheetCells } from './detect';
import { attempt, type Outcome } from './errors';
import { withWorkingFixes } from './fixes';
import { MAX_FIELD_LENGTH, MAX_INTERVALS, tooManyIntervals } from './limits';
import { shapeOf } from './lists/shape';
import { errorInStatement, readIntervalStatement, type IntervalStatement } from './lists/statement';
import type { ReadOptions } from './options';
import { unsupportedFormat, unsupportedValues } from './unsupported';

const HEAD_LENGTH = 2000;
/** This allows for a title and a header. The exact limit is checked while reading. */
const SPARE_LINES = 100;
/** Trying a fix costs a whole reading, so the fixes of longer text are offered untried. */
const MAX_TRIED_LENGTH = 300_000;

/** A calendar has a reader of its own, which `openSource` loads on demand. */
export const isCalendar = (text: string): boolean =>
  /^\s*BEGIN:V(CALENDAR|EVENT|FREEBUSY)\s*$/im.test(text.slice(0, HEAD_LENGTH));

/** Whether it is several files as one text. `openFiles` takes them apart. */
export const isBundle = (text: string): boolean => /^==> .+ <==\r?\n/.test(text);

/** Counting lines is much faster than reading them, so a file far over the limit is refused at once. */
function hasTooManyLines(text: string): boolean {
  const estimate = (text.slice(0, HEAD_LENGTH).split('\n').length * text.length) / HEAD_LENGTH;
  if (estimate < MAX_INTERVALS / 2 || /^\s*[[{]/.test(text)) return false;
  let lines = 0;
  for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) {
    if (!'#\r\n'.includes(text[at])) lines++;
  }
  return lines > MAX_INTERVALS + SPARE_LINES;
}

export interface Opened {
  dataset: Dataset;
  /** The text, when it is short enough for the field. */
  text: string | null;
  /** The options it was read with, and those that its name implied. */
  options: ReadOptions;
  /** The names of a workbook's sheets. */
  sheets: string[];
  /** The problem statement, if it was one, less its list. */
  statement: IntervalStatement | null;
}

/** Reads text, which may be a whole problem statement. `sheet` has the cells that the text shows. */
export function openWith(
  readerFor: (input: Input) => Reader,
  whole: string,
  given: ReadOptions,
  onProgress?: OnProgress,
  sheet?: SheetCells,
): Outcome<Opened> {
  const found = readIntervalStatement(whole);
  const list = found?.list ?? whole;
  const read = (typed: string, options: ReadOptions): Outcome<Dataset> => {
    const text = withoutFence(typed);
    const head = plainPunctuation(text.slice(0, HEAD_LENGTH));
    const shape = memoizeOne(() => shapeOf(text, options));
    const input = { text, head, options, shape, sheet: found ? undefined : sheet };
    return attempt(() => readerFor(input)(onProgress));
  };
  const refusal = hasTooManyLines(list) ? tooManyIntervals().details : unsupportedFormat(list);
  if (refusal) return { error: refusal };
  const first = read(list, given);
  const addresses = first.error && unsupportedValues(list);
  if (addresses) return { error: addresses };
  const { value: dataset, error } =
    list.length > MAX_TRIED_LENGTH ? first : withWorkingFixes(first, [list, given], read);
  if (error) return { error: errorInStatement(error, whole, list) };

  const { table, groups } = dataset;
  const isDownload = !table || table.columns[table.group] === GROUPED_HEADER[0];
  if (isDownload) dataset.keys ??= keysInNames(groups);
  // A field turns every line end into \n, and the text must read the same from there.
  const text = list.length <= MAX_FIELD_LENGTH ? withPlainLineEnds(list) : null;
  const statement = found && { ...found, list: '' };
  return { value: { dataset, text, options: given, sheets: [], statement } };
}

class TableReaderNeeded extends Error {}

function listOnly(input: Input): Reader {
  if (!tableFormatsOf(input).next().done) throw new TableReaderNeeded();
  return listReader(input);
}

/** Reads a list without the table reader, which a lesson does not load. Gives null if that is needed. */
export function openList(text: string, options: ReadOptions): Outcome<Opened> | null {
  try {
    return openWith(listOnly, text, options);
  } catch (error) {
    if (error instanceof TableReaderNeeded) return null;
    throw error;
  }
}

export const datasetIn = ({ value, error }: Outcome<Opened>): Outcome<Dataset> =>
  value ? { value: value.dataset } : { error };
