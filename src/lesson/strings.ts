import { memoizeOne, memoizeTask } from '../engine/memo';
import { runMethod, type Run } from '../engine/method';
import { withCommas } from '../engine/sentence';
import { MAX_CHARACTERS, splitCharacters, type Characters } from '../engine/strings/characters';
import type { StringMethod, StringStep } from '../engine/strings/step';
import { verdictOf, type StringProblem, type Verdict } from '../engine/strings/verdict';
import type { Task } from '../engine/task';
import type { Evaluation } from '../read/errors';

export interface StringsDocument {
  a: string;
  b: string;
}

export interface StringLesson {
  problem: StringProblem;
  verdict: Verdict;
  method: StringMethod;
  run: Run<StringStep>;
}

export type StringErrors = Partial<Record<keyof StringsDocument, string>>;

export function stringLesson(problem: StringProblem, method: StringMethod): StringLesson {
  return { problem, method, verdict: verdictOf(problem), run: runMethod(method, problem) };
}

// Two strings are cached, so that typing in one field never splits the other again.
const charactersOf = memoizeTask((text: string) => splitCharacters(text), 2);
const problemOf = memoizeOne((a: Characters, b: Characters): StringProblem => ({ a, b }));

function lengthError(name: string, { length }: Characters): string | undefined {
  return length > MAX_CHARACTERS
    ? `String ${name} has more than ${withCommas(MAX_CHARACTERS)} characters, which is the limit.`
    : undefined;
}

export function* evaluateStrings(
  { a, b }: StringsDocument,
  method: StringMethod,
): Task<Evaluation<StringLesson, StringErrors>> {
  const problem = problemOf(yield* charactersOf(a), yield* charactersOf(b));
  const errors = { a: lengthError('A', problem.a), b: lengthError('B', problem.b) };
  return errors.a || errors.b ? { errors } : { value: stringLesson(problem, method) };
}
