import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteHolds, bruteMerge } from '../../testing/bruteForce';
import { anyOpenPair, groupedOf, pairsOf, problemOf, UNITS } from '../../testing/intervals';
import { runToEnd } from '../task';
import { END_NAMES, indexHolding } from './ends';
import { coveredLengths } from './inView';
import { mergeSorted } from './mergeIndex';
import { makeRule, RULE_NAMES } from './rules';
import { findGaps, measure, repeatedLength } from './totals';

describe.each(END_NAMES)('%s ends', (ends) => {
  // Counted intervals are made of whole numbers. The others are sampled between them.
  const samples = UNITS.map((unit) => (ends === 'counted' ? unit : unit + 0.5));
  const anyRule = fc.constantFrom('touch', 'overlap', 'gap');

  test('totals and gaps match a count of units', () => {
    fc.assert(
      fc.property(fc.array(anyOpenPair), anyRule, (pairs, rule) => {
        const depth = (value) => pairs.filter((pair) => bruteHolds(pair, value, ends)).length;
        const lengthAt = (least) => {
          const covered = samples.filter((value) => depth(value) >= least);
          return covered.includes(samples[0]) || covered.includes(samples.at(-1))
            ? Infinity
            : covered.length;
        };
        const bare = samples.filter(
          (value) =>
            value > Math.min(...pairs.flat()) &&
            value < Math.max(...pairs.flat()) &&
            depth(value) === 0,
        );
        const merge = problemOf({ list: pairs, added: null, rule });
        const gaps = pairsOf(runToEnd(findGaps(merge.result, ends)));
        expect(merge.inputCount).toBe(pairs.length);
        expect(merge.result.length).toBe(bruteMerge(pairs, rule, 0).length);
        expect(runToEnd(repeatedLength(merge.merged, ends))).toBe(lengthAt(2));
        expect(runToEnd(measure(merge.result, ends))).toMatchObject({
          covered: lengthAt(1),
          gaps: gaps.length,
          gapLength: bare.length,
        });
        expect(samples.filter((value) => gaps.some((gap) => bruteHolds(gap, value, ends)))).toEqual(
          bare,
        );
      }),
    );
  });

  test('the interval that holds a value is found', () => {
    fc.assert(
      fc.property(fc.array(anyOpenPair), fc.constantFrom(...UNITS), (pairs, value) => {
        const { result } = mergeSorted(groupedOf(pairs), makeRule('touch'));
        const index = pairsOf(result).findIndex((pair) => bruteHolds(pair, value, ends));
        expect(indexHolding(result, value, ends)).toBe(index < 0 ? null : index);
      }),
    );
  });
});

test('infinite ends merge and insert like any other, under every rule', () => {
  fc.assert(
    fc.property(
      fc.array(anyOpenPair),
      anyOpenPair,
      fc.constantFrom(...RULE_NAMES),
      (list, added, rule) => {
        const { insertion } = problemOf({ list, added, rule, gap: 2 }).added;
        expect(pairsOf(insertion.result)).toEqual(bruteMerge([...list, added], rule, 2));
        const covered = coveredLengths(insertion, UNITS, insertion.result.length);
        const isCovered = (unit) =>
          pairsOf(insertion.result).some((pair) => bruteHolds(pair, unit + 0.5, 'closed'));
        expect(covered.map((length) => length ?? 0)).toEqual(
          UNITS.slice(0, -1).map(isCovered).map(Number),
        );
      },
    ),
  );
});
