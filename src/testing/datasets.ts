import { groupAt } from '../engine/intervals/grouped';
import { mergeSorted } from '../engine/intervals/mergeIndex';
import { makeRule } from '../engine/intervals/rules';
import type { Dataset } from '../read/dataset/dataset';
import type { ReadOptions } from '../read/options';
import { writeLists } from '../write/write';
import { readText } from '../read/readText';
import { KINDS } from '../values/kinds';

/** Every group merged by the touch rule, as tuples. */
export function mergedTuples(dataset: Dataset): string {
  const lists = (dataset.groups ?? [null]).map((name, group) => ({
    name,
    list: mergeSorted(groupAt(dataset.list, group), makeRule('touch')).result,
  }));
  return [
    ...writeLists(lists, {
      kind: KINDS[dataset.kind ?? 'number'],
      format: 'tuples',
      isGrouped: dataset.groups !== null,
    }),
  ].join('');
}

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
  const fixes = error?.fixes ?? value?.suggestions.flatMap((suggestion) => suggestion.fixes);
  const fix = fixes?.find((offer) => offer.label === label);
  if (!fix) throw new Error(`There is no fix called ${label}.`);
  return 'text' in fix ? resultOf(fix.text) : resultOf(text, 'options' in fix ? fix.options : {});
}
