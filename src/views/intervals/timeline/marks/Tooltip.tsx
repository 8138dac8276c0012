import type { ReactNode } from 'react';
import { intervalAt } from '../../../../engine/intervals/list';
import type { Frame } from '../layout/frame';

interface TooltipProps {
  frame: Frame;
  value: number;
  /** The result interval that holds it; undefined while Predict hides the result. */
  index: number | null | undefined;
}

/** The value under the pointer, and which result interval contains it. */
export function Tooltip({ frame: { job, plot, bands }, value, index }: TooltipProps): ReactNode {
  const { formatter } = job.shown;
  const where =
    index === null
      ? ' is in no result interval'
      : index !== undefined && ` is in ${formatter.interval(intervalAt(job.shown.result, index))}`;
  const text = formatter.value(value) + (where || '');
  const x = plot.scale(value);
  const width = (text.length * 7 + 14) * plot.textScale;
  const left = Math.max(2, Math.min(x - width / 2, plot.right + 10 - width));
  return (
    <g className="tooltip" data-page-only>
      <path d={`M${x} ${bands.given.top}V${bands.axis.top + 5}`} />
      <rect x={left} y={bands.axis.top + 5} width={width} height={20 * plot.textScale} rx={6} />
      <text x={left + width / 2} y={bands.axis.top + 5 + 10 * plot.textScale}>
        {text}
      </text>
    </g>
  );
}
