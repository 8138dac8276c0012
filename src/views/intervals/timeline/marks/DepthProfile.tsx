import type { ReactNode } from 'react';
import { valueAt } from '../../../../engine/intervals/column';
import { countUpTo } from '../../../../engine/intervals/inView';
import type { Profile } from '../../../../engine/intervals/picture';
import { withCommas } from '../../../../engine/sentence';
import { ascending } from '../../../../engine/window';
import type { Frame } from '../layout/frame';
import { xOf, type Plot } from '../layout/plot';

/** With more ends than this in view, the depth is sampled rather than drawn exactly. */
const MAX_EXACT = 400;
/** Room is kept above the profile for the comparison and the peak's label. */
const HEADROOM = 44;

/** Each place where the depth changes, with the depth from there on. */
function stepsOf({ starts, stops, upTo }: Profile, plot: Plot): [x: number, depth: number][] {
  const { view, left, right, scale } = plot;
  const last = Math.min(view.stop, upTo);
  const inView = [starts, stops].map((column) => [
    countUpTo(column, view.start),
    countUpTo(column, last),
  ]);
  const count = inView.reduce((sum, [from, to]) => sum + to - from, 0);
  const places =
    count <= MAX_EXACT
      ? inView.flatMap(([from, to], side) =>
          Array.from({ length: Math.max(0, to - from) }, (_, at) =>
            valueAt([starts, stops][side], from + at),
          ),
        )
      : Array.from({ length: (right - left) / 2 }, (_, at) => scale.invert(left + 2 * at)).filter(
          (value) => value <= last,
        );
  return ascending([view.start, ...places]).map((value) => [
    xOf(value, plot),
    countUpTo(starts, value) - countUpTo(stops, value),
  ]);
}

/** How many intervals cover each value, with the depth that is sought and the peak. */
export function DepthProfile({ frame }: { frame: Frame }): ReactNode {
  const { picture, plot, bands } = frame;
  const { profile } = picture;
  if (!profile) return null;
  const { upTo, threshold = 0, peak, highest } = profile;
  const { left, right, textScale } = plot;
  const floor = bands.current.top + bands.current.height - 1;
  const unit = (bands.current.height - HEADROOM * textScale) / Math.max(highest, threshold, 1);
  const yOf = (depth: number): number => floor - depth * unit;
  const end = upTo === Infinity ? right : xOf(upTo, plot);
  const outline = stepsOf(profile, plot).map(([x, depth]) => `H${x}V${yOf(depth)}`);
  const peakX = peak ? xOf(peak.at, plot) : NaN;

  return (
    <g
      className="profile"
      role="img"
      aria-label={peak ? `Depth profile, with a peak of ${peak.depth}` : 'Depth profile'}
    >
      {upTo > plot.view.start && (
        <path className="depth" d={`M${left} ${floor}${outline.join('')}H${end}V${floor}`} />
      )}
      {threshold > 0 && (
        <>
          <path className="threshold" d={`M${left} ${yOf(threshold)}H${right}`} />
          <text className="aside" x={right - 2} y={yOf(threshold) + 9 * textScale} textAnchor="end">
            depth {threshold}
          </text>
        </>
      )}
      {peak && peakX >= left && peakX <= right && (
        <g transform={`translate(${peakX} ${yOf(peak.depth)})`}>
          <circle r={4} />
          <text
            className="peak"
            y={-12 * textScale}
            textAnchor={peakX > right - 70 ? 'end' : 'start'}
          >
            peak {withCommas(peak.depth)}
          </text>
        </g>
      )}
    </g>
  );
}
