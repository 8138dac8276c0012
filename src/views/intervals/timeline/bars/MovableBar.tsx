import { memo, type ReactNode } from 'react';
import { LANE_ROLES, type InputLane } from '../../../../engine/intervals/picture';
import { select } from '../../../../store/intervals/viewport';
import { writeTuple } from '../../../../values/kinds';
import { barKeys, endDrag } from '../gestures/barKeys';
import { Bar, type BarProps } from './Bar';

interface MovableBarProps extends Omit<BarProps, 'tone'> {
  side: InputLane;
  id: number;
  name: string;
  testId?: string;
  /** Its place among the bars, for the up and down keys. */
  order: number;
  isTabStop: boolean;
}

const HANDLE_INSIDE = 9;
const HANDLE_OUTSIDE = 8;
/** At least this much of a narrow bar is left for moving it, between its handles. */
const LEAST_GRIP = 12;

/** A bar that takes keys, and marks its parts for the timeline's pointer gestures. */
export const MovableBar = memo(function MovableBar(props: MovableBarProps): ReactNode {
  const { side, id, name, testId, order, isTabStop, ...bar } = props;
  const { plot, interval, lane, label } = bar;
  const target = { lane: side, id };
  const text = writeTuple(plot.kind, interval);
  const position = Number.isFinite(interval.start) ? interval.start : plot.view.start;
  const marks = { 'data-bar': id, 'data-lane': target.lane };
  const body: BarProps['body'] = {
    ...marks,
    'data-part': 'body',
    'data-order': order,
    'data-testid': testId,
    role: 'slider',
    tabIndex: isTabStop ? 0 : -1,
    'aria-label': `${name} ${label ?? ''}`.trim(),
    'aria-valuenow': position,
    'aria-valuemin': Math.min(position, plot.view.start),
    'aria-valuemax': Math.max(position, plot.view.stop),
    'aria-valuetext': text,
    onFocus: () => select(target),
    onBlur: endDrag,
    ...barKeys(target, plot),
    children: <title>{`${label ?? ''} ${text}`.trim()}</title>,
  };

  return (
    <Bar {...bar} tone={LANE_ROLES[side]} body={body}>
      {(width) => {
        const inside = Math.min(HANDLE_INSIDE, (width - LEAST_GRIP) / 2);
        const handle = {
          ...marks,
          className: 'handle',
          width: HANDLE_OUTSIDE + Math.max(0, inside),
          height: lane.height,
        };
        return (
          <g data-page-only>
            <rect {...handle} data-part="start" x={inside - handle.width} />
            <rect {...handle} data-part="stop" x={width - inside} />
          </g>
        );
      }}
    </Bar>
  );
});
