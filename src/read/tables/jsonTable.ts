import { inQuotes } from '../cells';
import { ROWS_IN_BLOCK } from '../dataset/sourceRows';
import { forEachField, isObject } from './jsonItems';
import { isLongNumber } from './jsonSyntax';

function cellOf(value: unknown): string {
  if (typeof value === 'string') return isLongNumber(value) ? value.slice(1) : inQuotes(value);
  return typeof value === 'object' ? '' : String(value);
}

/** These values are written in CSV just as they are in JSON. A null is left out of the group. */
const PLAIN_VALUE = String.raw`(?:("[^"\\\0-\x1f]*"|-?(?:[1-9]\d*(?:\.\d*[1-9])?|0\.(?!0{6})\d*[1-9])|0|true|false)|null)`;
const MAX_PATTERN_COLUMNS = 200;

function patternOf(value: unknown, depth = 0): string {
  if (!isObject(value) || depth === 2) return PLAIN_VALUE;
  const fields = Object.entries(value).map(([key, inner]) => {
    const name = JSON.stringify(key).replace(/\W/g, '\\$&');
    return (Array.isArray(value) ? '' : `${name}: ?`) + patternOf(inner, depth + 1);
  });
  return Array.isArray(value) ? `\\[${fields.join(', ?')}\\]` : `\\{${fields.join(', ?')}\\}`;
}

/** Collects the items of JSON as lines of CSV, in which only strings are quoted. */
export class JsonTable {
  readonly #columns = new Map<string, number>();
  readonly #blocks: string[] = [];
  #lines: string[] = [];
  /** Matches a line of JSON with the first item's keys, and has a group for each of its cells. */
  #likeFirst: RegExp | null | undefined;

  #addLine(cells: string[]): void {
    if (this.#lines.push(cells.join()) === ROWS_IN_BLOCK) this.#endBlock();
  }

  #endBlock(): void {
    this.#lines.push('');
    this.#blocks.push(this.#lines.join('\n'));
    this.#lines = [];
  }

  add(item: unknown): void {
    const columns = this.#columns;
    const cells: string[] = [];
    let count = 0;
    forEachField(item, (name, value) => {
      let column = columns.get(name);
      if (column === undefined) columns.set(name, (column = columns.size));
      cells[column] = cellOf(value);
      count++;
    });
    this.#addLine(cells);
    if (this.#likeFirst !== undefined) return;
    const fits = count === columns.size && count <= MAX_PATTERN_COLUMNS;
    this.#likeFirst = fits ? new RegExp(`^${patternOf(item)}$`) : null;
  }

  /** Most lines are laid out as the first is, and need no parsing. Gives false for any other. */
  addIfPlain(line: string): boolean {
    const match = this.#likeFirst?.exec(line);
    if (match) this.#addLine(match.slice(1));
    return Boolean(match);
  }

  build(): { names: string[]; blocks: string[] } {
    if (this.#lines.length > 0) this.#endBlock();
    return { names: [...this.#columns.keys()], blocks: this.#blocks };
  }
}
