import { valueAt } from '../engine/intervals/column';
import { runMeeting } from '../engine/intervals/inView';
import type { InputLane } from '../engine/intervals/picture';
import { quoted } from '../engine/sentence';
import { BATCH_SIZE, forEachInBatches, type Task } from '../engine/task';
import type { Job } from '../job/job';
import { groupsOf } from '../job/secondList';
import type { Dataset } from '../read/dataset/dataset';
import { Row } from '../read/dataset/row';
import { nameIn, sourceRow } from '../read/dataset/sourceRows';
import type { Suggestion } from '../read/errors';

// Rows that belong to different people or things usually should not be taken together.

const ROWS_LOOKED_AT = 1000;

/** Reads a column of the rows behind a dataset's sorted list. */
function keyReader({ rows, list }: Dataset, column: number): (index: number) => string {
  const row = new Row();
  return (index) =>
    rows && sourceRow(rows, valueAt(list.ids, index), row)
      ? nameIn(row, column, rows).normalize()
      : '';
}

/** Whether rows with different keys act on each other somewhere that the result shows. */
function* mixesKeys(job: Job, column: number): Task<boolean> {
  const { operation, rule, ends, sides, solution } = job;
  const { dataset } = sides.given;
  const { starts, stops } = dataset.list;
  const keyAt = keyReader(dataset, column);
  // What a list leaves free depends on every row, as does a total, and a second list with groups could pair with them.
  const isAnyMix =
    operation.removes === 'given' ||
    job.holds === 'totals' ||
    groupsOf(sides.second.dataset) !== null;
  // Rows that are cut or paired one by one do not act on each other.
  if (!isAnyMix && job.holds === 'rows' && operation.second?.isRequired) return false;
  const meets = (stop: number, start: number): boolean =>
    operation.options.includes('rule')
      ? rule.joins(stop, start)
      : start < stop || (start === stop && ends !== 'half-open');
  for (let index = 1, leader = 0; index < starts.length; index++) {
    if (index % BATCH_SIZE === 0) yield;
    const [reach, start, stop] = [
      valueAt(stops, leader),
      valueAt(starts, index),
      valueAt(stops, index),
    ];
    if ((isAnyMix || meets(reach, start)) && keyAt(leader) !== keyAt(index)) {
      const [from, to] = runMeeting(solution.result, {
        start: Math.min(start, reach),
        stop: Math.min(stop, reach),
      });
      if (isAnyMix || from < to) return true;
    }
    if (stop > reach) leader = index;
  }
  return false;
}

/** Whether a column of the second list holds the names of the first list's groups. */
function namesGroups({ groups, sides }: Job, column: number): boolean {
  const { dataset } = sides.second;
  const keyAt = keyReader(dataset, column);
  const length = Math.min(dataset.rows?.offsets.length ?? 0, ROWS_LOOKED_AT);
  const keys = new Set(Array.from({ length }, (_, index) => keyAt(index)));
  return groups?.some((name) => keys.has(name)) ?? false;
}

/** Offers the key columns that would change the answer, until one is chosen. */
export function* suggestGroups(job: Job, field: InputLane): Task<Suggestion | undefined> {
  const { table, groups } = job.sides[field].dataset;
  if (!table || groups) return undefined;
  const keys: number[] = [];
  for (const key of table.keys)
    if (field === 'given' ? yield* mixesKeys(job, key) : namesGroups(job, key)) keys.push(key);
  if (keys.length === 0) return undefined;
  const names = keys.map((key) => quoted(table.columns[key])).join(' or ');
  return {
    message:
      field === 'given'
        ? `All rows ${job.solution.merged ? 'merge' : 'count'} together, whatever their ${names}.`
        : `All its rows apply to every group, whatever their ${names}.`,
    fixes: keys.map((key) => ({
      label: `Group by ${table.columns[key]}`,
      options: { group: key },
    })),
  };
}

const folded = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^[\p{P}\s]+(?!\d)|[\p{P}\s]+$/gu, '');

/** Names two groups that differ only in case, width or outer punctuation, if there are any. */
export function* noteLookalikeKeys({ groups, sides }: Job): Task<Suggestion | undefined> {
  const names = [...(groups ?? []), ...(sides.second.dataset.groups ?? [])];
  const seen = new Map<string, string>();
  let pair = undefined as string[] | undefined;
  yield* forEachInBatches(names.length, (index) => {
    const [name, key] = [names[index], folded(names[index])];
    const earlier = seen.get(key) ?? name;
    if (earlier !== name && key) pair ??= [earlier, name];
    seen.set(key, earlier);
  });
  return (
    pair && {
      message: `${pair.map(quoted).join(' and ')} are spelt differently, so they are separate groups.`,
      fixes: [],
    }
  );
}
