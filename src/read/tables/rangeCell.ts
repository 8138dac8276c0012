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
