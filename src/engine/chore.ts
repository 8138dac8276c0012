/** Long work that can be paused. It yields how many items it has just dealt with. */
export type Chore<Result> = Generator<number, Result, void>;

/** Works on a chore until `budget` items are dealt with. Gives the result, if that finished it. */
export function workOn<Result>(chore: Chore<Result>, budget: number): Result | undefined {
  for (let spent = 0; spent < budget;) {
    const { done, value } = chore.next();
    if (done) return value;
    spent += value;
  }
  return undefined;
}

const BATCH = 4096;

/** Calls `visit` on each stretch [from, to) of `length` items, with a chance to pause after each. */
export function* inBatches(length: number, visit: (from: number, to: number) => void): Chore<void> {
  for (let from = 0; from < length; from += BATCH) {
    const to = Math.min(length, from + BATCH);
    visit(from, to);
    yield to - from;
  }
}
