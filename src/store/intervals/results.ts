import { decimalPlaces } from '../../engine/intervals/decimal';
import { groupAt } from '../../engine/intervals/grouped';
import type { IntervalList } from '../../engine/intervals/list';
import { mergeSorted, type Merge } from '../../engine/intervals/merge';
import type { Rule } from '../../engine/intervals/rules';
import { gapsBetween, measureCoverage } from '../../engine/intervals/totals';
import { rememberLast } from '../../engine/memo';
import { sequence, type Sequence } from '../../engine/sequence';
import type { Dataset } from '../../formats/dataset';
import type { NamedList } from '../../formats/write';
import type { Scene } from './scene';
import type { Settings } from './state';

// What people came for, over the group on show and over all groups.

export interface Totals {
  before: number;
  after: number;
  covered: number;
  /** The length that two or more given intervals cover. */
  repeated: number;
  gaps: number;
  gapLength: number;
}

/** 1 when the last day of a range counts as a whole day. Check-out days, as in bookings, do not. */
export function lastUnitOf(
  { kind }: Scene,
  { lastDayCounts, rule }: Pick<Settings, 'lastDayCounts' | 'rule'>,
): number {
  return Number(kind.name === 'date' && (lastDayCounts ?? rule !== 'overlap'));
}

export const gapsOf = rememberLast(gapsBetween);

function totalsOf({ given, result }: Merge, gaps: IntervalList, lastUnit: number): Totals {
  return {
    before: given.length,
    after: result.length,
    covered: measureCoverage(result, lastUnit).once,
    repeated: measureCoverage(given, lastUnit).twice,
    gaps: gaps.length,
    gapLength: measureCoverage(gaps, lastUnit).once,
  };
}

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

const totalsByGroup = rememberLast(
  ({ list, groups }: Dataset, rule: Rule, lastUnit: number): Totals[] =>
    (groups ?? []).map((_, group) => {
      const merge = mergeSorted(groupAt(list, group), rule);
      return totalsOf(merge, gapsBetween(merge.result, lastUnit), lastUnit);
    }),
);

/** Reads the whole list, so it is not for every frame of a large drag. */
export const sceneTotals = rememberLast(
  (scene: Scene, lastUnit: number): { shown: Totals; all: Totals | null } => {
    const { merge, dataset, group, grain } = scene;
    const shown = totalsOf(merge, gapsOf(merge.result, lastUnit), lastUnit);
    if ((dataset.groups?.length ?? 0) < 2) return { shown: denoised(shown, grain), all: null };
    const all = { ...shown };
    totalsByGroup(dataset, merge.rule, lastUnit).forEach((totals, other) => {
      if (other === group) return;
      for (const name of Object.keys(all) as (keyof Totals)[]) all[name] += totals[name];
    });
    return { shown: denoised(shown, grain), all: denoised(all, grain) };
  },
);

/** Each group's result, merged when it is asked for. N is in the group on show. */
export function resultsByGroup({ dataset, group, merge }: Scene): Sequence<NamedList> {
  return sequence(dataset.groups?.length ?? 1, (index) => ({
    name: dataset.groups?.[index] ?? null,
    list:
      index === group ? merge.result : mergeSorted(groupAt(dataset.list, index), merge.rule).result,
  }));
}
