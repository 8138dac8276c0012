import { quoted } from '../engine/sentence';
import { paramsOf, Query, type Fields } from '../job/query';

export const TABS = ['strings', 'intervals', 'check'] as const;
export type Tab = (typeof TABS)[number];

export function readLink(hash: string): { tab: Tab; query: Query } {
  const [, path, search] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  const tab = TABS.find((name) => name === path);
  const query = new Query(search ?? '');
  if (!tab && path)
    query.notes.push(`There is no page called ${quoted(path)}, so this is the first one.`);
  return { tab: tab ?? TABS[0], query };
}

export function writeLink(tab: Tab, fields: Fields): string {
  // These need no escaping in a fragment, and links read far better with them left alone.
  const query = String(paramsOf(fields)).replace(/%(28|29|2C|3A)/g, decodeURIComponent);
  return `#/${tab}${query ? `?${query}` : ''}`;
}
