import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { datasetOf } from '../../testing/datasets';
import { sourceCells } from '../dataset/sourceRows';
import { readText } from './formats';
import { BATCH_LENGTH } from './jsonDocument';
import { JsonTable } from './jsonTable';

afterEach(() => vi.restoreAllMocks());

const ITEMS = Array.from({ length: 6000 }, (_, id) => ({
  note: ['a], "b"', "it's", '\\', '{['][id % 4],
  start: 10 * id,
  end: 10 * id + 5,
}));
const array = JSON.stringify(ITEMS);
const columns = { start: ITEMS.map(({ start }) => start), end: ITEMS.map(({ end }) => end) };

test.each([
  ['an array', array],
  ['an indented array', JSON.stringify(ITEMS, null, 2)],
  ['a wrapper', JSON.stringify({ ids: [...Array(20_000).keys()], data: { items: ITEMS } })],
  ['a list for each key', JSON.stringify({ a: ITEMS.slice(0, 3000), b: ITEMS.slice(3000) })],
  ['Python', array.replace(/"(start|end)"/g, "'$1'").replace(/\]$/, ',]')],
  ['lines', ITEMS.map((item) => JSON.stringify(item)).join('\n')],
])('%s is read whole, and never parsed all at once', (_, text) => {
  const parse = vi.spyOn(JSON, 'parse');
  const { list, rows, table } = datasetOf(text);
  expect(Math.max(...parse.mock.calls.map(([piece]) => piece.length))).toBeLessThan(
    1.1 * BATCH_LENGTH,
  );
  expect([...list.starts.source]).toEqual(columns.start);
  expect(ITEMS.map((_, id) => sourceCells(rows, id)[table.columns.indexOf('note')])).toEqual(
    ITEMS.map(({ note }) => note),
  );
});

test('long arrays may be columns', () => {
  const start = Array.from({ length: 30_000 }, (_, id) => 10 * id);
  const [end, ages] = [start.map((value) => value + 5), start.map(() => '0-12')];
  const { list } = datasetOf(JSON.stringify({ start, end, ages }));
  expect([...list.starts.source]).toEqual(start);
});

test('a key that first comes in the last item is a column', () => {
  const text = JSON.stringify([...ITEMS, { late: true, start: 1, end: 2 }]);
  expect(datasetOf(text).table.columns).toEqual(['note', 'start', 'end', 'late']);
});

test.each([
  ['a stray character', array.replace(':50000,', ':50000?,'), array.indexOf(':50000,') + 6],
  ['no end', array.slice(0, -1), array.length - 1],
])('a long array with %s is refused at that place', (_, text, offset) => {
  expect(readText(text).error).toMatchObject({
    message: expect.stringContaining('the JSON cannot be read from here on'),
    offset,
  });
});

test('a row of JSON Lines is named by its line, whatever the lines before it hold', () => {
  const text = '{"a":"x\\ny","start":1,"end":2}\n\n \n{"start":3,"end":4}\n{}\n';
  expect(readText(text).error.message).toMatch(/^Line 5: it has no start and no end/);
});

test('a line that is laid out as the first gives the same cells as it does when parsed', () => {
  const value = fc.constantFrom(
    ...['0', '-0', '7', '07', '1.0', '1.50', '-2.5', '0.25', '0.000001', '0.0000001', '1e3', '-'],
    ...['12345678901234567890', '0.1234567890123456789', 'null', 'true', 'None', '[1]', '{}'],
    ...['""', '"a,b"', '"a\\"b"', '"\\u00e9"', '"é"', '"\t"', '"12"'],
  );
  const lineOf = ([a, b, c], space = '') =>
    `{"a.(":${space}${a},${space}"at":{"start":1,"end":2},"b":[${b},${space}${c}]}`;
  const addIfPlain = vi.spyOn(JsonTable.prototype, 'addIfPlain');
  fc.assert(
    fc.property(fc.tuple(value, value, value), fc.constantFrom('', ' '), (values, space) => {
      const text = `${lineOf([1, 2, 3])}\n${lineOf(values, space)}`;
      const plain = readText(text, { start: 1, end: 2 });
      addIfPlain.withImplementation(
        () => false,
        () => expect(plain).toEqual(readText(text, { start: 1, end: 2 })),
      );
    }),
    { numRuns: 300 },
  );
  expect(addIfPlain.mock.results.filter(({ value }) => value).length).toBeGreaterThan(20);
});

const NUMBERS = [...Array(20_000).keys()];

test('a long array in a lone row has a column for each item, as a short one does', () => {
  const { table } = datasetOf(JSON.stringify({ start: 1, end: 2, ids: NUMBERS }));
  expect(table.columns).toHaveLength(2 + NUMBERS.length);
});

test('a long array that is not the table must still be JSON', () => {
  const text = `{"events":[{"start":1,"end":4}],"ids":[${NUMBERS},oops]}`;
  expect(readText(text).error.offset).toBe(text.indexOf('oops'));
});

test.each([
  ['[{"name":"a","busy":[[1,4]]},{"name":"b","busy":[[7,9,"lunch"]]}]', 'no start and no end'],
  ['{"ann":[{"start":1,"end":4}],"bo":[{"x":7},{"start":8,"end":9}]}', 'no start and no end'],
  ['{"ann":[{"start":1,"end":4}],"bo":[null,{"start":7,"end":9}]}', 'no start and no end'],
])('a faulty item does not hide its list in %s', (text, cause) => {
  expect(readText(text).error.message).toContain(`Item 2: it has ${cause}`);
});

test('an item with its own ends is read among items with lists', () => {
  const { list } = datasetOf('[{"name":"a","busy":[[1,4]]},{"name":"b","start":7,"end":9}]');
  expect([...list.starts.source]).toEqual([1, 7]);
});

test('a list of pairs beside the table is named as left out', () => {
  const { table } = datasetOf('{"a":[{"start":1,"end":4}],"b":[[7,9]],"links":[{"to":"x"}]}');
  expect(table.leftOut).toEqual(['the list “b”']);
});

test('a comment may follow an item on its line', () => {
  const { list } = datasetOf('[{"start":1,"end":4}, // first\n{"start":7,"end":9}]');
  expect([...list.starts.source]).toEqual([1, 7]);
});
