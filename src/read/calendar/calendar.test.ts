import { strToU8, zipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import { calendar, event } from '../../testing/calendars';
import { runCommand } from '../../testing/command';
import { messagesOf } from '../../testing/datasets';
import { labelOf, sourceRow } from '../dataset/sourceRows';
import { openSource } from '../files/open';
import { readCalendars } from './read';

afterEach(() => vi.useRealTimers());

const NY = 'TZID=America/New_York';
const read = (text, options = {}) =>
  readCalendars([{ name: 'a.ics', text }], { zone: 'UTC', ...options });
const rowsOf = ({ rows }) => Array.from(rows.offsets, (_, id) => sourceRow(rows, id).cells());
const timesOf = (text, options) =>
  rowsOf(read(text, options).value.dataset).map((cells) =>
    cells
      .slice(3)
      .join('/')
      .replace(/2026-|\+00:00/g, ''),
  );

test.each([
  ['MONTHLY', '20260131', '2026-03-31 2026-05-31'],
  ['YEARLY', '20240229', '2028-02-29 2032-02-29'],
  ['DAILY;BYMONTHDAY=-1', '20260131', '2026-02-28 2026-03-31'],
  ['WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=MO', '20260303', '2026-03-08 2026-03-17'],
  ['WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU', '20260303', '2026-03-15 2026-03-17'],
  ['MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', '20260130', '2026-02-27 2026-03-31'],
  ['MONTHLY;BYMONTHDAY=28,29,30;BYSETPOS=-1', '20260130', '2026-02-28 2026-03-30'],
  ['YEARLY;BYMONTH=11;BYDAY=4TH', '20261126', '2027-11-25 2028-11-23'],
  ['YEARLY;BYDAY=20MO', '19970519', '1998-05-18 1999-05-17'],
  ['YEARLY;BYWEEKNO=20;BYDAY=MO', '19970512', '1998-05-11 1999-05-17'],
  ['HOURLY;INTERVAL=36', '20260301', '2026-03-02 2026-03-04'],
])('FREQ=%s', (rule, start, dates) => {
  const text = calendar(event(`DTSTART:${start}T090000Z RRULE:FREQ=${rule};COUNT=3`));
  const starts = rowsOf(read(text).value.dataset).map((cells) => cells[3].slice(0, 10));
  expect(starts.slice(1).join(' ')).toBe(dates);
});

test.each([
  ['no end', 'DTSTART:20260302T090000Z', ['03-02 09:00/03-02 09:00']],
  ['a date with no VALUE', 'DTSTART:20260302', ['03-02 00:00/03-03 00:00']],
  ['a day of 23 hours', `DTSTART;${NY}:20260307T120000 DURATION:P1D`, ['03-07 17:00/03-08 16:00']],
  ['24 hours', `DTSTART;${NY}:20260307T120000 DURATION:PT24H`, ['03-07 17:00/03-08 17:00']],
  [
    'a prefixed zone',
    'DTSTART;TZID=/vendor/1/Asia/Tokyo:20260302T090000',
    ['03-02 00:00/03-02 00:00'],
  ],
  [
    'added and removed dates',
    'DTSTART:20260302T090000Z RRULE:FREQ=DAILY;COUNT=3 EXDATE:20260302T090000Z,20260303 RDATE;VALUE=PERIOD:20260310T100000Z/PT2H RDATE:20260304T090000Z',
    ['03-04 09:00/03-04 09:00', '03-10 10:00/03-10 12:00'],
  ],
])('an event with %s', (_, lines, times) => {
  expect(timesOf(calendar(event(lines)))).toEqual(times);
});

test.each(['20260304', '20260304T210000', '20260305T020000Z'])('UNTIL=%s is included', (until) => {
  const text = calendar(event(`DTSTART;${NY}:20260302T210000 RRULE:FREQ=DAILY;UNTIL=${until}`));
  expect(timesOf(text)).toHaveLength(3);
});

test('a zone is known by its Windows name, or by its definition', () => {
  const own = `BEGIN:VTIMEZONE\nTZID:Ours\nBEGIN:STANDARD\nDTSTART:16010101T000000\nTZOFFSETFROM:+0300\nTZOFFSETTO:+0300\nEND:STANDARD\nEND:VTIMEZONE`;
  const windows =
    'BEGIN:VEVENT\nDTSTART;TZID="W. Europe Standard Time":20260702T090000\nEND:VEVENT';
  expect(timesOf(calendar(own, event('DTSTART;TZID=Ours:20260701T090000'), windows))).toEqual([
    '07-01 06:00/07-01 06:00',
    '07-02 07:00/07-02 07:00',
  ]);
});

test("all-day events and floating times are in the calendar's own zone", () => {
  const events = ['DTSTART;VALUE=DATE:20260329', 'DTSTART:20260401T090000 DURATION:PT1H'].map(
    event,
  );
  expect(timesOf(calendar('X-WR-TIMEZONE:Europe/Berlin', ...events), { zone: undefined })).toEqual([
    '03-29 00:00+01:00/03-30 00:00+02:00',
    '04-01 09:00+02:00/04-01 10:00+02:00',
  ]);
});

test('occurrences are moved and cancelled, and what is left out is counted', () => {
  const text = calendar(
    event('UID:a DTSTART:20260302T090000Z DURATION:PT1H RRULE:FREQ=DAILY;COUNT=4'),
    event('UID:a RECURRENCE-ID:20260303T090000Z DTSTART:20260303T090000Z STATUS:CANCELLED'),
    event(
      'UID:a RECURRENCE-ID;RANGE=THISANDFUTURE:20260304T090000Z DTSTART:20260304T140000Z DURATION:PT2H',
    ),
    'BEGIN:VFREEBUSY\nFREEBUSY:20260306T090000Z/PT1H\nFREEBUSY;FBTYPE=FREE:20260307T090000Z/PT1H\nEND:VFREEBUSY',
  );
  expect(timesOf(text)).toEqual([
    '03-02 09:00/03-02 10:00',
    '03-04 14:00/03-04 16:00',
    '03-05 14:00/03-05 16:00',
    '03-06 09:00/03-06 10:00',
  ]);
  expect(read(text).value.dataset.table.leftOut).toEqual(['1 cancelled event', '1 free event']);
  expect(timesOf(text, { events: 'all' })).toHaveLength(6);
});

test('an endless repeat is read for four weeks from today, or from the last start', () => {
  vi.useFakeTimers({ now: Date.UTC(2026, 5, 1, 12), toFake: ['Date'] });
  const rangeFor = (rule) =>
    read(calendar(event(`DTSTART:20200302T090000Z RRULE:FREQ=${rule}`))).value.dataset.between;
  expect(rangeFor('WEEKLY')).toBe('2026-06-01/2026-06-29');
  expect(rangeFor('YEARLY')).toBe('2020-03-02/2020-03-30');
  expect(rangeFor('YEARLY;COUNT=2')).toBeNull();
  expect(read(calendar(), { between: '2026-02-30/2026-04-01' }).error.message).toMatch(
    /not a range/,
  );
});

test.each([
  ['DTSTART:soon', '“soon” is not a date'],
  ['DTSTART;TZID=Nowhere:20260302T090000', 'neither known nor defined'],
  ['DTSTART:20260302T090000Z DTEND:20260301T090000Z', 'ends before it starts'],
  ['DTSTART:20260302T090000Z RRULE:FREQ=OFTEN', 'cannot be read'],
  [
    'DTSTART:20260302T090000Z RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30;COUNT=2',
    'never gives a date',
  ],
  ['DTSTART:20260302T090000Z RRULE:FREQ=SECONDLY;COUNT=999999999', 'is too long'],
])('%s is named, and can be skipped', (lines, cause) => {
  const text = calendar(event(`SUMMARY:Odd ${lines}`), event('DTSTART:20260302'));
  const { message, fixes } = read(text).error;
  expect(message).toMatch(new RegExp(`^The event “Odd” on line 3: .*${cause}`));
  const { dataset } = read(text, fixes.at(-1).options).value;
  expect([rowsOf(dataset).length, messagesOf(dataset)]).toEqual([
    1,
    [expect.stringContaining(message)],
  ]);
});

test('several files, and a zip, offer their calendars to group by', async () => {
  const [ann, bo] = ['2', '3'].map((day) => calendar(event(`DTSTART:2026030${day}`)));
  const files = [
    { name: 'ann.ics', text: ann },
    { name: 'bo.ics', text: bo },
  ];
  const { table } = readCalendars(files, {}).value.dataset;
  expect(table.keys.map((key) => table.columns[key])).toEqual(['file', 'calendar']);
  const bytes = zipSync({ 'Takeout/ann.ics': strToU8(ann), 'bo.ics': strToU8(bo) });
  const { value } = await openSource({ name: 'all.zip', bytes }, { group: 0 });
  expect(value.dataset.groups).toEqual(['ann', 'bo']);
});

test('a line may be folded inside a character', async () => {
  const text = calendar(event('DTSTART:20260302 SUMMARY:Caf\xc3~\xa9\\,~x')).replaceAll(
    '~',
    '\r\n ',
  );
  const { value } = await openSource({ name: 'a.ics', bytes: Buffer.from(text, 'latin1') }, {});
  expect(labelOf(value.dataset, 0)).toBe('Café,x');
});

test("a written calendar reads back, and a group's name stays text", async () => {
  const name = `a;b,c\\n\nEND:VEVENT\n${'é'.repeat(90)}`;
  const table = `group,start,end\n"${name}",2026-03-02,2026-03-03`;
  const { output } = await runCommand(['merge', '--format', 'ics'], table);
  expect(Math.max(...output.split('\r\n').map((line) => Buffer.byteLength(line)))).toBeLessThan(76);
  expect(rowsOf(read(output).value.dataset)).toEqual([
    ['a', name, '', '2026-03-02 00:00+00:00', '2026-03-04 00:00+00:00'],
  ]);
});

test.each([
  ['merge --format ics', '(1,2)', /no place for numbers/],
  ['merge --format ics --totals', '2026-03-02/2026-03-03', /no place for totals/],
  ['merge --format ics', '(2026-03-02,inf)', /has an open end/],
  ['merge --events all', '(1,2)', /not a calendar/],
  ['merge --link', calendar(event('DTSTART:20260302')), /holds the whole calendar/],
])('%s says what it cannot do, or gives away', async (line, input, note) => {
  expect((await runCommand(line.split(' '), input)).notes).toMatch(note);
});
