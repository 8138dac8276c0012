import { counted, quoted } from '../../engine/sentence';
import { VECTOR_OPENING } from '../detect';
import { InputException } from '../errors';
import { isHeader } from './headings';
import { cellsOf, QUOTED, withoutWrappers } from './records';
import { rowsOfCells, type Rows } from './rows';

// This reads a table that is written column by column, as in R's `from <- c(1, 8)` or a dict of lists.

const VECTOR = new RegExp(String.raw`${VECTOR_OPENING}((?:${QUOTED}|[^()[\]{}'"])*)[)\]]`, 'gi');

/** Gives null unless the text names at least two vectors. */
export function vectorRows(text: string): Rows | null {
  const vectors = [...withoutWrappers(text).matchAll(VECTOR)]
    .map(([, quotedName, name, inside]) => ({
      name: quotedName ?? name,
      // R writes an L after a whole number.
      cells: cellsOf(inside).map(([, cell]) => cell.replace(/^(-?\d+)L$/, '$1')),
    }))
    .filter(
      ({ name }) => !/^(\.Names|names|row\.names|class|levels|labels|\.Label|columns)$/.test(name),
    );
  const names = vectors.map(({ name }) => name);
  // Pairs with other names than start and end are intervals, not columns.
  const arePairs = vectors.every(({ cells }) => cells.length === 2) && !isHeader(names);
  if (names.length < 2 || new Set(names).size < names.length || arePairs) return null;
  const [first] = vectors;
  const odd = vectors.find(({ cells }) => cells.length !== first.cells.length);
  if (odd) {
    const [one, other] = [first, odd].map(
      ({ name, cells }) => `${quoted(name)} has ${counted(cells.length, 'value')}`,
    );
    throw new InputException(`These columns do not make rows: ${one}, but ${other}.`);
  }
  return {
    type: 'columns of code',
    unit: 'item',
    notation: 'tuples',
    names,
    ...rowsOfCells(first.cells.map((_, row) => [vectors.map(({ cells }) => cells[row]), row + 1])),
  };
}
