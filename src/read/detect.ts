import type { OnProgress } from './dataset/collect';
import type { Dataset } from './dataset/dataset';
import type { Cell } from './dataset/row';
import { itemAt } from './lists/items';
import { COMMAS_EITHER_WAY, readList } from './lists/list';
import { isWellFormed, type Shape } from './lists/shape';
import type { ReadOptions } from './options';

/** The typed cells of a sheet, which has a row for each line of its text. */
export interface SheetCells {
  hasColumns: boolean;
  cellAt(row: number, column: number): Cell;
}

export interface Input {
  text: string;
  /** The start of the text, with plain punctuation. */
  head: string;
  options: ReadOptions;
  /** What the text looks like as a list. It is worked out when first asked for. */
  shape(): Shape;
  /** The sheet that the text shows, if it is a workbook's. */
  sheet?: SheetCells;
}

export type Reader = (onProgress?: OnProgress) => Dataset;

const JSON_OBJECTS = /^\s*(\/\/.*\n\s*)*\[?\s*\{\s*("[^"]*"|'[^']*'|[a-z_]\w*)\s*:/i;
const BRACKETED = /^\s*([[({]\s*)+([-+.∞\d\])}]|["']\s*[-\d]|$)|^\s*\(,|^(".*"|[\p{L}\w.]+): \(\S/u;
/** Calls such as Interval(1, 4), tuples of three or more, and SQL. */
const RECORDS =
  /[a-z\]>}] ?[({][^)}]*,|[a-z]\([\w. ]+\(|[a-z](\(['"]|\[\w+=)|[([][^()[\]]*,[^()[\]]*,[^()[\]]*[)\]]|\b(values|select)\b/i;
const VECTOR_NAME = String.raw`["'\x60]([^"'\x60\n]+)["'\x60]|\b([a-z][\w.]*)`;
/** Calls such as as.Date( may come between the name and its values. */
export const VECTOR_OPENING = String.raw`(?:${VECTOR_NAME})\]?\s*(?:<-|=|:)\s*(?:[\w.:]+\(\s*)*?(?:c\(|\[)`;
const MAY_BE_VECTORS = new RegExp(VECTOR_OPENING, 'i');
const RULED = /[\u2500-\u257f]{3}|^[ +|:]*[-=]{2}[-= |]/m;
const TABS_OR_SEMICOLONS = /^\s*\S.{0,200}\t.{0,200}\S|^"?-?[\d.,]+"?;"?-?[\d.,]+"?;?\r?$/m;
const HEADER_ALONE = /^\s*"?[a-z][\w "]*[,;][\w ",;]*\s*$/i;

const isOnlyList = ({ head, options }: Input): boolean => BRACKETED.test(head) || !!options.lone;

/** Tabs and semicolons mean a table even where a list could be read, and so does naming a column. */
export function isOnlyTable(input: Input): boolean {
  const { head, options } = input;
  if (options.table || (options.start ?? options.names?.start) !== undefined) return true;
  const isQuestion = COMMAS_EITHER_WAY.test(head) && !options.decimal;
  return !isOnlyList(input) && TABS_OR_SEMICOLONS.test(head) && !isQuestion;
}

/** Words and wide rows suggest a table. A mistyped number does not, and must not become a label. */
function mayHaveColumns(input: Input): boolean {
  const { head } = input;
  if (RULED.test(head) || isOnlyList(input)) return RULED.test(head);
  if (RECORDS.test(head) || HEADER_ALONE.test(head)) return true;
  if (!/\S\s*[\r\n]\s*\S/.test(head)) return false;
  const { stray } = input.shape();
  const startsWithRange = itemAt(head.trimStart(), 0)?.item.second !== undefined;
  return (
    /^[^\n]*[a-z]{3}/i.test(head) || (stray ? /[^\d\s.+-]/.test(stray.character) : !startsWithRange)
  );
}

export const listReader = ({ text, options, shape, sheet }: Input): Reader => {
  return (onProgress) => readList(text, options, onProgress, shape, sheet && 'row');
};

function isPlainlyList(input: Input): boolean {
  const hasRival = !isOnlyList(input) || RECORDS.test(input.head) || RULED.test(input.head);
  return !isOnlyTable(input) && (!hasRival || isWellFormed(input.shape()));
}

export type TableFormat = 'json' | 'vectors' | 'code' | 'columns';

/** The formats of table that the input could be in, in the order to try them. A list has none. */
export function* tableFormatsOf(input: Input): Generator<TableFormat> {
  const { head, options } = input;
  if (JSON_OBJECTS.test(head)) yield 'json';
  if (isPlainlyList(input)) return;
  if (!options.table && MAY_BE_VECTORS.test(head)) yield 'vectors';
  if (!options.table && !options.lone && RECORDS.test(head)) yield 'code';
  if (isOnlyTable(input) || mayHaveColumns(input)) yield 'columns';
}
