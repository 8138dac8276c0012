import { expect, test } from 'vitest';
import { readIntervalStatement, readStringStatement } from './statement';

test.each([
  ['Input $S = (1,4), (8,10); $N = (2,6)\nOutput: (1,6), (8,10)', '(1,4), (8,10)', '(2,6)'],
  [
    'Example 1:\n\nInput: intervals = [[1,3]], newInterval = [2,5] Output: [[1,5]]',
    '[[1,3]]',
    '[2,5]',
  ],
  ['newInterval = [start, end] is new.\nintervals = [], newInterval = [2,5]', '[]', '[2,5]'],
  ['raku merge.raku -N=“(2,6)” -S=“(1,4)”', '(1,4)', '(2,6)'],
  ['{"intervals": [[1,4]], "newInterval": [2,6]}', '[[1,4]]', '[2,6]'],
  ['S = (1,4),\n  (8,10)\nN = 2-6', '(1,4),\n  (8,10)', '2-6'],
  ['intervals = [[1,3],[2,6]]', '[[1,3],[2,6]]', null],
])('%j is a statement', (text, list, added) => {
  expect(readIntervalStatement(text)).toEqual({ list, added, integer: false });
});

test.each([
  '(1,4)',
  'start,end,note\n1,4,S=1',
  'Intervals: 2026\nstart,end\n1,4',
  'Number of intervals: 2\n1,4\n5,6',
])('%j is not a statement', (text) => expect(readIntervalStatement(text)).toBeNull());

test.each([
  ['Input: $A = "abc"; $B = "xyz"', { a: 'abc', b: 'xyz' }],
  ['s = “egg”, t = “add”', { a: 'egg', b: 'add' }],
  ['s = "a\\"b", t = \'\'', { a: 'a"b', b: '' }],
  ['s = "egg"', null],
])('the strings in %j', (text, strings) => expect(readStringStatement(text)).toEqual(strings));
