import { checkSolution } from './check';
import type { ProblemName } from './names';
import type { Report } from './report';

export interface CheckRequest {
  problem: ProblemName;
  code: string;
}

export type CheckReply = { cases: number } | { report: Report } | { failure: string };

const PROGRESS_EVERY_MS = 50;

const reply = (message: CheckReply): void => self.postMessage(message);

self.onmessage = async ({ data: { problem, code } }: MessageEvent<CheckRequest>) => {
  let toldAt = -Infinity;
  const onProgress = (cases: number): void => {
    if (performance.now() - toldAt < PROGRESS_EVERY_MS) return;
    toldAt = performance.now();
    reply({ cases });
  };
  try {
    reply({ report: await checkSolution(problem, code, onProgress) });
  } catch (error) {
    reply({ failure: String(error) });
  }
};
