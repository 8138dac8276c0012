import type { Task } from '../engine/task';

// Long tasks run on the page's own thread in short slices, so that the page never freezes.

const SLICE_MS = 4;

/** Lets the browser paint and take input. A message is used because nested timers are slowed. */
function yieldToBrowser(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
}

/** Runs a task until it is done or about `duration` ms have passed. */
export function runFor<Result>(
  task: Task<Result>,
  duration = SLICE_MS,
): IteratorResult<undefined, Result> {
  const deadline = performance.now() + duration;
  for (;;) {
    const progress = task.next();
    if (progress.done || performance.now() >= deadline) return progress;
  }
}

/** Runs a task between frames. The promise rejects if `signal` aborts first. */
export async function runInSlices<Result>(
  task: Task<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    await yieldToBrowser();
    signal?.throwIfAborted();
    const { done, value } = runFor(task);
    if (done) return value;
  }
}

/** Runs a task at once if it is short, and otherwise between frames. */
export async function runTask<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  const { done, value } = runFor(task);
  return done ? value : runInSlices(task, signal);
}

/** Runs one task at a time. Starting a task aborts the one before it. */
export class TaskSlot {
  #controller = new AbortController();

  cancel(): void {
    this.#controller.abort();
  }

  async run(task: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.cancel();
    const { signal } = (this.#controller = new AbortController());
    try {
      await task(signal);
    } catch (error) {
      if (error !== signal.reason) throw error;
    }
  }
}

let nextUpdate: (() => void) | undefined;

/** Runs `update` just before the next frame, unless a later move of the pointer replaces it. */
export function updateNextFrame(update: () => void): void {
  if (!nextUpdate) requestAnimationFrame(flushUpdate);
  nextUpdate = update;
}

/** Call this when a gesture ends, so that its last move is not applied after it. */
export function flushUpdate(): void {
  const update = nextUpdate;
  nextUpdate = undefined;
  update?.();
}
