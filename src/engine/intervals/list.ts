import { sequence, type Sequence } from '../sequence';
import { forEachInBatches, type Task } from '../task';
import { valueAt, type Column } from './column';

export interface Interval {
  start: number;
  stop: number;
}

/** A list whose ends are read one at a time, so that searching it allocates no objects. */
export interface IntervalList {
  readonly length: number;
  start(index: number): number;
  stop(index: number): number;
}

/** Intervals as they are read, before sorting. */
export interface IntervalArrays {
  starts: Float64Array;
  stops: Float64Array;
}

export interface IntervalColumns {
  starts: Column;
  stops: Column;
}

export function listOfColumns({ starts, stops }: IntervalColumns): IntervalList {
  return {
    length: starts.length,
    start: (index) => valueAt(starts, index),
    stop: (index) => valueAt(stops, index),
  };
}

export function toArrays(intervals: Interval[]): IntervalArrays {
  return {
    starts: Float64Array.from(intervals.map((interval) => interval.start)),
    stops: Float64Array.from(intervals.map((interval) => interval.stop)),
  };
}

export function intervalAt(list: IntervalList, index: number): Interval {
  return { start: list.start(index), stop: list.stop(index) };
}

export function intervalsOf(list: IntervalList, length = list.length): Sequence<Interval> {
  return sequence(length, (index) => intervalAt(list, index));
}

/** A view of `list` with the items in [from, to) replaced by one interval. Nothing is copied. */
export function spliced(
  list: IntervalList,
  from: number,
  to: number,
  item: Interval,
): IntervalList {
  const shift = to - from - 1;
  return {
    length: list.length - shift,
    start: (index) =>
      index === from ? item.start : list.start(index < from ? index : index + shift),
    stop: (index) => (index === from ? item.stop : list.stop(index < from ? index : index + shift)),
  };
}

/** A view of the items at some of a list's indices. */
export function picked(list: IntervalList, indices: ArrayLike<number>): IntervalList {
  return {
    length: indices.length,
    start: (index) => list.start(indices[index]),
    stop: (index) => list.stop(indices[index]),
  };
}

export function spanning(first: Interval, second: Interval): Interval {
  return { start: Math.min(first.start, second.start), stop: Math.max(first.stop, second.stop) };
}

export function sameInterval(first: Interval, second: Interval): boolean {
  return first.start === second.start && first.stop === second.stop;
}

/** Orders by start, then stop. */
export function compareIntervals(first: Interval, second: Interval): number {
  const order = (one: number, other: number): number => Number(one > other) - Number(one < other);
  return order(first.start, second.start) || order(first.stop, second.stop);
}

export function listOf(intervals: Interval[]): IntervalList {
  return {
    length: intervals.length,
    start: (index) => intervals[index].start,
    stop: (index) => intervals[index].stop,
  };
}

/** A view of two lists, end to end. */
export function concatLists(first: IntervalList, second: IntervalList): IntervalList {
  const { length } = first;
  return {
    length: length + second.length,
    start: (index) => (index < length ? first.start(index) : second.start(index - length)),
    stop: (index) => (index < length ? first.stop(index) : second.stop(index - length)),
  };
}

/** A view of the stretch [from, to) of some arrays. */
export function listOfArrays(
  { starts, stops }: IntervalArrays,
  from = 0,
  to = starts.length,
): IntervalList {
  return {
    length: to - from,
    start: (index) => starts[from + index],
    stop: (index) => stops[from + index],
  };
}

/** A view of the items that pass a test. */
export function* filtered(
  list: IntervalList,
  test: (index: number) => boolean,
): Task<IntervalList> {
  const kept = new Uint32Array(list.length);
  let length = 0;
  yield* forEachInBatches(list.length, (index) => {
    if (test(index)) kept[length++] = index;
  });
  return length === list.length ? list : picked(list, kept.subarray(0, length));
}
