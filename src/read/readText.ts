import { withoutFence } from '../engine/fence';
import { memoizeOne } from '../engine/memo';
import type { OnProgress } from './dataset/collect';
import type { Dataset } from './dataset/dataset';
import type { Cell } from './dataset/row';
import { readerFor } from './detect';
import { attempt, type Outcome } from './errors';
import { withWorkingFixes } from './fixes';
import { MAX_FIELD_LENGTH, MAX_INTERVALS, tooManyIntervals } from './limits';
import { shapeOf } from './lists/shape';
import { errorInStatement, readIntervalStatement, type IntervalStatement } from './lists/statement';
import type { ReadOptions } from './options';
import { plainPunctuation, withPlainLineEnds } from '../values/punctuation';
import { unusedOptionNotes } from './unusedOptions';
import { unsupportedFormat, unsupportedValues } from './unsupported';

const HEAD_LENGTH = 2000;
/** This allows for a title and a header. The exact limit is checked while reading. */
const SPARE_LINES = 100;
/** Trying a fix costs a whole reading, so the fixes of longer text are offered untried. */
const MAX_TRIED_LENGTH = 300_000;

/** A calendar has a reader of its own, which `openSource` loads on demand. */
export const isCalendar = (text: string): boolean =>
  /^\s*BEGIN:V(CALENDAR|EVENT|FREEBUSY)\s*$/im.test(text.slice(0, HEAD_LENGTH));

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

/** Reads any text: a list in some notation, or a table. `sheet` has the cells that the text shows. */
export function readText(
  whole: string,
  given: ReadOptions = {},
  onProgress?: OnProgress,
  sheet?: Cell[][],
): Outcome<Dataset> {
  const read = (typed: string, options: ReadOptions): Outcome<Dataset> => {
    const text = withoutFence(typed);
    const head = plainPunctuation(text.slice(0, HEAD_LENGTH));
    const shape = memoizeOne(() => shapeOf(text, options));
    return attempt(() => readerFor({ text, head, options, shape, sheet })(onProgress));
  };
  const refusal = hasTooManyLines(whole) ? tooManyIntervals().details : unsupportedFormat(whole);
  if (refusal) return { error: refusal };
  const outcome = read(whole, given);
  outcome.value?.notes.push(...unusedOptionNotes(given, outcome.value));
  const addresses = outcome.error && unsupportedValues(whole);
  if (addresses) return { error: addresses };
  return whole.length > MAX_TRIED_LENGTH
    ? outcome
    : withWorkingFixes(outcome, [whole, given], read);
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

/** Reads text that may also be a whole problem statement. */
export function openText(
  whole: string,
  options: ReadOptions,
  onProgress?: OnProgress,
  sheet?: Cell[][],
): Outcome<Opened> {
  const found = readIntervalStatement(whole);
  const text = found?.list ?? whole;
  const { value: dataset, error } = readText(text, options, onProgress, found ? undefined : sheet);
  if (error) return { error: errorInStatement(error, whole, text) };
  // A field turns every line end into \n, and the text must read the same from there.
  const short = text.length <= MAX_FIELD_LENGTH ? withPlainLineEnds(text) : null;
  const statement = found && { ...found, list: '' };
  return { value: { dataset, text: short, options, sheets: [], statement } };
}
