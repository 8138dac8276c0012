import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readText } from '../read/tables/formats';
import { dayNumber } from './dateTime';
import { readValue } from './read';
import { Scanner } from './scanner';
import { DAY, HOUR } from './value';

const mostly = (usual, ...odd) =>
  fc.oneof({ arbitrary: usual, weight: 12 }, fc.constantFrom(...odd));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const oneOf = fc.constantFrom;
const upTo = (most, width = 0) => fc.nat(most).map((number) => String(number).padStart(width, '0'));
const maybe = (part) => fc.oneof(oneOf(''), part);

const number = joined(
  mostly(oneOf('', '-'), '+', ' '),
  mostly(fc.oneof(upTo(99), upTo(99_999), upTo(99, 3)), '', '9'.repeat(14), '9'.repeat(17)),
  maybe(joined(oneOf('.', ','), mostly(fc.oneof(upTo(99), upTo(999, 3)), '', '1'.repeat(13)))),
  mostly(oneOf(''), 'e3', ' ', ',000'),
);
const isoDate = joined(
  mostly(oneOf('2026', '2024', '1900', '0042'), '0000', '26'),
  oneOf('-'),
  upTo(13, 2),
  mostly(oneOf('-'), '/'),
  upTo(31, 2),
);
const yearLast = oneOf('/', '.', '-').chain((sign) =>
  joined(upTo(14), oneOf(sign), upTo(14, 2), oneOf(sign), oneOf('2026', '26', '99', '202')),
);
const month = mostly(oneOf('Mar', 'MAY', 'february', 'Sept.'), 'Mars', 'Ma');
const day = joined(upTo(32), mostly(oneOf(''), 'st', '.'));
const year = mostly(oneOf('2026', '2024'), '26', '55', '', '20266');
const namedDate = joined(
  mostly(oneOf(''), 'Mon, ', 'friday '),
  fc.oneof(
    oneOf(' ', '-', '/', '').chain((sign) => joined(day, oneOf(sign), month, oneOf(sign), year)),
    joined(month, oneOf(' '), day, oneOf(', ', ' ', ',', '-'), year),
  ),
);
const date = fc.oneof(isoDate, yearLast, namedDate);
const time = joined(
  fc.oneof(upTo(12), upTo(24, 2)),
  oneOf(':'),
  mostly(upTo(59, 2), '60', '5'),
  maybe(joined(oneOf(':'), upTo(60, 2), maybe(oneOf('.5', '.250', '.123000', '.1239', '.')))),
);
const clock = joined(time, mostly(oneOf('', '', ' PM', 'am'), ' p', 'xm'));
const datetime = joined(date, mostly(oneOf(' ', 'T', ', '), '', '  ', ',', ',T'), clock);
const zone = mostly(
  oneOf('Z', '+02:00', '-0530', ' +02', '-05:30'),
  '+15:00',
  '+2',
  '+020',
  '+01:60',
);
const VALUES = { number, date, clock, datetime, instant: joined(datetime, zone) };

afterEach(() => vi.restoreAllMocks());

test.each(Object.keys(VALUES))(
  'a %s is scanned as the slow path reads it, or not at all',
  (kind) => {
    let scanned = 0;
    const anySettings = fc.tuple(oneOf('dmy', 'mdy'), oneOf('point', 'comma'), fc.boolean());
    fc.assert(
      fc.property(VALUES[kind], anySettings, (text, [dates, decimal, hasNotes]) => {
        const locale = { dates: () => dates, decimal: () => decimal };
        const notes = new Set(hasNotes ? ['shortYears', 'roundedTimes'] : []);
        const utcOffsets = new Set([0, 2 * HOUR, -5.5 * HOUR]);
        const scanner = new Scanner({ settled: { dates, decimal }, notes, utcOffsets });
        scanner.hasMeridiem = /m/i.test(text);
        const value = scanner.scan(kind, `1${text}1`, 1, text.length + 1);
        if (Number.isNaN(value)) return;
        scanned++;
        const slow = readValue(text, locale);
        expect(slow).toMatchObject({ kind, value });
        expect([undefined, ...notes]).toContain(slow.note);
      }),
      { numRuns: 4000 },
    );
    expect(scanned).toBeGreaterThan(400);
  },
);

