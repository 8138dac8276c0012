import type { Dice } from '../random';
import type { Interval } from './list';

/** A tidy list, and an N that meets some of it but not all, often by only just touching. */
export function practiceIntervals(roll: Dice): { list: Interval[]; added: Interval } {
  const list: Interval[] = [];
  for (let count = roll(4, 6), start = roll(0, 3); count > 0; count--) {
    const stop = start + roll(1, 4);
    list.push({ start, stop });
    start = stop + roll(2, 3);
  }
  const first = roll(0, list.length - 3);
  const last = first + roll(1, 2);
  const added = { start: list[first].stop - roll(0, 1), stop: list[last].start + roll(-1, 1) };
  return { list, added };
}
