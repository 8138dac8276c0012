import { intoBuckets } from '../engine/buckets';
import type { IntervalList } from '../engine/intervals/list';
import { findRowPieces, type OnPiece } from '../engine/intervals/rowPieces';
import { gather } from '../engine/intervals/sort';
import { counted } from '../engine/sentence';
import type { Task } from '../engine/task';
import { InputException } from '../read/errors';
import { MAX_INTERVALS } from '../read/limits';
import { operationInput, type Job } from '../job/job';
import { groupCount } from '../job/results';

/** The pieces that the rows of all groups make, in the order of the rows. */
export interface KeptPieces {
  list: IntervalList;
  /** For a piece, its group, the id of its row, and the id of that row's partner or -1. */
  originOf(index: number): { group: number; id: number; partner: number };
}

export const tooManyRows = (): InputException =>
  new InputException(
    `The result would have more than ${counted(MAX_INTERVALS, 'row')}, which is the limit. Group the list, give a minimum length, or leave the rows out.`,
  );

function* forEachPiece(job: Job, visitorOf: (group: number) => OnPiece): Task<void> {
  for (let group = 0; group < groupCount(job); group++) {
    const input = { ...operationInput(job, job.ends, group), isTraced: false };
    yield* findRowPieces(job.operation, input, visitorOf(group));
    yield;
  }
}

function inOrder(values: Uint32Array, order: Uint32Array): Uint32Array {
  const ordered = new Uint32Array(order.length);
  for (let index = 0; index < order.length; index++) ordered[index] = values[order[index]];
  return ordered;
}

/** The pieces are counted first, so that a result which is too large takes no memory. */
export function* keptPieces(job: Job): Task<KeptPieces> {
  let length = 0;
  yield* forEachPiece(job, () => () => {
    if (++length > MAX_INTERVALS) throw tooManyRows();
  });
  const [groups, ids, partners] = [0, 1, 2].map(() => new Uint32Array(length));
  const [starts, stops] = [0, 1].map(() => new Float64Array(length));
  let at = 0;
  yield* forEachPiece(job, (group) => (id, partner, start, stop) => {
    groups[at] = group;
    ids[at] = id;
    partners[at] = partner + 1;
    starts[at] = start;
    stops[at++] = stop;
  });
  // A counting sort keeps ties in order, so a row's pieces go by partner, or else by start.
  const { given, second } = job.sides;
  const idCount = Math.max(given.dataset.list.nextId, second.dataset.list.nextId) + 1;
  const byPartner = intoBuckets(partners, idCount).order;
  yield;
  const order = inOrder(byPartner, intoBuckets(inOrder(ids, byPartner), idCount).order);
  // Rows are written one after another, which is much faster with their pieces side by side in memory.
  const numbers: Uint32Array[] = [];
  for (const column of [groups, ids, partners]) {
    yield;
    numbers.push(inOrder(column, order));
  }
  yield;
  const [firsts, lasts] = [gather(starts, order), gather(stops, order)];
  return {
    list: { length, start: (index) => firsts[index], stop: (index) => lasts[index] },
    originOf: (index) => ({
      group: numbers[0][index],
      id: numbers[1][index],
      partner: numbers[2][index] - 1,
    }),
  };
}
