import { InputException } from '../errors';
import { isHeader } from './headings';
import { rangeIn } from './rangeCell';

// These find the rows in parsed JSON, however they are wrapped or nested.

const MAX_DEPTH = 8;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** One level of nesting is opened, as in `{ "start": { "date": … } }`. */
export function fieldsOf(item: unknown): [string, unknown][] {
  if (!isObject(item)) return [['value', item]];
  return Object.entries(item).flatMap(([key, value]): [string, unknown][] =>
    isObject(value)
      ? Object.entries(value).map(([inner, cell]) => [`${key}.${inner}`, cell])
      : [[key, value]],
  );
}

const keysOf = (item: unknown): string[] => fieldsOf(item).map(([key]) => key);
const hasEnds = (item: unknown): boolean => isHeader(keysOf(item));

/** A bare pair or range has no names for its parts, so it is given some. */
function asRecord(item: unknown): object | null {
  if (typeof item === 'string') return rangeIn(item) && { interval: item };
  if (Array.isArray(item))
    return item.length === 2 && !item.some(isObject) ? { start: item[0], end: item[1] } : null;
  return isObject(item) && hasEnds(item) ? item : null;
}

interface List {
  path: string[];
  items: unknown[];
}

/** Every list of objects or ranges within wrappers. */
function listsIn(value: unknown, path: string[] = []): List[] {
  if (Array.isArray(value))
    return isObject(value[0]) || asRecord(value[0]) ? [{ path, items: value }] : [];
  if (!isObject(value) || path.length > MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

const withFields = (fields: object, { items }: List): unknown[] =>
  items.map((item) => ({ ...fields, ...(asRecord(item) ?? (isObject(item) ? item : { item })) }));

/** Items from `{ "start": […], "end": […] }`, or null if that is not the shape. */
function transposed(value: object): unknown[] | null {
  const columns = Object.entries(value);
  if (!columns.every(([, cells]) => Array.isArray(cells))) return null;
  return Array.from({ length: Math.max(...columns.map(([, cells]) => cells.length)) }, (_, row) =>
    Object.fromEntries(columns.map(([key, cells]) => [key, cells[row] ?? null])),
  );
}

/** Lists whose paths differ in one step are one table, and that step is its key. */
function joinedByKey(lists: List[]): unknown[] {
  const [{ path }] = lists;
  const steps = [...path.keys()].filter((at) => lists.some((list) => list.path[at] !== path[at]));
  if (
    steps.length !== 1 ||
    lists.some((list) => list.path.length !== path.length || !asRecord(list.items[0]))
  ) {
    const names = lists.map((list) => list.path.join('.')).join(', ');
    throw new InputException(`This JSON holds several lists (${names}). Give one at a time.`);
  }
  return lists.flatMap((list) => withFields({ key: list.path[steps[0]] }, list));
}

/** An item such as `{ "name": "Ann", "busy": […] }` stands for a row for each interval in its list. */
function expanded(items: unknown[]): unknown[] {
  const listsOf = (item: unknown): List[] =>
    listsIn(item).filter((list) => list.path.length > 0 && asRecord(list.items[0]));
  if (hasEnds(items[0]) || !items.some((item) => listsOf(item).length > 0)) return items;
  return items.flatMap((item) => {
    const own = Object.entries(isObject(item) ? item : {}).filter(([, value]) => !isObject(value));
    return listsOf(item).flatMap((list) => withFields(Object.fromEntries(own), list));
  });
}

/** The rows in `[…]`, or those with starts and ends in a wrapper such as `{ "events": […] }`. */
export function itemsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return expanded(value);
  if (!isObject(value)) return [value];
  const all = listsIn(value);
  const named = all.filter(({ items }) => hasEnds(items[0]));
  if (named.length === 0 && hasEnds(value)) return transposed(value) ?? [value];
  const lists = named.length > 0 ? named : all;
  if (lists.length > 1) return joinedByKey(lists);
  if (lists.length === 1) return expanded(lists[0].items);
  const entries = Object.entries(value);
  if (entries.length > 1 && entries.every(([, pair]) => Array.isArray(pair) && asRecord(pair)))
    return entries.map(([key, pair]) => ({ key, ...asRecord(pair) }));
  return (entries.length > 1 && transposed(value)) || [value];
}
