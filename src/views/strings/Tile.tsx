import type { ComponentProps, ReactNode } from 'react';
import type { Role } from '../../engine/sentence';
import { visibleSign } from '../../engine/strings/signs';

interface TileProps extends Omit<ComponentProps<'g'>, 'x' | 'y'> {
  character: string;
  /** The middle of the tile. */
  x: number;
  y: number;
  size: number;
  tone: Role | 'plain';
  round?: boolean;
  /** Not reached yet, picked out by this step, or lit by the pointer. */
  states: { waiting?: boolean; marked?: boolean; lit?: boolean };
}

export function Tile({
  character,
  x,
  y,
  size,
  tone,
  round,
  states,
  ...rest
}: TileProps): ReactNode {
  const sign = visibleSign(character);
  const isWordy = /^(U\+\w+|\d+)$/.test(sign);
  const fontSize = size * Math.min(0.52, isWordy ? 1.5 / sign.length : 1);
  const classes = Object.entries(states).flatMap(([state, holds]) => (holds ? [state] : []));
  return (
    <g
      {...rest}
      className={['tile', ...classes].join(' ')}
      data-role={tone}
      transform={`translate(${x} ${y})`}
    >
      <rect
        className="face"
        x={-size / 2}
        y={-size / 2}
        width={size}
        height={size}
        rx={size * (round ? 0.5 : 0.2)}
      />
      <text fontSize={fontSize}>{sign}</text>
    </g>
  );
}
