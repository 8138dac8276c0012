import type { ComponentProps, ReactNode } from 'react';
import type { Interval } from '../../../engine/intervals/list';
import type { Role } from '../../../engine/sentence';
import type { Frame } from './frame';
import type { Lane } from './lanes';
import { extentOf } from './plot';

export interface BarProps {
  frame: Frame;
  interval: Interval;
  lane: Lane;
  tone: Role | 'plain';
  label?: string;
  /** Free space to the right, for a caption that does not fit inside. */
  room?: number;
  className?: string;
  /** For the bar's body, which is what takes focus. */
  body?: ComponentProps<'rect'> & Record<`data-${string}`, unknown>;
  /** Drawn over the body, given the bar's width. */
  children?(width: number): ReactNode;
}

/** Result bars share one row, so widening short ones much would hide the gaps between them. */
const LEAST_RESULT_WIDTH = 5;
const PADDING = 7;
const CHARACTER_WIDTH = 0.6;

function clipped(text: string, characters: number): string {
  const points = [...text];
  if (points.length <= characters) return text;
  return characters < 4 ? '' : `${points.slice(0, characters - 1).join('')}…`;
}

/** As much as fits: both ends and the label inside, then less, then beside the bar. */
function Caption({
  frame,
  interval,
  lane,
  label = '',
  room = 0,
  width,
}: BarProps & { width: number }): ReactNode {
  const fontSize = Math.min(15, Math.max(11, lane.height * 0.46));
  const fitting = (pixels: number): number => Math.floor(pixels / (fontSize * CHARACTER_WIDTH));
  const [start, stop] = frame.scene.kind.briefEnds(interval);
  const joined = interval.start === interval.stop ? start : `${start}–${stop}`;
  const text = (
    content: string,
    x: number,
    textAnchor: 'start' | 'middle' | 'end',
    className?: string,
  ): ReactNode => (
    <text {...{ fontSize, textAnchor, className }} transform={`translate(${x} ${lane.height / 2})`}>
      {content}
    </text>
  );

  const { view } = frame.plot;
  const [before, after] = [interval.start < view.start, interval.stop > view.stop].map(
    (isCut) => PADDING * (isCut ? 2 : 1),
  );
  const spare = fitting(width - before - after) - start.length - stop.length - 1;
  if (spare >= (label ? Math.min(label.length, 8) + 1 : 0)) {
    const shift = ((start.length - stop.length) * fontSize * CHARACTER_WIDTH) / 2;
    return (
      <>
        {text(start, before, 'start')}
        {text(stop, width - after, 'end')}
        {label && text(clipped(label, spare - 1), width / 2 + shift, 'middle', 'name')}
      </>
    );
  }
  const inside = label
    ? clipped(label, fitting(width - 6))
    : fitting(width - 4) >= joined.length && joined;
  if (inside) return text(inside, width / 2, 'middle', label && 'name');
  const outside = [`${label} ${joined}`.trim(), label || joined].find(
    (option) => option.length <= fitting(room - 2 * PADDING),
  );
  return outside ? text(outside, width + PADDING - 2, 'start', 'outside') : null;
}

/** One interval, drawn. It knows nothing of gestures. */
export function Bar(props: BarProps): ReactNode {
  const { frame, interval, lane, tone, className = '', body, children } = props;
  const isPoint = interval.start === interval.stop;
  const least = tone === 'result' && !isPoint ? LEAST_RESULT_WIDTH : undefined;
  const { x, width } = extentOf(interval, frame.plot, least);
  return (
    <g className={`bar ${className}`} data-role={tone} transform={`translate(0 ${lane.top})`}>
      <g className="slides" transform={`translate(${x} 0)`}>
        <rect
          className={`body ${isPoint ? 'point' : ''}`}
          width={width}
          height={lane.height}
          rx={Math.min(5, width / 2)}
          {...body}
        />
        <g aria-hidden="true">
          <Caption {...props} width={width} />
        </g>
        {children?.(width)}
      </g>
    </g>
  );
}
