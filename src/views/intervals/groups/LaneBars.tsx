import { memo, type ReactNode } from 'react';
import type { Place } from '../../../answer/table';
import { valueAt } from '../../../engine/intervals/column';
import { lengthOf } from '../../../engine/intervals/ends';
import type { SortedList } from '../../../engine/intervals/grouped';
import { countMeeting, indicesMeeting, runMeeting } from '../../../engine/intervals/inView';
import {
  intervalAt,
  listOf,
  listOfColumns,
  type Interval,
  type IntervalList,
} from '../../../engine/intervals/list';
import { bisect } from '../../../engine/search';
import type { Job } from '../../../job/job';
import { labelOf } from '../../../read/dataset/sourceRows';
import { clipped } from '../timeline/bars/Caption';
import { extentOf, type Extent, type Plot } from '../timeline/layout/plot';
import { contains } from '../timeline/layout/view';

/** One group's rows, its two lists merged, and its result. */
export interface Layers extends Record<'given' | 'second' | 'result', IntervalList> {
  rows: SortedList;
}

interface LaneBarsProps {
  job: Job;
  layers: Layers;
  plot: Plot;
  height: number;
  lit: Place | null;
}

const PADDING = 3;
const LEAST_WIDTH = 2;
/** With less than this for each bar, across or down, the bars are drawn merged. */
const LEAST_ROOM = 5;
const TALLEST_BAR = 26;
const LABEL_HEIGHT = 11;
const RESULT_HEIGHT = { plain: 7, labelled: 13 };
const CHARACTER_WIDTH = 6.2;

function visibleExtent(interval: Interval, plot: Plot): Extent {
  const { x, width } = extentOf(interval, plot, LEAST_WIDTH);
  const left = Math.max(plot.left, x);
  return { x: left, width: Math.max(0, Math.min(plot.right, x + width) - left) };
}

/** One path for a merged list. Intervals that fall on the same pixels are skipped, not drawn. */
function pathOf(list: IntervalList, plot: Plot, top: number, height: number): string {
  const [from, to] = runMeeting(list, plot.view);
  let path = '';
  for (let index = from; index < to;) {
    const { x, width } = visibleExtent(intervalAt(list, index), plot);
    if (width > 0) path += `M${x.toFixed(1)} ${top}h${width.toFixed(1)}v${height}H${x.toFixed(1)}z`;
    const reached = plot.scale.invert(x + width);
    index = bisect(index + 1, to, (next) => list.stop(next) > reached);
  }
  return path;
}

interface GivenBar extends Interval {
  id: number;
  level: number;
  /** Where the next bar on its level starts. */
  next: number;
}

/** Only bars that truly overlap are stacked, so that a stack means a clash. Null if they are too many. */
function stackedBars(list: SortedList, plot: Plot, height: number): GivenBar[] | null {
  if (countMeeting(list, plot.view) * LEAST_ROOM > plot.right - plot.left) return null;
  const lasts: GivenBar[] = [];
  const bars = indicesMeeting(list, plot.view).map((index) => {
    const { start, stop } = intervalAt(listOfColumns(list), index);
    const free = lasts.findIndex((last) => last.stop <= start);
    const level = free < 0 ? lasts.length : free;
    if (free >= 0) lasts[free].next = start;
    lasts[level] = { start, stop, level, id: valueAt(list.ids, index), next: plot.view.stop };
    return lasts[level];
  });
  return lasts.length * LEAST_ROOM > height ? null : bars;
}

/** Writes a label on its bar, or after a bar that is too short for any of it. */
function barLabel(label: string, bar: GivenBar, plot: Plot, y: number): ReactNode {
  const { x, width } = visibleExtent(bar, plot);
  const [inside, after] = [width - 4, plot.scale(bar.next) - x - width - 10].map((room) =>
    clipped(label, Math.floor(room / CHARACTER_WIDTH)),
  );
  if (!inside && after)
    return (
      <text x={x + width + 3} y={y} textAnchor="start">
        {after}
      </text>
    );
  return (
    inside && (
      <text x={x + width / 2} y={y}>
        {inside}
      </text>
    )
  );
}

/** Writes a result's ends on it, or its length where they do not fit. */
function resultLabels({ job, layers: { result }, plot }: LaneBarsProps, y: number): ReactNode {
  const [from, to] = runMeeting(result, plot.view);
  if ((to - from) * LEAST_ROOM > plot.right - plot.left) return null;
  return Array.from({ length: to - from }, (_, at) => {
    const interval = intervalAt(result, from + at);
    const { x, width } = visibleExtent(interval, plot);
    const length = lengthOf(interval, job.ends);
    if (!contains(plot.view, interval) || !Number.isFinite(length)) return null;
    const label = [job.kind.briefEnds(interval).join('–'), job.kind.writeLength(length)].find(
      (text) => text.length * CHARACTER_WIDTH <= width - 2,
    );
    return (
      label && (
        <text key={at} className="result-label" x={x + width / 2} y={y}>
          {label}
        </text>
      )
    );
  });
}

/** What was given, with the result in a strip below it. */
export const LaneBars = memo(function LaneBars(props: LaneBarsProps): ReactNode {
  const { job, layers, plot, height, lit } = props;
  const room = height - 2 * PADDING;
  const bars = stackedBars(layers.rows, plot, room - RESULT_HEIGHT.plain);
  const levels = Math.max(0, ...(bars ?? []).map(({ level }) => level)) + 1;
  // The bars' labels have the first claim on the lane's height.
  const resultHeight =
    RESULT_HEIGHT[room >= (levels + 1) * RESULT_HEIGHT.labelled ? 'labelled' : 'plain'];
  const pitch = Math.min(TALLEST_BAR, (room - resultHeight) / levels);
  const top = (height - levels * pitch - resultHeight) / 2;
  const resultTop = top + levels * pitch;
  const isLit = ({ id, start, stop }: GivenBar): boolean | undefined =>
    lit?.bars?.some((bar) => bar.lane === 'given' && bar.id === id) ??
    (lit?.interval && start < lit.interval.stop && stop > lit.interval.start);

  return (
    <g className="lane-bars" aria-hidden="true">
      <path className="second-layer" d={pathOf(layers.second, plot, 1, height - 1)} />
      {bars?.map((bar) => {
        const { x, width } = visibleExtent(bar, plot);
        const y = top + bar.level * pitch;
        const label = pitch >= LABEL_HEIGHT && labelOf(job.sides.given.dataset, bar.id);
        return (
          <g key={bar.id} className={isLit(bar) ? 'lit' : undefined}>
            <rect className="given-layer" {...{ x, y, width }} height={pitch - 1.5} rx={3} />
            {label && barLabel(label, bar, plot, y + pitch / 2 - 1)}
          </g>
        );
      }) ?? <path className="given-layer" d={pathOf(layers.given, plot, top, pitch - 1.5)} />}
      <path className="result-layer" d={pathOf(layers.result, plot, resultTop, resultHeight)} />
      {resultHeight >= LABEL_HEIGHT && resultLabels(props, resultTop + resultHeight / 2)}
      {lit?.interval && (
        <path
          className="lit-layer"
          d={pathOf(listOf([lit.interval]), plot, resultTop, resultHeight)}
        />
      )}
    </g>
  );
});
