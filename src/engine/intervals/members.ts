import { runToEnd } from '../task';
import type { Ends } from './ends';
import type { SortedList } from './grouped';
import { countMeeting, indicesMeeting } from './inView';
import { intervalAt, listOfColumns, type Interval } from './list';
import { withoutEmpty } from './operand';
import type { Members, Operation } from './operation';
import type { InputLane } from './picture';

/** The intervals of some lists that cover part of `interval`. */
export function membersMeeting(
  lists: Partial<Record<InputLane, SortedList>>,
  interval: Interval,
  ends: Ends,
  limit: number,
): Members {
  const isStrict = ends === 'half-open';
  const entries = Object.entries(lists) as [InputLane, SortedList][];
  return {
    count: entries.reduce((sum, [, list]) => sum + countMeeting(list, interval, isStrict), 0),
    items: entries
      .flatMap(([lane, list]) =>
        indicesMeeting(list, interval, isStrict, limit).map((index) => ({ lane, list, index })),
      )
      .slice(0, limit),
  };
}

/** Finds a result's members in these lanes. One that only touches a closed piece counts if `touches` says so. */
export function membersIn(lanes: InputLane[], touches = false): Operation['membersOf'] {
  return (input, result, index, limit) => {
    const piece = intervalAt(result, index);
    const lists = lanes.map((lane) => [lane, runToEnd(withoutEmpty(input[lane], input.ends)).list]);
    const isStrict = input.ends === 'closed' && !touches && piece.start < piece.stop;
    return membersMeeting(
      Object.fromEntries(lists),
      piece,
      isStrict ? 'half-open' : input.ends,
      limit,
    );
  };
}

export const intervalOfMember = ({ list, index }: Members['items'][number]): Interval =>
  intervalAt(listOfColumns(list), index);
