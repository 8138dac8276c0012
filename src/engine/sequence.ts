import { withCommas } from './sentence';

/** A list whose items are worked out on request, so its size costs nothing. */
export interface Sequence<Item> {
  readonly length: number;
  at(index: number): Item;
}

export function sequence<Item>(length: number, at: (index: number) => Item): Sequence<Item> {
  return { length, at };
}

export function sequenceOf<Item>(...items: Item[]): Sequence<Item> {
  return sequence(items.length, (index) => items[index]);
}

export function concat<Item>(...parts: Sequence<Item>[]): Sequence<Item> {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return sequence(length, (index) => {
    let offset = index;
    for (const part of parts) {
      if (offset >= 0 && offset < part.length) return part.at(offset);
      offset -= part.length;
    }
    throw new RangeError(`Item ${index} is outside a sequence of ${length}.`);
  });
}

export function mapped<From, To>(items: Sequence<From>, map: (item: From) => To): Sequence<To> {
  return sequence(items.length, (index) => map(items.at(index)));
}

export function toArray<Item>(items: Sequence<Item>, limit = Infinity): Item[] {
  return Array.from({ length: Math.min(items.length, limit) }, (_, index) => items.at(index));
}

/** Joins the first `limit` items, and says how many were left off. */
export function joinSome(items: Sequence<string>, limit: number): string {
  const shown = toArray(items, limit);
  const hidden = items.length - shown.length;
  if (hidden > 0) shown.push(`… ${withCommas(hidden)} more`);
  return shown.join(', ');
}
