import type { GroupedList } from '../engine/intervals/grouped';
import { listOfColumns } from '../engine/intervals/list';
import type { GroupResult } from '../engine/intervals/operation';
import { hasUnitGap } from '../engine/intervals/totals';
import { memoizeWeakTask } from '../engine/memo';
import type { Task } from '../engine/task';
import { note, type Note } from '../read/note';
import type { Inputs } from './inputs';

const cachedUnitGap = memoizeWeakTask((list: GroupedList) =>
  hasUnitGap(listOfColumns(list), list.offsets),
);

/** Says so if the `integer` rule joins half-open intervals across a unit that neither covers. */
export function* noteBridging(inputs: Inputs, { merged }: GroupResult): Task<Note[]> {
  const { operation, rule, ends, kind, sides } = inputs;
  if (!operation.options.includes('rule') || rule.name !== 'integer' || ends !== 'half-open')
    return [];
  const bridged = [note('bridged', kind.name === 'date' ? 'day' : 'unit')];
  for (const { dataset } of Object.values(sides))
    if (yield* cachedUnitGap(dataset.list)) return bridged;
  // A new interval may also lie one unit from an interval of the list.
  const hasNew = merged && merged.length > sides.given.list.starts.length;
  return hasNew && (yield* hasUnitGap(merged)) ? bridged : [];
}
