import type { Chore } from '../../engine/chore';
import {
  groupAt,
  inGivenOrder,
  wasGivenSorted,
  type SortedList,
} from '../../engine/intervals/grouped';
import type { Interval, IntervalList } from '../../engine/intervals/list';
import { insertInto, mergeSorted, merging, type Merge } from '../../engine/intervals/merge';
import { makeRule } from '../../engine/intervals/rules';
import { wholeMerge, type IntervalProblem, type IntervalStep } from '../../engine/intervals/step';
import { rememberLast } from '../../engine/memo';
import { runMethod, type Run } from '../../engine/method';
import { EMPTY_DATASET, type Dataset, type Format } from '../../formats/dataset';
import type { Kind } from '../../formats/values/kind';
import { KINDS, wordsFor } from '../../formats/values/kinds';
import { checkInputs, type Inputs, type Troubles } from './checks';
import { useIntervals, type Draft, type IntervalsState } from './state';

/** Everything that the tab shows, derived from what the user gave and chose. */
export interface Scene {
  /** S, less any bar of it that is in hand. */
  dataset: Dataset;
  kind: Kind;
  grain: number;
  /** 1 when the rule takes only whole numbers, else 0. */
  leastStep: number;
  notation: Format;
  notes: string[];
  group: number;
  /** The group on show, less any bar of it that is in hand. */
  list: SortedList;
  held: { id: number; interval: Interval } | null;
  problem: IntervalProblem;
  /** S with N in it. */
  merge: Merge;
  run: Run<IntervalStep>;
}

export interface IntervalView {
  /** The last good scene, while there is trouble or the worker has yet to answer. */
  scene: Scene;
  troubles: Troubles;
  /** Whether the scene is that of the present input. */
  isCurrent: boolean;
  hasTrouble: boolean;
}

// Each stage is redone only when its own inputs change, so moving N never sorts or merges S.
const ruleOf = rememberLast(makeRule);
const groupOf = rememberLast(groupAt);
const mergedAhead = new WeakMap<SortedList, Merge>();
const mergeOf = rememberLast((list: SortedList, rule: Merge['rule']) => {
  const ready = mergedAhead.get(list);
  return ready?.rule === rule ? ready : mergeSorted(list, rule);
});
const indexOfGroup = rememberLast((groups: string[] | null, name: string | null) =>
  Math.max(0, name === null ? 0 : (groups?.indexOf(name) ?? 0)),
);

function problemOf(
  list: SortedList,
  merged: Merge,
  held: Scene['held'],
  added: Interval | null,
  kind: Kind,
): IntervalProblem {
  const base = held ? insertInto(merged, held.interval) : merged;
  // Finding the order that S was given in reads all of it, so a bar in hand goes without.
  const unsorted: IntervalList = held ? base.given : inGivenOrder(list);
  return {
    base,
    unsorted,
    wasSorted: held !== null || wasGivenSorted(list),
    added: added && { interval: added, insertion: insertInto(base, added) },
    words: wordsFor(kind),
  };
}

const sceneOf = rememberLast(
  (
    given: Dataset,
    addedAs: Dataset,
    typedN: Interval | null,
    kind: Kind,
    rule: Merge['rule'],
    draft: Draft | null,
    method: IntervalsState['method'],
    shown: string | null,
  ): Scene => {
    const dataset = draft?.rest ?? given;
    const group = indexOfGroup(dataset.groups, shown);
    const list = groupOf(dataset.list, group);
    const held = draft && draft.id !== null ? { id: draft.id, interval: draft.interval } : null;
    const added = draft && !held ? draft.interval : typedN;
    const problem = problemOf(list, mergeOf(list, rule), held, added, kind);
    const finest = Math.min(dataset.grain, addedAs.grain);
    return {
      dataset,
      kind,
      grain: Number.isFinite(finest) ? finest : kind.grainOf(0),
      leastStep: Number(rule.name === 'integer'),
      notation: dataset.kind || dataset.notation !== 'tuples' ? dataset.notation : addedAs.notation,
      notes: [...new Set([...dataset.notes, ...addedAs.notes])],
      group,
      list,
      held,
      problem,
      merge: wholeMerge(problem),
      run: runMethod(method, problem),
    };
  },
);

function sceneFor({ dataset, addedAs, added, kind, gap }: Inputs, state: IntervalsState): Scene {
  return sceneOf(
    dataset,
    addedAs,
    added,
    kind,
    ruleOf(state.rule, gap),
    state.draft,
    state.method,
    state.shown,
  );
}

const NOTHING: Inputs = {
  dataset: EMPTY_DATASET,
  addedAs: EMPTY_DATASET,
  added: null,
  kind: KINDS.number,
  gap: 0,
};

let last: IntervalView | undefined;

export const intervalView = rememberLast((state: IntervalsState): IntervalView => {
  const { outcome } = state.work;
  const { inputs, troubles } = outcome?.value
    ? checkInputs(state, outcome.value)
    : { inputs: undefined, troubles: outcome ? { list: outcome.trouble } : (last?.troubles ?? {}) };
  const scene = inputs ? sceneFor(inputs, state) : (last?.scene ?? sceneFor(NOTHING, state));
  last = {
    scene,
    troubles,
    isCurrent: inputs !== undefined,
    hasTrouble: Object.values(troubles).some(Boolean),
  };
  return last;
});

export function currentScene(): Scene {
  return intervalView(useIntervals.getState()).scene;
}

/** Does the long part of a dataset's first scene, so that showing it will not freeze the page. */
export function* mergeAhead({ list, groups }: Dataset): Chore<Merge> {
  const { rule } = currentScene().merge;
  const shown = groupOf(list, indexOfGroup(groups, useIntervals.getState().shown));
  const merge = yield* merging(shown, rule);
  mergedAhead.set(shown, merge);
  return merge;
}
