import { InputException } from '../errors';
import { isHeader } from './headings';
import { LongArray } from './jsonDocument';
import { rangeIn } from './rangeCell';

// These find the rows in parsed JSON, however they are wrapped or nested.

const MAX_DEPTH = 8;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const isArray = (value: unknown): value is Iterable<unknown> =>
  Array.isArray(value) || value instanceof LongArray;

const firstOf = ([first]: Iterable<unknown>): unknown => first;

/** One level of nesting is opened, as in `{ "start": { "date": … } }`. */
export function forEachField(item: unknown, visit: (name: string, value: unknown) => void): void {
  if (!isObject(item)) return visit('value', item);
  for (const key in item) {
    const value = item[key];
    if (isObject(value)) for (const inner in value) visit(`${key}.${inner}`, value[inner]);
    else visit(key, value);
  }
}

function hasEnds(item: unknown): boolean {
  const names: string[] = [];
  forEachField(item, (name) => names.push(name));
  return isHeader(names);
}

/** A bare pair or range has no names for its parts, so it is given some. */
function asRecord(item: unknown): object | null {
  if (typeof item === 'string') return rangeIn(item) && { interval: item };
  if (Array.isArray(item))
    return item.length === 2 && !item.some(isObject) ? { start: item[0], end: item[1] } : null;
  return isObject(item) && hasEnds(item) ? item : null;
}

interface List {
  path: string[];
  items: Iterable<unknown>;
  first: unknown;
}

/** Every list of objects or ranges within wrappers. */
function listsIn(value: unknown, path: string[] = []): List[] {
  if (isArray(value)) {
    const first = firstOf(value);
    return isObject(first) || asRecord(first) ? [{ path, items: value, first }] : [];
  }
  if (!isObject(value) || path.length > MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

/** The items of some lists, each with the fields that say whose it is. */
function* withFields(lists: List[], fieldsOf: (list: List) => object): Generator<unknown> {
  for (const list of lists) {
    const fields = fieldsOf(list);
    for (const item of list.items)
      yield { ...fields, ...(asRecord(item) ?? (isObject(item) ? item : { item })) };
  }
}

/** Items from `{ "start": […], "end": […] }`, or null if that is not the shape. */
function transposed(value: object): Iterable<unknown> | null {
  if (!Object.values(value).every(isArray)) return null;
  const columns = Object.entries(value).map(([key, cells]) => [key, [...cells]] as const);
  const length = Math.max(...columns.map(([, cells]) => cells.length));
  return (function* () {
    for (let row = 0; row < length; row++)
      yield Object.fromEntries(columns.map(([key, cells]) => [key, cells[row] ?? null]));
  })();
}

/** Lists whose paths differ in one step are one table, and that step is its key. */
function joinedByKey(lists: List[]): Iterable<unknown> {
  const [{ path }] = lists;
  const steps = [...path.keys()].filter((at) => lists.some((list) => list.path[at] !== path[at]));
  if (
    steps.length !== 1 ||
    lists.some((list) => list.path.length !== path.length || !asRecord(list.first))
  ) {
    const names = lists.map((list) => list.path.join('.')).join(', ');
    throw new InputException(`This JSON holds several lists (${names}). Give one at a time.`);
  }
  return withFields(lists, (list) => ({ key: list.path[steps[0]] }));
}

const innerLists = (item: unknown): List[] =>
  listsIn(item).filter(({ path, first }) => path.length > 0 && asRecord(first));

function* innerItems(items: Iterable<unknown>): Generator<unknown> {
  for (const item of items) {
    const own = Object.entries(isObject(item) ? item : {}).filter(([, value]) => !isObject(value));
    yield* withFields(innerLists(item), () => Object.fromEntries(own));
  }
}

/** An item such as `{ "name": "Ann", "busy": […] }` stands for a row for each interval in its list. */
function expanded(items: Iterable<unknown>): Iterable<unknown> {
  return hasEnds(firstOf(items)) || !firstOf(innerItems(items)) ? items : innerItems(items);
}

/** The rows in `[…]`, or those with starts and ends in a wrapper such as `{ "events": […] }`. */
export function itemsOf(value: unknown): Iterable<unknown> {
  if (isArray(value)) return expanded(value);
  if (!isObject(value)) return [value];
  const all = listsIn(value);
  const named = all.filter(({ first }) => hasEnds(first));
  const hasOwnEnds = hasEnds(value) || isHeader(Object.keys(value));
  if (named.length === 0 && hasOwnEnds) return transposed(value) ?? [value];
  const lists = named.length > 0 ? named : all;
  if (lists.length > 1) return joinedByKey(lists);
  if (lists.length === 1) return expanded(lists[0].items);
  const entries = Object.entries(value);
  if (entries.length > 1 && entries.every(([, pair]) => Array.isArray(pair) && asRecord(pair)))
    return entries.map(([key, pair]) => ({ key, ...asRecord(pair) }));
  return (entries.length > 1 && transposed(value)) || [value];
}
