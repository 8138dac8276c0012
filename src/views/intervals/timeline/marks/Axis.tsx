import { memo, type ReactNode } from 'react';
import { LANE_ROLES, type Lane } from '../../../../engine/intervals/picture';
import type { Frame } from '../layout/frame';
import { ticksOf } from '../layout/plot';

/** Draws the background: lane names, grid lines and the axis. */
export const Axis = memo(function Axis({
  plot,
  bands,
  lanes,
}: Pick<Frame, 'plot' | 'bands'> & { lanes: Lane[] }): ReactNode {
  const ticks = ticksOf(plot);
  const across = (y: number): string => `M12 ${Math.round(y) + 0.5}H${plot.right}`;

  return (
    <g aria-hidden="true">
      <path
        className="grid"
        d={ticks.map(({ x }) => `M${x} ${bands.given.top}V${bands.axis.top}`).join('')}
      />
      <path
        className="rule"
        d={lanes
          .slice(1)
          .map(({ id }) => across(bands[id].top))
          .join('')}
      />
      <path
        className="axis"
        d={across(bands.axis.top) + ticks.map(({ x }) => `M${x} ${bands.axis.top}v5`).join('')}
      />
      {ticks.map(({ x, label }, place) => (
        <text
          key={place}
          className="aside"
          x={x}
          y={bands.axis.top + 16 * plot.textScale}
          textAnchor="middle"
        >
          {label}
        </text>
      ))}
      {lanes.map(({ id, label }) => (
        <text
          key={id}
          className="lane-name"
          data-role={id === 'list' ? 'plain' : id === 'second' ? LANE_ROLES[id] : id}
          x={14}
          y={bands[id].top + bands[id].height * (id === 'list' ? 0.32 : 0.5)}
        >
          {label}
        </text>
      ))}
    </g>
  );
});
