import { create } from 'zustand';
import { PROBLEM_NAMES, type ProblemName } from '../checker/names';
import type { Fields, Query } from '../formats/link';
import { readStored, store } from './storage';

/** The user's code for one problem, as it is kept in the browser. */
export interface Solution {
  code: string;
  /** False while it is a listing just as it was opened. */
  isOwn: boolean;
  /** Their own code, while a listing or the starter stands in its place. */
  setAside?: string;
}

interface CheckerState {
  problem: ProblemName;
  /** A problem with no entry shows its starter. */
  solutions: Partial<Record<ProblemName, Solution>>;
  /** False when the browser would not store the latest change. */
  isStored: boolean;
}

const keyOf = (problem: ProblemName): string => `isomerge.solution.v1.${problem}`;

function storedSolution(problem: ProblemName): Solution | undefined {
  const { code, isOwn, setAside } = Object(readStored(keyOf(problem)));
  if (typeof code !== 'string') return undefined;
  return {
    code,
    isOwn: isOwn !== false,
    setAside: typeof setAside === 'string' ? setAside : undefined,
  };
}

export const useChecker = create<CheckerState>(() => ({
  problem: PROBLEM_NAMES[0],
  solutions: Object.fromEntries(PROBLEM_NAMES.map((problem) => [problem, storedSolution(problem)])),
  isStored: true,
}));

const { getState, setState } = useChecker;

function keep(change: (before: Solution | undefined) => Solution): void {
  const { problem, solutions } = getState();
  const solution = change(solutions[problem]);
  setState({
    solutions: { ...solutions, [problem]: solution },
    isStored: store(keyOf(problem), solution),
  });
}

export function setProblem(problem: ProblemName): void {
  setState({ problem });
}

export function typeCode(code: string): void {
  keep((before) => ({ ...before, code, isOwn: true }));
}

/** Puts other code in the editor. The user's own is set aside, not lost. */
export function replaceCode(code: string, isOwn = false): void {
  keep((before) => ({
    code,
    isOwn,
    setAside: before?.isOwn && before.code.trim() ? before.code : before?.setAside,
  }));
}

export function bringBackCode(): void {
  keep((before) => ({
    code: before?.setAside ?? '',
    isOwn: true,
    setAside: before?.isOwn ? before.code : undefined,
  }));
}

export function checkerFields(): Fields {
  return { problem: getState().problem };
}

export function loadChecker(query: Query): void {
  setProblem(query.choice('problem', PROBLEM_NAMES, PROBLEM_NAMES[0]) ?? PROBLEM_NAMES[0]);
}
