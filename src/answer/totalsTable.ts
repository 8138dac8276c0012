import { decimalPlaces, decimalText } from '../engine/intervals/decimal';
import { lastUnitOf } from '../engine/intervals/ends';
import { withCommas } from '../engine/sentence';
import { finished, forEachInBatches, type Task } from '../engine/task';
import { MAX_INTERVALS } from '../read/limits';
import { KINDS } from '../values/kinds';
import { HOUR } from '../values/value';
import type { Job } from '../job/job';
import { groupCount, piecesOf } from '../job/results';
import { readableDay, writeTotal } from './readable';
import { tooManyRows } from './keptPieces';
import { groupHeading, type ResultTable } from './resultTable';

interface Total {
  group: number;
  /** It is NaN without periods, and for a group with no result. */
  period: number;
  count: number;
  length: number;
}

const MAX_PLACES = 4;
const HEADINGS: Record<string, string> = {
  period: 'From',
  count: 'Intervals',
  covered: 'Total',
  days: 'Total',
  hours: 'Total',
};

function* totalsOf(job: Job): Task<Total[]> {
  const { periods, ends } = job;
  const totals: Total[] = [];
  for (let group = 0; group < groupCount(job); group++) {
    yield;
    const { list } = yield* piecesOf(job, group);
    let total: Total = { group, period: NaN, count: 0, length: 0 };
    let reach = -Infinity;
    totals.push(total);
    yield* forEachInBatches(list.length, (index) => {
      const [start, stop] = [list.start(index), list.stop(index) + lastUnitOf(ends)];
      const period = periods && Number.isFinite(start) ? periods.numberOf(start) : NaN;
      if (total.count > 0 && !Object.is(period, total.period))
        if (totals.push((total = { group, period, count: 0, length: 0 })) > MAX_INTERVALS)
          throw tooManyRows();
      total.period = period;
      total.count++;
      total.length += stop - Math.max(start, reach);
      reach = stop;
    });
  }
  return totals;
}

/** A row for each group, and for each period that has a result. */
export function* totalsTable(job: Job): Task<ResultTable> {
  const { groups, periods, kind, precision, format } = job;
  const totals = yield* totalsOf(job);
  const greatest = totals.reduce(
    (most, { length }) => (length < Infinity ? Math.max(most, length) : most),
    0,
  );
  const measure = kind.name === 'number' ? 'covered' : kind.name === 'date' ? 'days' : 'hours';
  const keys = [...(groups ? ['group'] : []), ...(periods ? ['period'] : [])];
  const keysOf = ({ group, period }: Total): string[] => [
    ...(groups ? [groups[group]] : []),
    ...(periods ? [Number.isNaN(period) ? '' : KINDS.date.write(periods.firstDay(period))] : []),
  ];
  const headings = [...keys, 'count', measure];
  return {
    columns: headings.map((heading, column) => ({
      heading: heading === 'group' ? groupHeading(job) : HEADINGS[heading],
      isKey: heading === 'group',
      isNumeric: column >= keys.length,
    })),
    length: totals.length,
    rowAt(index) {
      const { group, period, count, length } = totals[index];
      const exact = Number(length.toFixed(Math.min(100, decimalPlaces(precision))));
      const hasPeriod = periods && !Number.isNaN(period);
      return finished({
        group,
        interval: hasPeriod
          ? { start: periods.startOf(period), stop: periods.startOf(period + 1) }
          : undefined,
        cells: [
          ...(groups ? [groups[group] || '(blank)'] : []),
          ...(periods ? [readableDay(job, keysOf(totals[index])[keys.length - 1])] : []),
          withCommas(count),
          writeTotal(kind, exact),
        ],
        keys: [
          ...(groups ? [groups[group]] : []),
          ...(periods ? [period || 0] : []),
          count,
          length,
        ],
        share: Math.min(1, length / greatest) || 0,
      });
    },
    download: {
      headings,
      hasHeader: format === 'csv',
      numberColumns: [keys.length, keys.length + 1],
      isBare: false,
      length: totals.length,
      cellsAt(index) {
        const { count, length } = totals[index];
        const amount = Number((measure === 'hours' ? length / HOUR : length).toFixed(MAX_PLACES));
        return [
          ...keysOf(totals[index]),
          String(count),
          amount < Infinity ? decimalText(amount) : 'inf',
        ];
      },
    },
  };
}
