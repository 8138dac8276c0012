import { create } from 'zustand';
import { PROBLEM_NAMES, type ProblemName } from '../checker/names';
import { LANGUAGES, type Language } from '../engine/listing';
import { chooseLanguage, useLanguage } from './language';
import type { Page } from './page';
import { readStored, store } from './storage';

/** The user's code for one problem, as it is kept in the browser. */
export interface StoredCode {
  code: string;
  /** False while it is a listing just as it was opened. */
  isOwn: boolean;
  /** The user's earlier drafts that other code replaced, latest first. The name is a stored format. */
  setAside: string[];
}

/** Each problem has its own code in each language, under this key in the browser's storage. */
export const solutionKey = (problem: ProblemName, language: Language): string =>
  `isomerge.solution.${language === 'python' ? 'python.' : ''}v1.${problem}`;

interface CheckerState {
  problem: ProblemName;
  /** A key with no entry shows its starter. */
  solutions: Partial<Record<string, StoredCode>>;
  /** The keys whose latest change the browser would not store. */
  unstored: string[];
}

const MAX_SET_ASIDE = 20;
const UNTOUCHED: StoredCode = { code: '', isOwn: false, setAside: [] };

function storedSolution(key: string): StoredCode | undefined {
  const { code, isOwn, setAside } = Object(readStored(key));
  if (typeof code !== 'string') return undefined;
  return {
    code,
    isOwn: isOwn !== false,
    setAside: Array.isArray(setAside) ? setAside.map(String) : [],
  };
}

export const useChecker = create<CheckerState>(() => ({
  problem: PROBLEM_NAMES[0],
  solutions: Object.fromEntries(
    PROBLEM_NAMES.flatMap((problem) =>
      LANGUAGES.map((language) => solutionKey(problem, language)),
    ).map((key) => [key, storedSolution(key)]),
  ),
  unstored: [],
}));

const { getState, setState } = useChecker;

const currentKey = (): string => solutionKey(getState().problem, useLanguage.getState().language);

function keep(change: (before: StoredCode) => StoredCode): void {
  const [key, { solutions, unstored }] = [currentKey(), getState()];
  const solution = change(solutions[key] ?? UNTOUCHED);
  const others = unstored.filter((other) => other !== key);
  setState({
    solutions: { ...solutions, [key]: solution },
    unstored: store(key, solution) ? others : [...others, key],
  });
}

const draftsToKeep = ({ code, isOwn }: StoredCode): string[] =>
  isOwn && code.trim() ? [code] : [];

export function setProblem(problem: ProblemName): void {
  setState({ problem });
}

export function typeCode(code: string): void {
  keep((before) => ({ ...before, code, isOwn: true }));
}

/** Takes code that is in the other language over to it, and leaves this language's code as it was. */
export function switchToLanguageOf(code: string, language: Language): void {
  chooseLanguage(language);
  if (getState().solutions[currentKey()]?.code !== code) replaceCode(code, true);
}

/** Puts other code in the editor, and saves the user's own as a draft. */
export function replaceCode(code: string, isOwn = false): void {
  keep((before) => ({
    code,
    isOwn,
    setAside: [...draftsToKeep(before), ...before.setAside].slice(0, MAX_SET_ASIDE),
  }));
}

/** Each call restores the next saved draft, wrapping around. */
export function restoreDraft(): void {
  keep((before) => {
    const [code = before.code, ...earlier] = before.setAside;
    return { code, isOwn: true, setAside: [...earlier, ...draftsToKeep(before)] };
  });
}

/** Moves code that was pasted under the wrong problem. */
export function moveCodeTo(other: ProblemName): void {
  const code = getState().solutions[currentKey()]?.code ?? '';
  setProblem(other);
  replaceCode(code, true);
}

export const checkerPage: Page = {
  inputs: [],
  fields() {
    const { language } = useLanguage.getState();
    return { problem: getState().problem, lang: language === LANGUAGES[0] ? null : language };
  },
  load(query) {
    setProblem(query.choice('problem', PROBLEM_NAMES, PROBLEM_NAMES[0]) ?? PROBLEM_NAMES[0]);
    // A link says which language it is for, but only the user's own choice is remembered.
    if (!query.isEmpty)
      useLanguage.setState({
        language: query.choice('lang', LANGUAGES, LANGUAGES[0]) ?? LANGUAGES[0],
      });
  },
};
