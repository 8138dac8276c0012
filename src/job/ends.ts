import type { Ends } from '../engine/intervals/ends';
import type { GroupedList } from '../engine/intervals/grouped';
import { listOfColumns } from '../engine/intervals/list';
import type { GroupResult } from '../engine/intervals/operation';
import { ENDS_BY_RULE } from '../engine/intervals/rules';
import { hasUnitGap } from '../engine/intervals/totals';
import { memoizeWeakTask } from '../engine/memo';
import type { Task } from '../engine/task';
import type { Dataset } from '../read/dataset/dataset';
import type { KindName } from '../values/value';
import type { Source } from './document';
import type { Inputs } from './inputs';
import type { Settings } from './settings';
import { ruleNames } from '../lesson/meanings';

/** The user's choice decides first, then the source's convention, then the rule, then the kind. */
export function chosenEnds(list: Dataset, kind: KindName | null, settings: Settings): Ends {
  const { ends, lastDayCounts, rule } = settings;
  if (ends) return ends;
  if (kind === 'date' && lastDayCounts !== null) return lastDayCounts ? 'counted' : 'half-open';
  const byKind = kind === 'number' ? 'closed' : kind === 'date' ? 'counted' : 'half-open';
  return list.ends ?? ENDS_BY_RULE[rule ?? 'touch'] ?? byKind;
}

/** The chosen ends, unless the values cannot be counted. */
export function resolveEnds(inputs: Inputs, settings: Settings): { ends: Ends; notes: string[] } {
  const { kind, precision, sides } = inputs;
  const ends = chosenEnds(sides.given.dataset, kind.name, settings);
  const { start = 0, stop = 0 } = (sides.given.held ?? sides.second.held)?.interval ?? {};
  const areWhole = Math.min(precision, kind.precisionOf(start), kind.precisionOf(stop)) >= 1;
  if (ends !== 'counted' || (kind.hasWholeUnits && areWhole)) return { ends, notes: [] };
  const instead = kind.hasWholeUnits ? 'closed' : 'half-open';
  return {
    ends: instead,
    notes: [`Only whole numbers and days can be counted, so these ends are ${instead}.`],
  };
}

/** A typed list of number pairs is a lesson or a test, which means the classic rule. */
export function isAssumed(
  { options }: Source,
  { sides, kind }: Inputs,
  settings: Settings,
): boolean {
  const { table, ends } = sides.given.dataset;
  const isData = table !== null || kind.name === 'date' || options.lone === 'points';
  const isSettled = (ends ?? settings.rule ?? settings.ends ?? settings.lastDayCounts) !== null;
  return isData && !isSettled;
}

const cachedUnitGap = memoizeWeakTask((list: GroupedList) =>
  hasUnitGap(listOfColumns(list), list.offsets),
);

function* bridgesUnit({ sides }: Inputs, { merged }: GroupResult): Task<boolean> {
  for (const { dataset } of Object.values(sides))
    if (yield* cachedUnitGap(dataset.list)) return true;
  // A new interval may also lie one unit from an interval of the list.
  if (!merged || merged.length === sides.given.list.starts.length) return false;
  return yield* hasUnitGap(merged);
}

/** Says so if the `integer` rule joins half-open intervals across a unit that neither covers. */
export function* bridgeNotes(inputs: Inputs, ends: Ends, solution: GroupResult): Task<string[]> {
  const mayBridge =
    inputs.operation.options.includes('rule') &&
    inputs.rule.name === 'integer' &&
    ends === 'half-open';
  return mayBridge && (yield* bridgesUnit(inputs, solution))
    ? [
        `These ends are half-open, so “${ruleNames(inputs.kind).integer}” bridges a ${inputs.kind.name === 'date' ? 'day' : 'unit'} that neither neighbour covers.`,
      ]
    : [];
}
