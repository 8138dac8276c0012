import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkLoaded } from '../../../checker/check';
import { reportOfFailure } from '../../../checker/failures';
import type { SearchBudget } from '../../../checker/limits';
import type { Problem } from '../../../checker/problems/problem';
import type { Input } from '../../../checker/report';
import type { Batch, CallFailure } from '../../../checker/runtime';
import type { FileChecker } from '../fileChecker';
import { runProcess, temporaryFolder, type Finished } from '../process';
import { fitsInt, readResults, writeCases } from './protocol';
import { pathOf, prepareSource, type Source } from './source';

export type Command = [program: string, ...args: string[]];

export interface Build {
  /** The text of each file to write in the temporary folder, by its name. */
  files: Record<string, string>;
  /** Ways to compile, best first. The next is tried only if the user's code was not at fault. */
  compile: Command[];
  run: Command;
}

/** All that differs between compiled languages. */
export interface Toolchain {
  howToGet: string;
  /** `path` is the user's file, and `folder` is where the commands are run. */
  build(source: Source, path: string, folder: string): Build;
  /** Gives the first error in the user's code, if there is one. */
  readCompilerError(stderr: string): CallFailure | undefined;
  /** Gives the reason that a run ended early, if it was printed, and what was printed before it. */
  readCrash(stderr: string): { failure?: CallFailure; log: string };
}

const COMPILE_LIMIT_MS = 120_000;
const START_MS = 3000;
/** At this rate a call on a small input may take a second, and one on a large input eight. */
const WORK_PER_MICROSECOND = 5;
/** Starting a process costs far more than a call does, so batches are much larger than in a sandbox. */
const BATCH_SCALE = 50;
const MAX_LOG_LINES = 100;

async function compile(
  { howToGet, readCompilerError }: Toolchain,
  commands: Command[],
  cwd: string,
): Promise<CallFailure | undefined> {
  let reason = '';
  for (const [program, ...args] of commands) {
    // Messages are read by their English words.
    const options = { cwd, howToGet, timeLimitMs: COMPILE_LIMIT_MS, env: { LANGUAGE: 'en' } };
    const { exitCode, stderr, exceeded } = await runProcess(program, args, options);
    if (exitCode === 0) return;
    const failure = readCompilerError(stderr);
    if (failure) return failure;
    if (exceeded) return { cause: 'syntax', message: `The compiler passed its ${exceeded} limit.` };
    reason = /(error:|undefined reference).*/.exec(stderr)?.[0] ?? stderr.trim().slice(0, 500);
  }
  return {
    cause: 'syntax',
    message: `It could not be built with the code that calls it: ${reason}`,
  };
}

function failureOf({ exceeded, signal, exitCode }: Finished): CallFailure {
  if (exceeded === 'time') return { cause: 'time', message: '' };
  const message = exceeded
    ? 'It printed too much. Look for a loop that prints without end.'
    : signal
      ? `It crashed with ${signal}`
      : `It exited with code ${exitCode} instead of returning`;
  return { cause: 'exception', message };
}

function withinInt(problem: Problem): Problem {
  const beyond = Object.entries(problem.beyond).filter(([, inputs]) => inputs.every(fitsInt));
  return { ...problem, beyond: Object.fromEntries(beyond) };
}

/** Compiles a file once, and then runs each batch of cases in a process of its own. */
export const compiledWith =
  (toolchain: Toolchain, budget?: SearchBudget): FileChecker =>
  async ({ problem, code, path }, onProgress) => {
    const source = prepareSource(problem, code);
    if ('outcome' in source) return source;
    const cwd = temporaryFolder();
    const build = toolchain.build(source, path, cwd);
    for (const [name, text] of Object.entries(build.files)) writeFileSync(join(cwd, name), text);
    const error = await compile(toolchain, build.compile, cwd);
    if (error) return reportOfFailure(error);

    async function run(inputs: Input[], limit: number, isWatched = false): Promise<Batch> {
      const [program, ...args] = build.run;
      const finished = await runProcess(program, args, {
        cwd,
        howToGet: toolchain.howToGet,
        input: writeCases(inputs, isWatched),
        timeLimitMs: START_MS + limit / WORK_PER_MICROSECOND / 1000,
      });
      const { results, microseconds } = readResults(finished.stdout);
      const { failure = failureOf(finished), log } = toolchain.readCrash(finished.stderr);
      const batch = {
        results,
        work: microseconds * WORK_PER_MICROSECOND,
        logs: log.trim() ? log.trimEnd().split(/\r?\n/, MAX_LOG_LINES) : [],
        printed: results[0]?.slice(0, 2000) ?? '',
      };
      if (results.length === inputs.length) return batch;
      // The limits are for each call, so a call is not blamed if those before it may have used them up.
      const mayBeBlameless =
        finished.exceeded === 'time' ? microseconds / 1000 > START_MS / 2 : finished.exceeded;
      if (results.length === 0 || !mayBeBlameless) return { ...batch, failure };
      const rest = await run(inputs.slice(results.length), limit);
      return { ...rest, results: [...results, ...rest.results], work: batch.work + rest.work };
    }

    const solution = {
      notes: source.notes,
      callee: pathOf(source.entry).join('.'),
      open: async () => ({ run, batchScale: BATCH_SCALE }),
    };
    let cases = 0;
    return checkLoaded(problem, solution, {
      budget,
      restrict: withinInt,
      onBatch: (passed) => onProgress((cases += passed)),
    });
  };
