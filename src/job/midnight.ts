import { columnOf, valueAt } from '../engine/intervals/column';
import { sortIntoGroups, type GroupedList } from '../engine/intervals/grouped';
import {
  concatLists,
  listOf,
  listOfArrays,
  listOfColumns,
  spanning,
  type Interval,
} from '../engine/intervals/list';
import type { Operand, Operation, OperationInput } from '../engine/intervals/operation';
import type { InputLane } from '../engine/intervals/picture';
import { memoizeWeak } from '../engine/memo';
import { DAY, type KindName } from '../values/value';

// With clock times alone, a list that is taken away or compared holds on the day before and the day after too.

export const comparesClocks = ({ second }: Operation, kind: KindName | null): boolean =>
  kind === 'clock' && second !== null && !second.isAdded;

/** Whether a row starts on the next day, as only +1d can say. */
export const startsNextDay = memoizeWeak(({ starts }: GroupedList): boolean =>
  starts.pieces.some((piece) => piece.some((start) => start >= DAY)),
);

function extentOf({ list, held }: Operand): Interval | null {
  const { starts, ascendingStops } = list;
  if (starts.length === 0) return held;
  const extent = { start: valueAt(starts, 0), stop: valueAt(ascendingStops, starts.length - 1) };
  return spanning(extent, held ?? extent);
}

/** Adds only the copies that can reach `extent`, so a job that stays within one day is left as it is. */
function withCopies(operand: Operand, extent: Interval, { rule, ends }: OperationInput): Operand {
  const { list, held } = operand;
  // Half-open ends that only touch share nothing.
  const slack = Number(ends === 'half-open');
  const isNear = (start: number, stop: number): boolean =>
    rule.joins(stop - slack, extent.start) && rule.joins(extent.stop - slack, start);
  const own = extentOf(operand) ?? extent;
  const shifts = [-DAY, DAY].filter((shift) => isNear(own.start + shift, own.stop + shift));
  if (shifts.length === 0) return operand;
  const { length } = list.starts;
  const rows = concatLists(listOfColumns(list), listOf(held ? [held] : []));
  const all = {
    starts: new Float64Array(3 * rows.length),
    stops: new Float64Array(3 * rows.length),
  };
  const ids: number[] = [];
  for (const shift of [0, ...shifts])
    for (let at = 0; at < rows.length; at++) {
      const [start, stop] = [rows.start(at) + shift, rows.stop(at) + shift];
      if (shift === 0 ? at === length : !isNear(start, stop)) continue;
      [all.starts[ids.length], all.stops[ids.length]] = [start, stop];
      ids.push(at < length ? valueAt(list.ids, at) : list.nextId);
    }
  const used = { starts: all.starts.slice(0, ids.length), stops: all.stops.slice(0, ids.length) };
  const sorted = sortIntoGroups(used, new Uint32Array(ids.length), 1);
  const ownIds = columnOf(sorted.ids.source.map((place) => ids[place]));
  const copies = listOfArrays(all, length, ids.length);
  return { list: { ...sorted, ids: ownIds, nextId: list.nextId }, held, copies };
}

export function acrossMidnight(input: OperationInput, compared: InputLane): OperationInput {
  // With no window, free time is looked for between the first start and the last end.
  const isSpan = compared === 'given' && !input.hasSecond;
  const extent = extentOf(compared === 'second' || isSpan ? input.given : input.second);
  if (!extent) return input;
  const operand = withCopies(input[compared], extent, input);
  return { ...input, [compared]: operand, limits: isSpan ? extent : undefined };
}
