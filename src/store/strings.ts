import { create } from 'zustand';
import type { StringsDocument } from '../lesson/strings';
import type { Page } from './page';
import { resetPlayer } from './player';

interface StringsState extends StringsDocument {
  /** It is as a link gave it, so it may name no method. Null means the first. */
  methodId: string | null;
}

const EXAMPLE = { a: 'paper', b: 'title' };

export const useStrings = create<StringsState>(() => ({ a: '', b: '', methodId: null }));

export function setStrings(change: Partial<StringsState>): void {
  useStrings.setState(change);
  resetPlayer();
}

export function swapStrings(): void {
  const { a, b } = useStrings.getState();
  setStrings({ a: b, b: a });
}

export const stringsPage: Page = {
  inputs: ['a', 'b'],

  fields() {
    const { a, b, methodId } = useStrings.getState();
    return { a, b, method: methodId };
  },

  load(query, keepInput) {
    const methodId = query.text('method');
    const input = query.isEmpty ? EXAMPLE : { a: query.text('a') ?? '', b: query.text('b') ?? '' };
    setStrings(keepInput ? { methodId } : { ...input, methodId });
  },

  snapshot() {
    const { a, b } = useStrings.getState();
    return { restore: () => setStrings({ a, b }), isSaved: () => false };
  },
};
