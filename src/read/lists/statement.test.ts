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
  ['Intervals=[[1,3]]\nNew Interval=[4,6]', '[[1,3]]', '[4,6]'],
  ['Input: intervals[][] = [[1, 3]], newInterval[] = [5, 6]', '[[1, 3]]', '[5, 6]'],
  ['int[][] intervals = {{1,3}};\nint[] newInterval = new int[]{2,5};', '{{1,3}}', '{2,5}'],
  ['Input: arr[][] = [[1, 3]]', '[[1, 3]]', null],
  ['insert([[1,3],[6,9]], [2,5])', '[[1,3],[6,9]]', '[2,5]'],
  ['{"intervals":[{"start":1,"end":3}],"total":1}', '[{"start":1,"end":3}]', null],
  ['intervals = [[1,3],[2,6]]', '[[1,3],[2,6]]', null],
])('%j is a statement', (text, list, added) => {
  expect(readIntervalStatement(text)).toEqual({ list, added, integer: false, hasMore: false });
});

test.each([
  'intervals = [[1,3]]\nOutput: [[1,3]]\nExample 2: intervals = [[1,4]], newInterval = [9,10]',
  'intervals = [[1,3]]\n# more\n[[20,30]]',
  'intervals = [[1,3]]\nextra = [2,5]',
])('%j is known to hold more than was taken', (text) => {
  expect(readIntervalStatement(text)).toMatchObject({
    list: '[[1,3]]',
    added: null,
    hasMore: true,
  });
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
