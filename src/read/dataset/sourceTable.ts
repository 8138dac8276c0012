import type { Dataset } from './dataset';
import type { Literal } from './row';
import { hasLabels, labelOf, sourceCells } from './sourceRows';

/** A list as the table that it was given in. A plain or an edited list is a table of its own making. */
export interface SourceTable {
  headings: string[];
  hasHeader: boolean;
  /** The columns of the start and the end, if they are two plain columns. */
  ends: [start: number, end: number] | null;
  /** Whether the cells hold the ends as they were given. If not, they have to be filled in. */
  isOriginal: boolean;
  /** The columns that say when a row is, and those that say whose. */
  times: number[];
  keys: number[];
  cellsOf(id: number, group: string): (string | Literal)[];
}

/** A heading that would repeat gets a number. */
export function distinctHeadings(headings: string[]): string[] {
  const taken = new Set<string>();
  return headings.map((heading) => {
    let name = heading;
    for (let copy = 2; taken.has(name); copy++) name = `${heading}_${copy}`;
    taken.add(name);
    return name;
  });
}

export function sourceTableOf(dataset: Dataset): SourceTable {
  const { table, rows, groups } = dataset;
  if (table && rows && !table.isRewritten) {
    const { columns, start, end, length, day, group, subgroup } = table;
    return {
      headings: columns,
      hasHeader: rows.hasHeader === true,
      ends: end >= 0 && end !== start && day < 0 ? [start, end] : null,
      isOriginal: true,
      times: [start, end, length, day],
      keys: [group, subgroup],
      cellsOf: (id) => sourceCells(rows, id, columns.length),
    };
  }
  const [lead, labels] = [groups ? ['group'] : [], hasLabels(dataset) ? ['label'] : []];
  const ends: SourceTable['ends'] = [lead.length, lead.length + 1];
  return {
    headings: [...lead, 'start', 'end', ...labels],
    hasHeader: !dataset.genome,
    ends,
    isOriginal: false,
    times: ends,
    keys: [...lead.keys()],
    cellsOf: (id, group) => [
      ...lead.map(() => group),
      '',
      '',
      ...labels.map(() => labelOf(dataset, id)),
    ],
  };
}

/** The same, less the padding of a printed table and the empty columns that its outer bars make. */
export function tableWithoutBars(dataset: Dataset): SourceTable {
  const source = sourceTableOf(dataset);
  const { headings, ends, isOriginal, times, keys, cellsOf } = source;
  if (!isOriginal || dataset.rows?.dialect.delimiter !== '|') return source;
  const isKept = (_: unknown, column: number): boolean => !dataset.table?.empty.includes(column);
  const kept = [...headings.keys()].filter(isKept);
  const placeOf = (column: number): number => kept.indexOf(column);
  return {
    ...source,
    headings: headings.filter(isKept),
    ends: ends && [placeOf(ends[0]), placeOf(ends[1])],
    times: times.map(placeOf),
    keys: keys.map(placeOf),
    cellsOf: (id, group) =>
      cellsOf(id, group)
        .filter(isKept)
        .map((cell) => (typeof cell === 'string' ? cell.trim() : cell)),
  };
}
