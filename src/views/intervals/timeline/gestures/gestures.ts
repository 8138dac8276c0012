import { INPUT_LANES } from '../../../../engine/intervals/picture';
import type { Target } from '../../../../job/document';
import { cancelDrag, dragTo, freshBar, startDrag } from '../../../../store/intervals/editing';
import { chooseView, holdView } from '../../../../store/intervals/viewport';
import { snap } from '../../../../values/kinds';
import { isIn } from '../layout/bands';
import type { Frame } from '../layout/frame';
import { panned, spanOf, zoomed } from '../layout/view';
import { clamp, dragged, type Part } from './adjust';
import { endDrag, targetOf } from './barKeys';

/** Each gesture works from the frame it began in, which is why the axis holds still. */
export interface Gesture {
  begin?(): void;
  /** Given where each pointer now is. */
  move(xs: number[]): void;
  end?(): void;
  cancel?(): void;
}

const HOLDING = { end: endDrag, cancel: cancelDrag };

function distance({ plot }: Frame, pixels: number): number {
  return (pixels * spanOf(plot.view)) / (plot.right - plot.left);
}

function dragging(frame: Frame, target: Target, part: Part, from: number): Gesture {
  const { plot } = frame;
  let origin: ReturnType<typeof startDrag> = null;
  return {
    ...HOLDING,
    begin() {
      holdView(plot.view);
      origin = startDrag(target);
    },
    move: ([x]) => origin && dragTo(dragged(origin, part, distance(frame, x - from), plot)),
  };
}

function drawing({ plot, job }: Frame, target: Target, from: number): Gesture {
  const valueAt = (x: number): number =>
    clamp(snap(plot.scale.invert(x), plot.snapStep, job.kind.zone), job.kind.bounds);
  const anchor = valueAt(from);
  return {
    ...HOLDING,
    begin() {
      holdView(plot.view);
      startDrag(target, { start: anchor, stop: anchor });
    },
    move: ([x]) =>
      dragTo({ start: Math.min(anchor, valueAt(x)), stop: Math.max(anchor, valueAt(x)) }),
  };
}

function panning(frame: Frame, from: number): Gesture {
  return {
    move: ([x]) => chooseView(panned(frame.plot.view, distance(frame, from - x), frame.job)),
  };
}

/** Fingers closer than this would make the zoom leap. */
const LEAST_SPREAD = 24;

export function pinching({ plot, job }: Frame, from: number[]): Gesture {
  const spreadOf = ([one, other]: number[]): number =>
    Math.max(LEAST_SPREAD, Math.abs(one - other));
  const centreOf = ([one, other]: number[]): number => (one + other) / 2;
  return {
    move(xs) {
      const view = zoomed(
        plot.view,
        spreadOf(from) / spreadOf(xs),
        job,
        plot.scale.invert(centreOf(from)),
      );
      const by = ((centreOf(from) - centreOf(xs)) * spanOf(view)) / (plot.right - plot.left);
      chooseView(panned(view, by, job));
    },
  };
}

/** A press on a bar drags it, a press on an empty part of an input lane draws, and any other pans. */
export function gestureAt(frame: Frame, pressed: DOMStringMap, x: number, y: number): Gesture {
  const { bands, plot, stacks } = frame;
  const target = targetOf(pressed);
  if (target) return dragging(frame, target, pressed.part as Part, x);
  const lane = INPUT_LANES.find((id) => isIn(bands[id], y) && !stacks[id].isDense);
  return lane && x >= plot.left ? drawing(frame, freshBar(lane), x) : panning(frame, x);
}
