import { quoteCell } from '../read/cells';
import type { Format } from '../read/dataset/dataset';
import { DELIMITERS, ROWS_AT_A_TIME } from './write';

/** Rows of text cells. */
export interface CellTable {
  headings: string[];
  hasHeader: boolean;
  /** The columns that JSON gives as numbers. */
  numberColumns: number[];
  /** Genome formats have no quoting. */
  isBare: boolean;
  length: number;
  cellsAt(index: number): string[];
}

const FORMULA = /^[=+\-@\t\r]/;
const SIGN_OR_NUMBER = /^[-+]([\d.,]*(e[-+]?\d+)?%?|inf)$/i;

/** A cell comes back as it was, unless a spreadsheet would run it. A strand or a number is harmless. */
function guarded(cell: string): string {
  return cell.charCodeAt(0) <= 64 && FORMULA.test(cell) && !SIGN_OR_NUMBER.test(cell)
    ? `'${cell}`
    : cell;
}

function lineWriter(
  { headings, numberColumns, isBare }: CellTable,
  format: Format,
): (cells: string[]) => string {
  if (format === 'json')
    return (cells) => {
      const fields = cells.map((cell, column) => {
        const isNumber = numberColumns.includes(column) && !cell.endsWith('inf');
        const name = JSON.stringify(headings[column] ?? `column ${column + 1}`);
        return `${name}:${isNumber ? cell : JSON.stringify(cell)}`;
      });
      return `{${fields.join(',')}}`;
    };
  const delimiter = DELIMITERS[format === 'tsv' ? 'tsv' : 'csv'];
  return (cells) => {
    let line = '';
    for (let column = 0; column < cells.length; column++) {
      const cell = guarded(cells[column]);
      line += (column > 0 ? delimiter : '') + (isBare ? cell : quoteCell(cell));
    }
    return line;
  };
}

/** Yields a few rows at a time, so that the caller can pause. The last line has no line break. */
export function* writeCells(table: CellTable, format: Format): Generator<string> {
  const writeLine = lineWriter(table, format);
  const isJson = format === 'json';
  const header = !isJson && table.hasHeader ? writeLine(table.headings) : '';
  yield isJson ? '[' : header;
  let separator = header && '\n';
  for (let from = 0; from < table.length; from += ROWS_AT_A_TIME) {
    let text = '';
    for (let index = from; index < Math.min(table.length, from + ROWS_AT_A_TIME); index++) {
      text += separator + writeLine(table.cellsAt(index));
      separator = isJson ? ',\n' : '\n';
    }
    yield text;
  }
  if (isJson) yield ']';
}
