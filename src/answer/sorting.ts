import { sortByEnds } from '../engine/intervals/sort';
import { BATCH_SIZE, type Task } from '../engine/task';
import type { ResultTable } from './resultTable';

export interface Sorting {
  heading: string;
  isDescending: boolean;
}

const natural = new Intl.Collator('en', { numeric: true });

/** Gives each text a number to sort by: its value if all are numbers, or else its natural rank. */
function ranksOf(texts: string[]): (text: string) => number {
  if (texts.every((text) => !Number.isNaN(Number(text)))) return Number;
  const ranks = new Map(texts.sort(natural.compare).map((text, rank) => [text, rank]));
  return (text) => ranks.get(text) ?? 0;
}

/** The same table in the order of one column. Rows that tie keep their order. */
export function* sortedTable(table: ResultTable, sorting: Sorting | null): Task<ResultTable> {
  const column = table.columns.findIndex(({ heading }) => heading === sorting?.heading);
  if (!sorting || column < 0) return table;
  const keys: (number | string)[] = [];
  const texts = new Set<string>();
  for (let index = 0; index < table.length; index++) {
    if (index % BATCH_SIZE === BATCH_SIZE - 1) yield;
    const row = yield* table.rowAt(index);
    const key = row.keys[column] ?? row.cells[column];
    keys.push(key);
    if (typeof key === 'string') texts.add(key);
  }
  const [rankOf, sign] = [ranksOf([...texts]), sorting.isDescending ? -1 : 1];
  // Adding 0 turns -0 into 0, which the sort needs.
  const starts = Float64Array.from(
    keys,
    (key) => sign * (typeof key === 'string' ? rankOf(key) : key) + 0,
  );
  const { ids } = sortByEnds({ starts, stops: starts }, new Uint32Array(keys.length), 1);
  const { rowOf } = table;
  return {
    ...table,
    rowAt: (index) => table.rowAt(ids[index]),
    rowOf: rowOf && ((index) => ids.indexOf(rowOf(index))),
  };
}
