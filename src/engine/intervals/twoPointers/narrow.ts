import { toArray } from '../../sequence';
import { runMeeting } from '../inView';
import { intervalsOf, picked, type Interval, type IntervalList } from '../list';
import type { Cut } from './walk';

// One long second list may serve thousands of groups. Walking all of it for each would be quadratic,
// so a group whose steps are not shown walks only the part that can matter to it.

/** A binary search costs about as much as this many turns of the walk. */
const SEARCH_COST = 4;

function meetingAny(list: IntervalList, stretches: Interval[]): IntervalList {
  const indices: number[] = [];
  for (const stretch of stretches) {
    const [from, to] = runMeeting(list, stretch);
    for (let index = Math.max(from, (indices.at(-1) ?? -1) + 1); index < to; index++)
      indices.push(index);
  }
  return picked(list, indices);
}

const itemsOf = (list: IntervalList): Interval[] => toArray(intervalsOf(list));

function gapsAround(list: IntervalList): Interval[] {
  return Array.from({ length: list.length + 1 }, (_, index) => ({
    start: index > 0 ? list.stop(index - 1) : -Infinity,
    stop: index < list.length ? list.start(index) : Infinity,
  }));
}

/** Leaves out, from the far longer of two merged lists, the intervals that cannot affect the result. */
export function narrowed(a: IntervalList, b: IntervalList, cut: Cut): IntervalList[] {
  if (b.length > SEARCH_COST * a.length) return [a, meetingAny(b, itemsOf(a))];
  if (a.length <= SEARCH_COST * b.length) return [a, b];
  return [meetingAny(a, cut === 'inside' ? itemsOf(b) : gapsAround(b)), b];
}
