import { useEffect, useEffectEvent } from 'react';
import { countMeeting } from '../../../engine/intervals/inView';
import { chooseView, useViewport } from '../../../store/intervals/viewport';
import type { Frame } from './layout/frame';
import { contains, framing } from './layout/view';

const [BEHIND, AHEAD] = [3, 9];
/** With more in view than this, bars are too small to follow. */
export const MAX_LEGIBLE = 20;

/** While Follow is on, brings each step's interval into a view close enough to show bars. */
export function useFollow({ job, step, picture: { list }, plot }: Frame): void {
  const following = useViewport((state) => state.following);
  const follow = useEffectEvent((index: number) => {
    const start = list.start(index);
    const isLegible = countMeeting(job.sides.given.list, plot.view) <= MAX_LEGIBLE;
    if (isLegible && contains(plot.view, { start, stop: start })) return;
    const [first, last] = [Math.max(0, index - BEHIND), Math.min(list.length - 1, index + AHEAD)];
    const ends = [list.start(first), list.stop(first), list.start(last), list.stop(last)].filter(
      Number.isFinite,
    );
    if (ends.length > 0)
      chooseView(framing({ start: Math.min(...ends), stop: Math.max(...ends) }, job));
  });
  useEffect(() => {
    if (following && step.index !== null) follow(step.index);
  }, [following, step.index]);
}
