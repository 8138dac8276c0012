import type { ReactNode } from 'react';
import { firstPosition } from '../../engine/strings/characters';
import { pairOf } from '../../engine/strings/verdict';
import { classNames, type StringFrame } from './frame';
import { isHovered, SIDES } from './hover';
import { Tile } from './Tile';

/** Under each position, the index where its character first occurs. */
export function IndexRows({ frame }: { frame: StringFrame }): ReactNode {
  const { lesson, step, geometry, tiles, hovered } = frame;
  const { problem } = lesson;
  const { divider, textScale, lines, ruler } = geometry;
  const numbered = tiles.slots.flatMap(({ position, ...slot }) =>
    position !== null && position < step.taken ? [{ ...slot, position }] : [],
  );
  // The two rows of a line are moved apart, to make room for the sign between them.
  const yOf = (line: number, row: number): number =>
    divider + 22 * textScale + tiles.yOf(line, row) - (row === 0 ? ruler - 4 : 0);
  const comparedTo =
    step.kind === 'number' ? -1 : (step.position ?? step.taken) - Number(step.kind === 'read');
  const description = SIDES.map(
    ({ side, name }) =>
      `${name}: ${numbered.map(({ position }) => firstPosition(problem[side], position)).join(', ')}`,
  );

  return (
    <g role="img" aria-label={`First indices. ${description.join('. ')}`} data-role="plain">
      <text className="aside" x={14} y={divider + 14 * textScale}>
        Where each character first occurs
      </text>
      {numbered
        .filter(({ position }) => position <= comparedTo)
        .map(({ position, x, line }, place) => {
          const differs = position === step.clash?.later;
          return (
            <text
              key={place}
              className="position"
              data-role={differs ? 'clash' : 'result'}
              fontSize={18 * textScale}
              x={x}
              y={(yOf(line, 0) + yOf(line, 1)) / 2}
            >
              {differs ? '≠' : '='}
            </text>
          );
        })}
      {SIDES.map(({ side, name }, row) => (
        <g key={side}>
          {Array.from({ length: lines }, (_, line) => (
            <text key={line} className="lane-name" x={14} y={yOf(line, row)}>
              {name}
            </text>
          ))}
          {numbered.map(({ position, x, line }, place) => {
            const id = problem[side].ids[position];
            return (
              <Tile
                key={place}
                character={String(firstPosition(problem[side], position))}
                {...{ x, y: yOf(line, row), size: tiles.size, side, id }}
                pair={pairOf(problem, side, id)}
                className={classNames({
                  fault: position === step.clash?.later,
                  marked: position === step.position,
                  lit: isHovered(hovered, side, id),
                })}
              />
            );
          })}
        </g>
      ))}
    </g>
  );
}
