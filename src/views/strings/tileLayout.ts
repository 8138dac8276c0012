import type { StringStep } from '../../engine/strings/step';
import type { StringProblem } from '../../engine/strings/verdict';
import { ascending } from '../../engine/window';
import { placesOf, TILE_SHARE, type Geometry } from './geometry';
import { TILE_ASPECT } from './Tile';

export interface Slot {
  /** Null stands for positions that are left out. */
  position: number | null;
  x: number;
  line: number;
}

export interface TileLayout {
  slots: Slot[];
  size: number;
  /** The middle of A's row (0) or B's row (1) on a line. */
  yOf(line: number, row: number): number;
}

/** The position that a step is about. */
export function focusOf(
  { a, b }: StringProblem,
  { kind, position, clash, taken }: StringStep,
): number {
  const focus =
    position ?? clash?.later ?? (kind === 'unequal' ? Math.min(a.length, b.length) : taken);
  return Math.max(0, Math.min(focus, Math.max(a.length, b.length) - 1));
}

/** A page of positions that holds `focus`. The two positions of a clash stay in sight as well. */
function windowed(
  length: number,
  focus: number,
  step: StringStep,
  slots: number,
): (number | null)[] {
  const pinned = step.clash ? [step.clash.earlier, step.clash.later] : [];
  // Each pinned position, and each end of the page, may need a slot for an ellipsis.
  const size = Math.max(3, slots - 2 - 2 * pinned.length);
  const from = Math.min(focus - (focus % size), length - size);
  const positions = ascending([...Array.from({ length: size }, (_, at) => from + at), ...pinned]);
  const marked = positions.flatMap((position, at) =>
    position - 1 === (positions[at - 1] ?? -1) ? [position] : [null, position],
  );
  return positions.at(-1) === length - 1 ? marked : [...marked, null];
}

export function layOutTiles(
  length: number,
  focus: number,
  step: StringStep,
  geometry: Geometry,
): TileLayout {
  const { lines, columns, pitch, ruler, lineHeight, isWindowed } = geometry;
  const positions = isWindowed
    ? windowed(length, focus, step, lines * columns)
    : [...Array(length).keys()];
  const xAt = placesOf(geometry, columns, pitch);
  const size = pitch * TILE_SHARE;
  const rowHeight = size * TILE_ASPECT + 0.06 * pitch;
  return {
    slots: positions.map((position, place) => ({
      position,
      x: xAt(place % columns),
      line: Math.floor(place / columns),
    })),
    size,
    yOf: (line, row) => 6 + line * lineHeight + ruler + (row + 0.5) * rowHeight,
  };
}
