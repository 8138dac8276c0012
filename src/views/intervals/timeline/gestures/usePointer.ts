import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type DOMAttributes,
  type PointerEvent,
  type RefObject,
} from 'react';
import { cancelDrag } from '../../../../store/intervals/editing';
import { useIntervals } from '../../../../store/intervals/state';
import { chooseView, select, useViewport } from '../../../../store/intervals/viewport';
import { flushUpdate, updateNextFrame } from '../../../../store/scheduler';
import { focusBar, targetOf } from './barKeys';
import type { Frame } from '../layout/frame';
import { gestureAt, pinching, type Gesture } from './gestures';
import { panned, spanOf, zoomed } from '../layout/view';

/** A press that moves less than this is a click. */
const SLOP = { mouse: 3, touch: 8 };
const ZOOM_PER_PIXEL = 0.002;
const PIXELS_PER_LINE = 30;

interface Press {
  /** Where each pointer that is down is. */
  xs: Map<number, number>;
  from: number;
  gesture: Gesture;
  begun: boolean;
}

function useWheel(
  svg: RefObject<SVGSVGElement | null>,
  { plot, job }: Frame,
  isBusy: () => boolean,
): void {
  const onWheel = useEffectEvent((event: WheelEvent, left: number) => {
    event.preventDefault();
    if (isBusy()) return;
    const unit = event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    // Several wheel events can arrive between two frames.
    const view = useViewport.getState().view ?? plot.view;
    const perPixel = spanOf(view) / (plot.right - plot.left);
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      return chooseView(panned(view, (event.deltaX || event.deltaY) * unit * perPixel, job));
    }
    // A trackpad pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const pixels = event.deltaY * unit * (event.ctrlKey && Math.abs(event.deltaY) < 40 ? 5 : 1);
    const anchor = view.start + (event.clientX - left - plot.left) * perPixel;
    chooseView(zoomed(view, Math.exp(pixels * ZOOM_PER_PIXEL), job, anchor));
  });
  useEffect(() => {
    const element = svg.current;
    const listener = (event: WheelEvent): void =>
      onWheel(event, element?.getBoundingClientRect().left ?? 0);
    // React's own wheel listener is passive, and could not stop the page from scrolling.
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, [svg]);
}

function pointOf({ clientX, clientY, currentTarget }: PointerEvent): [number, number] {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

/** Turns mouse, pen and touch into gestures. Also gives where an idle pointer is. */
export function usePointer(
  svg: RefObject<SVGSVGElement | null>,
  frame: Frame,
): [number | null, DOMAttributes<SVGSVGElement>] {
  const press = useRef<Press | null>(null);
  const [pointedX, setPointedX] = useState<number | null>(null);
  useWheel(svg, frame, () => press.current !== null);

  const finish = (how: 'end' | 'cancel'): void => {
    flushUpdate();
    if (press.current?.begun) press.current.gesture[how]?.();
    press.current = null;
  };

  const handlers: DOMAttributes<SVGSVGElement> = {
    onPointerDown(event) {
      if (event.button !== 0) return;
      // What is typed for the selected bar is applied on blur, so that must come before deselecting.
      if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
      const [x, y] = pointOf(event);
      const others = event.isPrimary ? [] : [...(press.current?.xs ?? [])].slice(0, 1);
      const xs = new Map([...others, [event.pointerId, x]]);
      const { dataset } = event.target as SVGElement;
      finish('cancel');
      const gesture =
        xs.size > 1 ? pinching(frame, [...xs.values()]) : gestureAt(frame, dataset, x, y);
      press.current = { xs, from: x, gesture, begun: xs.size > 1 };
      if (!dataset.bar && !dataset.result) select(null);
      setPointedX(dataset.bar ? null : x);
      // A handle cannot take focus itself, so the keys go to its bar.
      const target = targetOf(dataset);
      if (target) {
        event.preventDefault();
        focusBar(event.currentTarget, target);
      }
    },
    onPointerMove(event) {
      const [x] = pointOf(event);
      const { current } = press;
      if (current && event.buttons === 0) finish('end');
      if (!current?.xs.has(event.pointerId) || !press.current) return setPointedX(x);
      current.xs.set(event.pointerId, x);
      if (!current.begun) {
        if (Math.abs(x - current.from) < SLOP[event.pointerType === 'touch' ? 'touch' : 'mouse'])
          return;
        current.begun = true;
        event.currentTarget.setPointerCapture(event.pointerId);
        current.gesture.begin?.();
      }
      setPointedX(null);
      updateNextFrame(() => current.gesture.move([...current.xs.values()]));
    },
    onPointerUp({ currentTarget }) {
      finish('end');
      // A bar that has just been drawn is selected, so it must take the keys too.
      const { selection } = useViewport.getState();
      if (selection && selection.lane !== 'result') focusBar(currentTarget, selection);
    },
    // The browser has taken the touch for scrolling.
    onPointerCancel() {
      finish('cancel');
      setPointedX(null);
    },
    onPointerLeave: ({ pointerType }) => pointerType !== 'touch' && setPointedX(null),
    onKeyDown(event) {
      if (event.key !== 'Escape') return;
      // Cancelling a drag must not also end a presentation.
      if (useIntervals.getState().drag) event.preventDefault();
      if (useIntervals.getState().drag) cancelDrag();
      else if (!press.current) select(null);
      finish('cancel');
      setPointedX(null);
    },
  };
  return [pointedX, handlers];
}
