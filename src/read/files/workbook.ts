import { read, SSF, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { unzipSync } from 'fflate';
import { KINDS } from '../../values/kinds';
import { SPREADSHEET_EPOCH } from '../../values/numberMeanings';
import { tooLarge } from '../../values/numbers';
import { DAY, HOUR, SECOND, type KindName } from '../../values/value';
import { textOf, type Cell } from '../dataset/row';
import { InputException } from '../errors';
import { MAX_FILE_BYTES, tooManyBytes } from '../limits';
import { note, NoteSet, type Note } from '../note';
import { isHeader, namesEnd, namesLength, namesStart } from '../tables/headings';
import { SAMPLE_SIZE } from '../tables/rows';
import { prepareOds } from './ods';

export interface Sheet {
  name: string;
  isHidden: boolean;
  cells: Cell[][];
  notes: Note[];
}

/** A cell that is formatted as a date or a time, in milliseconds. */
interface TimeCell {
  /** A moment counts from 1970. A duration is also how a time of day is stored. */
  type: 'moment' | 'duration';
  time: number;
}

type RawCell = Cell | TimeCell;

const isTime = (cell: RawCell): cell is TimeCell => typeof cell === 'object' && 'time' in cell;

const UNSAVED_FORMULA = {
  text: '#FORMULA!',
  error:
    'it has a formula with no saved value. Open the workbook in a spreadsheet and save it again.',
};

/** A spreadsheet shows and compares this many digits, so that 0.7 + 0.1 is 0.8 there. */
const DIGITS_SHOWN = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
const ERROR_NAMES: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

function numberCell(value: number, format: string, is1904: boolean): RawCell {
  if (!SSF.is_date(format)) {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER)
      return Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS_SHOWN));
    // Digits past the sixteenth were lost in reading.
    const text = `≈${BigInt(value)}`;
    return { text, ...tooLarge(text) };
  }
  const codes = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, '');
  const isElapsed = /\[[hms]+\]/i.test(codes) || (/[dy]/i.test(codes) ? value <= 1 : value < 366);
  if (isElapsed) return { type: 'duration', time: Math.round(value * DAY) };
  const days = value + (is1904 ? DAYS_FROM_1900_TO_1904 : 0) - SPREADSHEET_EPOCH;
  return { type: 'moment', time: Math.round(days * DAY) };
}

function cellOf(cell: CellObject | undefined, is1904: boolean): RawCell {
  if (cell?.t === 'e') return ERROR_NAMES[Number(cell.v)] ?? '#N/A';
  if (cell?.v === undefined || cell.t === 'z') return cell?.f ? UNSAVED_FORMULA : '';
  return typeof cell.v === 'number'
    ? numberCell(cell.v, String(cell.z ?? ''), is1904)
    : String(cell.v).replace(/[\r\n]+/g, ' ');
}

function rowsOf(sheet: WorkSheet, is1904: boolean): RawCell[][] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const rows = Array.from(data, (row = []) => Array.from(row, (cell) => cellOf(cell, is1904)));
  // A merged cell belongs to every row that it spans.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    for (const row of rows.slice(first.r + 1, last.r + 1)) {
      if (row.some((cell) => cell !== '')) row[first.c] = rows[first.r][first.c];
    }
  }
  return rows;
}

/** The columns with a cell that passes `test`, and the other end of any that is a start or an end. */
function columnsWhere(
  rows: RawCell[][],
  headings: string[] | undefined,
  test: (cell: TimeCell) => boolean,
): Set<number> {
  const found = new Set<number>();
  for (const row of rows)
    row.forEach((cell, column) => isTime(cell) && test(cell) && found.add(column));
  const ends = headings
    ? [...headings.keys()].filter((at) => namesStart(headings[at]) || namesEnd(headings[at]))
    : [...found].flatMap((column) => [column - 1, column, column + 1]);
  return ends.some((column) => found.has(column)) ? new Set([...found, ...ends]) : found;
}

/** Gives each time a kind. One time of day makes a column of dates into one of dates with times. */
function withKinds(rows: RawCell[][]): Pick<Sheet, 'cells' | 'notes'> {
  const headings = rows
    .slice(0, SAMPLE_SIZE)
    .map((row) => Array.from(row, (cell) => (isTime(cell) ? '' : textOf(cell))))
    .find(isHeader);
  const timed = columnsWhere(
    rows,
    headings,
    ({ type, time }) => type === 'moment' && time % DAY !== 0,
  );
  const long = columnsWhere(
    rows,
    headings,
    ({ type, time }) => type === 'duration' && (time < 0 || time >= 2 * DAY),
  );
  const notes = new NoteSet();
  const typed = (kind: KindName, value: number): Cell => ({
    kind,
    value,
    text: KINDS[kind].write(value),
  });
  const withKind = (cell: RawCell = '', column: number): Cell => {
    if (!isTime(cell)) return cell;
    const { type, time } = cell;
    const { start, stop } = KINDS.datetime.bounds;
    if (!(time >= start && time <= stop)) return '#VALUE!';
    if (type === 'moment')
      return timed.has(column) ? typed('datetime', time) : typed('date', time / DAY);
    if (namesLength(headings?.[column] ?? '')) return `${time / SECOND}s`;
    if (!long.has(column)) return typed('clock', time);
    notes.add(note('longTimes'));
    return Number((time / HOUR).toFixed(7));
  };
  return { cells: rows.map((row) => Array.from(row, withKind)), notes: [...notes.values()] };
}

function readBook(bytes: Uint8Array): { book: WorkBook; hidden?: boolean[] } {
  try {
    let size = 0;
    // The filter sees each part's size without unzipping it.
    if (bytes[0] === 0x50)
      unzipSync(bytes, { filter: ({ originalSize }) => ((size += originalSize), false) });
    if (size > MAX_FILE_BYTES) throw tooManyBytes(true);
    const ods = bytes[0] === 0x50 ? prepareOds(bytes) : null;
    const book = read(ods?.bytes ?? bytes, {
      dense: true,
      cellNF: true,
      sheetStubs: true,
      cellText: false,
      cellHTML: false,
      UTC: true,
    });
    return { book, hidden: ods?.hidden };
  } catch (error) {
    if (error instanceof InputException) throw error;
    throw new InputException(
      /password|encrypt/i.test(String(error))
        ? 'It has a password. Save a copy without one, and open that.'
        : 'It is an archive, but not an xlsx, xls or ods workbook that can be read.',
    );
  }
}

/** Reads the sheets of an xlsx, xls or ods workbook, leaving out those that are only a chart. */
export function readSheets(bytes: Uint8Array): Sheet[] {
  const { book, hidden } = readBook(bytes);
  const { SheetNames: names, Sheets: sheets, Workbook: details } = book;
  const is1904 = Boolean(details?.WBProps?.date1904);
  return names.flatMap((name, index) => {
    const sheet = sheets[name];
    if (!sheet || sheet['!type'] === 'chart') return [];
    return {
      name,
      isHidden: hidden?.[index] ?? Boolean(details?.Sheets?.[index]?.Hidden),
      ...withKinds(rowsOf(sheet, is1904)),
    };
  });
}
