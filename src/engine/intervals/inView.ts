import { memoizeWeak } from '../memo';
import { bisect } from '../search';
import { valueAt, type Column } from './column';
import type { SortedList } from './grouped';
import type { Interval, IntervalColumns, IntervalList } from './list';
import { finite, type Merge } from './mergeIndex';

// These answer questions about one range of the axis without reading the whole list.

const BLOCK = 64;

/** A binary tree over blocks of a list. Each node holds the furthest stop of the blocks below it. */
const reachTree = memoizeWeak(({ stops }: SortedList): Float64Array => {
  const leaves = 2 ** Math.ceil(Math.log2(Math.max(1, stops.length / BLOCK)));
  const tree = new Float64Array(2 * leaves).fill(-Infinity);
  stops.pieces.forEach((piece, place) => {
    for (let at = 0, index = stops.offsets[place]; at < piece.length; at++, index++) {
      const leaf = leaves + ((index / BLOCK) | 0);
      if (piece[at] > tree[leaf]) tree[leaf] = piece[at];
    }
  });
  for (let node = leaves - 1; node > 0; node--)
    tree[node] = Math.max(tree[2 * node], tree[2 * node + 1]);
  return tree;
});

/** How many of a column's ascending values are at most `bound`, or less than it if `isStrict`. */
export function countUpTo(column: Column, bound: number, isStrict = false): number {
  return bisect(0, column.length, (index) =>
    isStrict ? valueAt(column, index) >= bound : valueAt(column, index) > bound,
  );
}

/** With `isStrict`, an interval that only touches the view does not meet it. */
export function countMeeting(
  list: SortedList,
  { start, stop }: Interval,
  isStrict = false,
): number {
  return countUpTo(list.starts, stop, isStrict) - countUpTo(list.ascendingStops, start, !isStrict);
}

/** Skips the parts that end before the view, so that one very long interval does not force a scan. */
export function indicesMeeting(
  list: SortedList,
  view: Interval,
  isStrict = false,
  limit = Infinity,
): number[] {
  const tree = reachTree(list);
  const end = countUpTo(list.starts, view.stop, isStrict);
  const reachesView = (stop: number): boolean =>
    isStrict ? stop > view.start : stop >= view.start;
  const indices: number[] = [];
  const visit = (node: number, from: number, size: number): void => {
    if (from >= end || indices.length >= limit || !reachesView(tree[node])) return;
    if (size > BLOCK) {
      visit(2 * node, from, size / 2);
      return visit(2 * node + 1, from + size / 2, size / 2);
    }
    for (let index = from; index < Math.min(end, from + size); index++) {
      if (reachesView(valueAt(list.stops, index))) indices.push(index);
    }
  };
  visit(1, 0, (tree.length / 2) * BLOCK);
  return indices.slice(0, limit);
}

/** The run [from, to) that meets the view, among the first `length` of a merged list. */
export function runMeeting(
  list: IntervalList,
  view: Interval,
  length = list.length,
): [number, number] {
  const from = bisect(0, length, (index) => list.stop(index) >= view.start);
  return [from, bisect(from, length, (index) => list.start(index) > view.stop)];
}

/** The part of a merged list that lies within some limits. */
export function withinLimits(list: IntervalList, limits?: Interval): IntervalList {
  if (!limits) return list;
  const [from, to] = runMeeting(list, limits);
  return {
    length: to - from,
    start: (index) => Math.max(limits.start, list.start(from + index)),
    stop: (index) => Math.min(limits.stop, list.stop(from + index)),
  };
}

/**
 * How much of each stretch between neighbouring `edges` the first `length` result intervals cover;
 * null where they miss it. It takes one binary search for each edge.
 */
export function coveredLengths(
  merge: Pick<Merge, 'result' | 'lengthBefore'>,
  edges: number[],
  length: number,
): (number | null)[] {
  const { result } = merge;
  const upTo = edges.map((edge) => {
    const begun = bisect(0, length, (index) => result.start(index) > edge);
    const reach = begun > 0 ? result.stop(begun - 1) : -Infinity;
    if (begun === 0) return { reach, covered: 0 };
    const inLast = Math.min(edge, reach) - finite(result.start(begun - 1));
    return { reach, covered: merge.lengthBefore(begun - 1) + inLast };
  });
  return upTo
    .slice(1)
    .map(({ reach, covered }, before) =>
      reach < edges[before] ? null : Math.max(0, covered - upTo[before].covered),
    );
}

/** The least and greatest finite ends in a list, in no order. An empty list has none. */
export function outermostEnds({ starts, ascendingStops }: SortedList): number[] {
  return [starts, ascendingStops].flatMap((column) => {
    const from = bisect(0, column.length, (index) => valueAt(column, index) > -Infinity);
    const to = bisect(from, column.length, (index) => valueAt(column, index) === Infinity);
    return from < to ? [valueAt(column, from), valueAt(column, to - 1)] : [];
  });
}

/** From the least finite end in any group to the greatest, or null if there is none. */
export const finiteExtent = memoizeWeak(({ starts, stops }: IntervalColumns): Interval | null => {
  const extent = { start: Infinity, stop: -Infinity };
  for (const piece of [...starts.pieces, ...stops.pieces]) {
    for (let at = 0; at < piece.length; at++) {
      const end = piece[at];
      if (end < extent.start && end > -Infinity) extent.start = end;
      if (end > extent.stop && end < Infinity) extent.stop = end;
    }
  }
  return extent.start <= extent.stop ? extent : null;
});
