import { columnOf, valueAt } from '../engine/intervals/column';
import { sortIntervals, type GroupedList } from '../engine/intervals/grouped';
import { intervalsOf, listOfColumns, spanning, type Interval } from '../engine/intervals/list';
import type { Operand, Operation, OperationInput } from '../engine/intervals/operation';
import type { InputLane } from '../engine/intervals/picture';
import { memoizeWeak } from '../engine/memo';
import { toArray } from '../engine/sequence';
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
  const isNear = ({ start, stop }: Interval, shift: number): boolean =>
    rule.joins(stop + shift - slack, extent.start) &&
    rule.joins(extent.stop - slack, start + shift);
  const shifts = [-DAY, DAY].filter((shift) => isNear(extentOf(operand) ?? extent, shift));
  if (shifts.length === 0) return operand;
  const rows = toArray(intervalsOf(listOfColumns(list))).map((row, at) => ({
    ...row,
    id: valueAt(list.ids, at),
  }));
  const copies = shifts.flatMap((shift) =>
    [...rows, ...(held ? [{ ...held, id: list.nextId }] : [])]
      .filter((row) => isNear(row, shift))
      .map(({ start, stop, id }) => ({ start: start + shift, stop: stop + shift, id })),
  );
  const all = [...rows, ...copies];
  const sorted = sortIntervals(all);
  const ids = columnOf(sorted.ids.source.map((place) => all[place].id));
  return { list: { ...sorted, ids, nextId: list.nextId }, held, copies };
}

export function acrossMidnight(input: OperationInput, compared: InputLane): OperationInput {
  // With no window, free time is looked for between the first start and the last end.
  const isSpan = compared === 'given' && !input.hasSecond;
  const extent = extentOf(compared === 'second' || isSpan ? input.given : input.second);
  if (!extent) return input;
  const operand = withCopies(input[compared], extent, input);
  return { ...input, [compared]: operand, limits: isSpan ? extent : undefined };
}
