import type { ReactNode } from 'react';
import type { Lane } from './lanes';
import type { Plot } from './plot';

/** Says what an empty lane is for. It is left out of saved pictures. */
export function Hint({ plot, lane, text }: { plot: Plot; lane: Lane; text: string }): ReactNode {
  return (
    <text className="aside" data-page-only x={plot.left + 8} y={lane.top + lane.height / 2}>
      {text}
    </text>
  );
}
