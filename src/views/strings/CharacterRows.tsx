import type { ReactNode } from 'react';
import type { Role } from '../../engine/sentence';
import { characterAt } from '../../engine/strings/characters';
import { visibleSign } from '../../engine/strings/signs';
import type { StringStep } from '../../engine/strings/step';
import { pairOf } from '../../engine/strings/verdict';
import { moveFocus } from '../controls/moveFocus';
import { classNames, type StringFrame } from './frame';
import { isHovered, SIDES } from './hover';
import { Tile, TILE_ASPECT } from './Tile';
import type { Slot, TileLayout } from './tileLayout';

const clashPositions = ({ clash }: StringStep): number[] =>
  clash ? [clash.earlier, clash.later] : [];

function Ruler({ step, geometry, tiles }: StringFrame): ReactNode {
  const { slots, size, yOf } = tiles;
  const last = slots.findLast(({ position }) => position !== null)?.position ?? 0;
  const room = (String(last).length * 7.5 + 4) * geometry.textScale;
  const every = room <= geometry.pitch ? 1 : 5;
  const clashing = clashPositions(step);
  const picked = slots.filter(
    ({ position }) =>
      position !== null && (position === step.position || clashing.includes(position)),
  );
  const crowds = (slot: Slot, other: Slot): boolean =>
    other !== slot && other.line === slot.line && Math.abs(other.x - slot.x) < room - 1;

  return slots.map((slot, place) => {
    const { position, x, line } = slot;
    const isPicked = picked.includes(slot);
    const neighbour = picked.find((other) => crowds(slot, other));
    if (position === null || (!isPicked && (position % every !== 0 || neighbour))) return null;
    // Two long numbers side by side would overprint, so each moves away from the other.
    const shift = neighbour
      ? (Math.sign(x - neighbour.x) * (room - Math.abs(x - neighbour.x))) / 2
      : 0;
    return (
      <text
        key={place}
        className="aside position"
        data-role={isPicked ? (clashing.includes(position) ? 'clash' : 'current') : undefined}
        x={x + shift}
        y={yOf(line, 0) - size * 0.72 - 8 * geometry.textScale}
      >
        {position}
      </text>
    );
  });
}

/** An outline round both characters at a position. */
function Cursor(props: { tiles: TileLayout; position: number | null; role: Role }): ReactNode {
  const { tiles, position, role } = props;
  const { slots, size, yOf } = tiles;
  const slot = position !== null && slots.find((other) => other.position === position);
  if (!slot) return null;
  const margin = size * 0.07;
  const top = (size * TILE_ASPECT) / 2 + margin;
  return (
    <rect
      className="cursor"
      data-role={role}
      transform={`translate(${slot.x} ${yOf(slot.line, 0)})`}
      x={-size / 2 - margin}
      y={-top}
      width={size + 2 * margin}
      height={yOf(0, 1) - yOf(0, 0) + 2 * top}
      rx={size * 0.26}
    />
  );
}

function Row({ frame, row }: { frame: StringFrame; row: number }): ReactNode {
  const { lesson, step, hovered } = frame;
  const { problem } = lesson;
  const { slots, size, yOf } = frame.tiles;
  const { side, name } = SIDES[row];
  const text = problem[side];
  const shorter = Math.min(problem.a.length, problem.b.length);
  const hasRunOut = step.kind === 'unequal' || step.kind === 'leftover';
  const firstPlace = slots.findIndex(({ position }) => position !== null);

  const tiles = slots.map(({ position, x, line }, place) => {
    const y = yOf(line, row);
    if (position === null)
      return (
        <text key={place} className="aside position" aria-hidden="true" x={x} y={y}>
          …
        </text>
      );
    if (position >= text.length) {
      const height = size * TILE_ASPECT;
      return (
        <rect
          key={place}
          className="missing"
          x={x - size / 2}
          y={y - height / 2}
          width={size}
          height={height}
          rx={size * 0.2}
        />
      );
    }
    const [character, id] = [characterAt(text, position), text.ids[position]];
    const atFault = clashPositions(step).includes(position) || (hasRunOut && position >= shorter);
    const isRead = position < step.taken || (atFault && !hasRunOut);
    const spoken = character === ' ' ? 'space' : visibleSign(character);
    return (
      <Tile
        // Tiles are keyed by place, so that a window that moves reuses them.
        key={place}
        {...{ character, size, x, y, side, id }}
        pair={isRead ? pairOf(problem, side, id) : undefined}
        label={`${spoken}, position ${position}${atFault ? ', at fault' : ''}`}
        isTabStop={place === firstPlace}
        className={classNames({ fault: atFault, lit: isHovered(hovered, side, id) })}
      />
    );
  });
  return (
    <g
      role="group"
      aria-label={`Characters of ${name}`}
      onKeyDown={(event) => moveFocus(event, 'row', '.tile')}
    >
      {tiles}
    </g>
  );
}

/** Both strings, a tile a character, with the cursor and any clash marked. */
export function CharacterRows({ frame }: { frame: StringFrame }): ReactNode {
  const { step, tiles, geometry } = frame;
  const lines = [...Array(geometry.lines).keys()];
  return (
    <>
      <g aria-hidden="true" data-role="plain">
        <Ruler {...frame} />
        {lines.flatMap((line) =>
          SIDES.map(({ name }, row) => (
            <text key={name + line} className="lane-name" x={14} y={tiles.yOf(line, row)}>
              {name}
            </text>
          )),
        )}
        <Cursor
          tiles={tiles}
          position={step.position}
          role={step.kind === 'leftover' ? 'clash' : 'current'}
        />
        {clashPositions(step).map((position, place) => (
          <Cursor key={place} tiles={tiles} position={position} role="clash" />
        ))}
      </g>
      <Row frame={frame} row={0} />
      <Row frame={frame} row={1} />
    </>
  );
}
