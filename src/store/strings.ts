import { create } from 'zustand';
import { rememberLast } from '../engine/memo';
import { runMethod, type Run } from '../engine/method';
import { MAX_CHARACTERS, toCharacters } from '../engine/strings/characters';
import { STRING_METHODS } from '../engine/strings/methods';
import type { StringMethod, StringStep } from '../engine/strings/step';
import { judge, type StringProblem, type Verdict } from '../engine/strings/verdict';
import type { Fields, Query } from '../formats/link';
import { resetPlayer } from './player';

interface StringsState {
  a: string;
  b: string;
  method: StringMethod;
}

const EXAMPLE = { a: 'paper', b: 'title' };

export const useStrings = create<StringsState>(() => ({ ...EXAMPLE, method: STRING_METHODS[0] }));

export function setStrings(change: Partial<StringsState>): void {
  useStrings.setState(change);
  resetPlayer();
}

export function swapStrings(): void {
  const { a, b } = useStrings.getState();
  setStrings({ a: b, b: a });
}

export function stringsFields(): Fields {
  const { a, b, method } = useStrings.getState();
  return { a, b, method: method.id };
}

export function loadStrings(query: Query, keepInput: boolean): void {
  const named = (id: string): StringMethod | undefined =>
    STRING_METHODS.find((method) => method.id === id);
  const method = query.read('method', named, STRING_METHODS[0].id) ?? STRING_METHODS[0];
  const input = query.isEmpty ? EXAMPLE : { a: query.text('a') ?? '', b: query.text('b') ?? '' };
  setStrings(keepInput ? { method } : { ...input, method });
}

export interface StringScene {
  problem: StringProblem;
  verdict: Verdict;
  method: StringMethod;
  run: Run<StringStep>;
}

export interface StringView {
  /** The last good scene, when a string is too long. */
  scene: StringScene;
  tooLong: { a: boolean; b: boolean };
}

const [charactersOfA, charactersOfB] = [rememberLast(toCharacters), rememberLast(toCharacters)];
const problemOf = rememberLast((a: StringProblem['a'], b: StringProblem['b']) => ({ a, b }));

export function stringScene(problem: StringProblem, method: StringMethod): StringScene {
  return { problem, method, verdict: judge(problem), run: runMethod(method, problem) };
}

let lastGood = stringScene({ a: toCharacters(''), b: toCharacters('') }, STRING_METHODS[0]);

export const stringView = rememberLast((state: StringsState): StringView => {
  const [a, b] = [charactersOfA(state.a), charactersOfB(state.b)];
  const tooLong = { a: a.length > MAX_CHARACTERS, b: b.length > MAX_CHARACTERS };
  if (!tooLong.a && !tooLong.b) lastGood = stringScene(problemOf(a, b), state.method);
  return { scene: lastGood, tooLong };
});
