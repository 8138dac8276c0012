import type { Narration } from '../../method';
import { say, type Term } from '../../sentence';
import type { Interval } from '../list';
import { narrateQuestion, term } from '../narration';
import type { Comparison } from '../picture';
import type { IntervalStep } from '../step';
import type { MergeProblem } from './problem';

// The methods for merging share these sentences.

/** The rule's test with the step's numbers in it. Once settled, it is written the way it came out. */
export function testText(
  { test }: IntervalStep,
  { base: { rule }, formatter }: MergeProblem,
): string {
  if (!test) return '';
  const holds = !test.settled || rule.joins(test.stop, test.start);
  const [start, stop] = [formatter.value(test.start), formatter.value(test.stop)];
  const operator = holds ? '≤' : '>';
  switch (rule.name) {
    case 'touch':
      return `${start} ${operator} ${stop}`;
    case 'integer':
      return `${start} ${operator} ${stop} + ${formatter.length(1)}`;
    case 'overlap':
      return `${start} ${holds ? '<' : '≥'} ${stop}`;
    case 'gap':
      return `${start} − ${test.stop < 0 ? `(${stop})` : stop} ${operator} ${formatter.length(rule.gap)}`;
  }
}

export function narrateNext(next: Term, current: Term, test: string): Narration {
  return narrateQuestion(say`Compare the next, ${next}, with the current ${current}.`, test, [
    { kind: 'join', label: 'Join' },
    { kind: 'emit', label: 'Emit' },
  ]);
}

export function narrateJoin(
  before: Interval,
  next: Term,
  after: Interval,
  test: string,
  problem: MergeProblem,
): Narration {
  const joining = say`${test}, so ${next} joins ${term('current', before, problem)}`;
  const grew = after.start < before.start || after.stop > before.stop;
  const { interval } = problem.formatter;
  return {
    sentence: grew
      ? say`${joining} and it grows to ${term('current', after, problem)}.`
      : say`${joining}, which already covers it.`,
    lines: [`: Join: ${interval(before)} + ${next.text} -> ${interval(after)}`],
  };
}

export function comparisonOf(step: IntervalStep, problem: MergeProblem): Comparison | null {
  const { test } = step;
  const text = testText(step, problem);
  return test && { ends: [test.stop, test.start], text: test.settled ? text : `${text}?` };
}
