import { quoted } from '../../engine/sentence';
import { columnsInUse, type ReadOptions, type TableReading } from '../options';
import type { TableColumn } from './columns';
import { namesDay } from './headings';
import { rangeIn } from './rangeCell';

/** Warns about columns that are not used where the user may have expected them to be. */
export function columnWarnings(
  reading: TableReading,
  columns: TableColumn[],
  options: ReadOptions,
): string[] {
  const { start, end, day, group } = reading;
  const unused = columns.filter(({ index }) => !columnsInUse(reading).includes(index));
  const nameOf = ({ index }: TableColumn): string => quoted(reading.columns[index]);

  const blank = columnsInUse(reading).find((column) => reading.empty.includes(column));
  if (blank !== undefined)
    return [`${quoted(reading.columns[blank])} is empty, so choosing it changes nothing.`];

  const inRanges = start === end;
  const ranges = inRanges && unused.find(({ cells }) => cells.some(rangeIn));
  if (ranges) return [`${nameOf(ranges)} holds intervals too, but only one column is read.`];

  const lacksDay =
    day < 0 &&
    group < 0 &&
    options.day === undefined &&
    (inRanges || columns[start].content === 'clock');
  const dates =
    lacksDay && unused.find(({ heading, cells }) => namesDay(heading) && new Set(cells).size > 1);
  return dates ? [`${nameOf(dates)} does not hold full dates, so all days merge together.`] : [];
}
