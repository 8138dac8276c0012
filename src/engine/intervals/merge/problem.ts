import type { Interval, IntervalList } from '../list';
import type { Insertion, Merge } from '../mergeIndex';
import type { GroupResult } from '../operation';

export interface MergeProblem extends GroupResult {
  /** The list without a lone new interval. Several new intervals are simply made part of it. */
  base: Merge;
  /** That list in the order that it was given. */
  unsorted: IntervalList;
  wasSorted: boolean;
  /** How many new intervals were made part of it. */
  includedCount: number;
  /** The lone new interval, and the merge that includes it. */
  added: { interval: Interval; insertion: Insertion } | null;
}

/** The merge of the list and the new interval, if there is one. */
export function wholeMerge({ base, added }: Pick<MergeProblem, 'base' | 'added'>): Merge {
  return added?.insertion ?? base;
}
