import { roundedTo } from '../engine/intervals/decimal';
import { lengthOf } from '../engine/intervals/ends';
import { counted, withCommas } from '../engine/sentence';
import type { Task } from '../engine/task';
import type { Job } from '../job/job';
import { hasDates, hasTimes } from '../values/days';
import { answerOf } from './answer';
import { readableDay, writeTotal } from './readable';
import { summaryOf, type Summary } from './summary';

const PEOPLE = /^(person|people|name|who|employee|staff|worker|speaker|user|owner)$/i;
const PLACES = /^(room|track|venue|location|site|stage|team|project|calendar|file)$/i;

/** Says in how many groups there is a result, by the name of their column where that reads well. */
function inGroups({ groups, sides }: Job, count: number): string {
  const { table, genome } = sides.given.dataset;
  if (!groups || groups.length < 2) return '';
  const column = table && table.subgroup < 0 ? (table.columns[table.group] ?? '') : '';
  if (genome) return ` on ${counted(count, 'sequence')}`;
  if (PEOPLE.test(column)) return ` for ${withCommas(count)} ${count === 1 ? 'person' : 'people'}`;
  return ` in ${counted(count, PLACES.test(column) ? column.toLowerCase() : 'group')}`;
}

function longestOf(job: Job, { longest, count }: Summary): string {
  const { kind, ends } = job;
  if (!longest) return '';
  const start = kind.write(longest.start);
  const from = hasDates(kind.name)
    ? `${kind.name === 'date' ? 'from' : 'on'} ${readableDay(job, start, true)}`
    : `from ${start}`;
  const place = Number.isFinite(longest.start) ? `, ${from}` : '';
  return count > 1
    ? `; the longest is ${kind.writeLength(lengthOf(longest, ends))}${place}`
    : place;
}

/** The answer for all groups, in a line and in the words of the job. */
export function* headlineOf(job: Job): Task<string> {
  const { operation, kind, depth, precision, answerKind } = job;
  const summary = yield* summaryOf(job);
  const where = inGroups(job, summary.groups);
  const isPairs = answerKind === 'rows' && operation.rows?.gives === 'pairs';
  const pairs = isPairs && (yield* answerOf(job)).value?.length;
  if (pairs)
    return `${counted(pairs, 'pair')} of rows ${pairs === 1 ? 'overlaps' : 'overlap'}${where}`;
  const covered = roundedTo(
    summary.covered.reduce((sum, length) => sum + length, 0),
    precision,
  );
  return operation.headline({
    before: (yield* job.results()).inputCount,
    after: summary.count,
    total: covered < Infinity ? writeTotal(kind, covered) : 'An unbounded stretch',
    longest: longestOf(job, summary),
    hasTimes: hasTimes(kind.name) || kind.name === 'clock',
    where,
    depth,
    isTotals: answerKind === 'totals',
  });
}
