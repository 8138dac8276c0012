import { narrationOf, type Narration, type Trace } from '../../method';
import { counted, say } from '../../sentence';
import { concat, sequence, sequenceOf } from '../../sequence';
import { ruleCode, withRule } from '../code';
import { intervalAt, spliced, type Interval, type IntervalList } from '../list';
import { resultIndexOf, type Merge } from '../mergeIndex';
import { intervalVariable, listVariable, narrateList, narrateResult, term } from '../narration';
import type { IntervalMethod } from '../operation';
import { cursorBars, type StepPicture } from '../picture';
import { intervalStep, type IntervalStep } from '../step';
import { comparisonOf, narrateJoin, narrateNext, testText } from './narration';
import { wholeMerge, type MergeProblem } from './problem';

/** The state once the sweep has dealt with the interval at `index`. */
function stateAfter(merge: Merge, index: number): IntervalStep & { current: Interval } {
  const emitted = resultIndexOf(merge, index);
  const current = { start: merge.result.start(emitted), stop: merge.reach(index) };
  const counts = { passed: index + 1, comparisons: index, marks: index - emitted };
  return { ...intervalStep('take', { index, emitted, ...counts }), current };
}

/** Two steps for each interval after the first: compare, then join or emit. */
function carry(merge: Merge): Trace<IntervalStep> {
  return sequence(2 * (merge.given.length - 1), (at) => {
    const index = (at >> 1) + 1;
    const before = stateAfter(merge, index - 1);
    const settled = at % 2 === 1;
    const test = { stop: before.current.stop, start: merge.given.start(index), settled };
    if (!settled) return { ...before, kind: 'compare', index, test, comparisons: index };
    const kind = merge.rule.joins(test.stop, test.start) ? 'join' : 'emit';
    return { ...stateAfter(merge, index), kind, test };
  });
}

/** The method's list at a step: as it was given, with the new interval appended, or sorted. */
function listAt({ kind }: IntervalStep, problem: MergeProblem): IntervalList {
  const { unsorted, added } = problem;
  if (kind === 'start' || kind === 'empty') return unsorted;
  if (kind !== 'append' || !added) return wholeMerge(problem).given;
  return spliced(unsorted, unsorted.length, unsorted.length, added.interval);
}

function picture(step: IntervalStep, problem: MergeProblem): StepPicture {
  const { kind, index, passed, emitted } = step;
  const list = listAt(step, problem);
  const unsorted = { list, focus: 0, carriedIndex: emitted };
  if (kind === 'start' || kind === 'empty') return unsorted;
  if (kind === 'append') return { ...unsorted, addedAt: list.length - 1, focus: list.length };
  const addedAt = problem.added?.insertion.position;
  const isCarried = kind === 'take' || kind === 'emit';
  return {
    ...unsorted,
    addedAt,
    focus: index ?? passed,
    comparison: comparisonOf(step, problem),
    passed: passed > 0 ? { given: intervalAt(list, passed - 1) } : {},
    cursorBars: cursorBars(step, { list, addedAt }, isCarried ? 'carried' : null),
  };
}

function narrateCarry(step: IntervalStep, index: number, problem: MergeProblem): Narration {
  const merge = wholeMerge(problem);
  const { interval } = problem.formatter;
  const next = intervalAt(merge.given, index);
  if (step.kind === 'take') {
    const sentence = say`Take the first, ${term('current', next, problem)}, as the current interval.`;
    return narrationOf(sentence, `: Current: ${interval(next)}`);
  }
  const before = stateAfter(merge, index - 1).current;
  const test = testText(step, problem);
  const arriving = term(
    index === problem.added?.insertion.position ? 'new' : 'given',
    next,
    problem,
  );
  if (step.kind === 'compare') return narrateNext(arriving, term('current', before, problem), test);
  if (step.kind === 'join') {
    return narrateJoin(before, arriving, stateAfter(merge, index).current, test, problem);
  }
  const sentence = say`${test}, so they stay apart: emit ${term('result', before, problem)} and carry ${term('current', next, problem)} instead.`;
  return narrationOf(sentence, `: Emit: ${interval(before)}`, `: Current: ${interval(next)}`);
}

