import type { Sources } from '../../listing';
import type { Narration, Trace } from '../../method';
import { counted, say } from '../../sentence';
import { sequenceOf } from '../../sequence';
import { withSortAndMerge } from '../code';
import { narrateList, narrateResult } from '../narration';
import { cursorBars, lastOfFirst, type StepPicture } from '../picture';
import type { Rule } from '../rules';
import { intervalStep, type IntervalStep } from '../step';
import { comparisonOf } from './narration';
import type { MergeProblem } from './problem';

// The methods that need a sorted, disjoint list share this first step.

export const PREPARE_STEP: IntervalStep = intervalStep('prepare', {});

/** With no new interval, sorting and merging the list is the whole job. */
export function prepareOnly({ base: { result } }: MergeProblem): Trace<IntervalStep> {
  const { length } = result;
  return sequenceOf(PREPARE_STEP, intervalStep('alone', { passed: length, emitted: length }));
}

export function narratePrepare(step: IntervalStep, problem: MergeProblem): Narration {
  if (step.kind === 'alone') {
    const lead =
      problem.includedCount > 0
        ? say`This method inserts one interval, so the several new ones were merged with the list.`
        : say`There is no new interval to insert.`;
    return narrateResult(lead, problem);
  }
  const { given, result } = problem.base;
  if (problem.wasSorted && given.length === result.length) {
    const sentence = say`The given list is already sorted and apart, as this method needs.`;
    return narrateList(sentence, 'Given', result, problem);
  }
  const sentence = say`This method needs a list that is sorted and apart, so sort and merge it first. Of ${counted(given.length, 'interval')}, that leaves ${result.length}.`;
  return narrateList(sentence, 'Tidied', result, problem);
}

export function preparedPicture(step: IntervalStep, problem: MergeProblem): StepPicture {
  const { base, added } = problem;
  const list = base.result;
  const zone = step.zones.findLast(({ from, to }) => from < to);
  const stretch = zone && { start: list.start(zone.from), stop: list.stop(zone.to - 1) };
  const wasCopied = step.kind === 'copy' || step.kind === 'rest';
  return {
    list,
    focus: step.index ?? step.zones.at(-1)?.from ?? step.passed,
    passed: { given: lastOfFirst(list, step.passed) },
    highlights: stretch ? [{ lane: 'given', interval: stretch }] : [],
    cursorBars: cursorBars(step, { list }, wasCopied ? 'result' : null),
    comparison: comparisonOf(step, problem),
    carriedIndex: added?.insertion.first ?? 0,
  };
}

/** Puts a listing's body in a function that first sorts and merges the list. */
export function afterPreparing(rule: Rule, { javascript, python }: Sources): Sources {
  return withSortAndMerge(rule, {
    javascript: `
function insert(intervals, newInterval) {
  const list = sortAndMerge(intervals); //@ prepare
  if (!newInterval) return list; //@ alone${javascript}
}`,
    python: `
def insert(intervals, new_interval):
    items = sort_and_merge(intervals) #@ prepare
    if not new_interval:
        return items #@ alone${python}`,
  });
}
