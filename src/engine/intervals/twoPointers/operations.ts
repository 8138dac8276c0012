import { forEachInBatches, type Task } from '../../task';
import { intervalAt, listOf, picked, type IntervalList } from '../list';
import { membersMeeting, mergeOperand, runningLengths, sizeOf, withoutEmpty } from '../operand';
import type { Operation, OperationInput } from '../operation';
import { GIVEN_LANE, RESULT_LANE, secondLane } from '../picture';
import { twoPointerMethod } from './method';
import { narrowed } from './narrow';
import { walkLists, type TwoPointerProblem, type Variant } from './walk';

function* withoutPointsIn(list: IntervalList): Task<IntervalList> {
  const kept = new Uint32Array(list.length);
  let length = 0;
  yield* forEachInBatches(list.length, (index) => {
    if (list.start(index) < list.stop(index)) kept[length++] = index;
  });
  return length === list.length ? list : picked(list, kept.subarray(0, length));
}

function spanOfList(merged: IntervalList): IntervalList {
  const last = merged.length - 1;
  return listOf(last < 0 ? [] : [{ start: merged.start(0), stop: merged.stop(last) }]);
}

function* solve(variant: Variant, input: OperationInput): Task<TwoPointerProblem> {
  const { rule, ends, hasSecond, formatter } = input;
  const { cut, lanes } = variant;
  const [given, second] = [
    yield* withoutEmpty(input.given, ends),
    yield* withoutEmpty(input.second, ends),
  ];
  const merged = {
    given: (yield* mergeOperand(given, rule)).result,
    second: (yield* mergeOperand(second, rule)).result,
  };
  const whole = lanes[0] === 'second' && !hasSecond ? spanOfList(merged.given) : merged[lanes[0]];
  const [a, others] = input.isTraced
    ? [whole, merged[lanes[1]]]
    : narrowed(whole, merged[lanes[1]], cut);
  // A closed piece keeps its ends, so removing a point changes nothing.
  const b = cut === 'before' && ends === 'closed' ? yield* withoutPointsIn(others) : others;
  const walk = yield* walkLists({ a, b, cut }, input);
  const lists = { given: given.list, second: second.list };
  const sources = cut === 'inside' ? lists : { [lanes[0]]: lists[lanes[0]] };
  return {
    ...walk,
    variant,
    input,
    lengthBefore: runningLengths(walk.result),
    members(index, limit) {
      const piece = intervalAt(walk.result, index);
      // An interval that only touches a piece has no part in it, unless the piece is one value.
      return membersMeeting(
        sources,
        piece,
        ends === 'closed' && piece.start < piece.stop ? 'half-open' : ends,
        limit,
      );
    },
    inputCount: sizeOf(input.given),
    formatter,
  };
}

function twoPointerOperation(
  details: Pick<
    Operation,
    'id' | 'name' | 'question' | 'fileSuffix' | 'second' | 'keepsSecondGroups'
  >,
  laneLabel: string,
  variant: Variant,
): Operation {
  return {
    ...details,
    markName: 'piece',
    ...(variant.cut === 'inside' ? { findsShared: true } : { removes: variant.lanes[1] }),
    options: ['rule', 'ends', 'min'],
    lanes: [
      GIVEN_LANE,
      secondLane(laneLabel),
      { id: 'current', label: 'piece', rows: 1.6 },
      RESULT_LANE,
    ],
    methods: [twoPointerMethod(variant.explanation)],
    solve: (input) => solve(variant, input),
  };
}

export const subtractOperation = twoPointerOperation(
  {
    id: 'subtract',
    name: 'Subtract',
    question: 'What is left of the intervals after removing others?',
    fileSuffix: 'subtracted',
    second: { label: 'Remove', placeholder: '(4,6), or a table', isRequired: true },
  },
  'remove',
  {
    cut: 'before',
    lanes: ['given', 'second'],
    signature: ['subtract', 'removed'],
    explanation:
      'Merges each list, then walks along both. It keeps the piece of a given interval that lies before the next one to remove, and moves past whichever of the two ends first.',
  },
);

export const intersectOperation = twoPointerOperation(
  {
    id: 'intersect',
    name: 'Intersect',
    question: 'What do both lists cover?',
    fileSuffix: 'intersected',
    second: { label: 'Second list', placeholder: '(4,6), or a table', isRequired: true },
  },
  'second',
  {
    cut: 'inside',
    lanes: ['given', 'second'],
    signature: ['intersect', 'others'],
    explanation:
      'Merges each list, then walks along both. It keeps the piece from the later start to the earlier end, and moves past whichever interval ends first.',
  },
);

export const freeOperation = twoPointerOperation(
  {
    id: 'free',
    name: 'Free slots',
    question: 'Which parts of the window do the intervals leave free?',
    fileSuffix: 'free',
    second: { label: 'Window', placeholder: 'first start to last end', isWindow: true },
    keepsSecondGroups: true,
  },
  'window',
  {
    cut: 'before',
    lanes: ['second', 'given'],
    signature: ['free', 'windows'],
    explanation:
      'This is subtraction with the lists swapped. It keeps the piece of a window that lies before the next given interval, and moves past whichever of the two ends first.',
  },
);
