import { narrationOf, type Narration, type Trace } from '../../method';
import { say } from '../../sentence';
import { concat, sequence, sequenceOf } from '../../sequence';
import { ruleCode } from '../code';
import { intervalAt, spanning, type Interval } from '../list';
import { intervalVariable, listVariable, narrateQuestion, narrateResult, term } from '../narration';
import type { IntervalMethod } from '../operation';
import { intervalStep, type IntervalStep } from '../step';
import { narrateJoin, narrateNext, testText } from './narration';
import {
  afterPreparing,
  narratePrepare,
  PREPARE_STEP,
  preparedPicture,
  prepareOnly,
} from './prepare';
import { wholeMerge, type MergeProblem } from './problem';

type Added = NonNullable<MergeProblem['added']>;

/** The new interval after it has absorbed what it meets among the first `passed` intervals. */
function grown({ base }: MergeProblem, { interval, insertion }: Added, passed: number): Interval {
  const { first } = insertion;
  if (passed <= first) return interval;
  return spanning(interval, {
    start: base.result.start(first),
    stop: base.result.stop(passed - 1),
  });
}

function phases(problem: MergeProblem, added: Added): Trace<IntervalStep> {
  const list = problem.base.result;
  const { first, end } = added.insertion;
  // A phase ends on a failed comparison, unless the list has run out.
  const beforeTests = Math.min(first + 1, list.length);
  const meetTests = Math.min(end + 1, list.length) - first;

  const step = (kind: string, passed: number, facts: Partial<IntervalStep>): IntervalStep =>
    intervalStep(kind, {
      passed,
      current: grown(problem, added, Math.min(passed, end)),
      emitted: Math.min(passed, first),
      marks: Math.max(0, Math.min(passed, end) - first),
      zones: [
        { label: '1. before', from: 0, to: Math.min(passed, first) },
        { label: '2. meets new', from: first, to: Math.min(passed, end) },
        { label: '3. after', from: end, to: passed },
      ].filter((zone) => zone.from < zone.to),
      ...facts,
    });

  const copyBefore = sequence(2 * beforeTests, (at) => {
    const [index, settled] = [at >> 1, at % 2 === 1];
    const test = { stop: list.stop(index), start: added.interval.start, settled };
    const facts = { index, test, comparisons: index + 1 };
    if (!settled) return step('compareBefore', index, facts);
    return index < first ? step('copy', index + 1, facts) : step('meet', index, facts);
  });
  const ranOut = step('meet', first, { comparisons: beforeTests });

  const placed = { current: null, comparisons: beforeTests + meetTests };
  const absorb = sequence(2 * meetTests, (at) => {
    const [index, settled] = [first + (at >> 1), at % 2 === 1];
    const test = { stop: grown(problem, added, index).stop, start: list.start(index), settled };
    const facts = { index, test, comparisons: beforeTests + index - first + 1 };
    if (!settled) return step('compare', index, facts);
    if (index < end) return step('join', index + 1, facts);
    return step('emit', end, { ...facts, current: null, emitted: first + 1 });
  });
  const emitLast = step('emit', end, { ...placed, emitted: first + 1 });

  const copyRest = sequence(list.length - end, (at) =>
    step('rest', end + at + 1, { ...placed, index: end + at, emitted: first + at + 2 }),
  );
  return concat(
    sequenceOf(PREPARE_STEP, step('take', 0, {})),
    copyBefore,
    sequenceOf(...(first === list.length ? [ranOut] : [])),
    absorb,
    sequenceOf(...(end === list.length ? [emitLast] : [])),
    copyRest,
    sequenceOf(step('done', list.length, { ...placed, emitted: added.insertion.result.length })),
  );
}

