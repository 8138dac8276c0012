import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { SPREADSHEET_EPOCH } from '../../src/values/numberMeanings';
import { DAY } from '../../src/values/value';
import { expect, test } from '../support/app';
import { bookings, bookingsCsv, iso } from './bookings';
import { judged, ms, ratio, report, timed } from './figures';
import { MILLION, scratchFile } from './lists';
import { haveSameRows, inTurns, peakMemory, shell, timeScript } from './shell';

const MERGE = 'bin/isomerge.js merge "$1" --group room';
const COMMAND = `node ${MERGE}`;

const peakOf = (file: string): number => peakMemory('merge', file, '--group', 'room');
const linesOf = (json: string): string =>
  (JSON.parse(json) as object[]).map((row) => JSON.stringify(row)).join('\n');

test('JSON Lines beside DuckDB', async () => {
  const instant = (time: number): string => new Date(time).toISOString().replace('.000', '');
  const lines = bookings().map((row) =>
    JSON.stringify({ ...row, start: instant(row.start), end: instant(row.end) }),
  );
  const file = await scratchFile('bookings.jsonl', `${lines.join('\n')}\n`);
  const peer = 'node e2e/bench/duckdb.mjs "$1" "$1.duck"';
  const [theirs, ours] = await inTurns(timeScript(peer, [file]), timeScript(COMMAND, [file]));
  const rows = shell('cat "$1.duck"', file);
  expect(haveSameRows(linesOf(shell(COMMAND, file)), linesOf(rows))).toBe(true);
  const memory = peakOf(file);
  report(
    'merge bookings by room, JSON Lines',
    ms(ours),
    `DuckDB ${ms(theirs)}`,
    ratio(ours, theirs, 1.5),
    judged(`${memory.toFixed(0)} MB at its peak`, memory < 500),
  );
});

test('a JSON array of 5,000,000 objects, in a heap of 1 GB', async () => {
  // Times are minutes here, so that the file is within the limit on its size.
  const rows = bookings(5 * MILLION).map(({ room, start, end }) => ({
    room,
    start: start / 60_000,
    end: end / 60_000,
  }));
  const file = await scratchFile('bookings.json', JSON.stringify(rows));
  const csv = ['room,start,end', ...rows.map((row) => Object.values(row).join())].join('\n');
  let output = '';
  const time = await timed(() => (output = shell(`node --max-old-space-size=1024 ${MERGE}`, file)));
  const expected = shell(`${COMMAND} --format json`, await scratchFile('bookings.csv', csv));
  expect(output === expected).toBe(true);
  report('merge a JSON array of 5,000,000, in a 1 GB heap', ms(time));
});

/** SheetJS cannot write so many rows, so they are put into a small workbook, as Excel lays them out. */
function workbook(): Uint8Array {
  const sheet = utils.aoa_to_sheet([['id', { t: 'n', v: 1, z: 'yyyy-mm-dd hh:mm' }]]);
  const small = write(utils.book_new(sheet), { type: 'array', bookSST: true });
  const parts = unzipSync(new Uint8Array(small));
  const strings = new Map<string, number>();
  const shared = (text: string): string => {
    if (!strings.has(text)) strings.set(text, strings.size);
    return ` t="s"><v>${strings.get(text)}`;
  };
  const dated = (time: number): string => ` s="1"><v>${time / DAY + SPREADSHEET_EPOCH}`;
  const rows = [
    ['id', 'room', 'guest', 'start', 'end'].map(shared),
    ...bookings().map(({ id, room, guest, start, end }) => [
      ...[`><v>${id}`, shared(room), shared(guest)],
      ...[start, end].map(dated),
    ]),
  ].map((cells, row) => {
    const xml = cells.map((cell, column) => `<c r="${'ABCDE'[column]}${row + 1}"${cell}</v></c>`);
    return `<row r="${row + 1}" spans="1:5">${xml.join('')}</row>`;
  });
  const replace = (path: string, old: RegExp, xml: string[]): void => {
    parts[path] = strToU8(strFromU8(parts[path]).replace(old, () => xml.join('')));
  };
  replace('xl/worksheets/sheet1.xml', /<row.*<\/row>/, rows);
  const items = [...strings.keys()].map((text) => `<si><t>${text}</t></si>`);
  replace('xl/sharedStrings.xml', /<si>.*<\/si>/, items);
  return zipSync(parts, { level: 3 });
}

const named = (time: number): string => new Date(time).toUTCString().slice(5, 22);

const FORMATS = [
  { name: 'month names', file: 'named.csv', content: () => bookingsCsv(named), target: 2 },
  {
    name: 'range cells',
    file: 'ranges.csv',
    content: () => bookingsCsv(iso, '', ' - '),
    target: 2,
  },
  { name: 'a workbook', file: 'bookings.xlsx', content: workbook, target: 4 },
];

for (const { name, file, content, target } of FORMATS) {
  test(`${name} beside CSV with ISO dates`, async () => {
    const plain = await scratchFile('bookings.csv', bookingsCsv());
    const other = await scratchFile(file, content());
    const [usual, ours] = await inTurns(timeScript(COMMAND, [plain]), timeScript(COMMAND, [other]));
    expect(shell(COMMAND, other) === shell(COMMAND, plain)).toBe(true);
    report(
      `merge bookings by room, ${name}`,
      ms(ours),
      `ISO dates ${ms(usual)}`,
      ratio(ours, usual, target),
      `${peakOf(other).toFixed(0)} MB at its peak`,
    );
  });
}
