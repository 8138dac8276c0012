import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bruteMerge, bruteOperation, brutePeak } from '../../testing/bruteForce';
import { anyOpenPair, anyPair, inputOf, pairsOf, toInterval } from '../../testing/intervals';
import { compileListing, expectListingToFollowTrace, expectSoundRun } from '../../testing/listings';
import { runMethod } from '../method';
import { runToEnd } from '../task';
import { END_NAMES } from './ends';
import { listOfColumns } from './list';
import { OPERATIONS } from './operations';
import { RULE_NAMES } from './rules';
import { splitOperation } from './split/operation';

const anyInput = fc.record({
  list: fc.array(anyOpenPair, { maxLength: 7 }),
  second: fc.array(anyOpenPair, { maxLength: 5 }),
  gap: fc.nat(2),
  min: fc.constantFrom(0, 0, 2),
  depth: fc.integer({ min: 1, max: 3 }),
});

const solve = (operation, { list, second, ...options }) =>
  runToEnd(operation.solve(inputOf(list, second, options)));

const truthOf = ({ id }, input) =>
  id === 'merge'
    ? bruteMerge([...input.list, ...input.second], input.rule, input.gap)
    : bruteOperation(id, input.list, input.second, input);

function expectTruth(found, operation, input) {
  expect(found).toEqual(truthOf(operation, input));
}

describe.each(OPERATIONS)('$id', (operation) => {
  describe.each(END_NAMES)('with %s ends', (ends) => {
    test.each(RULE_NAMES)('agrees with brute force under the %s rule', (rule) => {
      fc.assert(
        fc.property(anyInput, (values) => {
          const input = { ...values, rule, ends };
          const { result, peak } = solve(operation, input);
          expectTruth(pairsOf(result), operation, input);
          expect(peak).toBe(operation.id === 'overlaps' ? brutePeak(input.list, ends) : undefined);
        }),
      );
    });
  });

  const anyCase = fc
    .tuple(anyInput, fc.constantFrom(...RULE_NAMES), fc.constantFrom(...END_NAMES))
    .map(([values, rule, ends]) => ({ ...values, rule, ends }));

  test('an interval that is being dragged counts as it does in its list', () => {
    fc.assert(
      fc.property(anyCase, anyOpenPair, fc.boolean(), (input, pair, isGiven) => {
        const { list, second, ...options } = input;
        const [field, side] = isGiven ? ['list', 'given'] : ['second', 'second'];
        const dragged = inputOf(list, second, options);
        dragged[side].held = toInterval(pair);
        dragged.hasSecond ||= !isGiven;
        expectTruth(pairsOf(runToEnd(operation.solve(dragged)).result), operation, {
          ...input,
          [field]: [...input[field], pair],
        });
      }),
    );
  });

  test('a short list against a long one gives the same when no steps are shown', () => {
    const long = fc.array(
      anyPair.map(([start, stop]) => [start, start + Math.abs(stop % 2)]),
      { minLength: 9, maxLength: 14 },
    );
    fc.assert(
      fc.property(
        anyCase,
        long,
        fc.array(anyOpenPair, { maxLength: 2 }),
        (options, second, list) => {
          const input = { ...options, list, second };
          const untraced = { ...inputOf(list, second, input), isTraced: false };
          expectTruth(pairsOf(runToEnd(operation.solve(untraced)).result), operation, input);
        },
      ),
    );
  });

  test.each(operation.methods)('the steps of $id are the same in any order of access', (method) => {
    fc.assert(
      fc.property(anyCase, (input) =>
        expectSoundRun(() => runMethod(method, solve(operation, input))),
      ),
    );
  });
});

test.each(END_NAMES)('a split piece has the intervals in force on it, with %s ends', (ends) => {
  fc.assert(
    fc.property(anyInput, (input) => {
      const { result, input: solved } = solve(splitOperation, { ...input, rule: 'touch', ends });
      pairsOf(result).forEach(([start, stop], at) => {
        const covering = input.list.filter(([a, b]) => a <= start && stop <= b);
        const { count, items } = splitOperation.membersOf(solved, result, at, Infinity);
        const found = items.map(({ list, index }) => pairsOf(listOfColumns(list))[index]);
        expect([count, found.toSorted()]).toEqual([covering.length, covering.toSorted()]);
      });
    }),
  );
});

describe.each(OPERATIONS.slice(1))('the listing of $id', (operation) => {
  test.each(END_NAMES)(
    'gives the result through the same lines and values, with %s ends',
    (ends) => {
      fc.assert(
        fc.property(anyInput, fc.constantFrom(...RULE_NAMES), (values, rule) => {
          // The listing is always given its window.
          fc.pre(operation.id !== 'free' || values.second.length > 0);
          const input = { ...values, rule, ends };
          const run = runMethod(operation.methods[0], solve(operation, input));
          const inputs = [input.list, operation.second ? input.second : input.depth];
          const answer = compileListing(run, operation.id)(...inputs);
          expectTruth(answer.result ?? answer, operation, input);
          expectListingToFollowTrace(run, operation.id, inputs);
        }),
      );
    },
  );
});
