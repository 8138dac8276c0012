import { stripComments } from 'jsonc-parser';
import { CSV, Row } from '../dataset/row';
import { parseDocument } from './jsonDocument';
import { itemsOf } from './jsonItems';
import { parseLoosely, syntaxError } from './jsonSyntax';
import { JsonTable } from './jsonTable';
import { TAIL_LENGTH, type Rows } from './rows';

// Each item becomes a line of CSV as soon as it is parsed. The lines are then read as any others
// are, once every column is known, and are what the dataset keeps.

const DIALECT = { ...CSV, isTyped: true };

/** Adds each line of JSON Lines, and gives the numbers of the blank ones. */
function addLines(table: JsonTable, text: string): Set<number> {
  const blankLines = new Set<number>();
  for (let from = 0, to, number = 1; from < text.length; from = to + 1, number++) {
    to = text.indexOf('\n', from);
    const line = text.slice(from, (to = to < 0 ? text.length : to));
    if (table.addIfPlain(line)) continue;
    const value = line.trim() ? parseLoosely(line) : null;
    if (value === undefined) throw syntaxError(text, line, from);
    if (line.trim()) table.add(value);
    else blankLines.add(number);
  }
  return blankLines;
}

/** Whether the first line is a whole value, with more after it. */
function isJsonLines(text: string): boolean {
  const end = text.indexOf('\n', text.search(/\S/));
  const hasMore = end >= 0 && /\S/.test(text.slice(end));
  return hasMore && parseDocument(text.slice(0, end)) !== null;
}

/** Adds the rows of a whole document, and names any lists of intervals that it passed over. */
function addDocument(table: JsonTable, text: string): string[] {
  const document = parseDocument(text);
  if (!document) throw syntaxError(text);
  const { items, leftOut = [] } = itemsOf(document.value);
  for (const item of items) table.add(item);
  for (const array of document.arrays) array.check();
  return leftOut;
}

export function jsonRows(typed: string): Rows {
  // Comments become spaces, so that every place in a message is still right.
  const hasComments = typed.includes('//') && /^\s*\/\/|[,[\]{}][ \t]+\/\/ /m.test(typed);
  const text = hasComments ? stripComments(typed, ' ') : typed;
  const hasLines = isJsonLines(text);
  const table = new JsonTable();
  const blankLines = hasLines ? addLines(table, text) : new Set();
  const leftOut = hasLines ? [] : addDocument(table, text);
  const { names, blocks } = table.build();
  return {
    type: hasLines ? 'JSON Lines' : 'JSON',
    unit: hasLines ? 'line' : 'item',
    notation: 'json',
    dialect: DIALECT,
    names,
    leftOut,
    tail: blocks.at(-1)?.slice(-TAIL_LENGTH),
    forEach(visit) {
      const row = new Row();
      for (const block of blocks) {
        for (let from = 0; from < block.length; from = row.to) {
          row.split(block, from, DIALECT);
          while (blankLines.has(++row.at));
          if (visit(row) === false) return;
        }
      }
    },
    typedCell(row, column) {
      const text = row.cell(column);
      // A longer number is read from its text, so that any rounding is noticed.
      return !row.hasQuotesAt(column) && /^-?[\d.]{1,15}$/.test(text) ? Number(text) : text;
    },
  };
}
