import { oncePer } from '../memo';
import { countBelow } from '../search';
import { listOfColumns, type Columns, type Interval, type IntervalList } from './list';
import { sortedPosition } from './merge';
import { gather, identityOrder, sortByEnds, sortNearlySorted } from './sort';

/** One group's intervals, sorted by start, then stop. */
export interface SortedList extends Columns {
  /** Each interval's number in the order given. An interval keeps its id when it is moved. */
  ids: Uint32Array;
  /** The stops in their own order: with `starts`, they count the intervals over any point. */
  ascendingStops: Float64Array;
}

/** All groups end to end in one set of columns, which a worker can hand over without copying. */
export interface GroupedList extends SortedList {
  /** Group g is [offsets[g], offsets[g + 1]). */
  offsets: Uint32Array;
  nextId: number;
}

export function sortIntoGroups(
  columns: Columns,
  groupOf: Uint32Array,
  groups: number,
): GroupedList {
  const { length } = columns.starts;
  const offsets = new Uint32Array(groups + 1);
  for (let id = 0; id < length; id++) offsets[groupOf[id] + 1]++;
  for (let group = 0; group < groups; group++) offsets[group + 1] += offsets[group];

  const ids = new Uint32Array(length);
  const slots = offsets.slice();
  for (let id = 0; id < length; id++) ids[slots[groupOf[id]]++] = id;
  for (let group = 0; group < groups; group++) {
    sortByEnds(ids, offsets[group], offsets[group + 1], columns);
  }

  const [starts, stops] = [gather(columns.starts, ids), gather(columns.stops, ids)];
  const ascendingStops = stops.slice();
  for (let group = 0; group < groups; group++) {
    sortNearlySorted(ascendingStops.subarray(offsets[group], offsets[group + 1]));
  }
  return { starts, stops, ids, ascendingStops, offsets, nextId: length };
}

/** One group for each merged list. Those are in order already, by start and by stop alike. */
export function groupMerged(lists: IntervalList[]): GroupedList {
  const offsets = new Uint32Array(lists.length + 1);
  lists.forEach(({ length }, group) => (offsets[group + 1] = offsets[group] + length));
  const length = offsets[lists.length];
  const [starts, stops] = [new Float64Array(length), new Float64Array(length)];
  lists.forEach((list, group) => {
    for (let index = 0, at = offsets[group]; index < list.length; index++, at++) {
      starts[at] = list.start(index);
      stops[at] = list.stop(index);
    }
  });
  return {
    starts,
    stops,
    ids: identityOrder(length),
    ascendingStops: stops,
    offsets,
    nextId: length,
  };
}

export function groupAt(list: GroupedList, group: number): SortedList {
  const [from, to] = [list.offsets[group], list.offsets[group + 1]];
  return {
    starts: list.starts.subarray(from, to),
    stops: list.stops.subarray(from, to),
    ids: list.ids.subarray(from, to),
    ascendingStops: list.ascendingStops.subarray(from, to),
  };
}

/** A copy of `column` with the item at `index` taken out, or with `value` put in there. */
function edited<Column extends Float64Array | Uint32Array>(
  column: Column,
  index: number,
  value?: number,
): Column {
  const SameType = column.constructor as new (length: number) => Column;
  const copy = new SameType(column.length + (value === undefined ? -1 : 1));
  copy.set(column.subarray(0, index));
  if (value === undefined) copy.set(column.subarray(index + 1), index);
  else {
    copy[index] = value;
    copy.set(column.subarray(index), index + 1);
  }
  return copy;
}

export function withoutInterval(list: GroupedList, group: number, index: number): GroupedList {
  const at = list.offsets[group] + index;
  const stopAt =
    list.offsets[group] + countBelow(groupAt(list, group).ascendingStops, list.stops[at]);
  return {
    starts: edited(list.starts, at),
    stops: edited(list.stops, at),
    ids: edited(list.ids, at),
    ascendingStops: edited(list.ascendingStops, stopAt),
    offsets: list.offsets.map((offset, other) => (other > group ? offset - 1 : offset)),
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
  const stopAt = list.offsets[group] + countBelow(members.ascendingStops, item.stop);
  return {
    starts: edited(list.starts, at, item.start),
    stops: edited(list.stops, at, item.stop),
    ids: edited(list.ids, at, id),
    ascendingStops: edited(list.ascendingStops, stopAt, item.stop),
    offsets: list.offsets.map((offset, other) => (other > group ? offset + 1 : offset)),
    nextId: Math.max(list.nextId, id + 1),
  };
}

/** The indices of a list's intervals, in the order they were given. */
const givenOrder = oncePer(({ ids }: SortedList): Uint32Array => {
  let highest = 0;
  for (let index = 0; index < ids.length; index++) highest = Math.max(highest, ids[index]);
  const slots = new Uint32Array(highest + 1);
  for (let index = 0; index < ids.length; index++) slots[ids[index]] = index + 1;
  let length = 0;
  for (let id = 0; id <= highest; id++) if (slots[id] > 0) slots[length++] = slots[id] - 1;
  return slots.subarray(0, length);
});

export function inGivenOrder(list: SortedList): IntervalList {
  return {
    length: list.ids.length,
    start: (index) => list.starts[givenOrder(list)[index]],
    stop: (index) => list.stops[givenOrder(list)[index]],
  };
}

export const wasGivenSorted = oncePer(({ ids }: SortedList): boolean => {
  for (let index = 1; index < ids.length; index++) if (ids[index - 1] > ids[index]) return false;
  return true;
});
