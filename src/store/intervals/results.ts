import type { Chore } from '../../engine/chore';
import { decimalPlaces } from '../../engine/intervals/decimal';
import { groupAt } from '../../engine/intervals/grouped';
import { mergeSorted } from '../../engine/intervals/merge';
import { gapsBetween, measure, type Totals } from '../../engine/intervals/totals';
import { rememberLast } from '../../engine/memo';
import { sequence, type Sequence } from '../../engine/sequence';
import type { NamedList } from '../../formats/write';
import type { Scene } from './scene';
import type { Settings } from './state';

// What people came for, over the group on show and over all groups.

export interface SceneTotals {
  shown: Totals;
  /** Null unless there are several groups. */
  all: Totals | null;
}

/** 1 when the last day of a range counts as a whole day. Check-out days, as in bookings, do not. */
export function lastUnitOf(
  { kind }: Scene,
  { lastDayCounts, rule }: Pick<Settings, 'lastDayCounts' | 'rule'>,
): number {
  return Number(kind.name === 'date' && (lastDayCounts ?? rule !== 'overlap'));
}

export const gapsOf = rememberLast(gapsBetween);

/** A sum of decimals has no more places than they do; any beyond that are binary noise. */
function denoised(totals: Totals, grain: number): Totals {
  const places = Math.min(100, decimalPlaces(grain));
  const clean = (length: number): number => Number(length.toFixed(places));
  return {
    ...totals,
    covered: clean(totals.covered),
    repeated: clean(totals.repeated),
    gapLength: clean(totals.gapLength),
  };
}

/** Merging even an empty group costs about as much as measuring this many intervals. */
const GROUP_COST = 100;

export function* sceneTotals(scene: Scene, lastUnit: number): Chore<SceneTotals> {
  const { merge, dataset, group, grain } = scene;
  const groups = dataset.groups?.length ?? 1;
  // Declared up front, so that a list too long to finish in a frame of a drag is not even begun.
  yield dataset.list.starts.length;
  const shown = yield* measure(merge, lastUnit);
  const all = { ...shown };
  for (let other = 0; other < groups; other++) {
    if (other === group) continue;
    const list = groupAt(dataset.list, other);
    yield GROUP_COST + list.starts.length;
    const totals = yield* measure(mergeSorted(list, merge.rule), lastUnit);
    for (const name of Object.keys(all) as (keyof Totals)[]) all[name] += totals[name];
  }
  return { shown: denoised(shown, grain), all: groups > 1 ? denoised(all, grain) : null };
}

/** Each group's result, merged when it is asked for. N is in the group on show. */
export function resultsByGroup({ dataset, group, merge }: Scene): Sequence<NamedList> {
  return sequence(dataset.groups?.length ?? 1, (index) => ({
    name: dataset.groups?.[index] ?? null,
    list:
      index === group ? merge.result : mergeSorted(groupAt(dataset.list, index), merge.rule).result,
  }));
}