function narrateItem(
  step: IntervalStep,
  index: number,
  problem: MergeProblem,
  added: Added,
): Narration {
  const item = intervalAt(problem.base.result, index);
  const carried = grown(problem, added, Math.min(index, added.insertion.end));
  const [next, current] = [term('given', item, problem), term('current', carried, problem)];
  const test = testText(step, problem);
  switch (step.kind) {
    case 'compareBefore':
      return narrateQuestion(
        say`Copying goes on until one is not before the new interval. Compare ${next} with ${current}.`,
        test,
        [
          { kind: 'copy', label: 'Before: copy it' },
          { kind: 'meet', label: 'Not before: stop copying' },
        ],
      );
    case 'copy':
      return narrationOf(
        say`${test}, so ${next} lies before the new interval: copy it.`,
        `: Copy: ${next.text}`,
      );
    case 'meet':
      return narrationOf(
        say`${test}, so ${next} is not before the new interval. Phase 2: absorb.`,
        ': Phase 2: absorb',
      );
    case 'compare':
      return narrateNext(next, current, test);
    case 'join':
      return narrateJoin(carried, next, spanning(carried, item), test, problem);
    case 'emit': {
      const sentence = say`${test}, so ${next} lies beyond: emit ${term('result', carried, problem)}. Phase 3: copy the rest.`;
      return narrationOf(sentence, `: Emit: ${current.text}`, ': Phase 3: copy the rest');
    }
    default:
      return narrationOf(
        say`${next} lies after the new interval: copy it, with no comparison.`,
        `: Copy: ${next.text}`,
      );
  }
}

export const scan: IntervalMethod<MergeProblem> = {
  id: 'scan',
  name: 'Three-phase scan',
  explanation:
    'One pass over a list that is sorted and apart: copy what lies before the new interval, absorb what meets it, then copy the rest.',
  time: 'O(n) if the list is already sorted and apart',
  space: 'O(n)',
  picture: preparedPicture,

  trace: (problem) => (problem.added ? phases(problem, problem.added) : prepareOnly(problem)),

  narrate(step, problem) {
    const { added } = problem;
    if (!added || step.kind === 'prepare') return narratePrepare(step, problem);
    if (step.index !== null) return narrateItem(step, step.index, problem, added);
    switch (step.kind) {
      case 'take': {
        const sentence = say`Carry the new interval, ${term('current', added.interval, problem)}. Phase 1: copy what lies before it.`;
        return narrationOf(sentence, ': Phase 1: copy what lies before');
      }
      case 'meet':
        return narrationOf(
          say`The list has run out, so phase 2 has nothing to absorb.`,
          ': Phase 2: absorb',
        );
      case 'emit': {
        const carried = term('result', grown(problem, added, step.passed), problem);
        return narrationOf(
          say`Nothing is left to absorb: emit ${carried}.`,
          `: Emit: ${carried.text}`,
        );
      }
      default:
        return narrateResult(say`All three phases are over.`, problem);
    }
  },

  variables(step, problem) {
    const list = listVariable('list', 'given', problem.base.result);
    if (!problem.added || step.kind === 'prepare') return [list];
    return [
      { name: 'i', value: step.passed },
      ...intervalVariable('cur', 'current', step.current),
      listVariable('result', 'result', wholeMerge(problem).result, step.emitted),
    ];
  },

  listing: ({ base: { rule } }) =>
    afterPreparing(rule, {
      javascript: `
  const result = [], n = list.length;
  let cur = [...newInterval], i = 0; //@ take
  // 1. Copy what lies before.
  while (i < n && ${ruleCode(rule, 'list[i][1]', 'cur[0]', false)}) { //@ compareBefore
    result.push(list[i++]); //@ copy
  }
  // 2. Absorb what meets it. //@ meet
  while (i < n && ${ruleCode(rule, 'cur[1]', 'list[i][0]')}) { //@ compare
    cur[0] = Math.min(cur[0], list[i][0]); //@ join
    cur[1] = Math.max(cur[1], list[i++][1]); //@ join
  }
  result.push(cur); //@ emit
  // 3. Copy the rest.
  while (i < n) result.push(list[i++]); //@ rest
  return result; //@ done`,
      python: `
    result, n = [], len(items)
    cur, i = list(new_interval), 0 #@ take
    # 1. Copy what lies before.
    while i < n and ${ruleCode(rule, 'items[i][1]', 'cur[0]', false)}: #@ compareBefore
        result.append(items[i]) #@ copy
        i += 1 #@ copy
    # 2. Absorb what meets it. #@ meet
    while i < n and ${ruleCode(rule, 'cur[1]', 'items[i][0]')}: #@ compare
        cur[0] = min(cur[0], items[i][0]) #@ join
        cur[1] = max(cur[1], items[i][1]) #@ join
        i += 1 #@ join
    result.append(cur) #@ emit
    # 3. Copy the rest.
    while i < n:
        result.append(items[i]) #@ rest
        i += 1 #@ rest
    return result #@ done`,
    }),
};
