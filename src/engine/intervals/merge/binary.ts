import { narrationOf, type Narration } from '../../method';
import { counted, say } from '../../sentence';
import { sequenceOf } from '../../sequence';
import { ruleCode } from '../code';
import { intervalAt, type Interval } from '../list';
import { intervalVariable, listVariable, narrateQuestion, narrateResult, term } from '../narration';
import type { IntervalMethod } from '../operation';
import { intervalStep, type IntervalStep } from '../step';
import { testText } from './narration';
import {
  afterPreparing,
  narratePrepare,
  PREPARE_STEP,
  preparedPicture,
  prepareOnly,
} from './prepare';
import { wholeMerge, type MergeProblem } from './problem';

const searchWindow = (from: number, to: number): IntervalStep['zones'] => [
  { label: 'search window', from, to, isWindow: true },
];

/** There are only O(log n) steps, so they are simply written out. */
function searchSteps(problem: MergeProblem, added: Interval): IntervalStep[] {
  const { result: list, rule } = problem.base;
  const { result } = wholeMerge(problem);
  const steps = [PREPARE_STEP];
  let comparisons = 0;
  const record = (kind: string, facts: Partial<IntervalStep>): void => {
    steps.push(intervalStep(kind, { current: added, comparisons, ...facts }));
  };

  const search = (sought: 'First' | 'End', from: number): number => {
    let [low, high] = [from, list.length];
    record(`seek${sought}`, { passed: from, zones: searchWindow(low, high) });
    while (low < high) {
      const index = (low + high) >> 1;
      const [stop, start] =
        sought === 'First' ? [list.stop(index), added.start] : [added.stop, list.start(index)];
      const facts = (settled: boolean): Partial<IntervalStep> => ({
        index,
        passed: from,
        test: { stop, start, settled },
        zones: searchWindow(low, high),
      });
      comparisons++;
      record(`probe${sought}`, facts(false));
      const goesRight = rule.joins(stop, start) === (sought === 'End');
      if (goesRight) low = index + 1;
      else high = index;
      record(`${goesRight ? 'right' : 'left'}${sought}`, facts(true));
    }
    return low;
  };

  const first = search('First', 0);
  const end = search('End', first);
  const zones = [{ label: 'meets new', from: first, to: end }];
  const marks = first < end ? 1 : 0;
  if (marks) record('join', { zones, marks, passed: first, current: intervalAt(result, first) });
  record('done', { zones, marks, passed: list.length, current: null, emitted: result.length });
  return steps;
}

function narrateProbe(step: IntervalStep, index: number, problem: MergeProblem): Narration {
  const middle = term('given', intervalAt(problem.base.result, index), problem);
  const test = testText(step, problem);
  const sought = step.kind.endsWith('First') ? 'First' : 'End';
  if (step.kind.startsWith('probe')) {
    return narrateQuestion(
      say`Seeking the first that ${sought === 'First' ? 'is not before' : 'is after'} the new interval. The middle is ${middle}, at index ${index}.`,
      test,
      [
        { kind: `left${sought}`, label: 'Go left' },
        { kind: `right${sought}`, label: 'Go right' },
      ],
    );
  }
  const findings: Record<string, string> = {
    rightFirst: 'ends before the new interval: go right',
    leftFirst: 'does not end before the new interval: go left',
    rightEnd: 'meets the new interval: go right',
    leftEnd: 'starts after the new interval: go left',
  };
  const [{ from, to }] = step.zones;
  const sentence = say`${test}, so ${middle} ${findings[step.kind]}, leaving ${to - from} in the window.`;
  return narrationOf(sentence, `: Window: lo = ${from}, hi = ${to}`);
}

