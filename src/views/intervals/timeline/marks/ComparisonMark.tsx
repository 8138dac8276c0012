import type { ReactNode } from 'react';
import { clamp } from '../gestures/adjust';
import { workingRows } from '../layout/bands';
import type { Frame } from '../layout/frame';
import { xOf } from '../layout/plot';

/** Joins the two ends that a step compares, and writes the comparison between them. */
export function ComparisonMark(props: { frame: Frame; isHidden: boolean }): ReactNode {
  const { frame, isHidden } = props;
  const { picture, plot, bands } = frame;
  if (!picture.comparison) return null;
  const { left, right, textScale } = plot;
  const [from, to] = picture.comparison.ends
    .map((end) => xOf(end, plot))
    .sort((first, second) => first - second);
  const { compared, carried } = workingRows(bands);
  const between = Math.min(
    (compared.top + compared.height + carried.top) / 2,
    carried.top - 13 * textScale,
  );
  const y = picture.profile ? bands.current.top + 13 * textScale : between;
  const text = isHidden ? '?' : picture.comparison.text;
  const [width, height] = [(text.length * 8.4 + 16) * textScale, 21 * textScale];
  const x = clamp((from + to) / 2, { start: left + width / 2, stop: right - width / 2 });

  return (
    <g className="comparison" data-testid="comparison" aria-hidden="true">
      <path
        className="guide"
        d={[from, to].map((end) => `M${end} ${bands.given.top}V${bands.axis.top}`).join('')}
      />
      <path className="span" d={`M${from} ${y - 7}v14m0 -7H${to}m0 -7v14`} />
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={height / 2} />
      <text x={x} y={y}>
        {text}
      </text>
    </g>
  );
}
