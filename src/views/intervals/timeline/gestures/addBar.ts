import { flushSync } from 'react-dom';
import type { Interval } from '../../../../engine/intervals/list';
import { snap } from '../../../../values/kinds';
import type { Job } from '../../../../job/job';
import { whenSettled } from '../../../../store/controller';
import { freshBar, place } from '../../../../store/intervals/editing';
import { useJob } from '../../../../store/intervals/state';
import { holdView } from '../../../../store/intervals/viewport';
import { clamp } from './adjust';
import { focusBar } from './barKeys';
import { middleOf, spanOf } from '../layout/view';

/** A new bar in the middle of the view, a tenth of it long. */
export async function addBar(job: Job, view: Interval, svg: SVGSVGElement | null): Promise<void> {
  const { kind, precision, minStep } = job;
  const step = Math.max(minStep, kind.snapStep(spanOf(view) / 300, precision));
  const [start, stop] = [-0.05, 0.05].map((share) =>
    clamp(snap(middleOf(view) + share * spanOf(view), step, kind.zone), kind.bounds),
  );
  const target = freshBar('given');
  flushSync(() => {
    holdView(view);
    place(
      target,
      { start, stop: Math.max(stop, clamp(snap(start + step, step, kind.zone), kind.bounds)) },
      true,
    );
  });
  await whenSettled(useJob);
  focusBar(svg, target);
}
