import { decimalText, roundedTo } from '../engine/intervals/decimal';
import { lastUnitOf } from '../engine/intervals/ends';
import type { Interval } from '../engine/intervals/list';
import { cutAtPeriods } from '../engine/intervals/periods';
import { forEachInBatches, type Task } from '../engine/task';
import { groupCount } from '../job/inputs';
import type { Job } from '../job/job';
import { KINDS } from '../values/kinds';
import { HOUR } from '../values/value';
import { checkRowCount } from './limits';
import { contextOf, type Answer, type AnswerColumn } from './table';

interface Total {
  group: number;
  /** It is NaN without periods, and for a group with no result. */
  period: number;
  count: number;
  length: number;
}

const MAX_PLACES = 4;

/** A total that would round to 0 is given to as many significant digits instead. */
function writeAmount(amount: number): string {
  if (amount === Infinity) return 'inf';
  const rounded = Number(amount.toFixed(MAX_PLACES));
  if (rounded > 0 || amount === 0) return decimalText(rounded);
  const [digits, exponent] = amount.toExponential(MAX_PLACES - 1).split('e');
  return `0.${'0'.repeat(-Number(exponent) - 1)}${digits.replace(/\.|0+$/g, '')}`;
}

function* totalsOf(job: Job): Task<Total[]> {
  const { periods, ends } = job;
  const results = yield* job.results();
  // Each cut begins a row, so most answers that are too large are known to be before any is made.
  checkRowCount((yield* cutAtPeriods(results.all, periods, ends)).length - results.all.length);
  const totals: Total[] = [];
  for (let group = 0; group < groupCount(job); group++) {
    yield;
    const list = yield* cutAtPeriods(results.of(group), periods, ends);
    let total: Total = { group, period: NaN, count: 0, length: 0 };
    let reach = -Infinity;
    totals.push(total);
    yield* forEachInBatches(list.length, (index) => {
      const [start, stop] = [list.start(index), list.stop(index) + lastUnitOf(ends)];
      const period = periods && Number.isFinite(start) ? periods.numberOf(start) : NaN;
      if (total.count > 0 && !Object.is(period, total.period))
        checkRowCount(totals.push((total = { group, period, count: 0, length: 0 })));
      total.period = period;
      total.count++;
      total.length += stop - Math.max(start, reach);
      reach = stop;
    });
  }
  return totals;
}

/** A row for each group, and for each period that has a result. */
export function* totalsAnswer(job: Job): Task<Answer> {
  const { groups, periods, kind, precision } = job;
  const totals = yield* totalsOf(job);
  const name = kind.name === 'number' ? 'covered' : kind.name === 'date' ? 'days' : 'hours';
  const lengthAt = (row: number): number => roundedTo(totals[row].length, precision);
  const periodAt = (row: number): Interval | undefined => {
    const { period } = totals[row];
    if (!periods || Number.isNaN(period)) return undefined;
    return { start: periods.startOf(period), stop: periods.startOf(period + 1) };
  };
  const columns: (AnswerColumn | null)[] = [
    groups && { name: 'group', type: 'group' },
    periods && {
      name: 'period',
      type: 'period',
      heading: 'From',
      valueAt: (row) => totals[row].period || 0,
    },
    { name: 'count', type: 'count', heading: 'Intervals', valueAt: (row) => totals[row].count },
    { name, type: 'total', heading: 'Total', valueAt: lengthAt },
  ];
  return {
    ...contextOf(job),
    noun: 'total',
    suffix: 'totals',
    length: totals.length,
    intervals: null,
    genome: null,
    columns: columns.filter((column) => column !== null),
    rowAt(row) {
      const { group, count } = totals[row];
      const period = periodAt(row);
      return [
        ...(groups ? [groups[group]] : []),
        ...(periods ? [period ? KINDS.date.write(job.days.dayOf(period.start)) : ''] : []),
        String(count),
        writeAmount(lengthAt(row) / (name === 'hours' ? HOUR : 1)),
      ];
    },
    groupAt: (row) => totals[row].group,
    placeAt: (row) => ({ group: totals[row].group, interval: periodAt(row) }),
    header: 'usual',
  };
}
