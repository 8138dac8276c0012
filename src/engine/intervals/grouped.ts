import { bisect, countBelow } from '../search';
import { forEachInBatches, type Task } from '../task';
import { columnOf, cut, edited, valueAt, valuesIn, type Column } from './column';
import {
  intervalAt,
  listOfColumns,
  toArrays,
  type Interval,
  type IntervalArrays,
  type IntervalColumns,
  type IntervalList,
} from './list';
import { sortedPosition } from './mergeIndex';
import { gather, sortByEnds, sortNearlySorted } from './sort';

/** One group's intervals, sorted by start, then stop. */
export interface SortedList extends IntervalColumns {
  /** Each interval's number in the order given. An interval keeps its id when it is moved. */
  ids: Column;
  /** The stops, sorted on their own. With `starts`, they tell how many intervals cover any point. */
  ascendingStops: Column;
  /** An id that is greater than every id in use, in any group. */
  nextId: number;
}

/** All groups end to end in one set of columns, which a worker can hand over without copying. */
export interface GroupedList extends SortedList {
  /** Group g is [offsets[g], offsets[g + 1]). */
  offsets: Uint32Array;
}

function listOfSorted(
  { starts, stops }: IntervalArrays,
  ids: Uint32Array,
  offsets: Uint32Array,
  nextId = ids.length,
): GroupedList {
  const ascendingStops = stops.slice();
  for (let group = 1; group < offsets.length; group++) {
    sortNearlySorted(ascendingStops.subarray(offsets[group - 1], offsets[group]));
  }
  return {
    starts: columnOf(starts),
    stops: columnOf(stops),
    ids: columnOf(ids),
    ascendingStops: columnOf(ascendingStops),
    offsets,
    nextId,
  };
}

export function sortIntoGroups(
  ends: IntervalArrays,
  groupOf: Uint32Array,
  groups: number,
): GroupedList {
  const sorted = sortByEnds(ends, groupOf, groups);
  return listOfSorted(sorted, sorted.ids, sorted.offsets);
}

/** Sorts intervals that have no groups. */
export function sortIntervals(intervals: Interval[]): GroupedList {
  return sortIntoGroups(toArrays(intervals), new Uint32Array(intervals.length), 1);
}

/** Makes a list of results that lie end to end. A result is already sorted both by start and by stop. */
export function* groupedResults(results: IntervalList, offsets: Uint32Array): Task<GroupedList> {
  const { length } = results;
  const [starts, stops] = [new Float64Array(length), new Float64Array(length)];
  const ids = new Uint32Array(length);
  yield* forEachInBatches(length, (index) => {
    starts[index] = results.start(index);
    stops[index] = results.stop(index);
    ids[index] = index;
  });
  const [firsts, lasts] = [columnOf(starts), columnOf(stops)];
  return {
    starts: firsts,
    stops: lasts,
    ascendingStops: lasts,
    ids: columnOf(ids),
    offsets,
    nextId: length,
  };
}

export function groupAt(list: GroupedList, group: number): SortedList {
  const [from, to] = [list.offsets[group], list.offsets[group + 1]];
  return {
    starts: cut(list.starts, from, to),
    stops: cut(list.stops, from, to),
    ids: cut(list.ids, from, to),
    ascendingStops: cut(list.ascendingStops, from, to),
    nextId: list.nextId,
  };
}

/** The intervals that pass a test, with the ids and the groups that they had. */
export function selected(
  list: GroupedList,
  test: (start: number, stop: number) => boolean,
): GroupedList {
  const { length } = list.starts;
  const [starts, stops, ids] = [list.starts, list.stops, list.ids].map((column) =>
    valuesIn(column, 0, length),
  );
  const [places, offsets] = [new Uint32Array(length), new Uint32Array(list.offsets.length)];
  let count = 0;
  for (let group = 1, at = 0; group < offsets.length; offsets[group++] = count)
    for (; at < list.offsets[group]; at++) if (test(starts[at], stops[at])) places[count++] = at;
  if (count === length) return list;
  const kept = places.subarray(0, count);
  const ends = { starts: gather(starts, kept), stops: gather(stops, kept) } as IntervalArrays;
  return listOfSorted(ends, gather(ids, kept) as Uint32Array, offsets, list.nextId);
}

/** Adds empty groups at the end, to make `count` in all. */
export function withGroupCount(list: GroupedList, count: number): GroupedList {
  const offsets = new Uint32Array(count + 1).fill(list.starts.length);
  offsets.set(list.offsets);
  return { ...list, offsets };
}

/** How many of a list's intervals end before `value`. */
function countEndingBefore({ ascendingStops }: SortedList, value: number): number {
  return bisect(0, ascendingStops.length, (index) => valueAt(ascendingStops, index) >= value);
}

function resized({ offsets }: GroupedList, group: number, by: number): Uint32Array {
  const moved = offsets.slice();
  for (let later = group + 1; later < moved.length; later++) moved[later] += by;
  return moved;
}

export function withoutInterval(list: GroupedList, group: number, index: number): GroupedList {
  const at = list.offsets[group] + index;
  const stopAt =
    list.offsets[group] + countEndingBefore(groupAt(list, group), valueAt(list.stops, at));
  return {
    starts: edited(list.starts, at),
    stops: edited(list.stops, at),
    ids: edited(list.ids, at),
    ascendingStops: edited(list.ascendingStops, stopAt),
    offsets: resized(list, group, -1),
    nextId: list.nextId,
  };
}

export function withInterval(
  list: GroupedList,
  group: number,
  item: Interval,
  id: number,
): GroupedList {
  const members = groupAt(list, group);
  const at = list.offsets[group] + sortedPosition(listOfColumns(members), item);
  const stopAt = list.offsets[group] + countEndingBefore(members, item.stop);
  return {
    starts: edited(list.starts, at, item.start),
    stops: edited(list.stops, at, item.stop),
    ids: edited(list.ids, at, id),
    ascendingStops: edited(list.ascendingStops, stopAt, item.stop),
    offsets: resized(list, group, 1),
    nextId: Math.max(list.nextId, id + 1),
  };
}

/** The place in the list of each id, or -1 for an id that is not in use. */
export function placesById({ ids, nextId }: SortedList): Int32Array {
  const places = new Int32Array(nextId).fill(-1);
  for (let place = 0; place < ids.length; place++) places[valueAt(ids, place)] = place;
  return places;
}

/** Finds the stretch [offsets[g], offsets[g + 1]) that holds a place. It is quickest when asked in order. */
export function groupFinder(offsets: ArrayLike<number>): (place: number) => number {
  let group = 0;
  return (place) => {
    if (place < offsets[group] || place >= offsets[group + 1])
      group = countBelow(offsets, place + 1) - 1;
    return group;
  };
}

/** Visits the intervals in the order that they were given. */
export function forEachById(
  list: GroupedList,
  visit: (interval: Interval, id: number, group: number) => void,
): void {
  const [intervals, groupOf] = [listOfColumns(list), groupFinder(list.offsets)];
  placesById(list).forEach((place, id) => {
    if (place >= 0) visit(intervalAt(intervals, place), id, groupOf(place));
  });
}
