import type { IntervalList } from './list';

export interface Coverage {
  /** The length that at least one interval covers. */
  once: number;
  /** The length that at least two cover. */
  twice: number;
}

/** Measures a sorted list. `lastUnit` is 1 where the stop counts in full, as a last day may. */
export function measureCoverage(list: IntervalList, lastUnit: number): Coverage {
  let [once, twice] = [0, 0];
  let [reach, secondReach] = [-Infinity, -Infinity];
  for (let index = 0; index < list.length; index++) {
    const start = list.start(index);
    const stop = list.stop(index) + lastUnit;
    const shared = Math.min(stop, reach);
    once += Math.max(0, stop - Math.max(start, reach));
    twice += Math.max(0, shared - Math.max(start, secondReach));
    secondReach = Math.max(secondReach, shared);
    reach = Math.max(reach, stop);
  }
  return { once, twice };
}

/** What lies between neighbours in a merged list. With `lastUnit`, the days that neither has. */
export function gapsBetween(result: IntervalList, lastUnit: number): IntervalList {
  const following = new Uint32Array(result.length);
  let length = 0;
  for (let index = 1; index < result.length; index++) {
    if (result.start(index) - result.stop(index - 1) > lastUnit) following[length++] = index;
  }
  return {
    length,
    start: (index) => result.stop(following[index] - 1) + lastUnit,
    stop: (index) => result.start(following[index]) - lastUnit,
  };
}
