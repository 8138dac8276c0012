import { expect } from 'vitest';
import { groupAt } from '../engine/intervals/grouped';
import { mergeSorted } from '../engine/intervals/merge';
import { makeRule } from '../engine/intervals/rules';
import { sequence } from '../engine/sequence';
import { readText } from '../formats/text';
import { KINDS } from '../formats/values/kinds';
import { writeLists } from '../formats/write';

/** Every group merged by the touch rule, as tuples. */
export function mergedTuples(dataset) {
  const lists = sequence(dataset.groups?.length ?? 1, (group) => ({
    name: dataset.groups?.[group] ?? null,
    list: mergeSorted(groupAt(dataset.list, group), makeRule('touch')).result,
  }));
  return [...writeLists(lists, KINDS[dataset.kind ?? 'number'], 'tuples')].join('');
}

export function datasetOf(text, options = {}) {
  const { value, trouble } = readText(text, options);
  expect(trouble?.message).toBeUndefined();
  return value;
}

export const resultOf = (text, options) => mergedTuples(datasetOf(text, options));

/** The result after clicking the mend with this label. */
export function mendedResult(text, label) {
  const mend = readText(text).trouble.mends.find((offer) => offer.label === label);
  return resultOf(mend.text ?? text, mend.options);
}
