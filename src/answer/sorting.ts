import { sortByEnds } from '../engine/intervals/sort';
import { forEachInBatches, type Task } from '../engine/task';
import type { ShownColumn } from './display';

export const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Gives each text a number to sort by: its value if all are numbers, or else its natural rank. */
function ranksOf(texts: string[]): (text: string) => number {
  if (texts.every((text) => !Number.isNaN(Number(text)))) return Number;
  const ranks = new Map(texts.sort(byName).map((text, rank) => [text, rank]));
  return (text) => ranks.get(text) ?? 0;
}

/** The rows in the order of one column. Rows that tie keep their order. */
export function* sortedRows(
  length: number,
  { valueAt, textAt }: ShownColumn,
  isDescending: boolean,
): Task<Uint32Array> {
  const texts: string[] = [];
  if (!valueAt) yield* forEachInBatches(length, (row) => texts.push(textAt(row)));
  const rankOf = ranksOf([...new Set(texts)]);
  const starts = new Float64Array(length);
  // Adding 0 turns -0 into 0, which the sort needs.
  yield* forEachInBatches(length, (row) => {
    starts[row] = (isDescending ? -1 : 1) * (valueAt?.(row) ?? rankOf(texts[row])) + 0;
  });
  return sortByEnds({ starts, stops: starts }, new Uint32Array(length), 1).ids;
}
