import { narrationOf, type Narration, type Variable } from '../method';
import { say } from '../sentence';
import { concat, mapped, sequence, sequenceOf, type Sequence } from '../sequence';
import { listLine, type Line } from '../transcriptLine';
import { firstPosition, type Characters } from './characters';
import { withCharacters } from './code';
import { stringStep, type StringMethod, type StringStep } from './step';
import { explainClash, termsAt, verdictOf, type StringProblem } from './verdict';
import { narrateWalk, PAIR_CHOICES, START, UNEQUAL_LENGTHS, walk } from './walk';

/** No pair is learned here, so that choice is left out. */
const CHOICES = PAIR_CHOICES.slice(1);

function indexRow(text: Characters, length: number): Sequence<number> {
  return sequence(length, (position) => firstPosition(text, position));
}

function rowLine(name: string, text: Characters): Line {
  return listLine(`: Pattern of ${name}: [`, mapped(indexRow(text, text.length), String), ']');
}

function narratePosition(step: StringStep, position: number, problem: StringProblem): Narration {
  const { a, b } = problem;
  const [x, y] = termsAt(problem, position);
  const [p, q] = [firstPosition(a, position), firstPosition(b, position)];
  if (step.kind === 'number') {
    const isLast = step.taken === a.length;
    return {
      sentence: say`${x} first occurs in A at position ${p}, and ${y} in B at position ${q}.`,
      lines: isLast ? [rowLine('A', a), rowLine('B', b)] : [],
    };
  }
  if (step.kind === 'read') {
    const prompt = say`Compare the two rows at position ${position}, under ${x} and ${y}.`;
    return { ...narrationOf(prompt), question: { prompt, choices: CHOICES } };
  }
  if (!step.clash) {
    return narrationOf(
      say`${p} = ${q}, so position ${position} agrees.`,
      `: Index ${position}: ${p} == ${q}`,
    );
  }
  const sentence = say`${p} ≠ ${q}, so the answer is 0: ${explainClash(problem, step.clash)}`;
  return narrationOf(sentence, `: Index ${position}: ${p} != ${q}`, '0');
}

export const pattern: StringMethod = {
  id: 'pattern',
  name: 'First-index pattern',
  explanation:
    'Replaces each character by the index where it first occurs. Isomorphic strings give the same row of numbers.',
  time: 'O(n)',
  space: 'O(n)',
  picture: 'index-rows',

  trace(problem) {
    const { length } = problem.a;
    if (length !== problem.b.length) return UNEQUAL_LENGTHS;
    const { clash } = verdictOf(problem);
    const numbering = sequence(length, (position) =>
      stringStep('number', { position, taken: position + 1, comparisons: 1 }),
    );
    const comparing = mapped(walk(problem.a, length, clash, 1), (step): StringStep => {
      return { ...step, kind: step.kind === 'learn' ? 'agree' : step.kind, taken: length };
    });
    const done = stringStep('done', { taken: length, answer: 1, comparisons: 1 + length });
    return concat(START, numbering, comparing, sequenceOf(...(clash ? [] : [done])));
  },

  narrate(step, problem) {
    if (step.position !== null) return narratePosition(step, step.position, problem);
    if (step.kind === 'done') return narrationOf(say`The rows are equal, so the answer is 1.`, '1');
    return narrateWalk(step, problem);
  },

  variables({ kind, position, taken }, { a, b }): Variable[] {
    if (kind === 'start' || kind === 'unequal') return [];
    return [
      ...(position === null ? [] : [{ name: 'i', value: position }]),
      { name: 'p', value: { list: indexRow(a, taken) } },
      { name: 'q', value: { list: indexRow(b, taken) } },
    ];
  },

  listing: () =>
    withCharacters({
      javascript: `
  if (a.length !== b.length) return false; //@ unequal
  const inA = new Map(), inB = new Map();
  const p = [], q = [];
  for (let i = 0; i < a.length; i++) {
    if (!inA.has(a[i])) inA.set(a[i], i);
    if (!inB.has(b[i])) inB.set(b[i], i);
    p.push(inA.get(a[i])); //@ number
    q.push(inB.get(b[i])); //@ number
  }
  for (let i = 0; i < p.length; i++) {
    const same = p[i] === q[i]; //@ read
    if (same) continue; //@ agree
    return false; //@ clash
  }
  return true; //@ done`,
      python: `
    if len(a) != len(b):
        return False #@ unequal
    in_a, in_b = {}, {}
    p, q = [], []
    for i, (x, y) in enumerate(zip(a, b)):
        p.append(in_a.setdefault(x, i)) #@ number
        q.append(in_b.setdefault(y, i)) #@ number
    for i in range(len(p)): #@ read
        if p[i] == q[i]:
            continue #@ agree
        return False #@ clash
    return True #@ done`,
    }),
};
