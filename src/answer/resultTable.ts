import type { Interval } from '../engine/intervals/list';
import type { Task } from '../engine/task';
import type { CellTable } from '../write/writeCells';
import type { Target } from '../job/document';
import type { Job } from '../job/job';

/** What a row of a table stands for in the picture. */
export interface Place {
  group: number;
  interval?: Interval;
  /** Its place in the group's result, if it is one of those intervals. */
  index?: number;
  /** The bars that made it, if it is made of the user's own rows. */
  bars?: Target[];
}

export interface TableRow extends Place {
  readonly cells: string[];
  /** What each column sorts by, where that is not its text. */
  keys: (number | string | undefined)[];
  /** For a total, its share of the greatest. */
  share?: number;
}

export interface TableColumn {
  heading: string;
  isNumeric?: boolean;
  /** Whether it names the row. */
  isKey?: boolean;
}

/** The result of every group, as the page shows it. */
export interface ResultTable {
  columns: TableColumn[];
  length: number;
  rowAt(index: number): Task<TableRow>;
  /** The row of an interval of the result on show. */
  rowOf?(index: number): number;
  /** What the download holds, where that is not a plain list. */
  download?: CellTable;
}

/** The groups go by the name of the user's own column. */
export function groupHeading({ sides }: Job): string {
  const { table } = sides.given.dataset;
  const name = (table && table.subgroup < 0 && table.columns[table.group]) || 'group';
  return name[0].toUpperCase() + name.slice(1);
}
