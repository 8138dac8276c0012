import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../cases/operations.json';
import { intervalOfMember } from '../engine/intervals/members';
import { RULE_NAMES } from '../engine/intervals/rules';
import { bruteMerge, bruteOperation } from '../testing/bruteForce';
import { messagesOf } from '../testing/datasets';
import { anyPair, pairsOf } from '../testing/intervals';
import { copiedFrom, documentOf, jobOf } from '../testing/jobs';
import { membersOnShow } from './job';
import { readSettings } from './options';
import { Query } from './query';

function jobFor({ s, n, ...fields }) {
  const query = new Query({ format: 'tuples', ...fields });
  return jobOf(documentOf(s, n), readSettings(query));
}

test.each(cases)('$op of $s and $n with $ends ends', ({ result, download, peak, ...fields }) => {
  const job = jobFor(fields);
  expect(copiedFrom(job)).toBe(result ?? download);
  if (peak !== undefined) expect(job.shown.peak).toBe(peak);
});

const anyRows = fc.array(fc.tuple(fc.constantFrom('A', 'B', 'C'), anyPair), {
  minLength: 1,
  maxLength: 9,
});
const tableOf = (rows) => ['group,start,end', ...rows].join('\n');
const pairsIn = (rows, name) => rows.filter((row) => row[0] === name).map(([, pair]) => pair);
const OPTIONS = { rule: 'touch', ends: 'closed', min: 0 };

test.each(['subtract', 'intersect'])(
  '%s pairs groups by name, and gives a plain list to each',
  (op) => {
    fc.assert(
      fc.property(anyRows, anyRows, fc.boolean(), (rows, others, isGrouped) => {
        const all = others.map(([, pair]) => pair);
        const n = isGrouped ? tableOf(others) : JSON.stringify(all);
        const expected = [...new Set(rows.map(([name]) => name))].flatMap((name) =>
          bruteOperation(
            op,
            pairsIn(rows, name),
            isGrouped ? pairsIn(others, name) : all,
            OPTIONS,
          ).map((pair) => `${name},${pair}`),
        );
        const job = jobFor({ op, s: tableOf(rows), n, format: 'csv' });
        expect(copiedFrom(job).split('\n').slice(1)).toEqual(expected);
      }),
    );
  },
);

test.each([
  [{ op: 'merge', s: '1-2, 9-10', n: '2-4, 6-7' }, '(1,4), (6,7), (9,10)'],
  [{ op: 'merge', s: 'A: (1,2)', n: 'B: (1,5)\nA: (2,3)' }, 'A: (1,3)\nB: (1,5)'],
  [{ op: 'free', s: 'A: (2,3)', n: 'A: (1,5)\nB: (1,5)' }, 'A: (1,2), (3,5)\nB: (1,5)'],
  [{ op: 'free', s: '', n: '09:00-17:00' }, '(09:00,17:00)'],
  [{ op: 'subtract', s: '(0.1,0.8), (1,1.6)', n: '', min: '0.7' }, '(0.1,0.8)'],
  [{ op: 'intersect', s: '1-9', n: '' }, ''],
  [{ op: 'overlaps', s: '1-5, 3-9', n: 'not a list' }, '(3,5)'],
  [
    { op: 'intersect', s: '(2026-03-02 00:00,2026-03-03 12:00)', n: '22:00-06:00' },
    '(2026-03-02 00:00,2026-03-02 06:00), (2026-03-02 22:00,2026-03-03 06:00)',
  ],
  [
    { op: 'overlaps', s: 'who,start,end\n=Ann,1,4\nBo,3,6\nCy,8,9', details: 'on', format: 'csv' },
    'start,end,count,labels\n3,4,2,"\'=Ann; Bo"',
  ],
])('%j gives %j', (fields, download) => {
  expect(copiedFrom(jobFor(fields))).toBe(download);
});

test('the groups of a second list are ignored, with a note, when the first has none', () => {
  const job = jobFor({ op: 'subtract', s: '1-9', n: 'A: (2,3)\nB: (5,6)' });
  expect(copiedFrom(job)).toBe('(1,2), (3,5), (6,9)');
  expect(messagesOf(job).join()).toMatch(/groups/);
});

test.each(RULE_NAMES)(
  'each interval is in one merged interval under the %s rule, in order',
  (rule) => {
    fc.assert(
      fc.property(
        fc.array(anyPair, { maxLength: 8 }),
        fc.array(anyPair, { maxLength: 3 }),
        (list, others) => {
          const job = jobFor({
            s: JSON.stringify(list),
            n: JSON.stringify(others),
            rule,
            gap: '2',
          });
          const members = pairsOf(job.shown.result).flatMap((pair, index) => {
            const { count, items } = membersOnShow(job, index, Infinity);
            const pairs = items.map(intervalOfMember).map(({ start, stop }) => [start, stop]);
            expect([count, bruteMerge(pairs, rule, 2)]).toEqual([items.length, [pair]]);
            return items.map(({ lane, index }) => `${lane} ${index}`);
          });
          expect(new Set(members).size).toBe(list.length + others.length);
          expect(members).toHaveLength(list.length + others.length);
        },
      ),
    );
  },
);
