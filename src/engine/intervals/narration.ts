import { narrationOf, type Narration, type Question, type Variable } from '../method';
import { counted, say, type Role, type Sentence, type Term } from '../sentence';
import { joinSome, mapped, type Sequence } from '../sequence';
import { listLine } from '../transcriptLine';
import { intervalsOf, type Interval, type IntervalList } from './list';
import type { GroupResult } from './operation';

// The interval methods share these sentences and variables.

export function term(role: Role, interval: Interval, { formatter }: GroupResult): Term {
  return { role, text: formatter.interval(interval) };
}

/** A step that poses a test, and the question that Predict makes of it. */
export function narrateQuestion(
  prompt: Sentence,
  test: string,
  choices: Question['choices'],
): Narration {
  return {
    sentence: say`${prompt} Is ${test}?`,
    lines: [`: Compare: ${test}?`],
    question: { prompt, choices },
  };
}

export function itemsOf(list: IntervalList, { formatter }: GroupResult): Sequence<string> {
  return mapped(intervalsOf(list), formatter.interval);
}

/** A step whose transcript is one labelled list. */
export function narrateList(
  sentence: Sentence,
  label: string,
  list: IntervalList,
  problem: GroupResult,
): Narration {
  return narrationOf(sentence, listLine(`: ${label}: [`, itemsOf(list, problem), ']'));
}

export function narrateResult(lead: Sentence, problem: GroupResult): Narration {
  const { result } = problem;
  const ending: Sentence =
    result.length > 0 && result.length <= 4
      ? say`The result is ${{ role: 'result', text: joinSome(itemsOf(result, problem), 4) }}.`
      : say`The result has ${counted(result.length, 'interval')}.`;
  return narrationOf(say`${lead} ${ending}`, listLine('', itemsOf(result, problem)));
}

export function intervalVariable(name: string, role: Role, interval: Interval | null): Variable[] {
  return interval ? [{ name, role, value: { interval } }] : [];
}

export function listVariable(
  name: string,
  role: Role,
  list: IntervalList,
  length?: number,
): Variable {
  const items = mapped(intervalsOf(list, length), (interval) => ({ interval }));
  return { name, role, value: { list: items } };
}

/** Writes how two values compare, such as "3 < 5". */
export function orderText(first: number, second: number, { formatter }: GroupResult): string {
  const sign = first === second ? '=' : first < second ? '<' : '>';
  return `${formatter.value(first)} ${sign} ${formatter.value(second)}`;
}
