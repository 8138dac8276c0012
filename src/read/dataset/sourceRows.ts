import { FIRST_CAPACITY, grown } from '../../engine/intervals/column';
import { unescapeFormula } from '../cells';
import { joinCells, literal, Row, type Cell, type Dialect, type Literal } from './row';

/** The rows that the intervals came from, as a few long strings instead of an object a row. */
export interface SourceRows {
  dialect: Dialect;
  blocks: string[];
  /** Where, in its block, the row of each interval id begins. */
  offsets: Uint32Array;
  /** Whether an apostrophe may have been put before a cell, to keep a spreadsheet from running it. */
  hasEscapes: boolean;
  /** The columns whose text labels an interval. */
  labels: number[];
  /** The one of them that best names it, where there is room for only one. */
  title?: number;
  /** Whether the source named its columns. */
  hasHeader?: boolean;
}

export type RowLayout = Omit<SourceRows, 'blocks' | 'offsets'>;

/** This many rows make a block large enough that the garbage collector never copies it. */
export const ROWS_IN_BLOCK = 16_384;

export class SourceRowsBuilder {
  readonly #layout: RowLayout;
  readonly #blocks: string[] = [];
  #offsets = new Uint32Array(FIRST_CAPACITY);
  #length = 0;
  #parts: string[] = [];
  #size = 0;
  /** Rows that follow each other in one text are taken as one slice of it, which copies nothing. */
  readonly #run = { text: '', from: 0, to: 0 };

  constructor(layout: RowLayout) {
    this.#layout = layout;
  }

  #startRun(text: string, from: number): void {
    const run = this.#run;
    if (run.to > run.from) this.#parts.push(run.text.slice(run.from, run.to));
    run.text = text;
    run.from = run.to = from;
  }

  #endBlock(): void {
    this.#startRun('', 0);
    this.#blocks.push(this.#parts.join(''));
    this.#parts = [];
    this.#size = 0;
  }

  #count(length: number): void {
    if (this.#length === this.#offsets.length) this.#offsets = grown(this.#offsets);
    this.#offsets[this.#length++] = this.#size;
    this.#size += length;
    if (this.#length % ROWS_IN_BLOCK === 0) this.#endBlock();
  }

  addCells(cells: Cell[]): void {
    const line = `${joinCells(cells, this.#layout.dialect)}\n`;
    this.#startRun('', 0);
    this.#parts.push(line);
    this.#count(line.length);
  }

  add({ given, text, from, to }: Row): void {
    if (given) return this.addCells(given);
    if (from !== this.#run.to || text !== this.#run.text) this.#startRun(text, from);
    this.#run.to = to;
    this.#count(to - from);
  }

  build(): SourceRows {
    this.#endBlock();
    return { ...this.#layout, blocks: this.#blocks, offsets: this.#offsets.slice(0, this.#length) };
  }
}

/** The row of an interval id, or null for a bar that was drawn. Pass `row` to reuse it in a loop. */
export function sourceRow(rows: SourceRows | null, id: number, row = new Row()): Row | null {
  if (!rows || id >= rows.offsets.length) return null;
  row.split(rows.blocks[Math.floor(id / ROWS_IN_BLOCK)], rows.offsets[id], rows.dialect);
  return row;
}

const reused = new Row();

/** The cells of an interval's row, of which there are at least `width`. Those from JSON keep their types. */
export function sourceCells(rows: SourceRows, id: number, width = 0): (string | Literal)[] {
  const row = sourceRow(rows, id, reused) ?? reused.hold([], 0);
  const cells = new Array<string | Literal>(Math.max(row.length, width));
  for (let column = 0; column < cells.length; column++) {
    const text = row.cell(column);
    cells[column] = rows.dialect.isTyped && !row.hasQuotesAt(column) ? literal(text) : text;
  }
  return cells;
}

/** A cell as a name or a label. */
export function nameIn(row: Row, column: number, { hasEscapes }: RowLayout): string {
  const text = row.cell(column).trim();
  return hasEscapes ? unescapeFormula(text) : text;
}

export const hasLabels = ({ rows }: { rows: SourceRows | null }): boolean =>
  Boolean(rows?.labels.length);

export function titleOf({ rows }: { rows: SourceRows | null }, id: number): string {
  const row = rows?.labels.length ? sourceRow(rows, id, reused) : null;
  return rows && row ? nameIn(row, rows.title ?? rows.labels[0], rows) : '';
}

export function labelOf({ rows }: { rows: SourceRows | null }, id: number): string {
  const row = rows?.labels.length ? sourceRow(rows, id, reused) : null;
  if (!rows || !row) return '';
  if (rows.labels.length === 1) return nameIn(row, rows.labels[0], rows);
  return rows.labels
    .map((column) => nameIn(row, column, rows))
    .filter(Boolean)
    .join(' · ');
}
