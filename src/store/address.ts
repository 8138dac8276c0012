import { Query } from '../job/query';
import { readLink, TABS, type Tab } from '../write/link';
import { useChecker } from './checker';
import { useIntervals } from './intervals/state';
import { useLanguage } from './language';
import { hasUnsavedInput, inputIdOf, restoreInput, retireInput } from './largeInputs';
import { linkTo, openLink, PAGES, useTab } from './navigation';
import { usePlayer } from './player';
import { useStrings } from './strings';

// Browsers refuse more than about 100 history changes in 30 seconds. A short burst is written at
// once, so that the address is right when the user stops. After that, writes are slowed.
const BURST = 25;
const REFILL_MS = 400;
/** Changing the address can cost several frames, so a drag must first end or rest this long. */
const REST_MS = 400;

function writeEntry(how: 'pushState' | 'replaceState', tab: Tab): void {
  history[how]({ inputId: inputIdOf(tab) }, '', linkTo(tab).hash);
}

/** Replaces the tab's input in a new history entry, so that Back returns to the old input. */
export function navigate(replaceInput: () => void): void {
  const { tab } = useTab.getState();
  writeEntry('replaceState', tab);
  retireInput(tab);
  replaceInput();
  writeEntry('pushState', tab);
}

function openAddress(): void {
  const { tab, query } = readLink(location.hash);
  // Input that is still in memory is kept as it is, along with its file and its Undo history.
  const keepInput = query.omitsInput
    ? restoreInput(tab, history.state?.inputId)
    : location.hash === linkTo(tab).hash;
  if (!keepInput) retireInput(tab);
  openLink(location.hash, keepInput);
}

/** Opens the address, then keeps it up to date. Typing and dragging add nothing to the history. */
export function connectAddress(): void {
  let allowance = BURST;
  let refilledAt = performance.now();
  let draggedAt = -Infinity;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isScheduled = false;
  let addressTab = readLink(location.hash).tab;

  const write = (): void => {
    clearTimeout(timer);
    isScheduled = false;
    // An entry with no state is a link that was just followed, and must be read before it changes.
    if (!history.state) return;
    const { tab } = useTab.getState();
    if (tab !== addressTab) {
      // Back must lead to what the tab held when it was left, even if its address lagged behind.
      if (linkTo(addressTab).hash !== location.hash) writeEntry('replaceState', addressTab);
      addressTab = tab;
      return writeEntry('pushState', tab);
    }
    const { hash, isWhole } = linkTo(tab);
    if (hash === location.hash) return;
    const now = performance.now();
    allowance = Math.min(BURST, allowance + (now - refilledAt) / REFILL_MS);
    refilledAt = now;
    const wait = Math.max(REFILL_MS * (1 - allowance), draggedAt + REST_MS - now);
    // Back can restore a large input only from an entry that says its input was left out.
    const hasOutgrownLink = !isWhole && !readLink(location.hash).query.omitsInput;
    if (wait > 0 && !hasOutgrownLink) {
      isScheduled = true;
      timer = setTimeout(write, wait);
      return;
    }
    allowance--;
    writeEntry('replaceState', tab);
  };

  const read = (): void => {
    openAddress();
    addressTab = useTab.getState().tab;
    writeEntry('replaceState', addressTab);
  };

  for (const tab of TABS) if (tab !== addressTab) PAGES[tab].load(new Query(''), false);
  read();
  // There is nothing to undo to before the first link.
  useIntervals.setState({ past: [] });

  for (const store of [useTab, useStrings, useIntervals, useChecker, useLanguage, usePlayer]) {
    store.subscribe(() => {
      if (!isScheduled) queueMicrotask(write);
      isScheduled = true;
    });
  }
  // Unlike hashchange, popstate also fires for a link to the address that is already on show.
  addEventListener('popstate', read);
  addEventListener('pointermove', ({ buttons }) => buttons && (draggedAt = performance.now()));
  addEventListener('pointerup', () => {
    draggedAt = -Infinity;
    if (isScheduled) write();
  });
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedInput() || useChecker.getState().unstored.length > 0) event.preventDefault();
  });
}
