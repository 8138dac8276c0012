import { withPlainLineEnds } from '../../values/punctuation';
import type { Dataset } from '../dataset/dataset';
import { untilNext } from '../dataset/log';
import { CSV } from '../dataset/row';
import {
  isOnlyTable,
  listReader,
  tableFormatsOf,
  type Input,
  type Reader,
  type TableFormat,
} from '../detect';
import type { Outcome } from '../errors';
import type { ReadOptions } from '../options';
import { datasetIn, openWith } from '../text';
import { textRows } from './dialect';
import { detectGenome } from './genome';
import { jsonRows } from './json';
import { NoTableError, sniff } from './plan';
import { stripDecorations } from './printout';
import { recordRows } from './records';
import { forEachRow, TAIL_LENGTH, type Rows } from './rows';
import { readTable } from './table';
import { vectorRows } from './vectors';

function columnRows({ text: printed, head, sheet, options }: Input): Rows {
  const { text, ...printout } = stripDecorations(withPlainLineEnds(printed));
  const found = { ...printout, tail: text.slice(-TAIL_LENGTH) };
  // A sheet with one column may hold whole lines of a table that was pasted into it.
  if (!sheet?.hasColumns) return { ...textRows(text, options), ...found };
  return {
    type: '',
    unit: 'row',
    notation: 'csv',
    dialect: CSV,
    genome: options.table ?? detectGenome(head),
    typedCell: (row, column) => sheet.cellAt(row.at - 1, column),
    forEach: (visit) => forEachRow(text, CSV, visit),
    ...found,
  };
}

/** Each gives null if the input turns out not to be in its format. */
const ROWS_IN: Record<TableFormat, (input: Input) => Rows | null> = {
  json: ({ text }) => jsonRows(withPlainLineEnds(text)),
  vectors: ({ text }) => vectorRows(text),
  code: ({ text }) => recordRows(withPlainLineEnds(text)),
  columns: columnRows,
};

/** Input that is in no format is read as a list, which names the place where it stops being one. */
function readerFor(input: Input): Reader {
  for (const format of tableFormatsOf(input)) {
    const found = ROWS_IN[format](input);
    if (!found) continue;
    const rows: Rows = input.sheet ? { ...found, type: 'a workbook', unit: 'row' } : found;
    try {
      const plan = sniff(rows, input.options);
      return (onProgress) =>
        untilNext(readTable(rows, plan, input.text, onProgress), input.options);
    } catch (error) {
      if (!(error instanceof NoTableError) || rows.names || isOnlyTable(input)) throw error;
    }
  }
  return listReader(input);
}

/** Reads any text: a list in some notation, or a table. */
export const openText = openWith.bind(null, readerFor);

export const readText = (text: string, options: ReadOptions = {}): Outcome<Dataset> =>
  datasetIn(openText(text, options));
