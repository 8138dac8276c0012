import { useIntervals, type Work } from './state';

let saved: WeakRef<Work> | undefined;

/** The present work is safe on the user's disk: it was just opened, or its result downloaded. */
export function markSaved(): void {
  saved = new WeakRef(useIntervals.getState().work);
}

export function isSaved(): boolean {
  return saved?.deref() === useIntervals.getState().work;
}
