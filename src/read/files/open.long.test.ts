import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergedTuples } from '../../testing/datasets';
import { MAX_FILE_BYTES, MAX_INTERVALS } from '../limits';
import { readText } from '../tables/formats';
import { openSource } from './open';

const open = (bytes) => openSource(new File([bytes], 'list.csv'), {});

test('each limit is refused by name', async () => {
  const errorOf = async (bytes) => (await open(bytes)).error.message;
  const tooBig = Buffer.alloc(MAX_FILE_BYTES + 1);
  expect(await errorOf(tooBig)).toMatch(/is more than 256 MB/);
  expect(await errorOf(gzipSync(tooBig, { level: 1 }))).toMatch(/unzips to more than 256 MB/);
  expect(await errorOf('1\t2\n'.repeat(MAX_INTERVALS + 1000))).toMatch(
    /more than 5,000,000 intervals/,
  );
});

const PIECES = [
  ...'()[]{},,;;\t\n\n\r"\':#- .|e',
  '1',
  '04',
  '25',
  '2026',
  '/',
  'start',
  'end',
  'chr1',
  'Mar',
  'pm',
  'T',
  'Z',
  '09:00',
  '2026-03-01',
  '$S=',
  '$N=',
  'to',
  '\\',
  '–',
  '{"start":',
];
const jumble = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));
const anyOptions = fc.record(
  {
    start: fc.integer({ min: -1, max: 3 }),
    end: fc.integer({ min: -1, max: 3 }),
    day: fc.integer({ min: -1, max: 3 }),
    group: fc.integer({ min: -1, max: 3 }),
    from: fc.nat(4),
    table: fc.constant('bed'),
    lone: fc.constantFrom('pairs', 'points'),
    numbers: fc.constant('days'),
    bad: fc.constant('skip'),
  },
  { requiredKeys: [] },
);

/** An error that has no one place must be one of these, each of which is about the whole input. */
const WHOLE_INPUT_ERRORS = [
  /^No start and end columns were found: /,
  /^Which columns are the start and the end\? /,
  /^Which unit are the durations in\? /,
  /^These columns do not make rows: /,
  /^Which year are the dates in\? /,
  /^Is “.*” a length\? /s,
  /^Some dates have the day first and some the month\. /,
  /^This JSON holds several lists \(.*\)\./s,
  /^These are IP addresses, which are not read\./,
  /^It is (empty\.$|not text\. |an archive, but not )/,
  /^Its gzip data is damaged or cut short\.$/,
];
const LOCATED = /^(Line \d+(, character \d+)?|Item \d+): \S.*[.?]$/s;

function expectValueOrError({ value, error }) {
  if (!error) expect(mergedTuples(value.dataset)).not.toMatch(/NaN|undefined/);
  else if (!WHOLE_INPUT_ERRORS.some((cause) => cause.test(error.message)))
    expect(error.message).toMatch(LOCATED);
}

test('any text gives a value or a located error', async () => {
  const anyText = fc.oneof(
    jumble,
    jumble.map((text) => `start,end\n${text}`),
    fc.string({ unit: 'binary' }),
    fc.json(),
  );
  await fc.assert(
    fc.asyncProperty(anyText, fc.oneof(fc.constant({}), anyOptions), async (text, options) => {
      expectValueOrError(await openSource(text, options));
    }),
    { numRuns: 12_000 },
  );
});

test('every offer leads to a value, or to another offer', () => {
  const anyText = fc.oneof(
    jumble,
    jumble.map((text) => `start,end\n${text}`),
  );
  fc.assert(
    fc.property(anyText, (text) => {
      for (const fix of readText(text).error?.fixes ?? []) {
        const { error } = readText(fix.text ?? text, fix.options);
        expect(error?.fixes.length ?? 1).toBeGreaterThan(0);
      }
    }),
    { numRuns: 3000 },
  );
});

test('any bytes give a value or an error with a cause', async () => {
  const opening = fc.constantFrom([], [0xff, 0xfe], [0x1f, 0x8b], [0x50, 0x4b, 3, 4]);
  await fc.assert(
    fc.asyncProperty(opening, fc.uint8Array({ size: 'medium' }), async (magic, bytes) => {
      expectValueOrError(await open(Uint8Array.of(...magic, ...bytes)));
    }),
  );
});
