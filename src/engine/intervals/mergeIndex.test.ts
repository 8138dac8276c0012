import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteMerge } from '../../testing/bruteForce';
import {
  anyCase,
  anyPair,
  groupedOf,
  pairsOf,
  problemOf,
  toInterval,
} from '../../testing/intervals';
import { runToEnd } from '../task';
import { valuesIn } from './column';
import { addDecimals } from './decimal';
import { restoreGivenOrder } from './merge/givenOrder';
import { countMeeting, coveredLengths, indicesMeeting } from './inView';
import { listOfColumns } from './list';
import { insertInto, mergeSorted } from './mergeIndex';
import { makeRule } from './rules';
import { measure } from './totals';

const byEnds = (p, q) => p[0] - q[0] || p[1] - q[1];
const units = Array.from({ length: 40 }, (_, index) => index - 8);

test('sorts any doubles, few or many, as a comparison sort does', () => {
  const end = fc
    .oneof(fc.double({ noNaN: true }), fc.integer({ min: -2, max: 2 }))
    .map((x) => x + 0);
  // One range of lengths for each way of sorting.
  const lists = [0, 100, 2100].map((minLength) =>
    fc.array(fc.tuple(end, end), { minLength, maxLength: minLength + 60 }),
  );
  fc.assert(
    fc.property(fc.oneof(...lists), (pairs) => {
      const sorted = groupedOf(pairs);
      expect(pairsOf(listOfColumns(sorted))).toEqual(pairs.toSorted(byEnds));
      expect(pairsOf(runToEnd(restoreGivenOrder(sorted)).unsorted)).toEqual(pairs);
      expect(valuesIn(sorted.ascendingStops, 0, pairs.length)).toEqual(
        Float64Array.from(pairs, ([, stop]) => stop).sort(),
      );
    }),
    { numRuns: 60 },
  );
});

test('insertions stack up to the same merge as sorting afresh', () => {
  const describe = (merge) => ({
    given: pairsOf(merge.given).map((pair, index) => [pair, merge.reach(index)]),
    result: pairsOf(merge.result).map((pair, at) => [
      pair,
      merge.firstMember(at),
      merge.lengthBefore(at + 1),
    ]),
  });
  fc.assert(
    fc.property(anyCase, fc.array(anyPair, { maxLength: 3 }), (input, extras) => {
      const stacked = extras.map(toInterval).reduce(insertInto, problemOf(input).base);
      const all = [...input.list, ...extras];
      expect(pairsOf(stacked.result)).toEqual(bruteMerge(all, input.rule, input.gap));
      expect(describe(stacked)).toEqual(describe(problemOf({ ...input, list: all }).base));
    }),
    { numRuns: 3000 },
  );
});

test('a gap is decided on the decimals as typed', () => {
  fc.assert(
    fc.property(fc.integer(), fc.nat(99), fc.integer({ min: -1, max: 1 }), (stop, gap, excess) => {
      const joins = makeRule('gap', gap / 100).joins(stop / 100, (stop + gap + excess) / 100);
      expect(joins).toBe(excess <= 0);
    }),
  );
  expect(makeRule('gap', 0.7).joins(0.1, 0.8000000000000002)).toBe(false);
  expect(addDecimals(0.1, 0.2)).toBe(0.3);
});

test('the integer rule stays exact where doubles are two apart', () => {
  expect(makeRule('integer').joins(2 ** 53 + 2, 2 ** 53 + 4)).toBe(false);
});

test('a long list is measured a slice at a time, and its running length is kept', () => {
  const pairs = Array.from({ length: 10_000 }, (_, index) => [5 * index, 5 * index + (index % 4)]);
  const merge = problemOf({ list: pairs, added: null });
  const task = measure(merge.result, 'closed');
  expect(task.next().done).toBe(false);
  expect(runToEnd(task)).toMatchObject({ covered: 15_000, gaps: 9999 });
  expect([7, 8, 9, 18, 10_000].map(merge.lengthBefore)).toEqual([9, 12, 12, 25, 15_000]);
});

test('a run of joins carries on from one batch to the next', () => {
  const chain = Array.from({ length: 10_000 }, (_, index) => [index, index + 1]);
  const merge = mergeSorted(groupedOf([...chain, [10_002, 10_003]]), makeRule('touch'));
  expect(pairsOf(merge.result)).toEqual([
    [0, 10_000],
    [10_002, 10_003],
  ]);
});

test('questions about a view match a full scan', () => {
  const many = fc.array(anyPair, { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(fc.oneof(fc.array(anyPair), many), anyPair, (pairs, [start, stop]) => {
      const list = groupedOf(pairs);
      const view = { start, stop };
      const meeting = pairs
        .toSorted(byEnds)
        .flatMap(([a, b], at) => (a <= stop && b >= start ? [at] : []));
      expect(indicesMeeting(list, view)).toEqual(meeting);
      expect(countMeeting(list, view)).toBe(meeting.length);
      const merge = mergeSorted(list, makeRule('touch'));
      const covered = units.filter(
        (u) => u >= start && u < stop && pairs.some(([a, b]) => a <= u && u < b),
      );
      expect(coveredLengths(merge, [-9, start, stop], merge.result.length)[1]).toBe(
        meeting.length ? covered.length : null,
      );
    }),
    { numRuns: 100 },
  );
});
