import { groupMerged, withInterval, withoutInterval } from '../../engine/intervals/grouped';
import {
  intervalAt,
  listOfColumns,
  sameInterval,
  type Interval,
} from '../../engine/intervals/list';
import { toArray } from '../../engine/sequence';
import type { Dataset } from '../../formats/dataset';
import { rewrite } from '../../formats/rewrite';
import { writeInterval } from '../../formats/write';
import { resetPlayer } from '../player';
import { commitList } from './editedList';
import { commit } from './history';
import { resultsByGroup } from './results';
import { currentScene, intervalView, type Scene } from './scene';
import { useIntervals, type Draft, type IntervalsState, type Work } from './state';
import { select } from './viewport';

// S and N as they are changed on the timeline. Pointer, keyboard and buttons all come through here.

const { getState, setState } = useIntervals;

/** A bar of S by id, or N. */
export type Target = number | null;

export function intervalOf({ list, held, problem }: Scene, target: Target): Interval | null {
  if (target === null) return problem.added?.interval ?? null;
  if (held?.id === target) return held.interval;
  const index = list.ids.indexOf(target);
  return index < 0 ? null : intervalAt(listOfColumns(list), index);
}

function without({ dataset, list, group }: Scene, target: Target): Dataset {
  const index = target === null ? -1 : list.ids.indexOf(target);
  return index < 0 ? dataset : { ...dataset, list: withoutInterval(dataset.list, group, index) };
}

function withDraft(
  { rest, interval }: Draft,
  id: number,
  { group, kind, notation }: Scene,
): Dataset {
  const grain = Math.min(rest.grain, kind.grainOf(interval.start), kind.grainOf(interval.stop));
  return {
    ...rest,
    grain,
    notation,
    kind: kind.name,
    list: withInterval(rest.list, group, interval, id),
  };
}

const isUnmoved = ({ origin, interval }: Draft): boolean =>
  origin !== null && sameInterval(origin, interval);

/** Picks a bar up. With `drawn`, a new one is made: a new N, or one more in S. Gives where it is. */
export function grab(target: Target, drawn?: Interval): Interval | null {
  const { scene, isCurrent } = intervalView(getState());
  const origin = drawn ? null : intervalOf(scene, target);
  const interval = drawn ?? origin;
  if (!interval || !isCurrent || getState().draft) return null;
  setState({ draft: { id: target, interval, origin, rest: without(scene, target) } });
  select(target === null ? { lane: 'new' } : { lane: 'given', id: target });
  resetPlayer();
  return interval;
}

export function moveHeld(interval: Interval): void {
  const { draft } = getState();
  if (draft && !sameInterval(draft.interval, interval)) setState({ draft: { ...draft, interval } });
}

export function putBack(): void {
  setState({ draft: null });
}

export function drop(): void {
  const { draft } = getState();
  if (!draft || isUnmoved(draft)) return putBack();
  const scene = currentScene();
  if (draft.id !== null) commitList(withDraft(draft, draft.id, scene));
  else commit({ newText: writeInterval(draft.interval, scene.kind, scene.notation) });
}

export function remove(target: Target): void {
  const { scene, isCurrent } = intervalView(getState());
  if (!isCurrent) return;
  if (target === null) commit({ newText: '' });
  else commitList(without(scene, target));
  select(null);
}

/** Makes the result the new S, ready for another N. */
export function keepResult(): void {
  const scene = currentScene();
  const { dataset, kind, grain, notation } = scene;
  const list = groupMerged(toArray(resultsByGroup(scene)).map((result) => result.list));
  commitList({ ...dataset, list, kind: kind.name, grain, notation, labels: null }, { newText: '' });
  select(null);
}

/** What the two fields show: while a bar is in hand, what they would hold if it were let go. */
export function fieldTexts(
  { work, draft }: IntervalsState,
  scene: Scene,
): Pick<Work, 'text' | 'newText'> {
  if (!draft || isUnmoved(draft)) return work;
  if (draft.id === null) {
    return { text: work.text, newText: writeInterval(draft.interval, scene.kind, scene.notation) };
  }
  const text = work.text === null ? null : rewrite(withDraft(draft, draft.id, scene), scene.kind);
  return { text, newText: work.newText };
}
