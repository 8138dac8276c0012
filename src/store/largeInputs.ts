import { TABS, type Tab } from '../write/link';
import { linkTo, PAGES } from './navigation';
import type { Snapshot } from './page';

// A history entry whose input is too large for its link names that input by an id instead. When
// an example or another link replaces such an input, it is kept here so that Back can restore it.

/** Each of these may be hundreds of megabytes, so the oldest are dropped. */
const MAX_KEPT = 8;

const ids = new Map<Tab, number>();
const replaced = new Map<number, Snapshot>();

/** Edits keep an input's id. It is random because history entries outlive a reload. */
export function inputIdOf(tab: Tab): number {
  const id = ids.get(tab) ?? Math.random();
  ids.set(tab, id);
  return id;
}

function snapshotIfLarge(tab: Tab): Snapshot | undefined {
  return linkTo(tab).isWhole ? undefined : PAGES[tab].snapshot?.();
}

/** Call this just before a tab's input is replaced by an unrelated one. */
export function retireInput(tab: Tab): void {
  const snapshot = snapshotIfLarge(tab);
  if (snapshot) replaced.set(inputIdOf(tab), snapshot);
  if (replaced.size > MAX_KEPT) replaced.delete([...replaced.keys()][0]);
  ids.delete(tab);
}

/** Makes the input with this id the tab's own, and gives false if it is no longer in memory. */
export function restoreInput(tab: Tab, id: number): boolean {
  if (id === inputIdOf(tab)) return !linkTo(tab).isWhole;
  const snapshot = replaced.get(id);
  if (!snapshot) return false;
  replaced.delete(id);
  retireInput(tab);
  ids.set(tab, id);
  snapshot.restore();
  return true;
}

export const isInputUnsaved = (tab: Tab): boolean => snapshotIfLarge(tab)?.isSaved() === false;

/** Whether closing the page would lose input that neither a link nor a file holds. */
export function hasUnsavedInput(): boolean {
  return (
    TABS.some(isInputUnsaved) || [...replaced.values()].some((snapshot) => !snapshot.isSaved())
  );
}
