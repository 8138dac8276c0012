import { bisect } from '../../search';
import type { SortedList } from '../grouped';
import { countUpTo } from '../inView';
import { compareIntervals, intervalAt, listOfColumns, type IntervalList } from '../list';
import { intervalOfMember } from '../members';
import { sortedPosition } from '../mergeIndex';
import type { Members, Operation, OperationInput } from '../operation';
import { INPUT_LANES, type InputLane } from '../picture';

/** The stretch [from, to) of one of the two lists that went into an interval of the result. */
export function memberRun(
  input: OperationInput,
  lane: InputLane,
  result: IntervalList,
  index: number,
): number[] {
  const { list } = input[lane];
  const { start, stop } = intervalAt(result, index);
  const first = countUpTo(list.starts, start, true);
  if (input.rule.name !== 'overlap') return [first, countUpTo(list.starts, stop)];
  // Under this rule a point joins nothing that it is not inside, not even an equal point.
  const afterPoints = (some: SortedList): number =>
    sortedPosition(listOfColumns(some), { start, stop: start });
  if (start < stop) return [afterPoints(list), countUpTo(list.starts, stop, true)];
  const given = input.given.list;
  const inEarlierLane =
    lane === 'given' ? 0 : afterPoints(given) - countUpTo(given.starts, start, true);
  const place = first + index - bisect(0, index, (at) => result.start(at) >= start) - inEarlierLane;
  return place >= first && place < afterPoints(list) ? [place, place + 1] : [0, 0];
}

/** The members of both lists are given in one order, as they were merged. */
export const mergedMembers: Operation['membersOf'] = (input, result, index, limit) => {
  const items: Members['items'] = [];
  let count = 0;
  for (const lane of INPUT_LANES) {
    const { list } = input[lane];
    if (list.starts.length === 0) continue;
    const [from, to] = memberRun(input, lane, result, index);
    count += to - from;
    for (let at = from; at < Math.min(to, from + limit); at++)
      items.push({ lane, list, index: at });
    if (lane === 'second')
      items
        .sort((one, other) => compareIntervals(intervalOfMember(one), intervalOfMember(other)))
        .splice(limit);
  }
  return { count, items };
};
