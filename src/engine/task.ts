/** Long work that yields wherever it can be paused. */
export type Task<Result> = Generator<undefined, Result, void>;

/** Runs a task to its end without pausing. */
export function runToEnd<Result>(task: Task<Result>): Result {
  for (;;) {
    const { done, value } = task.next();
    if (done) return value;
  }
}

export const BATCH_SIZE = 4096;

/** Calls `visit` on each stretch [from, to) of `length` items. A single batch never pauses. */
export function* inBatches(length: number, visit: (from: number, to: number) => void): Task<void> {
  for (let from = 0; from < length; from += BATCH_SIZE) {
    if (from > 0) yield;
    visit(from, Math.min(length, from + BATCH_SIZE));
  }
}

export function forEachInBatches(length: number, visit: (index: number) => void): Task<void> {
  return inBatches(length, (from, to) => {
    for (let index = from; index < to; index++) visit(index);
  });
}
