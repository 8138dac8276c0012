import { quoted } from '../../engine/sentence';
import { InputException } from '../errors';
import { isHeader } from './headings';
import { LongArray } from './jsonDocument';
import { rangeIn } from './rangeCell';

// These find the rows in parsed JSON, however they are wrapped or nested.

const MAX_DEPTH = 8;
/** A list's first items may be faulty, so this many are looked at to tell what it holds. */
const ITEMS_LOOKED_AT = 20;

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
  /** One of its first items that is an interval, or else its very first. */
  sample: unknown;
}

const nameOf = ({ path }: List): string => path.join('.');

function sampleOf(items: Iterable<unknown>): unknown {
  let count = 0;
  for (const item of items) {
    if (count === 0 ? asRecord(item) : isObject(item) && hasEnds(item)) return item;
    if (++count === ITEMS_LOOKED_AT) break;
  }
  return firstOf(items);
}

/** Every list of objects or ranges within wrappers. */
function listsIn(value: unknown, path: string[] = []): List[] {
  if (isArray(value)) {
    const sample = sampleOf(value);
    return isObject(sample) || asRecord(sample) ? [{ path, items: value, sample }] : [];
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
    lists.some((list) => list.path.length !== path.length || !asRecord(list.sample))
  ) {
    const names = lists.map(nameOf).join(', ');
    throw new InputException(`This JSON holds several lists (${names}). Give one at a time.`);
  }
  return withFields(lists, (list) => ({ key: list.path[steps[0]] }));
}

function* innerItems(items: Iterable<unknown>, names: Set<string>): Generator<unknown> {
  for (const item of items) {
    const lists = listsIn(item).filter((list) => names.has(nameOf(list)));
    const own = Object.entries(isObject(item) ? item : {}).filter(([, value]) => !isObject(value));
    if (lists.length === 0 && hasEnds(item)) yield item;
    yield* withFields(lists, () => Object.fromEntries(own));
  }
}

/** An item such as `{ "name": "Ann", "busy": […] }` stands for a row for each interval in its list. */
function expanded(items: Iterable<unknown>): Iterable<unknown> {
  if (hasEnds(firstOf(items))) return items;
  // A list that holds intervals in one item is read in all of them, so that a faulty one is named.
  const names = new Set<string>();
  for (const item of items) {
    for (const list of listsIn(item))
      if (list.path.length > 0 && asRecord(list.sample)) names.add(nameOf(list));
  }
  return names.size > 0 ? innerItems(items, names) : items;
}

/** The rows of an object that wraps no list of them. */
function ownItems(value: object, hasOwnEnds: boolean): Iterable<unknown> {
  const entries = Object.entries(value);
  const hasSeveral = entries.length > 1;
  const arePairs = entries.every(([, pair]) => Array.isArray(pair) && asRecord(pair));
  if (hasSeveral && arePairs && !hasOwnEnds)
    return entries.map(([key, pair]) => ({ key, ...asRecord(pair) }));
  const columns = (hasSeveral || hasOwnEnds) && transposed(value);
  if (columns) return columns;
  const fields = entries.map(([key, field]) => [key, isArray(field) ? [...field] : field]);
  return [Object.fromEntries(fields)];
}

/** The rows in `[…]`, or those with starts and ends in a wrapper such as `{ "events": […] }`. */
export function itemsOf(value: unknown): { items: Iterable<unknown>; leftOut?: string[] } {
  if (isArray(value)) return { items: expanded(value) };
  if (!isObject(value)) return { items: [value] };
  const all = listsIn(value);
  const named = all.filter(({ sample }) => hasEnds(sample));
  const hasOwnEnds = named.length === 0 && (hasEnds(value) || isHeader(Object.keys(value)));
  if (hasOwnEnds || all.length === 0) return { items: ownItems(value, hasOwnEnds) };
  const lists = named.length > 0 ? named : all;
  return {
    items: lists.length > 1 ? joinedByKey(lists) : expanded(lists[0].items),
    leftOut: all
      .filter((list) => !lists.includes(list) && asRecord(list.sample))
      .map((list) => `the list ${quoted(nameOf(list))}`),
  };
}
