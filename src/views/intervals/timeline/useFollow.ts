import { useEffect, useEffectEvent } from 'react';
import { workingList } from '../../../engine/intervals/step';
import { chooseView, useViewport } from '../../../store/intervals/viewport';
import type { Frame } from './frame';
import { contains, framing } from './view';

const [BEHIND, AHEAD] = [3, 9];

/** While Follow is on, brings each step's interval into a view close enough to show bars. */
export function useFollow({ scene, step, plot }: Frame, isDense: boolean): void {
  const following = useViewport((state) => state.following);
  const follow = useEffectEvent((index: number) => {
    const list = workingList(step, scene.problem);
    const start = list.start(index);
    if (contains(plot.view, { start, stop: start }) && !isDense) return;
    const [first, last] = [Math.max(0, index - BEHIND), Math.min(list.length - 1, index + AHEAD)];
    chooseView(framing({ start: list.start(first), stop: list.stop(last) }, scene));
  });
  useEffect(() => {
    if (following && step.index !== null) follow(step.index);
  }, [following, step.index]);
}
