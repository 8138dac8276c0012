import { expect, test } from 'vitest';
import { openFiles } from './openFiles';

const open = (files, options = {}) =>
  openFiles(
    Object.entries(files).map(([name, text]) => ({ name, bytes: new TextEncoder().encode(text) })),
    options,
  );

test.each([
  [
    { 'a/ana.csv': 'what,start,end\n"x, y",1,4', 'b/bo.tsv': 'Start\tEnd\tWhat\n2\t6\tz' },
    'what,start,end,file\n"x, y",1,4,ana.csv\nz,2,6,bo.tsv',
  ],
  [
    { 'a/list': '(5,6), (1,2)', 'b/list': '3-4' },
    'start,end,file\n5,6,a/list\n1,2,a/list\n3,4,b/list',
  ],
  [
    { 'a.bed': 'chr1\t1\t4', 'b.bed': 'chr2\t2\t6' },
    '#chrom\tstart\tend\tfile\nchr1\t1\t4\ta.bed\nchr2\t2\t6\tb.bed',
  ],
])('%j make one table, which can be grouped by file', async (files, text) => {
  const { value } = await open(files, { names: { group: 'file' } });
  expect(value.text).toBe(text);
  expect(value.dataset.groups).toHaveLength(2);
});

test.each([
  [
    { a: 'start,end\n1,2', b: 'from,to\n1,2' },
    /same columns. “a” has start, end, but “b” has from, to/,
  ],
  [{ a: 'start,end\n1,2', b: 'start,end\n1,2\n3,x' }, /^“b”: Line 3/],
])('%j are refused by name', async (files, message) => {
  expect((await open(files)).error.message).toMatch(message);
});
