import type { Entry } from '../dataset/entries';
import { itemAt, splitDashedTime } from '../lists/items';
import { apparentKind, isDigits, isName, plainValue } from '../../values/read';

/** Both ends of an interval, from one cell. */
export type CellRange = Pick<Entry, 'start' | 'stop' | 'group' | 'brackets'>;

const BRACKETED = /^([[(])\s*"?([^,"]*)"?\s*,\s*"?([^,"]*?)"?\s*([\])])$/;

function bracketedRange(text: string): CellRange | null {
  const [, opening, start, stop, closing] = BRACKETED.exec(text) ?? [];
  const given = opening ? [start, stop].filter(Boolean) : [];
  if (given.length === 0 || given.some((end) => apparentKind(end) === null)) return null;
  if ((!start && opening !== '(') || (!stop && closing !== ')')) return null;
  // A database leaves out an end that is unbounded.
  return { start: start || '-inf', stop: stop || 'inf', brackets: opening + closing };
}

/** Reads a cell such as "09:00-10:30", "[1,4)" or "chr1:100-200". */
export function rangeIn(cell: string): CellRange | null {
  if (isDigits(cell) || isName(cell)) return null;
  const text = plainValue(cell);
  const found = itemAt(text, 0);
  if (!found) return bracketedRange(text);
  const { first, second, group } = found.item;
  if (found.end === text.length && second?.text)
    return { start: first.text, stop: second.text, group };
  const dashed = splitDashedTime(text);
  return dashed?.isCertain ? dashed : null;
}

const PLAIN_REGION = /^([a-z][\w.]*):(\d+)-(\d+)$/i;
/** A bare dash is a sign only before an end that has no dash, and a slash only before an ISO date. */
const PLAIN_SIGN = / (?:-|–|to) |–|\.\.(?<=\d..)|\/(?=\d{4}-\d\d-)|-(?=[\d:.]+$)/;

/**
 * Splits a cell at one of the usual signs, without looking at its ends. If both are then plainly
 * values, `rangeIn` gives the same.
 */
export function plainRangeIn(cell: string): CellRange | null {
  const bracketed = cell[0] === '[' || cell[0] === '(' ? BRACKETED.exec(cell) : null;
  if (bracketed)
    return { start: bracketed[2], stop: bracketed[3], brackets: bracketed[1] + bracketed[4] };
  const region = cell[0] > '9' && PLAIN_REGION.exec(cell);
  if (region) return { start: region[2], stop: region[3], group: region[1] };
  // Outside brackets, a comma between digits may also part two ranges.
  const sign = /\d,\d/.test(cell) ? null : PLAIN_SIGN.exec(cell);
  return (
    sign && { start: cell.slice(0, sign.index), stop: cell.slice(sign.index + sign[0].length) }
  );
}
