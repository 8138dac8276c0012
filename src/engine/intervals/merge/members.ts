import { bisect } from '../../search';
import type { SortedList } from '../grouped';
import { countUpTo } from '../inView';
import {
  compareIntervals,
  intervalAt,
  listOfColumns,
  type Interval,
  type IntervalList,
} from '../list';
import { intervalOfMember } from '../members';
import { sortedPosition } from '../mergeIndex';
import type { Operation, OperationInput } from '../operation';
import { INPUT_LANES } from '../picture';
import type { Rule } from '../rules';

/** The stretch [from, to) of a list that went into an interval of its merge. `skip` is for points. */
function runIn(list: SortedList, { start, stop }: Interval, rule: Rule, skip: number): number[] {
  const first = countUpTo(list.starts, start, true);
  if (rule.name !== 'overlap') return [first, countUpTo(list.starts, stop)];
  // Under this rule a point joins nothing that it is not inside, not even an equal point.
  const afterPoints = sortedPosition(listOfColumns(list), { start, stop: start });
  if (start < stop) return [afterPoints, countUpTo(list.starts, stop, true)];
  return [first + skip, first + skip + 1].map((place) =>
    Math.max(first, Math.min(place, afterPoints)),
  );
}

/** For each lane, the stretch of its list that went into an interval of the result. */
export function memberRuns(
  { given, second, rule }: OperationInput,
  result: IntervalList,
  index: number,
): number[][] {
  const piece = intervalAt(result, index);
  const isPoint = piece.start === piece.stop;
  const skip = isPoint ? index - bisect(0, index, (at) => result.start(at) >= piece.start) : 0;
  const inGiven = isPoint
    ? sortedPosition(listOfColumns(given.list), piece) -
      countUpTo(given.list.starts, piece.start, true)
    : 0;
  return [runIn(given.list, piece, rule, skip), runIn(second.list, piece, rule, skip - inGiven)];
}

/** The members of both lists are given in one order, as they were merged. */
export const mergedMembers: Operation['membersOf'] = (input, result, index, limit) => {
  const runs = memberRuns(input, result, index);
  const items = INPUT_LANES.flatMap((lane, place) => {
    const [from, to] = runs[place];
    const { list } = input[lane];
    return Array.from({ length: Math.min(to - from, limit) }, (_, at) => ({
      lane,
      list,
      index: from + at,
    }));
  });
  if (runs[1][0] < runs[1][1])
    items.sort((one, other) => compareIntervals(intervalOfMember(one), intervalOfMember(other)));
  return {
    count: runs.reduce((sum, [from, to]) => sum + to - from, 0),
    items: items.slice(0, limit),
  };
};
