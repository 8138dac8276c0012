import { bucketOffsets } from '../buckets';
import type { IntervalArrays } from './list';

// This is a bucket sort. It deals intervals out by value, and then sorts each bucket in turn.

/** Up to this many intervals are quicker to sort by insertion. */
const FEW = 24;
/** More intervals than this outgrow the processor's cache, so they are dealt into few buckets. */
const MANY = 16_384;
const FEW_BUCKETS = 256;
const MOVES_EACH = 10;

/** Intervals with their ids, which move along with them. */
interface Sortable extends IntervalArrays {
  ids: Uint32Array;
}

/** Working space, which is shared by every range that is sorted. */
interface Spare extends Sortable {
  buckets: Uint32Array;
}

function insertionSort({ starts, stops, ids }: Sortable, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const start = starts[next];
    const stop = stops[next];
    const id = ids[next];
    let slot = next;
    for (; slot > from; slot--) {
      if (starts[slot - 1] < start || (starts[slot - 1] === start && stops[slot - 1] <= stop))
        break;
      starts[slot] = starts[slot - 1];
      stops[slot] = stops[slot - 1];
      ids[slot] = ids[slot - 1];
    }
    starts[slot] = start;
    stops[slot] = stop;
    ids[slot] = id;
  }
}

/** Writes each key's bucket, in order of value. The first and last buckets are for infinite keys. */
function chooseBuckets(keys: Float64Array, count: number, buckets: Uint32Array): Uint32Array {
  let [low, high] = [Infinity, -Infinity];
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] < low && keys[at] > -Infinity) low = keys[at];
    if (keys[at] > high && keys[at] < Infinity) high = keys[at];
  }
  // Halving keeps the distance between two very large numbers finite.
  const scale = high - low === Infinity ? 0.5 : 1;
  const width = high * scale - low * scale || 1;
  for (let at = 0; at < keys.length; at++) {
    const key = keys[at];
    buckets[at] =
      key === -Infinity
        ? 0
        : key === Infinity
          ? count - 1
          : 1 + ((key * scale - low * scale) / width) * (count - 3);
  }
  return buckets;
}

const sortableOf = (length: number): Sortable => ({
  starts: new Float64Array(length),
  stops: new Float64Array(length),
  ids: new Uint32Array(length),
});

/** Copies intervals to the front of `target` in order of bucket, and gives where each bucket begins. */
function deal(
  source: IntervalArrays & Partial<Sortable>,
  from: number,
  buckets: Uint32Array,
  count: number,
  target: Sortable,
): Uint32Array {
  const { starts, stops, ids } = source;
  const offsets = bucketOffsets(buckets, count);
  const slots = offsets.slice();
  for (let at = 0; at < buckets.length; at++) {
    const slot = slots[buckets[at]]++;
    target.starts[slot] = starts[from + at];
    target.stops[slot] = stops[from + at];
    target.ids[slot] = ids ? ids[from + at] : at;
  }
  return offsets;
}

function sortBuckets(list: Sortable, from: number, offsets: Uint32Array, spare: Spare): void {
  for (let bucket = 1; bucket < offsets.length; bucket++) {
    const length = offsets[bucket] - offsets[bucket - 1];
    if (length > FEW) sortRange(list, from + offsets[bucket - 1], length, spare);
    else if (length > 1) insertionSort(list, from + offsets[bucket - 1], from + offsets[bucket]);
  }
}

function sortRange(list: Sortable, from: number, length: number, spare: Spare): void {
  const keys = [list.starts, list.stops]
    .map((column) => column.subarray(from, from + length))
    .find((column) => column.some((key) => key !== column[0]));
  if (!keys) return;
  const count = length > MANY ? FEW_BUCKETS : length;
  const buckets = chooseBuckets(keys, count, spare.buckets.subarray(0, length));
  const offsets = deal(list, from, buckets, count, spare);
  for (const column of ['starts', 'stops', 'ids'] as const)
    list[column].set(spare[column].subarray(0, length), from);
  sortBuckets(list, from, offsets, spare);
}

/**
 * Sorts by group, then start, then stop, and keeps ties in order. An id is a place in `ends`, and
 * `offsets` says where each group begins. No end may be -0 or NaN.
 */
export function sortByEnds(
  ends: IntervalArrays,
  groupOf: Uint32Array,
  groups: number,
): Sortable & { offsets: Uint32Array } {
  const { length } = ends.starts;
  const list = sortableOf(length);
  // With one long group, the first deal is by value, which saves a pass over all the memory.
  const isByValue = groups === 1 && length > MANY;
  const buckets = isByValue
    ? chooseBuckets(ends.starts, FEW_BUCKETS, new Uint32Array(length))
    : groupOf.subarray(0, length);
  const offsets = deal(ends, 0, buckets, isByValue ? FEW_BUCKETS : groups, list);
  const longest = offsets.reduce(
    (most, end, at) => Math.max(most, end - (offsets[at - 1] ?? 0)),
    0,
  );
  sortBuckets(list, 0, offsets, { ...sortableOf(longest), buckets: new Uint32Array(longest) });
  return { ...list, offsets: isByValue ? Uint32Array.of(0, length) : offsets };
}

/**
 * Stops are nearly sorted when short intervals are sorted by start, and insertion sort is then the
 * fastest. It falls back to a full sort once it has moved too many values.
 */
export function sortNearlySorted(values: Float64Array): void {
  let allowance = MOVES_EACH * values.length;
  for (let next = 1; next < values.length && allowance >= 0; next++) {
    const value = values[next];
    let slot = next;
    for (; slot > 0 && values[slot - 1] > value; slot--) values[slot] = values[slot - 1];
    values[slot] = value;
    allowance -= next - slot;
  }
  if (allowance < 0) values.sort();
}

export function gather<Numbers extends Float64Array | Uint32Array>(
  values: Numbers,
  order: Uint32Array,
): Numbers {
  const gathered = new (values.constructor as new (length: number) => Numbers)(order.length);
  for (let index = 0; index < order.length; index++) gathered[index] = values[order[index]];
  return gathered;
}
