import type { Report } from '../../checker/report';
import type { Submission } from '../../checker/solution';

export interface SolutionFile extends Submission {
  /** The path as the user gave it. */
  path: string;
}

/** `onProgress` is told how many cases have passed so far. */
export type FileChecker = (
  file: SolutionFile,
  onProgress: (cases: number) => void,
) => Promise<Report>;
