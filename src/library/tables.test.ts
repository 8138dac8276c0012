import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../engine/intervals/operations';
import { FORMAT_NAMES } from '../job/formats';
import { runCommand } from '../testing/command';
import { workbook } from '../testing/workbook';
import { run } from './tables';

const BOOKINGS = 'room,who,start,end\nOak,Zoë,1,5\nOak,Bo,4,8\nElm,Cy,2,3\n';

test('it gives the rows, the notes and the download of the command', async () => {
  const answer = await run('overlaps', BOOKINGS, { group: 'room', keep: 'rows', depth: 3 });
  expect(answer.columns).toEqual(['room', 'who', 'start', 'end', 'who_2']);
  const rows = [{ room: 'Oak', who: 'Zoë', start: 4, end: 5, who_2: 'Bo' }];
  expect([[...answer.rows], [...answer.rows]]).toEqual([rows, rows]);
  expect(answer.notes).toEqual([
    { code: 'unused', message: '--depth is not used: rows are listed in pairs.', remedies: [] },
  ]);
  expect(answer.readings).toEqual([expect.stringContaining('3 rows of numbers')]);
  expect(answer.text()).toBe('\ufeffroom,who,start,end,who_2\nOak,Zoë,4,5,Bo\n');
  expect(JSON.parse(answer.text('json'))).toEqual(rows);
  expect(() => answer.text('tuples')).toThrow('tuples has no place for rows.');
});

test.each([
  ['bytes', new TextEncoder().encode('1-4, 2-6')],
  ['a buffer', new TextEncoder().encode('1-4, 2-6').buffer],
  [
    'a workbook',
    workbook({
      Sheet: [
        [1, 4],
        [2, 6],
      ],
    }),
  ],
  [
    'objects',
    [
      { from: 1, to: 4 },
      { from: 2n, to: 6 },
    ],
  ],
  [
    'pairs',
    [
      [1, 4],
      [2, 6],
    ],
  ],
])('it reads %s', async (_, input) => {
  expect([...(await run('merge', input)).rows]).toEqual([{ start: 1, end: 6 }]);
});

test('objects keep their types, their dates and their open ends', async () => {
  const rows = [{ id: 7, ok: true, tag: null, start: 1, end: Infinity }];
  expect([...(await run('subtract', rows, { n: [[4, 5]], keep: 'rows' })).rows]).toEqual([
    { ...rows[0], end: 4 },
    { ...rows[0], start: 5 },
  ]);
  const day = [{ start: new Date('2027-03-01T08:00Z'), end: new Date('2027-03-01T16:00Z') }];
  const free = await run('free', day, {
    n: 'Mon 08:00-18:00',
    zone: 'Europe/Berlin',
    totals: true,
  });
  expect([...free.rows]).toEqual([{ count: 2, hours: 2 }]);
  expect([...(await run('merge', [])).rows]).toEqual([]);
});

test('several inputs go by their names', async () => {
  const [a, b] = ['a.bed', 'b.bed'].map((name, at) => ({ name, content: `x\t${at}\t5` }));
  const answer = await run('merge', a, { also: [b], subgroup: 'file' });
  expect(answer.text()).toBe('x · a.bed\t0\t5\nx · b.bed\t1\t5\n');
});

test('details are in the rows, though the download of a typed list has no place for them', async () => {
  const answer = await run('merge', '(1,4), (2,6)', { details: true });
  expect([...answer.rows]).toEqual([{ start: 1, end: 6, count: 2, labels: '' }]);
  expect([answer.text(), answer.text('tsv')]).toEqual(['(1,6)\n', '1\t6\t2\t\n']);
});

test('a question is an error with the command’s message, and remedies that settle it', async () => {
  const text = 'start,end\n03/04/2027,05/04/2027';
  const error = await run('merge', text).catch((thrown) => thrown);
  const { notes } = await runCommand(['merge'], text);
  expect(error.message.replace('input', 'standard input')).toBe(notes);
  expect(error.remedies.map(({ label }) => label)).toEqual(['Day first', 'Month first']);
  const answer = await run('merge', text, error.remedies[0].options);
  expect(answer.text('tuples')).toBe('(2027-04-03,2027-04-05)\n');
});

test.each([
  [['nearest', '1-2'], /no operation called "nearest"/],
  [['merge', '1-2', { grup: 'a' }], /no option called "grup"/],
  [['merge', '1-2', { rule: 'near' }], /--rule cannot be "near"/],
  [['subtract', '1-2'], /needs a second list/],
  [['split', '1-2', { n: '1-2' }], /takes no second list/],
  [['merge', 12], /input must be text, bytes or an array/],
  [['merge', [{ start: 1, end: NaN }]], /Item 1/],
  [['merge', '2027-03-01..inf', { format: 'ics' }], /open end/],
])('%j is rejected', async (given, message) => {
  await expect(run(...given)).rejects.toThrow(message);
});

test('it names every operation and format in its types', () => {
  const types = readFileSync('src/library/tables.ts', 'utf8');
  const union = (names) => names.map((name) => `'${name}'`).join(' | ');
  expect(types).toContain(union(OPERATIONS.map(({ id }) => id)));
  expect(types).toContain(union(FORMAT_NAMES));
});

test('an empty array has an empty answer, whatever its columns were to be', async () => {
  const answer = await run('overlaps', [], { group: 'room', keep: 'rows', min: null });
  expect([...answer.rows]).toEqual([]);
});

test('more files must be given as an array', async () => {
  await expect(run('merge', '1-2', { also: '3-4' })).rejects.toThrow('must be an array');
});

test('an option that only one of several files needs is not called unused', async () => {
  const also = ['start,duration\n2027-03-10 15:00,20'];
  const first = 'start,end\n2027-03-10 09:00,2027-03-10 10:00';
  const codes = async (options) =>
    (await run('merge', first, options)).notes.map(({ code }) => code);
  expect(await codes({ also, unit: 'minutes' })).not.toContain('unused');
  expect(await codes({ also: [first], unit: 'minutes' })).toContain('unused');
});
