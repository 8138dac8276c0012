import { valueAt } from '../../../../engine/intervals/column';
import type { SortedList } from '../../../../engine/intervals/grouped';
import { finiteExtent } from '../../../../engine/intervals/inView';
import { spanning, type Interval } from '../../../../engine/intervals/list';
import type { Job } from '../../../../job/job';
import { extentOnShow } from '../../../../lesson/intervals';

// These pan, zoom and fit the range of the axis that is on show.

const MARGIN = 0.04;
const EMPTY_VIEW: Interval = { start: -0.4, stop: 10.4 };

export const spanOf = ({ start, stop }: Interval): number => stop - start;
export const middleOf = ({ start, stop }: Interval): number => start / 2 + stop / 2;

/** An infinite end is in every view, as an arrow. */
export function contains(outer: Interval, inner: Interval): boolean {
  return [inner.start, inner.stop].every(
    (end) => !Number.isFinite(end) || (outer.start <= end && end <= outer.stop),
  );
}

export function meets(first: Interval, second: Interval): boolean {
  return first.start <= second.stop && second.start <= first.stop;
}

function centred(middle: number, span: number): Interval {
  return { start: middle - span / 2, stop: middle + span / 2 };
}

/** Narrower than this, neighbouring pixels would be the same double. */
const finestSpan = (middle: number): number => Math.max(Math.abs(middle) * 1e-13, 1e-300);

/** A view of `interval` with room round it. */
export function framing(interval: Interval, { precision }: Job): Interval {
  const middle = middleOf(interval);
  return centred(
    middle,
    Math.max(spanOf(interval) * (1 + 2 * MARGIN), 5 * precision, finestSpan(middle)),
  );
}

function fittedTo(extent: Interval | null, lists: SortedList[], job: Job): Interval {
  if (!extent) return EMPTY_VIEW;
  // An open end needs room for its arrow, beyond the last finite end.
  const room = Math.max(0.15 * spanOf(extent), 2 * job.precision);
  const opensLeft = lists.some(({ starts }) => valueAt(starts, 0) === -Infinity);
  const opensRight = lists.some(
    ({ ascendingStops: stops }) => valueAt(stops, stops.length - 1) === Infinity,
  );
  return framing(
    { start: extent.start - (opensLeft ? room : 0), stop: extent.stop + (opensRight ? room : 0) },
    job,
  );
}

export function fitted(job: Job): Interval {
  return fittedTo(extentOnShow(job), [job.sides.given.list, job.sides.second.list], job);
}

/** The view that holds every group. */
export function fittedToAll(job: Job): Interval {
  const extents = Object.values(job.sides).flatMap(
    ({ dataset }) => finiteExtent(dataset.list) ?? [],
  );
  return fittedTo(extents.length > 0 ? extents.reduce(spanning) : null, [], job);
}

export function panned(
  view: Interval,
  by: number,
  { kind: { bounds } }: Pick<Job, 'kind'>,
): Interval {
  return centred(Math.max(bounds.start, Math.min(middleOf(view) + by, bounds.stop)), spanOf(view));
}

/** Widens the view by `factor`, keeping `anchor` where it is on screen. */
export function zoomed(
  view: Interval,
  factor: number,
  job: Job,
  anchor = middleOf(view),
): Interval {
  const { kind, precision } = job;
  const least = Math.max(precision * (kind.name === 'number' ? 0.05 : 4), finestSpan(anchor));
  const most = Math.min(
    1.1 * spanOf(kind.bounds),
    Math.max(1000 * spanOf(fitted(job)), spanOf(view)),
  );
  const ratio = Math.max(least, Math.min(spanOf(view) * factor, most)) / spanOf(view);
  return panned(
    { start: anchor + (view.start - anchor) * ratio, stop: anchor + (view.stop - anchor) * ratio },
    0,
    job,
  );
}