test('days are counted as the platform counts them', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9999 }), fc.nat(13), fc.nat(32), (year, month, day) => {
      const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      expect(dayNumber(year, month, day)).toBe(exists ? date / DAY : NaN);
    }),
    { numRuns: 2000, examples: [1900, 2000, 2024, 2026].map((year) => [year, 2, 29]) },
  );
});

const name = mostly(oneOf('chr1', 'chr2', 'X'), '', '#c', 'a b', "'=a", 'track');
const length = mostly(upTo(50), '1.5', '-1', '', '2h', '9'.repeat(14));
const sign = mostly(oneOf(' - ', '-', '–', '..', ' to ', '/'), '...', ' -', ' – ');
const quotes = oneOf('', '"');
const rangeOf = (end, stop = end) =>
  fc.oneof(
    { arbitrary: joined(end, sign, stop), weight: 3 },
    quotes.chain((mark) =>
      joined(
        oneOf('[', '[', '('),
        oneOf(mark),
        end,
        oneOf(`${mark},${mark}`),
        stop,
        oneOf(mark),
        oneOf(')', ']'),
      ),
    ),
  );
const region = joined(name, oneOf(':'), upTo(50), mostly(oneOf('-'), '..'), number);
const IN_ONE_CELL = { start: 1, end: 1, dash: 'end' };
const LAYOUTS = [
  ...Object.entries({ ...VALUES, instant: joined(isoDate, oneOf('T'), time, zone) }).map(
    ([kind, end]) => [
      `a range of the kind ${kind}`,
      'who\twhen',
      [name, rangeOf(end)],
      IN_ONE_CELL,
    ],
  ),
  ['a range that ends at a clock time', 'who\twhen', [name, rangeOf(datetime, clock)], IN_ONE_CELL],
  ['a date and a clock range', 'date\twhen', [isoDate, rangeOf(time)], IN_ONE_CELL],
  ['regions', 'gene\tregion', [name, region], IN_ONE_CELL],
  ...Object.entries(VALUES).map(([kind, end]) => [kind, 'who\tstart\tend', [name, end, end]]),
  ['a list of pairs', '', [isoDate, isoDate]],
  ['BED', 'track name=a', [name, upTo(50), number, maybe(name)]],
  ['a date and clock times', 'date\tstart\tend', [date, clock, clock]],
  ['two dates', 'start date\tstart time\tend date\tend time', [isoDate, time, isoDate, time]],
  ['a size', 'start\tsize', [number, length]],
  ['days', 'start\tdays', [isoDate, length]],
  ['minutes', 'start\tminutes', [fc.oneof(time, joined(isoDate, oneOf(' '), time)), length]],
  ['Unix times', 'start\tend', [number, number], { numbers: 'seconds' }],
];

test.each(LAYOUTS)('%s gives the same dataset with and without scanning', (...layout) => {
  const [, header, columns, options] = layout;
  const anyRows = fc.array(fc.tuple(...columns), { minLength: 12, maxLength: 20 });
  const scan = vi.spyOn(Scanner.prototype, 'scan');
  fc.assert(
    fc.property(anyRows, oneOf('dmy', 'mdy'), (rows, dates) => {
      const text = [header, ...rows.map((cells) => cells.join(header ? '\t' : ','))].join('\n');
      const read = () =>
        readText(text, { dates, decimal: 'point', bad: 'skip', reversed: 'swap', ...options });
      const fast = read();
      scan.withImplementation(
        () => NaN,
        () => expect(fast).toEqual(read()),
      );
    }),
    { numRuns: 25 },
  );
  expect(scan.mock.results.filter(({ value }) => !Number.isNaN(value)).length).toBeGreaterThan(20);
});
