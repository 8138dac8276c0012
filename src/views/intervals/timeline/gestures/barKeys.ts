import type { KeyboardEvent } from 'react';
import type { InputLane } from '../../../../engine/intervals/picture';
import type { Target } from '../../../../job/document';
import { commitDrag, dragTo, remove, startDrag } from '../../../../store/intervals/editing';
import { useIntervals } from '../../../../store/intervals/state';
import { holdView, releaseView, useViewport } from '../../../../store/intervals/viewport';
import type { Plot } from '../layout/plot';
import { contains, meets, middleOf, panned } from '../layout/view';
import { nudged, type Part } from './adjust';

/** A bar's `data-order` is its lane's number here, plus its place from the left. */
export const LANE_ORDER = { given: 0, second: 1e5, result: 2e5 };

/** The bar that an element is part of, if any. */
export function targetOf({ lane, bar }: DOMStringMap): Target | null {
  return bar ? { lane: lane as InputLane, id: Number(bar) } : null;
}

export function focusBar(svg: Element | null, { lane, id }: Target): void {
  svg
    ?.querySelector<SVGElement>(`[data-lane="${lane}"][data-bar="${id}"]`)
    ?.focus({ preventScroll: true });
}

/** The bar before or after this one, lane by lane and left to right. */
function neighbour(bar: Element, direction: number): SVGElement | undefined {
  const bars = [...(bar.closest('svg')?.querySelectorAll<SVGElement>('[data-order]') ?? [])];
  bars.sort((first, second) => Number(first.dataset.order) - Number(second.dataset.order));
  return bars[bars.indexOf(bar as SVGElement) + direction];
}

export function goBetweenBars(event: KeyboardEvent): void {
  const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!direction) return;
  event.preventDefault();
  neighbour(event.currentTarget, direction)?.focus();
}

function nudge(target: Target, part: Part, direction: number, plot: Plot): void {
  startDrag(target);
  const { drag } = useIntervals.getState();
  if (!drag) return;
  const moved = nudged(drag.interval, part, direction * plot.snapStep, plot);
  dragTo(moved);
  const lead = part === 'start' || (part === 'body' && direction < 0) ? moved.start : moved.stop;
  const isInSight = meets(plot.view, part === 'body' ? moved : { start: lead, stop: lead });
  holdView(
    isInSight || !Number.isFinite(lead)
      ? plot.view
      : panned(plot.view, lead - middleOf(plot.view), plot),
  );
}

/** Holding an arrow key down is one gesture, as a drag is: the bar is dropped when the key is let go. */
export function barKeys(
  target: Target,
  plot: Plot,
): Record<string, (event: KeyboardEvent) => void> {
  return {
    onKeyDown(event) {
      const { key, shiftKey, altKey, currentTarget } = event;
      const direction = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (direction) {
        event.preventDefault();
        // A key that is still held after Escape must not start the move again.
        if (event.repeat && !useIntervals.getState().drag) return;
        nudge(target, shiftKey ? 'stop' : altKey ? 'start' : 'body', direction, plot);
      } else if (key === 'Delete' || key === 'Backspace') {
        event.preventDefault();
        const nextFocus =
          [-1, 1].map((side) => neighbour(currentTarget, side)).find((bar) => bar?.dataset.bar) ??
          currentTarget.closest('svg');
        remove(target);
        nextFocus?.focus();
      } else goBetweenBars(event);
    },
    onKeyUp({ key }) {
      if (key === 'ArrowLeft' || key === 'ArrowRight') endDrag();
    },
  };
}

/** Ends the drag. The axis stays as it is, unless the bar has left the view. */
export function endDrag(): void {
  const [{ drag }, { view }] = [useIntervals.getState(), useViewport.getState()];
  commitDrag();
  if (drag && view && !contains(view, drag.interval)) releaseView();
}
