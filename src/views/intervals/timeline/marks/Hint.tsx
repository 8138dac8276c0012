import type { ReactNode } from 'react';
import type { Band } from '../layout/bands';
import type { Plot } from '../layout/plot';

/** Says what an empty lane is for. It is left out of saved pictures. */
export function Hint({ plot, lane, text }: { plot: Plot; lane: Band; text: string }): ReactNode {
  return (
    <text className="aside" data-page-only x={plot.left + 8} y={lane.top + lane.height / 2}>
      {text}
    </text>
  );
}
