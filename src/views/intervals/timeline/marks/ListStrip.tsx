import { memo, type ReactNode } from 'react';
import { intervalAt, sameInterval } from '../../../../engine/intervals/list';
import type { IntervalStep } from '../../../../engine/intervals/step';
import type { Role } from '../../../../engine/sentence';
import { windowAround } from '../../../../engine/window';
import type { Frame } from '../layout/frame';

const CHIP_HEIGHT = 22;
const CHARACTER_WIDTH = 7.3;
const ELLIPSIS_WIDTH = 16;

const filled = (zones: IntervalStep['zones']): IntervalStep['zones'] =>
  zones.filter(({ from, to }) => from < to);

interface ChipProps {
  text: string;
  look: string;
  role: Role;
  x: number;
  y: number;
  width: number;
  height: number;
}

const Chip = memo(function Chip({ text, look, role, x, y, width, height }: ChipProps): ReactNode {
  return (
    <g className={`chip slides ${look}`} data-role={role} transform={`translate(${x} ${y})`}>
      <rect width={width} height={height} rx={6} />
      <text x={width / 2} y={height / 2}>
        {text}
      </text>
    </g>
  );
});

/** The method's own list, in its own order: here the append and the sort can be seen to happen. */
export function ListStrip({ frame }: { frame: Frame }): ReactNode {
  const { job, step, plot, bands } = frame;
  const { list, addedAt, focus: centre } = frame.picture;
  const textAt = (index: number): string =>
    `(${job.kind.briefEnds(intervalAt(list, index)).join(',')})`;

  const longest = Math.max(
    5,
    ...windowAround(centre, 16, list.length).map((index) => textAt(index).length),
  );
  const pitch = (longest * CHARACTER_WIDTH + 14) * plot.textScale;
  const chipHeight = CHIP_HEIGHT * plot.textScale;
  const width = plot.right - plot.left;
  const isCut = list.length * pitch > width;
  const shown = windowAround(
    centre,
    isCut ? Math.max(1, Math.floor((width - 2 * ELLIPSIS_WIDTH) / pitch)) : list.length,
    list.length,
  );
  const [first, end] = [shown[0] ?? 0, (shown.at(-1) ?? -1) + 1];
  const xOf = (index: number): number =>
    plot.left + (first > 0 ? ELLIPSIS_WIDTH : 0) + (index - first) * pitch;
  const top = bands.list.top + 2;

  return (
    <g className="strip" role="img" aria-label={`List: ${shown.map(textAt).join(', ') || 'empty'}`}>
      {shown
        .map((index) => {
          if (frame.isScrubbed) return { index, key: String(index - first) };
          // Keyed by value, so that a chip travels when the list is sorted.
          const interval = intervalAt(list, index);
          const twins = shown.filter(
            (other) => other < index && sameInterval(intervalAt(list, other), interval),
          ).length;
          return { index, key: `${interval.start} ${interval.stop} ${twins}` };
        })
        .sort((one, other) => (one.key < other.key ? -1 : 1))
        .map(({ index, key }) => {
          const isOut = step.zones[0]?.isWindow
            ? index < step.zones[0].from || index >= step.zones[0].to
            : index < step.passed;
          const look = index === step.index ? 'picked' : isOut && !frame.isFinished && 'faded';
          return (
            <Chip
              key={key}
              text={textAt(index)}
              look={look || ''}
              role={index === addedAt ? 'new' : 'given'}
              x={xOf(index)}
              y={top}
              width={pitch - 5}
              height={chipHeight}
            />
          );
        })}
      {[first > 0 && plot.left, end < list.length && xOf(end)].map(
        (x, side) =>
          x !== false && (
            <text key={side} className="aside" x={x} y={top + chipHeight / 2}>
              …
            </text>
          ),
      )}
      {filled(
        step.zones.map((zone) => ({
          ...zone,
          from: Math.max(zone.from, first),
          to: Math.min(zone.to, end),
        })),
      ).map(({ label, from, to }) => (
        <g key={label} className="zone">
          <path d={`M${xOf(from)} ${top + chipHeight + 1}v3H${xOf(to) - 5}v-3`} />
          <text x={(xOf(from) + xOf(to) - 5) / 2} y={top + chipHeight + 5 + 6 * plot.textScale}>
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}
