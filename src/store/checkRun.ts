import { create } from 'zustand';
import { launchCheck } from '../checker/launch';
import type { ProblemName } from '../checker/names';
import type { Report } from '../checker/report';

export interface CheckRun {
  problem: ProblemName;
  code: string;
  cases: number;
  /** Null while it runs. */
  report: Report | null;
}

export const useCheckRun = create<{ run: CheckRun | null; cancelled: ProblemName | null }>(() => ({
  run: null,
  cancelled: null,
}));

let stop: (() => void) | undefined;

export function startCheck(problem: ProblemName, code: string): void {
  stop?.();
  const run: CheckRun = { problem, code, cases: 0, report: null };
  useCheckRun.setState({ run, cancelled: null });
  stop = launchCheck(
    { problem, code },
    (cases) => useCheckRun.setState({ run: { ...run, cases } }),
    (report) => useCheckRun.setState({ run: { ...run, report } }),
  );
}

export function cancelCheck(): void {
  stop?.();
  useCheckRun.setState(({ run }) => ({ run: null, cancelled: run?.problem ?? null }));
}
