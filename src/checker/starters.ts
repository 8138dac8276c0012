import type { ProblemName } from './names';

export const STARTERS: Record<ProblemName, string> = {
  isomorphic: `// Can a one-to-one mapping of characters turn s into t?
// s and t are non-empty ASCII strings of equal length.
function isIsomorphic(s, t) {
  // This passes "egg", "add" and "foo", "bar".
  // Press Check to see what it misses, or paste your own.
  const map = new Map();
  for (let i = 0; i < s.length; i++) {
    if (map.has(s[i]) && map.get(s[i]) !== t[i]) return false;
    map.set(s[i], t[i]);
  }
  return true;
}
`,
  insert: `// Insert newInterval, merging whatever it touches.
// intervals is sorted, disjoint and may be empty.
// Ends are whole numbers from 0 to 100,000.
function insert(intervals, newInterval) {
  // Press Check to see what this misses, or paste your own.
  const [start, stop] = newInterval;
  const before = intervals.filter((pair) => pair[1] < start);
  const after = intervals.filter((pair) => pair[0] > stop);
  return [...before, [start, stop], ...after];
}
`,
  merge: `// Merge the intervals that touch, and sort the result.
// intervals is not empty, and is in any order.
// Ends are whole numbers from 0 to 10,000.
function merge(intervals) {
  // Press Check to see what this misses, or paste your own.
  const result = [];
  for (const [start, stop] of intervals.sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = stop;
    else result.push([start, stop]);
  }
  return result;
}
`,
};