export const binary: IntervalMethod<MergeProblem> = {
  id: 'binary',
  name: 'Binary search',
  explanation:
    'In a list that is sorted and apart, two binary searches find the run of intervals that the new one meets. One splice replaces that run.',
  time: 'O(log n) to find, O(n) to splice',
  space: 'O(1) if the list is already sorted and apart',
  picture: preparedPicture,

  trace: (problem) =>
    problem.added
      ? sequenceOf(...searchSteps(problem, problem.added.interval))
      : prepareOnly(problem),

  narrate(step, problem) {
    if (!problem.added || step.kind === 'prepare') return narratePrepare(step, problem);
    if (step.index !== null) return narrateProbe(step, step.index, problem);
    const { first, end, result } = problem.added.insertion;
    const added = term('new', problem.added.interval, problem);
    const joined = term('current', intervalAt(result, first), problem);
    const met = counted(end - first, 'interval');
    switch (step.kind) {
      case 'seekFirst':
        return narrationOf(
          say`Search for the first interval that does not end before ${added}.`,
          ': Search 1: where the run starts',
        );
      case 'seekEnd':
        return narrationOf(
          say`The run starts at index ${first}. Now search for the first interval that starts after ${added}.`,
          ': Search 2: where the run ends',
        );
      case 'join':
        return narrationOf(
          say`${added} meets ${met} from index ${first}; together they make ${joined}.`,
          `: Join: ${added.text} + ${met} -> ${joined.text}`,
        );
      default: {
        const lead = say`Splice ${joined} in at index ${first}, in place of ${met}.`;
        const { sentence, lines } = narrateResult(lead, problem);
        const splice = `: Splice: ${joined.text} at ${first}, replacing ${end - first}`;
        return narrationOf(sentence, splice, ...lines);
      }
    }
  },

  variables(step, problem) {
    if (step.zones.length === 0) return [listVariable('list', 'given', problem.base.result)];
    if (step.kind === 'done') return [listVariable('list', 'result', wholeMerge(problem).result)];
    const [{ from, to }] = step.zones;
    const [low, high] = step.kind === 'join' ? ['first', 'lo'] : ['lo', 'hi'];
    return [
      { name: low, value: from },
      { name: high, value: to },
      ...(step.index === null ? [] : [{ name: 'mid', value: step.index }]),
      ...intervalVariable('cur', 'current', step.current),
    ];
  },

  listing: ({ base: { rule } }) =>
    afterPreparing(rule, {
      javascript: `
  const cur = [...newInterval];
  let lo = 0, hi = list.length; //@ seekFirst
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (${ruleCode(rule, 'list[mid][1]', 'cur[0]', false)}) { //@ probeFirst
      lo = mid + 1; //@ rightFirst
    } else hi = mid; //@ leftFirst
  }
  const first = lo; //@ seekEnd
  hi = list.length; //@ seekEnd
  while (lo < hi) {
    const mid = (lo + hi) >> 1;
    if (${ruleCode(rule, 'cur[1]', 'list[mid][0]')}) { //@ probeEnd
      lo = mid + 1; //@ rightEnd
    } else hi = mid; //@ leftEnd
  }
  if (first < lo) {
    cur[0] = Math.min(cur[0], list[first][0]); //@ join
    cur[1] = Math.max(cur[1], list[lo - 1][1]); //@ join
  }
  list.splice(first, lo - first, cur); //@ done
  return list;`,
      python: `
    cur = list(new_interval)
    lo, hi = 0, len(items) #@ seekFirst
    while lo < hi:
        mid = (lo + hi) // 2
        if ${ruleCode(rule, 'items[mid][1]', 'cur[0]', false)}: #@ probeFirst
            lo = mid + 1 #@ rightFirst
        else:
            hi = mid #@ leftFirst
    first, hi = lo, len(items) #@ seekEnd
    while lo < hi:
        mid = (lo + hi) // 2
        if ${ruleCode(rule, 'cur[1]', 'items[mid][0]')}: #@ probeEnd
            lo = mid + 1 #@ rightEnd
        else:
            hi = mid #@ leftEnd
    if first < lo:
        cur[0] = min(cur[0], items[first][0]) #@ join
        cur[1] = max(cur[1], items[lo - 1][1]) #@ join
    items[first:lo] = [cur] #@ done
    return items`,
    }),
};
