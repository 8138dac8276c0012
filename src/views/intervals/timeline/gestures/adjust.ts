import { addDecimals } from '../../../../engine/intervals/decimal';
import type { Interval } from '../../../../engine/intervals/list';
import { snap } from '../../../../values/kinds';
import { xOf, type Plot } from '../layout/plot';

/** The part of a bar that is being dragged. */
export type Part = 'body' | 'start' | 'stop';

export function clamp(value: number, { start, stop }: Interval): number {
  return Math.max(start, Math.min(value, stop));
}

/** The bar with one part put at `value`. The body goes by its first finite end. Ends never cross. */
function placed(interval: Interval, part: Part, value: number, bounds: Interval): Interval {
  const { start, stop } = interval;
  if (part === 'start' || (part === 'body' && stop === Infinity))
    return { stop, start: Math.min(stop, clamp(value, bounds)) };
  if (part === 'stop' || start === -Infinity)
    return { start, stop: Math.max(start, clamp(value, bounds)) };
  const moved = clamp(value, { ...bounds, stop: bounds.stop - (stop - start) });
  return { start: moved, stop: addDecimals(stop, -start, moved) };
}

/** Where a part is. An infinite end counts as being where its arrow begins, so that it can be moved. */
function positionOf({ start, stop }: Interval, part: Part, plot: Plot): number {
  const end = part === 'stop' || (part === 'body' && start === -Infinity) ? stop : start;
  return Number.isFinite(end)
    ? end
    : snap(plot.scale.invert(xOf(end, plot)), plot.snapStep, plot.kind.zone);
}

const isEverything = ({ start, stop }: Interval): boolean =>
  start === -Infinity && stop === Infinity;

/** A pointer snaps to round values, but a move of less than half a step changes nothing. */
export function dragged(origin: Interval, part: Part, by: number, plot: Plot): Interval {
  if (Math.abs(by) < plot.snapStep / 2 || (part === 'body' && isEverything(origin))) return origin;
  return placed(
    origin,
    part,
    snap(positionOf(origin, part, plot) + by, plot.snapStep, plot.kind.zone),
    plot.kind.bounds,
  );
}

/** A key moves by exactly `by`. */
export function nudged(interval: Interval, part: Part, by: number, plot: Plot): Interval {
  if (part === 'body' && isEverything(interval)) return interval;
  return placed(
    interval,
    part,
    addDecimals(positionOf(interval, part, plot), by),
    plot.kind.bounds,
  );
}
