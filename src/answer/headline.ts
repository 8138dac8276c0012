import { lengthOf } from '../engine/intervals/ends';
import { pairsRows } from '../engine/intervals/rowPieces';
import { counted, withCommas } from '../engine/sentence';
import type { Job } from '../job/job';
import { hasDates } from '../job/periods';
import type { Overall } from '../job/results';
import { readableDay, writeTotal } from './readable';

const PEOPLE = /^(person|people|name|who|employee|staff|worker|speaker|user|owner)$/i;
const PLACES = /^(room|track|venue|location|site|stage|team|project|calendar|file)$/i;

/** Says in how many groups there is a result, by the name of their column where that reads well. */
function inGroups({ groups, sides }: Job, { counts }: Overall): string {
  const { table, genome } = sides.given.dataset;
  if (!groups || groups.length < 2) return '';
  const count = counts.filter(Boolean).length;
  const column = table && table.subgroup < 0 ? (table.columns[table.group] ?? '') : '';
  if (genome) return ` on ${counted(count, 'sequence')}`;
  if (PEOPLE.test(column)) return ` for ${withCommas(count)} ${count === 1 ? 'person' : 'people'}`;
  return ` in ${counted(count, PLACES.test(column) ? column.toLowerCase() : 'group')}`;
}

function longestOf(job: Job, { longest, all }: Overall): string {
  const { kind, ends } = job;
  if (!longest) return '';
  const start = kind.write(longest.start);
  const from = hasDates(kind)
    ? `${kind.name === 'date' ? 'from' : 'on'} ${readableDay(job, start, true)}`
    : `from ${start}`;
  const place = Number.isFinite(longest.start) ? `, ${from}` : '';
  return all.after > 1
    ? `; the longest is ${kind.writeLength(lengthOf(longest, ends))}${place}`
    : place;
}

/** The answer for all groups, in a line and in the words of the job. `rows` counts any rows kept. */
export function headlineOf(job: Job, overall: Overall, rows?: number): string {
  const { operation, kind, depth } = job;
  const { before, after, covered } = overall.all;
  const total = covered < Infinity ? writeTotal(kind, covered) : 'An unbounded stretch';
  const where = inGroups(job, overall);
  const pieces = counted(after, 'piece');
  if (rows && pairsRows(operation))
    return `${counted(rows, 'pair')} of rows ${rows === 1 ? 'overlaps' : 'overlap'}${where}`;
  if (job.holds === 'totals' && operation.id === 'merge')
    return `${total} in all${where && `,${where}`}`;
  switch (operation.id) {
    case 'overlaps': {
      const isBooking = depth === 2 && /^(datetime|instant|clock)$/.test(kind.name);
      const noun = isBooking ? 'double booking' : 'overlap';
      const deep = depth === 2 ? '' : ` of ${withCommas(depth)} or more`;
      return after > 0 ? counted(after, noun) + deep + where : `No ${noun}s${deep}`;
    }
    case 'free':
      return after > 0 ? `${total} free${where}${longestOf(job, overall)}` : 'Nothing is free';
    case 'subtract':
      return after > 0 ? `${total} left${where}, in ${pieces}` : 'Nothing is left';
    case 'intersect':
      return after > 0 ? `${total} in common${where}, in ${pieces}` : 'Nothing in common';
    case 'split':
      return `${pieces}${where}, covering ${total.toLowerCase()}`;
    default:
      return after < before
        ? `${withCommas(before)} merge into ${counted(after, 'interval')}${where}, covering ${total.toLowerCase()}`
        : `Nothing merges: ${counted(after, 'interval')}${where}, covering ${total.toLowerCase()}`;
  }
}
