import type { ReactNode } from 'react';
import { intervalAt, listOf } from '../../../../engine/intervals/list';
import { LANE_ROLES, type InputLane } from '../../../../engine/intervals/picture';
import { centredIn } from '../layout/bands';
import type { Frame } from '../layout/frame';
import { extentOf } from '../layout/plot';
import { MAX_BARS } from '../layout/stacking';

/** Outlines where a lane's clock ranges hold on the day before or the day after too. */
export function Copies({ frame, lane }: { frame: Frame; lane: InputLane }): ReactNode {
  const { job, plot, bands } = frame;
  const { copies = listOf([]) } = job.inputOf(job.group)[lane];
  const { top: y, height } = centredIn(bands[lane], bands.bar);
  const look = { className: 'other-day', 'data-role': LANE_ROLES[lane], rx: 5, y, height };
  return Array.from({ length: Math.min(copies.length, MAX_BARS) }, (_, at) => (
    <rect key={at} {...look} {...extentOf(intervalAt(copies, at), plot)} />
  ));
}
