import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { mergedTuples, messagesOf } from '../../testing/datasets';
import { workbook } from '../../testing/workbook';
import { labelOf } from '../dataset/sourceRows';
import { openSource } from './open';

const open = (bytes, name = 'list.csv', options = {}) =>
  openSource(new File([bytes], name), options);
const resultIn = async (...file) => {
  const { value, error } = await open(...file);
  return error?.message ?? mergedTuples(value.dataset);
};

const CSV = 'name,start,end\r\nZoë €,1,4\r\nKim,8,10\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

function bgzipBlock(text) {
  const member = gzipSync(text);
  const extra = Buffer.from([6, 0, 0x42, 0x43, 2, 0, member.length + 7, 0]);
  const block = Buffer.concat([member.subarray(0, 10), extra, member.subarray(10)]);
  block[3] = 4;
  return block;
}

test.each([
  ['UTF-8', CSV],
  ['UTF-8 with a mark', `\ufeff${CSV}`],
  ['UTF-16', utf16(`\ufeff${CSV}`)],
  ['UTF-16, big end first', utf16(`\ufeff${CSV}`).swap16()],
  ['UTF-16 with no mark', utf16(CSV)],
  ['Windows-1252', Buffer.from(CSV.replace('€', '\x80'), 'latin1')],
  ['gzip', gzipSync(CSV)],
  ['gzip of several members', Buffer.concat([gzipSync(CSV.slice(0, 9)), gzipSync(CSV.slice(9))])],
  ['bgzip', Buffer.concat([CSV.slice(0, 9), CSV.slice(9), ''].map(bgzipBlock))],
])('a file in %s reads the same', async (_, bytes) => {
  const { dataset } = (await open(bytes)).value;
  expect([mergedTuples(dataset), labelOf(dataset, 0)]).toEqual(['(1,4), (8,10)', 'Zoë €']);
});

test('a file named .bed groups by its first column, whatever that holds', async () => {
  expect(await resultIn('1\t1\t4\nX\t2\t6\n', 'peaks.bed')).toBe('1: (1,4)\nX: (2,6)');
});

test.each([
  [[['Rota'], [], ['start', 'end'], [1, 4.1], [8, 10]], '(1,4.1), (8,10)'],
  [
    [
      ['start', 'end'],
      [{ date: 46082 }, { date: 46086 }],
    ],
    '(2026-03-01,2026-03-05)',
  ],
  [
    [
      ['start', 'end'],
      [{ date: 46082 }, { date: 46082.4375 }],
    ],
    '(2026-03-01 00:00,2026-03-01 10:30)',
  ],
  [
    [
      ['start', 'end'],
      [{ time: 0.3333333333 }, { time: 0.4375 }],
    ],
    '(08:00,10:30)',
  ],
  [
    [
      ['start', 'end'],
      [1, 9007199254740993n],
    ],
    /too large to hold exactly/,
  ],
  [
    [
      ['start', 'end', 'created'],
      [{ date: 46082 }, { date: 46083 }, { date: 46000.4 }],
    ],
    '(2026-03-01,2026-03-02)',
  ],
  [[[], ['start', 'end'], [], [1, 4], [8]], /^Row 5: it has no end/],
])('xlsx sheet %# reads as %s', async (rows, result) => {
  expect(await resultIn(workbook({ Notes: [['Nothing here']], Data: rows }), 'a.xlsx')).toMatch(
    result,
  );
});

test.each(['xlsx', 'xls', 'ods'])(
  '%s gives dates, and a merged key belongs to all its rows',
  async (bookType) => {
    const day = (v) => ({ t: 'n', v, z: 'yyyy-mm-dd' });
    const sheet = utils.aoa_to_sheet([
      ['room', 'start', 'end'],
      ['A', day(46082), day(46084)],
      [null, day(46083), day(46086)],
      ['B', day(46082), day(46082)],
    ]);
    sheet['!merges'] = [utils.decode_range('A2:A3')];
    const bytes = write(utils.book_new(sheet), { bookType, type: 'buffer' });
    expect(await resultIn(bytes, 'book', { group: 0 })).toBe(
      'A: (2026-03-01,2026-03-05)\nB: (2026-03-01,2026-03-01)',
    );
  },
);

test('a formula with no saved value is named, and a formatted duration is added', async () => {
  const formula = { formula: 'A2+1' };
  expect(
    await resultIn(
      workbook({
        Data: [
          ['start', 'end'],
          [1, 4],
          [formula, formula],
        ],
      }),
    ),
  ).toMatch(/^Row 3: it has a formula with no saved value/);
  expect(
    await resultIn(
      workbook({
        Data: [
          ['start', 'duration'],
          [{ date: 46082.5 }, { time: 2.5 }],
        ],
      }),
    ),
  ).toBe('(2026-03-01 12:00,2026-03-04 00:00)');
});

