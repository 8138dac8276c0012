import { SSF, type CellObject } from '@e965/xlsx';
import { SPREADSHEET_EPOCH } from '../../values/numberMeanings';
import { tooLarge } from '../../values/numbers';
import { DAY } from '../../values/value';
import type { Cell } from '../dataset/row';

// These say what one cell of a workbook holds, by its value and its format.

/** A cell that is formatted as a date or a time, in milliseconds. */
export interface TimeCell {
  /** A moment counts from 1970. A duration is also how a time of day is stored. */
  type: 'moment' | 'duration';
  time: number;
}

export type RawCell = Cell | TimeCell;

export const isTime = (cell: RawCell): cell is TimeCell =>
  typeof cell === 'object' && 'time' in cell;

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

type Shown = 'number' | 'elapsed' | 'date' | 'time';

function shownBy(format: string): Shown {
  if (!SSF.is_date(format)) return 'number';
  const codes = format.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/gi, '');
  return /\[[hms]+\]/i.test(codes) ? 'elapsed' : /[dy]/i.test(codes) ? 'date' : 'time';
}

/** A workbook has few formats, and reading one again for each cell would be slow. */
const shownByFormat = new Map<string, Shown>();

function numberCell(value: number, format: string, is1904: boolean): RawCell {
  let shown = shownByFormat.get(format);
  if (!shown) shownByFormat.set(format, (shown = shownBy(format)));
  if (shown === 'number') {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER)
      return Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS_SHOWN));
    // Digits past the sixteenth were lost in reading.
    const text = `≈${BigInt(value)}`;
    return { text, ...tooLarge(text) };
  }
  const isElapsed = shown === 'elapsed' || (shown === 'date' ? value <= 1 : value < 366);
  if (isElapsed) return { type: 'duration', time: Math.round(value * DAY) };
  const days = value + (is1904 ? DAYS_FROM_1900_TO_1904 : 0) - SPREADSHEET_EPOCH;
  return { type: 'moment', time: Math.round(days * DAY) };
}

export function cellOf(cell: CellObject | undefined, is1904: boolean): RawCell {
  if (cell?.t === 'e') return ERROR_NAMES[Number(cell.v)] ?? '#N/A';
  if (cell?.v === undefined || cell.t === 'z') return cell?.f ? UNSAVED_FORMULA : '';
  return typeof cell.v === 'number'
    ? numberCell(cell.v, String(cell.z ?? ''), is1904)
    : String(cell.v).replace(/[\r\n]+/g, ' ');
}
