import { create } from 'zustand';
import type { Fields } from '../job/query';
import { MAX_LINK_LENGTH } from '../read/limits';
import { readLink, writeLink, type Tab } from '../write/link';
import { checkerPage } from './checker';
import { intervalsPage } from './intervals/link';
import { notify } from './notices';
import type { Page } from './page';
import { loadPlayer, playerFields, usePlayer, type PlayerState } from './player';
import { stringsPage } from './strings';

// These turn the state of the page into a link, and a link into the state of the page.

interface TabState {
  tab: Tab;
  /** Whether the view for a projector or an iframe is on show, and whether it includes the code. */
  isPresenting: boolean;
  showsCode: boolean;
}

export const useTab = create<TabState>(() => ({
  tab: 'strings',
  isPresenting: false,
  showsCode: false,
}));

export function setPresenting(isPresenting: boolean): void {
  useTab.setState({ isPresenting });
}

function viewFields(): Fields {
  const { isPresenting, showsCode } = useTab.getState();
  return isPresenting ? { view: 'present', code: showsCode ? 'on' : null } : {};
}

export const PAGES: Record<Tab, Page> = {
  strings: stringsPage,
  intervals: intervalsPage,
  check: checkerPage,
};

/** Where the player stood when each tab was left. */
const savedPlayers = new Map<Tab, PlayerState>();

function playerOf(tab: Tab): PlayerState {
  if (tab === useTab.getState().tab) return usePlayer.getState();
  return savedPlayers.get(tab) ?? usePlayer.getInitialState();
}

/** A tab's link. Input that is too large for one is left out, and the link says so. */
export function linkTo(tab: Tab, extra: Fields = {}): { hash: string; isWhole: boolean } {
  const { inputs } = PAGES[tab];
  const fields = {
    ...PAGES[tab].fields(),
    ...(tab !== 'check' && { ...playerFields(playerOf(tab)), ...viewFields() }),
    ...extra,
  };
  const mayFit = inputs.every(
    (name) => fields[name] !== null && String(fields[name]).length < MAX_LINK_LENGTH,
  );
  const whole = mayFit ? writeLink(tab, fields) : null;
  if (whole && whole.length <= MAX_LINK_LENGTH) return { hash: whole, isWhole: true };
  for (const name of [...inputs, 'step']) fields[name] = null;
  return { hash: writeLink(tab, { ...fields, input: 'omitted' }), isWhole: false };
}

export function showTab(tab: Tab): void {
  const [left, player] = [usePlayer.getState(), playerOf(tab)];
  savedPlayers.set(useTab.getState().tab, left);
  useTab.setState(({ isPresenting }) => ({ tab, isPresenting: isPresenting && tab !== 'check' }));
  usePlayer.setState({ ...player, speed: left.speed, playing: false });
  notify();
}

/** With `keepInput`, the link's options are applied to the input that the tab already has. */
export function openLink(hash: string, keepInput = false): void {
  const { tab, query } = readLink(hash);
  const page = PAGES[tab];
  showTab(tab);
  page.load(query, keepInput);
  loadPlayer(query);
  useTab.setState({
    isPresenting:
      query.choice('view', ['present'], 'the usual view') !== undefined && tab !== 'check',
    showsCode: query.choice('code', ['on']) === 'on',
  });

  if (query.omitsInput && !keepInput)
    query.notes.push('The input was too large for a link. Paste or open it again.');
  notify(...query.notes);
}
