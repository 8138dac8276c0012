import type { Ends } from '../../engine/intervals/ends';
import { SPREADSHEET_ERROR } from '../../values/read';
import type { Genome, Notation } from '../dataset/dataset';
import { CSV, Row, type Cell, type Dialect } from '../dataset/row';
import { InputException } from '../errors';
import type { Note } from '../note';

/** A table, whatever format it came from. */
export interface Rows {
  type: string;
  /** What a row's `at` counts. */
  unit: 'line' | 'row' | 'item';
  dialect: Dialect;
  /** The output format nearest to this one. */
  notation: Notation;
  /** What the format itself says an end means. */
  ends?: Ends;
  /** Column names that the format itself supplies. */
  names?: string[];
  genome?: Genome;
  /** Whether only spaces set its cells apart. */
  isSpaced?: boolean;
  /** The end of its text, if it has one. */
  tail?: string;
  /** What the format passed over, and what the user should know. */
  leftOut?: string[];
  notes?: Note[];
  /** A cell with the type that the format gives it, which its text alone might not show. */
  typedCell?(row: Row, column: number): Cell | undefined;
  /** Passes over blank rows, and stops early if `visit` returns false. */
  forEach(visit: (row: Row) => unknown): void;
}

/** One of the first rows, which are all that is looked at to work out how a table is laid out. */
export interface SampleRow {
  cells: string[];
  at: number;
}

export const SAMPLE_SIZE = 300;
export const TAIL_LENGTH = 4000;

export function sampleOf(rows: Rows): SampleRow[] {
  const sample: SampleRow[] = [];
  rows.forEach((row) => sample.push({ cells: row.cells(), at: row.at }) < SAMPLE_SIZE);
  return sample;
}

/** Rows that are already in cells, each with its number. */
export function rowsOfCells(
  rows: (readonly [cells: Cell[], at: number])[],
): Pick<Rows, 'dialect' | 'typedCell' | 'forEach'> {
  return {
    dialect: CSV,
    typedCell: (row, column) => row.given?.[column],
    forEach(visit) {
      const row = new Row();
      rows.some(([cells, at]) => visit(row.hold(cells, at)) === false);
    },
  };
}

/** Visits each row of text that has \n line ends. In a part of a text, bad quoting only ends the rows. */
export function forEachRow(
  text: string,
  dialect: Dialect,
  visit: (row: Row) => unknown,
  isPart = false,
): void {
  const row = new Row();
  for (let from = Number(text.startsWith('\ufeff')), line = 1; from < text.length; line++) {
    if (!row.split(text, from, dialect)) {
      if (isPart) return;
      throw new InputException(
        `Line ${line}: a quoted cell is not closed properly, so the rows after it cannot be told apart.`,
      );
    }
    row.at = line;
    if (row.isQuoted) while ((from = text.indexOf('\n', from) + 1) > 0 && from < row.to) line++;
    from = row.to;
    if (!row.isBlank() && visit(row) === false) return;
  }
}

/** Whether a row that begins with this cell is certainly a comment. */
export const isComment = (first: string): boolean => /^\s*(#+(\s|$)|\/\/\s)/.test(first);

/** Whether it may be one. It is not if it holds an interval, since "#12" can be a label. */
export const mayBeComment = (first: string): boolean =>
  /^\s*(#|\/\/|(track|browser)(\s|$))/.test(first) && !SPREADSHEET_ERROR.test(first);

const INITIALS = Array.from({ length: 128 }, (_, code) =>
  /[\s#/tb]/.test(String.fromCharCode(code)),
);

/** Whether a character could be the first of such a cell. */
export const mayBeginComment = (code: number): boolean => !(code < 128) || INITIALS[code];
