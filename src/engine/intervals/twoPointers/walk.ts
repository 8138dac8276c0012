import { BATCH_SIZE, type Task } from '../../task';
import { lastUnitOf, type Ends } from '../ends';
import type { Interval, IntervalList } from '../list';
import { isLongEnough } from '../operand';
import type { GroupResult, OperationInput } from '../operation';
import type { InputLane } from '../picture';

// Subtracting, intersecting and finding free slots are one walk along two merged lists. At each
// turn it looks at the piece of a[i] that b[j] picks out, keeps or drops it, and moves one pointer.

/** Which piece of a[i] is looked at: the part inside b[j], or the part in the gap before b[j]. */
export type Cut = 'inside' | 'before';

export interface Walk {
  a: IntervalList;
  b: IntervalList;
  cut: Cut;
  /** The value of i at each turn, and after the last. Each turn moves one pointer, so j is turn − i. */
  firsts: Uint32Array;
  /** The turns whose pieces were kept. */
  kept: Uint32Array;
  result: IntervalList;
}

/** What sets the three operations apart. */
export interface Variant {
  cut: Cut;
  /** The lanes of the lists that i and j walk along. */
  lanes: [a: InputLane, b: InputLane];
  /** The function's name and its second parameter, in the listing. */
  signature: [name: string, parameter: string];
  explanation: string;
}

export interface TwoPointerProblem extends GroupResult, Walk {
  variant: Variant;
  input: OperationInput;
}

type Lists = Pick<Walk, 'a' | 'b' | 'cut'>;

/** The least and greatest values that b allows the piece at j to have. */
function lowBound({ b, cut }: Lists, j: number, unit: number): number {
  if (cut === 'inside') return b.start(j);
  return j > 0 ? b.stop(j - 1) + unit : -Infinity;
}

function highBound({ b, cut }: Lists, j: number, unit: number): number {
  if (cut === 'inside') return b.stop(j);
  return j < b.length ? b.start(j) - unit : Infinity;
}

/** The piece at i and j. Its start is after its stop if there is none. */
export function pieceOf(lists: Lists, i: number, j: number, ends: Ends): Interval {
  const unit = lastUnitOf(ends);
  return {
    start: Math.max(lists.a.start(i), lowBound(lists, j, unit)),
    stop: Math.min(lists.a.stop(i), highBound(lists, j, unit)),
  };
}

export function isNotEmpty(
  lists: Lists,
  j: number,
  { start, stop }: Interval,
  ends: Ends,
): boolean {
  if (start !== stop) return start < stop;
  if (ends === 'half-open' || !Number.isFinite(start)) return false;
  // A closed gap does not hold its own ends, so a point must lie strictly inside it.
  const needsRoom = ends === 'closed' && lists.cut === 'before';
  return !needsRoom || (lowBound(lists, j, 0) < start && stop < highBound(lists, j, 0));
}

/**
 * Whether a piece is a point that the last piece kept, or the next one, holds too. That happens only
 * under the `overlap` rule, which leaves intervals that share an end apart.
 */
function isRepeat(
  { a, b, cut }: Lists,
  i: number,
  j: number,
  { start, stop }: Interval,
  lastStop: number,
): boolean {
  if (cut !== 'inside' || start !== stop) return false;
  const [list, next] = b.stop(j) < a.stop(i) ? [b, j + 1] : [a, i + 1];
  return lastStop === start || (next < list.length && list.start(next) === start);
}

export function* walkLists(lists: Lists, input: OperationInput): Task<Walk> {
  const { a, b, cut } = lists;
  const { ends } = input;
  const firsts = new Uint32Array(a.length + b.length + 1);
  const keptTurns = new Uint32Array(firsts.length);
  let [i, j, count] = [0, 0, 0];
  let lastStop = NaN;
  while (i < a.length && (j < b.length || cut === 'before')) {
    const piece = pieceOf(lists, i, j, ends);
    const isPiece = isNotEmpty(lists, j, piece, ends) && !isRepeat(lists, i, j, piece, lastStop);
    if (isPiece && isLongEnough(piece.start, piece.stop, input)) {
      keptTurns[count++] = i + j;
      lastStop = piece.stop;
    }
    if (j < b.length && b.stop(j) < a.stop(i)) j++;
    else i++;
    firsts[i + j] = i;
    if ((i + j) % BATCH_SIZE === 0) yield;
  }

  // Pieces are worked out again on request, which takes far less memory than keeping them.
  const kept = keptTurns.subarray(0, count);
  const pieceAt = (index: number): Interval => {
    const first = firsts[kept[index]];
    return pieceOf(lists, first, kept[index] - first, ends);
  };
  const result = {
    length: count,
    start: (index: number) => pieceAt(index).start,
    stop: (index: number) => pieceAt(index).stop,
  };
  return { ...lists, firsts: firsts.subarray(0, i + j + 1), kept, result };
}
