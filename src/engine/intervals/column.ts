import { bisect } from '../search';

type Numbers = Float64Array | Uint32Array;

/** Numbers held as pieces of typed arrays, end to end, so that an edit copies none of them. */
export interface Column {
  length: number;
  /** There is always at least one. */
  pieces: Numbers[];
  /** The index at which each piece begins. */
  offsets: number[];
  /** The array that it was cut from, and keeps in memory. */
  source: Numbers;
}

export function columnOf(source: Numbers, pieces = [source]): Column {
  let length = 0;
  const offsets = pieces.map((piece) => (length += piece.length) - piece.length);
  return { length, pieces, offsets, source };
}

function pieceAt({ offsets }: Column, index: number): number {
  return bisect(1, offsets.length, (piece) => offsets[piece] > index) - 1;
}

export function valueAt(column: Column, index: number): number {
  const { pieces, offsets } = column;
  if (pieces.length === 1) return pieces[0][index];
  const piece = pieceAt(column, index);
  return pieces[piece][index - offsets[piece]];
}

/** The stretch [from, to) of a column. */
export function cut(column: Column, from: number, to: number): Column {
  const { pieces, offsets, source } = column;
  if (pieces.length === 1) return columnOf(source, [pieces[0].subarray(from, to)]);
  const first = pieceAt(column, from);
  const within = pieces
    .slice(first, pieceAt(column, Math.max(from, to - 1)) + 1)
    .map((piece, place) => {
      const offset = offsets[first + place];
      return piece.subarray(Math.max(0, from - offset), to - offset);
    });
  return columnOf(source, within);
}

/** Gives [from, to) as one array, for fast loops. The array may be shared, so do not write to it. */
export function valuesIn(column: Column, from: number, to: number): Numbers {
  const { pieces, offsets } = cut(column, from, to);
  if (pieces.length === 1) return pieces[0];
  const values = new Float64Array(to - from);
  pieces.forEach((piece, place) => values.set(piece, offsets[place]));
  return values;
}

/** A column with the item at `index` taken out, or with `value` put in there. */
export function edited(column: Column, index: number, value?: number): Column {
  const pieces = [
    ...cut(column, 0, index).pieces,
    ...(value === undefined ? [] : [Float64Array.of(value)]),
    ...cut(column, value === undefined ? index + 1 : index, column.length).pieces,
  ].filter(({ length }) => length > 0);
  return columnOf(column.source, pieces.length > 0 ? pieces : [new Float64Array()]);
}

/** The first index of `value`, or -1. */
export function indexOf({ pieces, offsets }: Column, value: number): number {
  for (const [place, piece] of pieces.entries()) {
    const index = piece.indexOf(value);
    if (index >= 0) return offsets[place] + index;
  }
  return -1;
}

export const FIRST_CAPACITY = 256;

/** A copy with eight times the room. Memory that is never written to costs nothing. */
export function grown<Numbers extends Float64Array | Uint32Array>(values: Numbers): Numbers {
  const copy = new (values.constructor as new (length: number) => Numbers)(8 * values.length);
  copy.set(values);
  return copy;
}
