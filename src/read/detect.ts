import type { OnProgress } from './dataset/collect';
import type { Dataset } from './dataset/dataset';
import type { Cell } from './dataset/row';
import { itemAt } from './lists/items';
import { COMMAS_EITHER_WAY, readList } from './lists/list';
import { isWellFormed, type Shape } from './lists/shape';
import type { ReadOptions } from './options';
import { withPlainLineEnds } from '../values/punctuation';
import { textRows } from './tables/dialect';
import { detectGenome } from './tables/genome';
import { jsonRows } from './tables/json';
import { NoTableError, sniff } from './tables/plan';
import { stripDecorations } from './tables/printout';
import { recordRows } from './tables/records';
import { rowsOfCells, type Rows } from './tables/rows';
import { readTable } from './tables/table';
import { MAY_BE_VECTORS, vectorRows } from './tables/vectors';

export interface Input {
  text: string;
  /** The start of the text, with plain punctuation. */
  head: string;
  options: ReadOptions;
  /** What the text looks like as a list. It is worked out when first asked for. */
  shape(): Shape;
  /** The typed cells of the sheet that the text shows, a row for each line. */
  sheet?: Cell[][];
}

type Reader = (onProgress?: OnProgress) => Dataset;

/** Gives a reader for input that is in this format, and null for any other. */
type Format = (input: Input) => Reader | null;

const JSON_OBJECTS = /^\s*(\/\/.*\n\s*)*\[?\s*\{\s*("[^"]*"|'[^']*'|[a-z_]\w*)\s*:/i;
const BRACKETED = /^\s*([[({]\s*)+([-+.∞\d\])}]|["']\s*[-\d]|$)|^\s*\(,|^(".*"|[\p{L}\w.]+): \(\S/u;
/** Calls such as Interval(1, 4), tuples of three or more, and SQL. */
const RECORDS =
  /[a-z\]>}] ?[({][^)}]*,|[a-z]\([\w. ]+\(|[a-z](\(['"]|\[\w+=)|[([][^()[\]]*,[^()[\]]*,[^()[\]]*[)\]]|\b(values|select)\b/i;
const RULED = /[\u2500-\u257f]{3}|^[ +|:]*[-=]{2}[-= |]/m;
const TABS_OR_SEMICOLONS = /^\s*\S.{0,200}\t.{0,200}\S|^"?-?[\d.,]+"?;"?-?[\d.,]+"?;?\r?$/m;
const HEADER_ALONE = /^\s*"?[a-z][\w "]*[,;][\w ",;]*\s*$/i;
const TAIL_LENGTH = 4000;

const isOnlyList = ({ head, options }: Input): boolean => BRACKETED.test(head) || !!options.lone;

/** Tabs and semicolons mean a table even where a list could be read, and so does naming a column. */
function isOnlyTable(input: Input): boolean {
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

function table(rows: Rows, input: Input): Reader | null {
  const asSheet = input.sheet && ({ type: 'a workbook', unit: 'row' } as const);
  const named = { ...rows, ...asSheet };
  try {
    const plan = sniff(named, input.options);
    return (onProgress) => readTable(named, plan, input.text, onProgress);
  } catch (error) {
    if (error instanceof NoTableError && !rows.names && !isOnlyTable(input)) return null;
    throw error;
  }
}

const anyList = ({ text, options, shape, sheet }: Input): Reader => {
  return (onProgress) => readList(text, options, onProgress, shape, sheet && 'row');
};

const json: Format = (input) =>
  JSON_OBJECTS.test(input.head) ? table(jsonRows(withPlainLineEnds(input.text)), input) : null;

const list: Format = (input) => {
  const hasRival = !isOnlyList(input) || RECORDS.test(input.head) || RULED.test(input.head);
  return !isOnlyTable(input) && (!hasRival || isWellFormed(input.shape())) ? anyList(input) : null;
};

const vectors: Format = (input) => {
  const rows = !input.options.table && MAY_BE_VECTORS.test(input.head) && vectorRows(input.text);
  return rows ? table(rows, input) : null;
};

const code: Format = (input) => {
  const { text, head, options } = input;
  const mayBe = !options.table && !options.lone && RECORDS.test(head);
  const rows = mayBe && recordRows(withPlainLineEnds(text));
  return rows ? table(rows, input) : null;
};

const columns: Format = (input) => {
  if (!isOnlyTable(input) && !mayHaveColumns(input)) return null;
  const { text, ...printout } = stripDecorations(withPlainLineEnds(input.text));
  const { sheet, options } = input;
  const found = { ...printout, tail: text.slice(-TAIL_LENGTH) };
  // A sheet with one column may hold whole lines of a table that was pasted into it.
  if (!sheet?.some((cells) => cells.length > 1))
    return table({ ...textRows(text, options), ...found }, input);
  const filled = text
    .split('\n')
    .flatMap((line, index) => (/[^\s,]/.test(line) ? [[sheet[index], index + 1] as const] : []));
  const genome = options.table ?? detectGenome(input.head);
  const rows = { type: '', unit: 'row', notation: 'csv', genome } as const;
  return table({ ...rows, ...rowsOfCells(filled), ...found }, input);
};

/** The first format that recognises the input reads it. */
const FORMATS = [json, list, vectors, code, columns];

/** Input that is in no format is read as a list, which names the place where it stops being one. */
export function readerFor(input: Input): Reader {
  for (const format of FORMATS) {
    const reader = format(input);
    if (reader) return reader;
  }
  return anyList(input);
}
