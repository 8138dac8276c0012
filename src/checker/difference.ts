import type { Pair } from './report';

export interface Difference {
  sentence: string;
  /** The intervals at fault in their answer, and the ones that should be there. */
  theirs: Pair[];
  right: Pair[];
}

const write = (pair: Pair): string => `[${pair}]`;
export const same = (first: Pair, second: Pair): boolean =>
  first[0] === second[0] && first[1] === second[1];
export const covers = (outer: Pair, inner: Pair): boolean =>
  outer[0] <= inner[0] && inner[1] <= outer[1];

/** What is left of `pairs` once each of `others` has taken out one that equals it. */
function unmatched(pairs: Pair[], others: Pair[]): Pair[] {
  const spare = new Map<string, number>();
  for (const key of others.map(write)) spare.set(key, (spare.get(key) ?? 0) + 1);
  return pairs.filter((pair) => {
    const count = spare.get(write(pair)) ?? 0;
    spare.set(write(pair), count - 1);
    return count <= 0;
  });
}

function whatBecameOf(wanted: Pair, extra: Pair[]): string {
  const near = extra.filter(([start, stop]) => start <= wanted[1] && wanted[0] <= stop);
  if (near.length === 0) return `${write(wanted)} is missing.`;
  if (near.length > 1 && near.every((pair) => covers(wanted, pair))) {
    return `${write(near[0])} and ${write(near[1])} should be part of one interval, ${write(wanted)}.`;
  }
  const fault = covers(wanted, near[0])
    ? 'is too short'
    : covers(near[0], wanted)
      ? 'is too long'
      : 'has the wrong ends';
  return `${write(near[0])} ${fault}: it should be ${write(wanted)}.`;
}

/** Says how a wrong list of intervals differs from the right one. */
export function differenceBetween(answer: Pair[], expected: Pair[]): Difference {
  const [theirs, right] = [unmatched(answer, expected), unmatched(expected, answer)];
  const say = (sentence: string): Difference => ({ sentence, theirs, right });
  const reversed = theirs.find(([start, stop]) => stop < start);
  if (reversed) return say(`${write(reversed)} ends before it starts.`);
  // A second copy of a right interval is not a wrong interval, and must not be described as one.
  const strays = theirs.filter((pair) => !expected.some((other) => same(pair, other)));
  if (right.length > 0) return say(whatBecameOf(right[0], strays));
  if (strays.length > 0) return say(`${write(strays[0])} should not be there.`);
  if (theirs.length > 0) return say(`${write(theirs[0])} is there more than once.`);
  return say('These are the right intervals, but they are not in order of start.');
}
