import { pairs as neighbours } from 'd3-array';
import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Pair } from '../../checker/report';
import { ascending } from '../../engine/window';

/** The row of each interval: the first in which it meets nothing. */
export function rowsFor(pairs: Pair[], mayTouch = false): number[] {
  const meet = ([a, b]: Pair, [c, d]: Pair): boolean =>
    mayTouch ? a < d && c < b : a <= d && c <= b;
  const rows: number[] = [];
  for (const pair of pairs) {
    const taken = rows.filter((_, other) => meet(pairs[other], pair));
    rows.push([...rows.keys(), rows.length].find((row) => !taken.includes(row)) ?? 0);
  }
  return rows;
}

export interface Axis {
  scale: ScaleLinear<number, number>;
  ticks: number[];
  isToScale: boolean;
}

const [MIN_APART, DIGIT_WIDTH] = [4, 7.5];
const MAX_EVENLY_SPACED = 16;

/** Ends such as 0, 1 and 2,147,483,647 cannot be told apart when drawn to scale, so they are spaced evenly. */
export function axisFor(ends: number[], left: number, right: number): Axis {
  const values = ascending(ends);
  const [least = 0, most = 0] = [values[0], values.at(-1)];
  const linear = scaleLinear(least < most ? [least, most] : [least - 1, most + 1], [left, right]);
  const isToScale =
    values.length > MAX_EVENLY_SPACED ||
    neighbours(values).every(([low, high]) => linear(high) - linear(low) >= MIN_APART);
  const scale = isToScale
    ? linear
    : scaleLinear(
        values,
        values.map((_, rank) => left + ((right - left) * rank) / (values.length - 1)),
      );
  const room = DIGIT_WIDTH * (Math.max(`${least}`.length, `${most}`.length) + 1);
  const wanted = isToScale
    ? linear.ticks((right - left) / Math.max(40, 1.5 * room)).filter(Number.isInteger)
    : values;
  const ticks: number[] = [];
  for (const tick of wanted)
    if (ticks.every((other) => scale(tick) - scale(other) >= room)) ticks.push(tick);
  return { scale: scale.clamp(true), ticks, isToScale };
}

/** How far the axis must stay from the right edge for its last label to fit. */
export const rightMarginFor = (ends: number[]): number =>
  Math.max(16, ...ends.map((end) => (`${end}`.length * DIGIT_WIDTH) / 2 + 2));
