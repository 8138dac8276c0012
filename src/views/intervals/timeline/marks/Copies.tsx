import type { ReactNode } from 'react';
import { LANE_ROLES, type InputLane } from '../../../../engine/intervals/picture';
import type { Frame } from '../layout/frame';
import { extentOf } from '../layout/plot';
import { MAX_BARS } from '../layout/stacking';

/** Outlines where a lane's clock ranges hold on the day before or the day after too. */
export function Copies({
  frame: { job, plot, bands },
  lane,
}: {
  frame: Frame;
  lane: InputLane;
}): ReactNode {
  const { top, height } = bands[lane];
  return job
    .inputOf(job.group)
    [lane].copies?.slice(0, MAX_BARS)
    .map((copy, index) => (
      <rect
        key={index}
        className="other-day"
        data-role={LANE_ROLES[lane]}
        {...extentOf(copy, plot)}
        y={top}
        height={height}
        rx={5}
      />
    ));
}
