import { valueAt } from '../engine/intervals/column';
import { lengthOf } from '../engine/intervals/ends';
import { intervalAt, listOfColumns } from '../engine/intervals/list';
import { memoizeTask } from '../engine/memo';
import { countBelow } from '../engine/search';
import { withCommas } from '../engine/sentence';
import type { Task } from '../engine/task';
import { hasLabels, labelOf } from '../read/dataset/sourceRows';
import { isOwnData, type Job } from '../job/job';
import { hasDates } from '../job/periods';
import { groupCount, piecesOf, jobTotals, type Pieces } from '../job/results';
import { readableEnds } from './readable';
import { groupHeading, type ResultTable } from './resultTable';

const MAX_SOURCES = 12;
/** Enough groups are kept for a screenful of rows, so that scrolling solves each once. */
const GROUPS_KEPT = 100;
const SOURCE_HEADINGS: Record<string, string> = { overlaps: 'What overlaps', split: 'In force' };

/** The first few intervals that made a piece, by their labels, or by their ends where they have none. */
function sourcesOf(job: Job, { members, formatter }: Pieces, piece: number): string {
  const { count, items } = members(piece, MAX_SOURCES);
  const sources = items.map(({ lane, list, index }) => {
    const interval = intervalAt(listOfColumns(list), index);
    return (
      labelOf(job.sides[lane].dataset, valueAt(list.ids, index)) ||
      (hasDates(job.kind) ? readableEnds(job, interval).join(' – ') : formatter.interval(interval))
    );
  });
  return sources.join('; ') + (count > sources.length ? ' …' : '');
}

/** Every interval of every group's result, with what it is made of. */
export function* intervalsTable(job: Job): Task<ResultTable> {
  const { groups, kind, ends, sides, operation, periods } = job;
  const { counts, all } = yield* jobTotals(job);
  const piecesIn = memoizeTask((group: number) => piecesOf(job, group), GROUPS_KEPT);
  const offsets = new Float64Array(groupCount(job) + 1);
  for (let group = 0; group < groupCount(job); group++) {
    if (periods) yield;
    const count = periods ? (yield* piecesOf(job, group)).list.length : counts[group];
    offsets[group + 1] = offsets[group] + count;
  }
  // A column is left out if it would say the same on every row.
  const varies = job.solution.merged
    ? all.after < all.before
    : all.peak !== job.depth && all.after > 0;
  const hasCount = operation.options.includes('details') && varies;
  const hasSources =
    !operation.second?.isWindow || !isOwnData(job) || hasLabels(sides.second.dataset);
  const lead = groups ? [{ heading: groupHeading(job), isKey: true }] : [];
  return {
    columns: [
      ...lead,
      ...['Start', 'End'].map((heading) => ({ heading, isNumeric: !hasDates(kind) })),
      ...['Length', ...(hasCount ? ['Count'] : [])].map((heading) => ({
        heading,
        isNumeric: true,
      })),
      ...(hasSources ? [{ heading: SOURCE_HEADINGS[operation.id] ?? 'Made of' }] : []),
    ],
    length: offsets[groupCount(job)],
    rowOf: periods ? undefined : (index) => offsets[job.group] + index,
    *rowAt(row) {
      const group = countBelow(offsets, row + 1) - 1;
      const index = row - offsets[group];
      const pieces = yield* piecesIn(group);
      const interval = intervalAt(pieces.list, index);
      const names = groups ? [groups[group] || '(blank)'] : [];
      const length = lengthOf(interval, ends);
      const count = hasCount ? [pieces.members(index, 0).count] : [];
      return {
        ...{ group, interval, index: pieces.list.sourceOf(index) },
        keys: [...names, interval.start, interval.stop, length, ...count],
        // Sorting reads every row, and mostly needs no text.
        get cells() {
          return [
            ...names,
            ...readableEnds(job, interval),
            kind.writeLength(length),
            ...count.map(withCommas),
            ...(hasSources ? [sourcesOf(job, pieces, index)] : []),
          ];
        },
      };
    },
  };
}
