import { groupMerged, withInterval, withoutInterval } from '../../engine/intervals/grouped';
import {
  intervalAt,
  listOfColumns,
  sameInterval,
  type Interval,
} from '../../engine/intervals/list';
import { toArray } from '../../engine/sequence';
import type { Dataset } from '../../formats/dataset';
import { writeDataset, writeInterval } from '../../formats/write';
import { notify } from '../notices';
import { resetPlayer } from '../player';
import { commit, readFieldInBackground } from './history';
import { resultsByGroup } from './results';
import { currentScene, intervalView, type Scene } from './scene';
import { NO_FILE, useIntervals, type Draft, type IntervalsState, type Work } from './state';
import { select } from './viewport';

// S and N as they are changed on the timeline. Pointer, keyboard and buttons all come through here.

const { getState, setState } = useIntervals;

/** A bar of S by id, or N. */
export type Target = number | null;

/** A list that was too large for the field goes back into it once it is this short. */
const FIELD_SIZED = 500;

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

function commitList(edited: Dataset, change: Partial<Work> = {}): void {
  const { work } = getState();
  const { length } = edited.list.starts;
  const dataset = { ...edited, notes: [], style: {}, kind: length > 0 ? edited.kind : null };
  if (work.text === null && length > FIELD_SIZED) {
    return commit({ outcome: { value: { ...dataset, table: null } }, ...change });
  }
  const { kind, problem, notation } = currentScene();
  const text = writeDataset(dataset, kind);
  // N may have leant on the old text for its date order or unit.
  const leant = problem.added && (edited.style.dates || work.options.numbers);
  const newText =
    leant && problem.added ? writeInterval(problem.added.interval, kind, notation) : work.newText;
  commit({ ...NO_FILE, text, newText, outcome: { value: dataset }, ...change });
  if (!dataset.table) return;
  if (text.split('\n', 1)[0] !== work.text?.split('\n', 1)[0] || work.options.bad) {
    notify(
      'The table was rewritten with just its groups, ends and labels. Undo brings the original back.',
    );
  }
  readFieldInBackground();
}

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
  if (!draft || (draft.origin && sameInterval(draft.origin, draft.interval))) return putBack();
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
  if (!draft || (draft.origin && sameInterval(draft.origin, draft.interval))) return work;
  if (draft.id === null) {
    return { text: work.text, newText: writeInterval(draft.interval, scene.kind, scene.notation) };
  }
  const text =
    work.text === null ? null : writeDataset(withDraft(draft, draft.id, scene), scene.kind);
  return { text, newText: work.newText };
}
