import type { Scanner } from '../../values/scanner';
import type { KindName, Value, ValueError } from '../../values/value';
import { inQuotes, quoteCell } from '../cells';

/** A cell whose format says what it holds, so that its text need not be interpreted. */
export type TypedCell = (Value | ValueError) & { text: string };
/** A value of JSON that is not a string, as it is written there. The text of null is empty. */
export interface Literal {
  text: string;
  isLiteral: true;
}
export type Cell = string | number | TypedCell | Literal;

/** How a line of text is split into cells. */
export interface Dialect {
  delimiter: string;
  hasQuotes: boolean;
  /** Whether all text is quoted, so that a cell with no quotes is a literal. */
  isTyped?: boolean;
}

export const CSV: Dialect = { delimiter: ',', hasQuotes: true };

const [TAB, NEWLINE, SPACE, QUOTE] = [9, 10, 32, 34];

export const textOf = (cell: Cell = ''): string =>
  typeof cell === 'object' ? cell.text : String(cell);

export const literal = (text: string): Literal => ({ text, isLiteral: true });

export function joinCells(cells: Cell[], { delimiter, hasQuotes, isTyped }: Dialect): string {
  const write = (cell: Cell): string => {
    if (isTyped) return typeof cell === 'string' ? inQuotes(cell) : textOf(cell);
    return hasQuotes ? quoteCell(textOf(cell)) : textOf(cell);
  };
  return cells.map(write).join(delimiter);
}

/** People write `a, "b, c"`, so spaces may come between a delimiter and a quote mark. */
function beginsCell(text: string, from: number, at: number, followsDelimiter: boolean): boolean {
  while (followsDelimiter && text.charCodeAt(from) === SPACE) from++;
  return from === at;
}

/** Two quote marks together stand for one. Gives -1 if the cell is never closed. */
function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++)
    if (text.charCodeAt(at) === QUOTE && text.charCodeAt(++at) !== QUOTE) return at - 1;
  return -1;
}

const isPadding = (code: number, separator: number): boolean =>
  code === SPACE || (code === TAB && separator !== TAB);

/** The row that a reader is at. One object serves every row, and text is not copied until asked for. */
export class Row {
  /** Its line, row or item number, from 1. */
  at = 0;
  length = 0;
  /** It lies in [from, to) of `text`, unless it was given as `given`. */
  text = '';
  from = 0;
  to = 0;
  given: Cell[] | null = null;
  /** Whether it has a quoted cell, which may hold quote marks and line breaks. */
  isQuoted = false;
  readonly #bounds: number[] = [];

  hold(cells: Cell[], at: number): this {
    this.given = cells;
    this.length = cells.length;
    this.at = at;
    return this;
  }

  /** Finds the cells of the row that begins at `from`. Gives false if a quoted cell is not closed. */
  split(text: string, from: number, { delimiter, hasQuotes }: Dialect): boolean {
    const separator = delimiter.charCodeAt(0);
    const bounds = this.#bounds;
    const end = text.length;
    let count = 0;
    let at = from;
    this.isQuoted = false;
    const highestSign = Math.max(separator, hasQuotes ? QUOTE : NEWLINE);
    for (bounds[0] = from; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code > highestSign) continue;
      if (code === NEWLINE) break;
      if (code === separator) {
        bounds[++count] = at;
        bounds[++count] = at + 1;
      } else if (code === QUOTE && hasQuotes && beginsCell(text, bounds[count], at, count > 0)) {
        bounds[count] = at + 1;
        if ((at = closingQuote(text, at)) < 0) return false;
        this.isQuoted = true;
        bounds[++count] = at;
        while (isPadding(text.charCodeAt(++at), separator));
        if (at === end || text.charCodeAt(at) === NEWLINE) break;
        if (text.charCodeAt(at) !== separator) return false;
        bounds[++count] = at + 1;
      }
    }
    if (count % 2 === 0) bounds[++count] = at;
    this.given = null;
    this.length = (count + 1) >> 1;
    this.text = text;
    this.from = from;
    this.to = Math.min(at + 1, end);
    return true;
  }

  /** A cell that the row does not have is empty. */
  cell(column: number): string {
    if (this.given) return textOf(this.given[column]);
    if (column < 0 || column >= this.length) return '';
    const cell = this.text.slice(this.#bounds[2 * column], this.#bounds[2 * column + 1]);
    return this.hasQuotesAt(column) && cell.includes('"') ? cell.replaceAll('""', '"') : cell;
  }

  hasQuotesAt(column: number): boolean {
    const isCell = this.isQuoted && column < this.length;
    return isCell && this.text.charCodeAt(this.#bounds[2 * column] - 1) === QUOTE;
  }

  /** The code of its first character, which rules most things out without copying a cell. */
  get initial(): number {
    if (this.given) return this.cell(0).charCodeAt(0);
    return this.isEmpty(0) ? NaN : this.text.charCodeAt(this.#bounds[0]);
  }

  /** This and `isEmpty` are only for a row that was split. */
  endOf(column: number): number {
    return this.#bounds[2 * column + 1];
  }

  isEmpty(column: number): boolean {
    return this.#bounds[2 * column] === this.endOf(column);
  }

  cells(): string[] {
    return Array.from({ length: this.length }, (_, column) => this.cell(column));
  }

  isBlank(): boolean {
    if (this.initial > SPACE && this.initial < 128) return false;
    for (let column = 0; column < this.length; column++) if (this.cell(column).trim()) return false;
    return true;
  }

  /** Reads a cell where it lies. Gives NaN unless it plainly holds a value of this kind. */
  scan(column: number, scanner: Scanner, kind: KindName): number {
    if (column >= this.length) return NaN;
    if (this.given) return scanner.scan(kind, this.cell(column));
    return scanner.scan(kind, this.text, this.#bounds[2 * column], this.#bounds[2 * column + 1]);
  }
}
