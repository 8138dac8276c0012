import { memo, type ReactNode } from 'react';
import type { SortedList } from '../../../../engine/intervals/grouped';
import { countMeeting, coveredLengths, runMeeting } from '../../../../engine/intervals/inView';
import type { Interval, IntervalList } from '../../../../engine/intervals/list';
import type { GroupResult } from '../../../../engine/intervals/operation';
import { counted } from '../../../../engine/sentence';
import type { Role } from '../../../../engine/sentence';
import type { Band } from '../layout/bands';
import type { Plot } from '../layout/plot';

// With too many bars to draw, each lane becomes one path whose cost depends only on its width.

const BIN = 2;
const PADDING = 6;
/** A bin that is not empty is at least this tall, so that it can be seen. */
const LEAST_HEIGHT = 2;

function edgesOf({ scale, left, right }: Plot): number[] {
  return Array.from({ length: Math.ceil((right - left) / BIN) + 1 }, (_, edge) =>
    scale.invert(left + edge * BIN),
  );
}

function binned(plot: Plot, measure: (stretch: Interval) => number): number[] {
  const edges = edgesOf(plot);
  return edges.slice(1).map((stop, bin) => measure({ start: edges[bin], stop }));
}

/** Makes the outline of a histogram from values between 0 and 1. */
function histogramPath(shares: number[], { left }: Plot, { top, height }: Band): string {
  const floor = Math.round(top + height - PADDING);
  let path = `M${left} ${floor}`;
  let level = floor;
  shares.forEach((share, bin) => {
    const next =
      floor - (share > 0 ? Math.max(LEAST_HEIGHT, Math.floor(share * (height - 2 * PADDING))) : 0);
    if (next !== level) path += `H${left + bin * BIN}V${(level = next)}`;
  });
  return `${path}H${left + shares.length * BIN}V${floor}Z`;
}

interface DensityProps {
  plot: Plot;
  lane: Band;
}

/** The height of each bin is the number of intervals that meet it. */
export const GivenDensity = memo(function GivenDensity({
  list,
  plot,
  lane,
  tone,
}: DensityProps & { list: SortedList; tone: Role }): ReactNode {
  const counts = binned(plot, (stretch) => countMeeting(list, stretch));
  const most = Math.max(1, ...counts);
  const path = histogramPath(
    counts.map((count) => count / most),
    plot,
    { top: lane.top + 14, height: lane.height - 14 },
  );
  return (
    <g
      data-role={tone}
      role="img"
      aria-label={`Density of the ${tone} list: up to ${most} over one spot`}
    >
      <path className="density" d={path} />
      <text className="aside" x={plot.right} y={lane.top + 10} textAnchor="end">
        tallest column: {counted(most, 'interval')}
      </text>
    </g>
  );
});

/** The height of each bin is the share of it that the result covers. */
export function ResultDensity({
  merge,
  length,
  plot,
  lane,
}: DensityProps & { merge: GroupResult; length: number }): ReactNode {
  const edges = edgesOf(plot);
  // The small addition absorbs rounding error, and makes a point visible though it has no length.
  const shares = coveredLengths(merge, edges, length).map((covered, bin) =>
    covered === null ? 0 : Math.min(1, covered / (edges[bin + 1] - edges[bin]) + 1e-6),
  );
  return (
    <path
      className="density"
      data-role="result"
      role="img"
      aria-label="How much of the axis the result covers"
      d={histogramPath(shares, plot, lane)}
    />
  );
}

/** Marks each bin that has a gap in it. */
export function GapDensity({ gaps, plot, lane }: DensityProps & { gaps: IntervalList }): ReactNode {
  const shares = binned(plot, (stretch) => {
    const [from, to] = runMeeting(gaps, stretch);
    return Number(from < to);
  });
  return (
    <path
      className="density"
      data-role="plain"
      d={histogramPath(shares, plot, { top: lane.top - 5, height: 16 })}
    />
  );
}
