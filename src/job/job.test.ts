import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RULE_NAMES } from '../engine/intervals/rules';
import { bruteMerge } from '../testing/bruteForce';
import { anyPair } from '../testing/intervals';
import { copiedFrom, documentOf, jobOf } from '../testing/jobs';
import { runJob } from './job';
import { DEFAULT_SETTINGS } from './settings';

const GROUPS = ['A', 'B', 'C'];
const anyTable = fc.array(fc.tuple(fc.constantFrom(...GROUPS), anyPair), { maxLength: 12 });

test('every group agrees with brute force, with the new interval in the group named', () => {
  const anyRule = fc.constantFrom(...RULE_NAMES);
  fc.assert(
    fc.property(
      anyTable,
      anyPair,
      fc.constantFrom(...GROUPS),
      anyRule,
      (rows, added, group, rule) => {
        const text = ['group,start,end', ...rows].join('\n');
        const doc = { ...documentOf(text, `(${added})`), group };
        const all = [...rows, [group, added]];
        const expected = [...new Set(all.map(([name]) => name))].flatMap((name) => {
          const pairs = all.filter((row) => row[0] === name).map(([, pair]) => pair);
          return bruteMerge(pairs, rule, 2).map((pair) => `${name},${pair}`);
        });
        const job = jobOf(doc, { rule, gapText: '2' });
        expect(copiedFrom(job).split('\n').slice(1)).toEqual(expected);
      },
    ),
  );
});

test('a group is not made up for a name when there is nothing to put in it', () => {
  const doc = { ...documentOf('group,start,end\nA,1,2'), group: 'B' };
  expect(jobOf(doc).groups).toEqual(['A']);
});

test('an evaluation that was abandoned leaves nothing behind in the cache', () => {
  const doc = documentOf(
    Array.from({ length: 10_000 }, (_, at) => `${2 * at} ${2 * at + 1}`).join('\n'),
  );
  expect(runJob(doc, { ...DEFAULT_SETTINGS, rule: 'integer' }).next().done).toBe(false);
  expect(jobOf(doc).shown.result.length).toBe(10_000);
  expect(jobOf(doc, { rule: 'integer' }).shown.result.length).toBe(1);
});
