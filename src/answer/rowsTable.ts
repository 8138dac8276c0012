import { valueAt } from '../engine/intervals/column';
import { intervalAt, listOfColumns, type Interval } from '../engine/intervals/list';
import { pairsRows } from '../engine/intervals/rowPieces';
import { finished, type Task } from '../engine/task';
import type { Dataset } from '../read/dataset/dataset';
import { MAX_INTERVALS } from '../read/limits';
import type { Target } from '../job/document';
import type { Job } from '../job/job';
import { cutAtPeriods, hasDates } from '../job/periods';
import { readableEnds } from './readable';
import { keptPieces, tooManyRows } from './keptPieces';
import type { ResultTable } from './resultTable';
import { sourceCellsOf } from './sourceCells';

/** A heading that would repeat gets a number. */
function distinct(headings: string[]): string[] {
  const taken = new Set<string>();
  return headings.map((heading) => {
    let name = heading;
    for (let copy = 2; taken.has(name); copy++) name = `${heading}_${copy}`;
    taken.add(name);
    return name;
  });
}

function intervalsById({ list }: Dataset): (id: number) => Interval {
  const places = new Uint32Array(list.nextId);
  for (let place = 0; place < list.ids.length; place++) places[valueAt(list.ids, place)] = place;
  return (id) => intervalAt(listOfColumns(list), places[id]);
}

/** The result in the user's own rows, under their own headings. */
export function* rowsTable(job: Job): Task<ResultTable> {
  const { operation, sides, kind, groups, format } = job;
  const { dataset } = sides.given;
  const isMerge = job.solution.merged !== undefined;
  const pieces = yield* keptPieces(job);
  const list = yield* cutAtPeriods(pieces.list, isMerge ? null : job.periods, job.ends);
  if (list.length > MAX_INTERVALS) throw tooManyRows();

  const own = sourceCellsOf(dataset);
  const partnerLane = operation.second ? 'second' : 'given';
  const other = sourceCellsOf(sides[partnerLane].dataset);
  const isLeftOut = (column: number): boolean =>
    other.times.includes(column) || (groups !== null && other.keys.includes(column));
  const brought = pairsRows(operation)
    ? [...other.headings.keys()].filter((column) => !isLeftOut(column))
    : [];
  const added = isMerge ? ['merged_start', 'merged_end'] : own.ends ? [] : ['start', 'end'];
  const headings = distinct([
    ...own.headings,
    ...added,
    ...brought.map((column) => other.headings[column]),
  ]);
  const width = own.headings.length;
  const endColumns = added.length > 0 || !own.ends ? [width, width + 1] : own.ends;
  const givenInterval = isMerge && !own.isOriginal ? intervalsById(dataset) : null;

  function cellsAt(index: number): string[] {
    const { group, id, partner } = pieces.originOf(list.sourceOf(index));
    const name = groups?.[group] ?? '';
    const cells = own.cellsOf(id, name);
    // The cells of a row that is wider than its headings go last, so that no column is shifted.
    const surplus = cells.length > width ? cells.splice(width) : null;
    if (givenInterval && own.ends)
      cells.splice(own.ends[0], 2, ...kind.writeEnds(givenInterval(id)));
    const ends = kind.writeEnds(intervalAt(list, index));
    cells[endColumns[0]] = ends[0];
    cells[endColumns[1]] = ends[1];
    const partnerCells = brought.length > 0 ? other.cellsOf(partner, name) : cells;
    for (const column of brought) cells.push(partnerCells[column]);
    return surplus ? [...cells, ...surplus] : cells;
  }

  const isBare = dataset.genome !== null && format === 'tsv';
  return {
    columns: headings.map((heading, column) => ({
      heading,
      isNumeric: endColumns.includes(column) && !hasDates(kind),
    })),
    length: list.length,
    rowAt(index) {
      const { group, id, partner } = pieces.originOf(list.sourceOf(index));
      const bars: Target[] = [{ lane: 'given', id }];
      if (partner >= 0) bars.push({ lane: partnerLane, id: partner });
      const interval = intervalAt(list, index);
      const [cells, keys] = [cellsAt(index), new Array<number | undefined>()];
      readableEnds(job, interval).forEach((text, side) => {
        cells[endColumns[side]] = text;
        keys[endColumns[side]] = side ? interval.stop : interval.start;
      });
      return finished({ group, interval, bars, cells, keys });
    },
    download: {
      headings,
      hasHeader: own.hasHeader ? !isBare : format === 'csv' && dataset.genome !== null,
      numberColumns: kind.name === 'number' ? endColumns : [],
      isBare,
      length: list.length,
      cellsAt,
    },
  };
}