export const sweep: IntervalMethod<MergeProblem> = {
  id: 'sweep',
  name: 'Sort and sweep',
  explanation:
    'Adds the new interval to the list and sorts it. Then it carries one interval along: the next one either joins it, or takes over while it goes to the result.',
  time: 'O(n log n)',
  space: 'O(n)',
  picture,

  trace(problem) {
    const merge = wholeMerge(problem);
    const last = merge.given.length - 1;
    const opening = [intervalStep('start', {})];
    if (last < 0) return sequenceOf(...opening, intervalStep('empty', {}));
    if (problem.added) opening.push(intervalStep('append', {}));
    opening.push(intervalStep('sort', {}), stateAfter(merge, 0));
    const end = { kind: 'done', index: null, current: null, emitted: merge.result.length };
    return concat(
      sequenceOf(...opening),
      carry(merge),
      sequenceOf({ ...stateAfter(merge, last), ...end }),
    );
  },

  narrate(step, problem) {
    if (step.index !== null) return narrateCarry(step, step.index, problem);
    const list = listAt(step, problem);
    const { result } = wholeMerge(problem);
    switch (step.kind) {
      case 'start': {
        const { includedCount } = problem;
        const others = includedCount > 0 ? ` and the ${includedCount} new ones` : '';
        const sentence = say`Start with the ${counted(list.length - includedCount, 'given interval')}${others}.`;
        return narrateList(sentence, 'Given', list, problem);
      }
      case 'append': {
        const added = term('new', intervalAt(list, list.length - 1), problem);
        return narrationOf(
          say`Append the new interval, ${added}, to the end of the list.`,
          `: Append: ${added.text}`,
        );
      }
      case 'sort': {
        const first = term('given', intervalAt(list, 0), problem);
        return narrateList(
          say`Sort by start, then stop: ${first} comes first.`,
          'Sorted',
          list,
          problem,
        );
      }
      case 'empty':
        return narrateResult(say`There is nothing to merge.`, problem);
      default: {
        const last = term('result', intervalAt(result, result.length - 1), problem);
        const { sentence, lines } = narrateResult(say`Nothing is left, so emit ${last}.`, problem);
        return narrationOf(sentence, `: Emit: ${last.text}`, ...lines);
      }
    }
  },

  variables(step, problem) {
    const list = listAt(step, problem);
    const next = step.test && step.index !== null ? intervalAt(list, step.index) : null;
    const { result } = wholeMerge(problem);
    return [
      ...intervalVariable('cur', 'current', step.current),
      ...intervalVariable('next', 'given', next),
      step.passed > 0
        ? listVariable('result', 'result', result, step.emitted)
        : listVariable('list', 'given', list),
    ];
  },

  listing: ({ base: { rule } }) =>
    withRule(rule, {
      javascript: `
function insert(intervals, newInterval) {
  const list = [...intervals]; //@ start
  if (newInterval) list.push(newInterval); //@ append
  if (list.length === 0) return []; //@ empty
  list.sort((a, b) => a[0] - b[0] || a[1] - b[1]); //@ sort
  const result = [];
  let cur = [...list[0]]; //@ take
  for (const next of list.slice(1)) {
    if (${ruleCode(rule, 'cur[1]', 'next[0]')}) { //@ compare
      cur[1] = Math.max(cur[1], next[1]); //@ join
    } else {
      result.push(cur); //@ emit
      cur = [...next]; //@ emit
    }
  }
  result.push(cur); //@ done
  return result;
}`,
      python: `
def insert(intervals, new_interval):
    items = list(intervals) #@ start
    if new_interval:
        items.append(new_interval) #@ append
    if not items:
        return [] #@ empty
    items.sort() #@ sort
    result = []
    cur = list(items[0]) #@ take
    for item in items[1:]:
        if ${ruleCode(rule, 'cur[1]', 'item[0]')}: #@ compare
            cur[1] = max(cur[1], item[1]) #@ join
        else:
            result.append(cur) #@ emit
            cur = list(item) #@ emit
    result.append(cur) #@ done
    return result`,
    }),
};
