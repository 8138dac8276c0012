import { KINDS } from '../../values/kinds';
import { DAY, HOUR, SECOND, type KindName } from '../../values/value';
import { quoteCell } from '../cells';
import { textOf, type Cell } from '../dataset/row';
import type { SheetCells } from '../detect';
import { note, NoteSet, type Note } from '../note';
import { isHeader, namesEnd, namesLength, namesStart } from '../tables/headings';
import { SAMPLE_SIZE } from '../tables/rows';
import { isTime, type RawCell, type TimeCell } from './workbookCell';

export interface SheetContent {
  /** The sheet as CSV, which is what is read, and what the field and a link show. */
  text: string;
  cells: SheetCells;
  notes: Note[];
}

/** The columns with a cell that passes `test`, and the other end of any that is a start or an end. */
function columnsWhere(
  rows: RawCell[][],
  headings: string[] | undefined,
  test: (cell: TimeCell) => boolean,
): Set<number> {
  const found = new Set<number>();
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (isTime(cell) && test(cell)) found.add(column);
    }
  }
  const ends = headings
    ? [...headings.keys()].filter((at) => namesStart(headings[at]) || namesEnd(headings[at]))
    : [...found].flatMap((column) => [column - 1, column, column + 1]);
  return ends.some((column) => found.has(column)) ? new Set([...found, ...ends]) : found;
}

/** Gives each time a kind. One time of day makes a column of dates into one of dates with times. */
export function contentOf(rows: RawCell[][]): SheetContent {
  const headings = rows
    .slice(0, SAMPLE_SIZE)
    .map((row) => Array.from(row, (cell) => (isTime(cell) ? '' : textOf(cell))))
    .find(isHeader);
  const timed = columnsWhere(
    rows,
    headings,
    ({ type, time }) => type === 'moment' && time % DAY !== 0,
  );
  const long = columnsWhere(
    rows,
    headings,
    ({ type, time }) => type === 'duration' && (time < 0 || time >= 2 * DAY),
  );
  const areLengths = headings?.map(namesLength);
  const notes = new NoteSet();
  const typed = (kind: KindName, value: number): Cell => ({
    kind,
    value,
    text: KINDS[kind].write(value),
  });
  const withKind = (cell: RawCell = '', column: number): Cell => {
    if (!isTime(cell)) return cell;
    const { type, time } = cell;
    const { start, stop } = KINDS.datetime.bounds;
    if (!(time >= start && time <= stop)) return '#VALUE!';
    if (type === 'moment')
      return timed.has(column) ? typed('datetime', time) : typed('date', time / DAY);
    if (areLengths?.[column]) return `${time / SECOND}s`;
    if (!long.has(column)) return typed('clock', time);
    notes.add(note('longTimes'));
    return Number((time / HOUR).toFixed(7));
  };
  // Only text can need quotes, and `joinCells` would test every date and number too.
  const written = (cell: RawCell, column: number): string =>
    typeof cell === 'string' ? quoteCell(cell) : textOf(withKind(cell, column));
  return {
    text: rows.map((row) => row.map(written).join()).join('\n'),
    cells: {
      hasColumns: rows.some((row) => row.length > 1),
      cellAt: (row, column) => withKind(rows[row][column], column),
    },
    notes: [...notes.values()],
  };
}
