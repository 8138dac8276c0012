import type { ReactNode } from 'react';
import type { Frame } from '../layout/frame';
import { extentOf } from '../layout/plot';

/** Shades the stretches of the input lanes that a step is looking at, such as a pointer's interval. */
export function Highlights({ frame }: { frame: Frame }): ReactNode {
  const { picture, plot, bands, isFinished } = frame;
  if (isFinished) return null;
  return picture.highlights?.map(({ lane, interval, label }) => {
    const { x, width } = extentOf(interval, plot);
    const { top, height } = bands[lane];
    const size = 17 * plot.textScale;
    return (
      <g
        key={lane}
        className="highlight slides"
        transform={`translate(${x - 5} 0)`}
        aria-hidden="true"
      >
        <rect className="band slides" y={top + 1} width={width + 10} height={height - 2} rx={8} />
        {label && (
          <g
            transform={`translate(${Math.max(0, plot.left + size / 2 - x + 5)} ${top + size / 2})`}
          >
            <circle r={size / 2} />
            <text>{label}</text>
          </g>
        )}
      </g>
    );
  });
}
