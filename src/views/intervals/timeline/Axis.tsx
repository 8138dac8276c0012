import { memo, type ReactNode } from 'react';
import type { Frame } from './frame';
import { meets } from './view';

const TICK_SPACING = 62;
const LANES = ['list', 'given', 'new', 'current', 'result'] as const;

/** The paper that the bars lie on: lanes with their names, grid lines and the scale. */
export const Axis = memo(function Axis({ plot, lanes }: Pick<Frame, 'plot' | 'lanes'>): ReactNode {
  const ticks = plot.kind
    .ticks(plot.view, (plot.right - plot.left) / TICK_SPACING)
    .filter(({ value }) => meets({ start: value, stop: value }, plot.kind.bounds))
    .map(({ value, label }) => ({ x: Math.round(plot.scale(value)) + 0.5, label }));
  const across = (y: number): string => `M12 ${Math.round(y) + 0.5}H${plot.right}`;
  const fits = ({ x, label }: (typeof ticks)[number]): boolean =>
    x + label.length * 3.5 <= plot.right + 12;

  return (
    <g aria-hidden="true">
      <path
        className="grid"
        d={ticks.map(({ x }) => `M${x} ${lanes.given.top}V${lanes.axis.top}`).join('')}
      />
      <path
        className="rule"
        d={LANES.slice(1)
          .map((name) => across(lanes[name].top))
          .join('')}
      />
      <path
        className="axis"
        d={across(lanes.axis.top) + ticks.map(({ x }) => `M${x} ${lanes.axis.top}v5`).join('')}
      />
      {ticks.filter(fits).map(({ x, label }, place) => (
        <text key={place} className="aside" x={x} y={lanes.axis.top + 16} textAnchor="middle">
          {label}
        </text>
      ))}
      {LANES.map((name) => (
        <text
          key={name}
          className="lane-name"
          data-role={name === 'list' ? 'plain' : name}
          x={14}
          y={lanes[name].top + (name === 'list' ? 16 : lanes[name].height / 2)}
        >
          {name}
        </text>
      ))}
    </g>
  );
});
