import { intoBuckets } from '../engine/buckets';
import { FIRST_CAPACITY, grown } from '../engine/intervals/column';
import { listOfArrays, type IntervalList } from '../engine/intervals/list';
import type { OnPiece, RowKeeping } from '../engine/intervals/operation';
import { gather } from '../engine/intervals/sort';
import type { Task } from '../engine/task';
import { groupCount } from '../job/inputs';
import type { Job } from '../job/job';
import { checkRowCount } from './limits';

/** The pieces that the rows of all groups make, in the order of the rows. */
export interface KeptPieces {
  list: IntervalList;
  /** For each piece, its group, the id of its row, and one more than the id of that row's partner. */
  groups: Uint32Array;
  ids: Uint32Array;
  partners: Uint32Array;
}

export function* keptPieces(job: Job, { find }: RowKeeping): Task<KeptPieces> {
  let numbers = [0, 1, 2].map(() => new Uint32Array(FIRST_CAPACITY));
  let ends = [0, 1].map(() => new Float64Array(FIRST_CAPACITY));
  let length = 0;
  for (let group = 0; group < groupCount(job); group++) {
    const onPiece: OnPiece = (id, partner, start, stop) => {
      checkRowCount(length + 1);
      if (length === ends[0].length) [numbers, ends] = [numbers.map(grown), ends.map(grown)];
      numbers[0][length] = group;
      numbers[1][length] = id;
      numbers[2][length] = partner + 1;
      ends[0][length] = start;
      ends[1][length++] = stop;
    };
    yield* find(job.inputOf(group), onPiece, function* () {
      return (yield* job.results()).of(group);
    });
    yield;
  }

  // A counting sort keeps ties in order, so a row's pieces go by partner, or else by start.
  const idCount = Math.max(...Object.values(job.sides).map(({ list }) => list.nextId)) + 1;
  const byPartner = intoBuckets(numbers[2].subarray(0, length), idCount).order;
  yield;
  const order = gather(byPartner, intoBuckets(gather(numbers[1], byPartner), idCount).order);
  // Rows are written one after another, which is much faster with their pieces side by side in memory.
  yield;
  const [groups, ids, partners] = numbers.map((column) => gather(column, order));
  yield;
  const [starts, stops] = ends.map((column) => gather(column, order));
  return { list: listOfArrays({ starts, stops }), groups, ids, partners };
}
