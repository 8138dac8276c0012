import type { Dataset } from '../read/dataset/dataset';
import { Row } from '../read/dataset/row';
import { hasLabels, labelOf, sourceRow } from '../read/dataset/sourceRows';
import { NO_COLUMN } from '../read/options';

/** A list as the table that it was given in. A plain or an edited list is a table of its own making. */
export interface SourceCells {
  headings: string[];
  hasHeader: boolean;
  /** The columns of the start and the end, if they are two plain columns. */
  ends: [start: number, end: number] | null;
  /** Whether the cells hold the ends as they were given. If not, they have to be filled in. */
  isOriginal: boolean;
  /** The columns that say when a row is, and those that say whose. */
  times: number[];
  keys: number[];
  cellsOf(id: number, group: string): string[];
}

export function sourceCellsOf(dataset: Dataset): SourceCells {
  const { table, rows, groups } = dataset;
  if (!table || !rows || table.isRewritten) {
    const lead = groups ? ['group'] : [];
    const labels = hasLabels(dataset) ? ['label'] : [];
    const ends: SourceCells['ends'] = [lead.length, lead.length + 1];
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
  const { columns, start, end, length, day, group, subgroup } = table;
  const isPlain = end >= 0 && end !== start && day === NO_COLUMN;
  const reused = new Row();
  return {
    headings: columns,
    hasHeader: rows.hasHeader === true,
    ends: isPlain ? [start, end] : null,
    isOriginal: true,
    times: [start, end, length, day],
    keys: [group, subgroup],
    cellsOf(id) {
      const row = sourceRow(rows, id, reused) ?? reused;
      const cells = new Array<string>(Math.max(row.length, columns.length));
      for (let column = 0; column < cells.length; column++) cells[column] = row.cell(column);
      return cells;
    },
  };
}