test('the user may choose another sheet', async () => {
  const bytes = workbook({ March: [[1, 4]], April: [[8, 10]] });
  expect(messagesOf((await open(bytes)).value.dataset)).toEqual([
    'Of 2 sheets, only “March” is read.',
  ]);
  expect(await resultIn(bytes, 'a.xlsx', { sheet: 1 })).toBe('(8,10)');
});

test('a sheet with no clear ends is passed over, but one with a bad row is not', async () => {
  const Summary = [
    ['room', 'count', 'total', 'cost'],
    ['A', 1, 2, 3],
  ];
  expect(
    await resultIn(
      workbook({
        Summary,
        Data: [
          ['start', 'end'],
          [1, 4],
        ],
      }),
    ),
  ).toBe('(1,4)');
  const faulty = workbook({ Summary, Data: [['start', 'end'], [1, 4], [8]], Other: [[2, 3]] });
  expect((await open(faulty)).error).toMatchObject({
    message: 'Row 3: it has no end.',
    workbook: { sheet: 1, names: ['Summary', 'Data', 'Other'] },
  });
});

test('fixing the list of a statement keeps its new interval', async () => {
  const { error } = await open('$S = (4,1); $N = (2,6)');
  expect(error.fixes).toEqual([
    { label: 'Swap the ends', text: '$S = (1,4); $N = (2,6)', equivalent: { reversed: 'swap' } },
  ]);
});

test.each([
  ['', /empty/],
  [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0]), /not text/],
  [gzipSync(CSV).subarray(0, 30), /damaged or cut short/],
  [Buffer.from('PK\x03\x04 and no more'), /not an xlsx/],
])('a broken file %# is refused by cause', async (bytes, message) => {
  expect(await resultIn(bytes)).toMatch(message);
});

test('a sheet and its columns may be given by name', async () => {
  const bytes = workbook({
    March: [[1, 4]],
    April: [
      ['a', 'b', 'c'],
      [0, 8, 10],
    ],
  });
  const names = { sheet: 'april', start: 'B', end: 'c' };
  expect(await resultIn(bytes, 'a.xlsx', { names })).toBe('(8,10)');
  expect(await resultIn(bytes, 'a.xlsx', { names: { sheet: 'May' } })).toBe(
    'There is no sheet "May". There are: March, April.',
  );
});

test.each([
  [
    'a workbook',
    workbook({
      Data: [
        ['start', 'end'],
        [1.234, 5.678],
      ],
    }),
  ],
  ['JSON', '[{"start": 1.234, "end": 5.678}]'],
])('a number in %s is not mistaken for text with a thousands separator', async (_, bytes) => {
  const { dataset } = (await open(bytes, 'a', { decimal: 'comma' })).value;
  expect([mergedTuples(dataset), dataset.notes]).toEqual(['(1.234,5.678)', []]);
});

test.each([
  ['hidden.ods', '(7,8)'],
  ['float.xlsx', '(0.1,1)'],
])('%s reads as it shows', async (name, result) => {
  expect(await resultIn(readFileSync(`src/cases/workbooks/${name}`), name)).toBe(result);
});

test('times in an ods file keep their fractions of a second', async () => {
  const sheet = utils.aoa_to_sheet([
    ['start', 'end'],
    [111, 222],
  ]);
  const parts = unzipSync(write(utils.book_new(sheet), { bookType: 'ods', type: 'buffer' }));
  const xml = strFromU8(parts['content.xml']).replace(
    /<table:table-cell [^>]*office:value="(111|222)"[^>]*>/g,
    (_, value) =>
      `<table:table-cell office:value-type="time" office:time-value="PT00H01M0${value[0]}.25S">`,
  );
  expect(await resultIn(zipSync({ ...parts, 'content.xml': strToU8(xml) }))).toBe(
    '(00:01:01.250,00:01:02.250)',
  );
});

test.each([
  [[{ date: 46082.5 }, '2026-03-02'], '(2026-03-01 12:00,2026-03-02 00:00)'],
  [[{ time: 0.75 }, { date: 1 }], '(18:00,24:00)'],
])('an end at midnight may be saved as a bare date: %j', async (row, result) => {
  expect(await resultIn(workbook({ Data: [['In', 'Out'], row] }))).toBe(result);
});

test('a bgzip file with no end marker is not passed as whole', async () => {
  const notesOf = async (...texts) =>
    messagesOf((await open(Buffer.concat(texts.map(bgzipBlock)))).value.dataset);
  expect(await notesOf(CSV, '')).toEqual([]);
  expect(await notesOf(CSV)).toEqual([expect.stringContaining('cut short')]);
});
