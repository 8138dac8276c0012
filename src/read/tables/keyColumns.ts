import { columnsInUse, type TableReading } from '../options';
import { isRowNumbers, type TableColumn } from './columns';
import {
  namesAllDay,
  namesCount,
  namesDay,
  namesFlag,
  namesGroup,
  namesId,
  namesMeasure,
} from './headings';
import { SAMPLE_SIZE } from './rows';

// Rows that belong to different people or things usually should not merge with each other.

const MAX_KEYS = 3;
const FLAG = /^(true|false|yes|no|[01tfyn])$/i;

function looksLikeKey({ heading, content, cells }: TableColumn): boolean {
  const given = cells.map((cell) => cell.trim()).filter(Boolean);
  const isWhole = content === 'number' && given.every((cell) => /^-?\d+$/.test(cell));
  if (content === 'range' || content === 'empty') return false;
  if (namesGroup(heading) && !namesMeasure(heading) && !namesFlag(heading)) return true;
  if (namesDay(heading) && !namesAllDay(heading)) return content === 'text' || isWhole;
  const isMeasure = namesMeasure(heading) || (isWhole && namesCount(heading));
  const isFlag = namesFlag(heading) || given.every((cell) => FLAG.test(cell));
  if (!namesId(heading) && (isMeasure || isFlag)) return false;
  const isCounting = isWhole && given.every((cell, row) => Number(cell) === Number(given[0]) + row);
  // An id that does not repeat in the first rows may still repeat further down.
  if (namesId(heading) && cells.length >= SAMPLE_SIZE / 2 && !isCounting) return true;
  return (content === 'text' || isWhole) && new Set(given).size < given.length;
}

/** The unused columns that look like keys, the likeliest first. */
export function keyColumns(reading: TableReading, columns: TableColumn[]): number[] {
  if (reading.group >= 0) return [];
  const isNamed = ({ heading }: TableColumn): number =>
    Number(namesGroup(heading) || namesId(heading));
  return columns
    .filter(
      (column) =>
        !columnsInUse(reading).includes(column.index) &&
        looksLikeKey(column) &&
        !isRowNumbers(column, columns),
    )
    .sort((first, second) => isNamed(second) - isNamed(first))
    .map(({ index }) => index)
    .slice(0, MAX_KEYS);
}
