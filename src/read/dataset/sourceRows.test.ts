import fc from 'fast-check';
import { expect, test } from 'vitest';
import { datasetOf } from '../../testing/datasets';
import { sourceRow } from './sourceRows';

const cellsOf = ({ rows, list }) =>
  Array.from({ length: list.nextId }, (_, id) => sourceRow(rows, id).cells());

const anyText = fc.string({ unit: fc.constantFrom(...'a0 ,;"\n\té😀') });
const anyRow = fc.tuple(anyText, fc.nat(9), fc.integer({ min: 9, max: 99 }), anyText);
const HEADER = ['who', 'start', 'end', 'note'];

const delimited = (delimiter) => (rows) =>
  [HEADER, ...rows]
    .map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(delimiter))
    .join('\n\n');

test.each(
  Object.entries({
    CSV: delimited(','),
    TSV: delimited('\t'),
    JSON: (rows) =>
      JSON.stringify(
        rows.map((cells) => Object.fromEntries(HEADER.map((name, at) => [name, cells[at]]))),
      ),
  }),
)('every row of %s comes back cell for cell', (_, write) => {
  fc.assert(
    fc.property(fc.array(anyRow, { minLength: 1 }), (given) => {
      const rows = given.map((cells) => cells.map(String));
      expect(cellsOf(datasetOf(write(rows)))).toEqual(rows);
    }),
  );
});

test('rows keep their ids across blocks, comments, skipped rows and rows split at spaces', () => {
  const rows = Array.from({ length: 40_000 }, (_, id) => ['chr1', `00${id}`, '50000', `n${id}`]);
  const lines = rows.map((cells, id) => cells.join(id % 999 === 5 ? ' ' : '\t'));
  lines.splice(20_000, 0, '# note', 'chr1\tx\t4');
  const dataset = datasetOf(lines.join('\n'), { bad: 'skip' });
  expect(cellsOf(dataset)).toEqual(rows);
  expect(sourceRow(dataset.rows, rows.length)).toBeNull();
});
