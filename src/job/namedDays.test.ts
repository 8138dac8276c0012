import { expect, test } from 'vitest';
import { subtractOperation } from '../engine/intervals/twoPointers/operations';
import { replaceList, withoutBar, type Edit } from '../lesson/edits';
import { sourceOfText } from './document';
import { resolveInputs, type Inputs } from './inputs';
import { DEFAULT_SETTINGS } from './settings';

const doc = {
  given: sourceOfText('(13/03/2027 09:00,23/03/2027 17:00), (24/03/2027 09:00,24/03/2027 17:00)'),
  second: sourceOfText('Mon 09:00-17:00'),
  group: null,
};

function removeBar(lane: 'given' | 'second'): Edit {
  const inputs = resolveInputs(doc, { ...DEFAULT_SETTINGS, operation: subtractOperation })
    ?.value as Inputs;
  return replaceList(doc, inputs, lane, withoutBar(inputs, { lane, id: 1 }));
}

test('editing the first list leaves the days as they were typed', () => {
  expect(removeBar('given').change.second).toBeUndefined();
});

test('editing a repeated bar says that the days became dates', () => {
  const { change, notices } = removeBar('second');
  expect(change.second?.text).toBe('(2027-03-15 09:00,2027-03-15 17:00)');
  expect(notices).toEqual([expect.stringContaining('written out as dates')]);
});
