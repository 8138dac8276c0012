import { useChecker } from './checker';
import { isSaved } from './intervals/saved';
import { useIntervals } from './intervals/state';
import { linkTo, openLink, useTab } from './navigation';
import { usePlayer } from './player';
import { useStrings } from './strings';

// Browsers refuse more than about 100 history changes in 30 seconds. A burst goes through at
// once, so that the address is right the moment a user stops; a flood is slowed to this pace.
const BURST = 25;
const REFILL_MS = 400;
/** A change of address can cost several frames, so a drag must end or rest this long first. */
const REST_MS = 400;

function hasUnsavedInput(): boolean {
  return (
    useChecker.getState().unstored.length > 0 ||
    !linkTo('strings').isWhole ||
    (!linkTo('intervals').isWhole && !isSaved())
  );
}

/** Opens the address, then keeps it and the page in step. Typing and dragging add nothing to history. */
export function connectAddress(): void {
  let allowance = BURST;
  let refilledAt = performance.now();
  let draggedAt = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pending = false;
  let isBehind = false;
  let addressTab = useTab.getState().tab;
  let seenHash = '';

  const write = (): void => {
    clearTimeout(timer);
    pending = false;
    // The user has just gone elsewhere, and that must not be overwritten before it is read.
    if (location.hash !== seenHash) return;
    const { tab } = useTab.getState();
    const { hash } = linkTo(tab);
    if (hash === location.hash) return;
    const now = performance.now();
    allowance = Math.min(BURST, allowance + (now - refilledAt) / REFILL_MS);
    refilledAt = now;
    const wait = Math.max(REFILL_MS * (1 - allowance), draggedAt + REST_MS - now);
    if (wait > 0 && tab === addressTab) {
      pending = isBehind = true;
      timer = setTimeout(write, wait);
      return;
    }
    allowance--;
    // Back must lead to what the tab held when it was left, not to an earlier moment.
    if (isBehind && tab !== addressTab) history.replaceState(null, '', linkTo(addressTab).hash);
    isBehind = false;
    history[tab === addressTab ? 'replaceState' : 'pushState'](null, '', hash);
    [addressTab, seenHash] = [tab, location.hash];
  };

  const schedule = (): void => {
    if (!pending) queueMicrotask(write);
    pending = true;
  };

  const read = (): void => {
    seenHash = location.hash;
    openLink(seenHash);
    addressTab = useTab.getState().tab;
    schedule();
  };

  for (const store of [useTab, useStrings, useIntervals, useChecker, usePlayer])
    store.subscribe(schedule);
  read();
  // What was there before the first link is only the built-in example: nothing to undo to.
  useIntervals.setState({ past: [] });
  // Unlike hashchange, this also fires for a link to the address that is already on show.
  addEventListener('popstate', read);
  addEventListener('pointermove', ({ buttons }) => buttons && (draggedAt = performance.now()));
  addEventListener('pointerup', () => {
    draggedAt = -Infinity;
    if (pending) write();
  });
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedInput()) event.preventDefault();
  });
}
