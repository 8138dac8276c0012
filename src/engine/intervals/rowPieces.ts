import type { Task } from '../task';
import { valueAt } from './column';
import { lastUnitOf } from './ends';
import type { SortedList } from './grouped';
import { joinOverlaps, type IsEnough } from './join';
import { filtered, listOfColumns, type IntervalList } from './list';
import { isLongEnough, mergeOperand } from './operand';
import type { OnPiece, OperationInput } from './operation';
import { TOUCH } from './rules';

// The operations keep rows in these ways, which work on the given intervals one by one.

function sharing(input: OperationInput, isStrict = input.ends === 'half-open'): IsEnough {
  return (start, stop) =>
    (isStrict ? start < stop : start <= stop) && isLongEnough(start, stop, input);
}

/** Cuts each given interval to the pieces of a list. Under closed ends, meeting a piece is not enough. */
export function cutRows(
  input: OperationInput,
  pieces: IntervalList,
  onPiece: OnPiece,
  keepsPoints: boolean,
): Task<void> {
  const { list } = input.given;
  const isEnough = sharing(input, input.ends !== 'counted');
  return joinOverlaps(
    listOfColumns(list),
    pieces,
    isEnough,
    (place, piece, start, stop) => {
      const isOnEdge = start === stop && input.ends === 'closed' && start === pieces.start(piece);
      if (!isOnEdge) onPiece(valueAt(list.ids, place), -1, start, stop);
    },
    keepsPoints ? sharing(input) : isEnough,
  );
}

/** What the second list leaves of the whole line. */
export function* complementOf({ second, ends }: OperationInput): Task<IntervalList> {
  const { result } = yield* mergeOperand(second, TOUCH);
  const unit = lastUnitOf(ends);
  // Removing a point changes nothing, unless ends are counted.
  const removed = yield* filtered(result, (at) => result.start(at) < result.stop(at) + unit);
  return {
    length: removed.length + 1,
    start: (index) => (index > 0 ? removed.stop(index - 1) + unit : -Infinity),
    stop: (index) => (index < removed.length ? removed.start(index) - unit : Infinity),
  };
}

/** Pairs each given interval with those of `others` that it overlaps, or with the later given ones. */
export function pairRows(
  input: OperationInput,
  others: SortedList | null,
  onPiece: OnPiece,
): Task<void> {
  const { list } = input.given;
  const { ids } = others ?? list;
  return joinOverlaps(
    listOfColumns(list),
    others && listOfColumns(others),
    sharing(input),
    (a, b, start, stop) => {
      const [one, other] = [valueAt(list.ids, a), valueAt(ids, b)];
      if (others || one < other) onPiece(one, other, start, stop);
      else onPiece(other, one, start, stop);
    },
  );
}
