import { read, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { memoizeOne } from '../../engine/memo';
import { InputException } from '../errors';
import { MAX_FILE_BYTES, tooManyBytes } from '../limits';
import { prepareOds } from './ods';
import { contentOf, type SheetContent } from './sheet';
import { cellOf, type RawCell } from './workbookCell';
import { readRows, takeRows } from './xlsx';

export interface Sheet {
  name: string;
  isHidden: boolean;
  read(): SheetContent;
}

function rowsOf(sheet: WorkSheet, is1904: boolean): RawCell[][] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  return Array.from(data, (row = []) => Array.from(row, (cell) => cellOf(cell, is1904)));
}

/** A merged cell belongs to every row that it spans. */
function withMerges(rows: RawCell[][], sheet: WorkSheet): RawCell[][] {
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    for (const row of rows.slice(first.r + 1, last.r + 1)) {
      if (row.some((cell) => cell !== '')) row[first.c] = rows[first.r][first.c] ?? '';
    }
  }
  return rows;
}

/** Gives any failure a message that names its likely cause. */
function orRefuse<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputException) throw error;
    throw new InputException(
      /password|encrypt/i.test(String(error))
        ? 'It has a password. Save a copy without one, and open that.'
        : 'It is an archive, but not an xlsx, xls or ods workbook that can be read.',
    );
  }
}

const readBook = (bytes: Uint8Array): WorkBook =>
  orRefuse(() =>
    read(bytes, {
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
      UTC: true,
    }),
  );

/** The bytes for SheetJS to read, and what was found out or taken out beforehand. */
function prepare(bytes: Uint8Array): {
  bytes: Uint8Array;
  hidden?: boolean[];
  taken?: Map<unknown, string>;
} {
  if (bytes[0] !== 0x50) return { bytes };
  let size = 0;
  // The filter sees each part's size without unzipping it.
  unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
  if (size > MAX_FILE_BYTES) throw tooManyBytes(true);
  return prepareOds(bytes) ?? takeRows(bytes);
}

/** The sheets of an xlsx, xls or ods workbook, leaving out those that are only a chart. */
export function readSheets(file: Uint8Array): Sheet[] {
  const { bytes, hidden, taken } = orRefuse(() => prepare(file));
  const book = readBook(bytes);
  const wholeBook = memoizeOne(() => readBook(file));
  const is1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const rowsIn = (name: string): RawCell[][] => {
    const xml = taken?.get(book.Sheets[name]['!data']?.[0]?.[0]?.v);
    if (xml === undefined) return rowsOf(book.Sheets[name], is1904);
    return readRows(xml, book, is1904) ?? rowsOf(wholeBook().Sheets[name], is1904);
  };
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name];
    if (!sheet || sheet['!type'] === 'chart') return [];
    return {
      name,
      isHidden: hidden?.[index] ?? Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      read: () => contentOf(withMerges(rowsIn(name), sheet)),
    };
  });
}
