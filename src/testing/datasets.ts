import { EMPTY_DOCUMENT } from '../job/document';
import type { Dataset } from '../read/dataset/dataset';
import { messageOf, type Note } from '../read/note';
import type { ReadOptions } from '../read/options';
import { readText } from '../read/tables/formats';
import { copiedFrom, jobOf } from './jobs';

/** Every group merged by the touch rule, as tuples. */
export function mergedTuples(dataset: Dataset): string {
  const given = { ...EMPTY_DOCUMENT.given, parsed: { value: dataset } };
  return copiedFrom(jobOf({ ...EMPTY_DOCUMENT, given }, { format: 'tuples' }));
}

export const messagesOf = ({ notes }: { notes: Note[] }): string[] =>
  notes.map((one) => messageOf(one));

export function datasetOf(text: string, options?: ReadOptions): Dataset {
  const { value, error } = readText(text, options);
  if (error) throw new Error(error.message);
  return value;
}

export const resultOf = (text: string, options?: ReadOptions): string =>
  mergedTuples(datasetOf(text, options));

/** The result after clicking the fix with this label. */
export function fixedResult(text: string, label: string): string {
  const { value, error } = readText(text);
  const fixes = error?.fixes ?? value?.notes.flatMap((one) => one.fixes ?? []);
  const fix = fixes?.find((offer) => offer.label === label);
  if (!fix) throw new Error(`There is no fix called ${label}.`);
  return 'text' in fix ? resultOf(fix.text) : resultOf(text, 'options' in fix ? fix.options : {});
}
