import { memo, type ReactNode } from 'react';
import { counted } from '../../engine/sentence';
import { visibleSign } from '../../engine/strings/signs';
import { pairOf } from '../../engine/strings/verdict';
import { pairColour } from '../controls/pairColour';
import { mappingOf, type Arrow } from './arrows';
import { classNames, type StringFrame } from './frame';
import { placesOf, TILE_SHARE } from './geometry';
import { isHovered, SIDES, type Side } from './hover';
import { Tile, TILE_ASPECT } from './Tile';

const TAGS: Partial<Record<Arrow['state'], string>> = { refused: 'clash', lost: 'lost' };
/** Arrows longer than this many tiles add nothing. */
const LONGEST_ARROW = 2.4;

interface ArrowShapeProps extends Pick<Arrow, 'state' | 'clashes'> {
  pair: number;
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  bothWays: boolean;
  bold: boolean;
}

const ArrowShape = memo(function ArrowShape(props: ArrowShapeProps): ReactNode {
  const { state, clashes, pair, x1, y1, x2, y2, bothWays, bold } = props;
  const isBroken = state in TAGS;
  const y = (y1 + y2) / 2;
  // The dash is a little longer than the curve can be, so sliding it along draws the curve in.
  const length = Math.ceil(Math.abs(x2 - x1) + y2 - y1);
  const drawing = !isBroken && {
    strokeDasharray: `${length} ${length + 8}`,
    strokeDashoffset: state === 'unknown' ? length + 4 : 0,
  };
  return (
    <g
      className={classNames({ arrow: true, [isBroken ? 'broken' : state]: true, bold })}
      data-role={clashes ? 'clash' : undefined}
      data-pair={clashes ? undefined : pairColour(pair)}
      data-page-only={state === 'unknown' || undefined}
    >
      <path
        className="shaft"
        d={`M${x1} ${y1}C${x1} ${y + 8} ${x2} ${y - 8} ${x2} ${y2}`}
        {...drawing}
      />
      <path
        className="head"
        d={`M${x2 - 4} ${y2 - 6}l4 6 4-6${bothWays && !isBroken ? `M${x1 - 4} ${y1 + 6}l4-6 4 6` : ''}`}
      />
    </g>
  );
});

/** A's distinct characters above B's, with the arrows learned so far. */
export function MappingDiagram({ frame }: { frame: StringFrame }): ReactNode {
  const { lesson, step, focus, geometry, hovered } = frame;
  const { problem, method } = lesson;
  const { divider, textScale, height, room } = geometry;
  const { nodes, arrows, size: entries } = mappingOf(lesson, step, focus, geometry.capacity);
  const count = Math.max(nodes[0].length, nodes[1].length);
  // A tag goes below B's row, where no arrow can be, so room is kept for it there.
  const [top, bottom] = [divider + 28 * textScale, height - 26 * textScale];
  const size = Math.min((room / count) * TILE_SHARE, (bottom - top) / 4.2, 60 * textScale);
  const tileHeight = size * TILE_ASPECT;
  const span = Math.min(bottom - top - tileHeight, tileHeight + Math.max(90, LONGEST_ARROW * size));
  const rows = [-1, 1].map((side) => (top + bottom + side * span) / 2);
  const xAt = placesOf(geometry, count, Math.min(room / count, 2.2 * size));
  const xOf = (row: number, id: number): number => xAt(nodes[row].indexOf(id));
  const atCursor = (side: Side, id: number): boolean =>
    step.position !== null && problem[side].ids[step.position] === id;
  const bothWays = method.picture === 'two-maps';
  const broken = arrows.find(({ state }) => state in TAGS);
  const reached = Math.max(step.taken, (step.clash?.later ?? -1) + 1);

  const description = arrows
    .filter(({ state }) => state !== 'unknown')
    .map(
      ({ from, to, state }) =>
        `${visibleSign(problem.a.alphabet[from])} to ${visibleSign(problem.b.alphabet[to])}${TAGS[state] ? ` (${TAGS[state]})` : ''}`,
    );

  return (
    <g role="img" aria-label={`Mapping: ${description.join(', ') || 'empty'}`} data-role="plain">
      <text className="aside" x={14} y={divider + 14 * textScale}>
        {bothWays ? 'Two maps, A → B and B → A' : 'One map, A → B'} · {counted(entries, 'pair')}
        {nodes[0].length < problem.a.alphabet.length && ', some shown'}
      </text>
      {arrows.map(({ from, to, state, clashes }) => (
        <ArrowShape
          key={`${from} ${to} ${TAGS[state]}`}
          {...{ state, clashes, bothWays }}
          pair={from}
          bold={
            hovered
              ? isHovered(hovered, 'a', from) || isHovered(hovered, 'b', to)
              : atCursor('a', from) && step.kind !== 'read'
          }
          x1={xOf(0, from)}
          y1={rows[0] + tileHeight / 2 + 3}
          x2={xOf(1, to)}
          y2={rows[1] - tileHeight / 2 - 3}
        />
      ))}
      {SIDES.map(({ side, name }, row) => (
        <g key={side}>
          <text className="lane-name" x={14} y={rows[row]}>
            {name}
          </text>
          {nodes[row].map((id) => (
            <Tile
              key={id}
              {...{ size, side, id }}
              character={problem[side].alphabet[id]}
              x={xOf(row, id)}
              y={rows[row]}
              pair={problem[side].firstAt[id] < reached ? pairOf(problem, side, id) : undefined}
              className={classNames({
                marked: atCursor(side, id),
                lit: isHovered(hovered, side, id),
              })}
            />
          ))}
        </g>
      ))}
      {broken && (
        <g
          className="tag"
          data-role="clash"
          transform={`translate(${xOf(1, broken.to)} ${rows[1] + tileHeight / 2 + 13 * textScale}) scale(${textScale})`}
        >
          <rect x={-23} y={-9} width={46} height={18} rx={9} />
          <text>{TAGS[broken.state]}</text>
        </g>
      )}
    </g>
  );
}
