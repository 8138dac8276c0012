import { strToU8, zipSync } from 'fflate';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { calendar, event } from '../testing/calendars';
import { runCommand } from '../testing/command';

beforeEach(() => vi.useFakeTimers({ now: Date.UTC(2027, 2, 1), toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

const FILES = {
  'weekly.ics': calendar(event('DTSTART:20260105T100000Z DURATION:PT1H RRULE:FREQ=WEEKLY')),
  'once.ics': calendar(event('DTSTART:20310602T103000Z DURATION:PT1H')),
  'faulty.ics': calendar(
    event('DTSTART:20260105T100000Z DURATION:PT1H RRULE:FREQ=WEEKLY'),
    event('DTSTART:20270310T100000Z DTEND:20270310T090000Z'),
  ),
  'empty.ics': calendar(),
  'berlin.ics': calendar('X-WR-TIMEZONE:Europe/Berlin', event('DTSTART:20270311')),
  'tokyo.ics': calendar('X-WR-TIMEZONE:Asia/Tokyo', event('DTSTART:20270311')),
  'holidays.ics': calendar(event('DTSTART:20270311 TRANSP:TRANSPARENT')),
  'clipped.ics': calendar('X-CLIPSTART:20270308T000000Z', 'X-CLIPEND:20270313T000000Z'),
  'rooms.csv':
    'room,start,end\nElm,2027-03-09 10:00,2027-03-09 11:00\nOak,2027-02-01 10:00,2027-02-01 11:00',
  'long.csv': 'start,end\n2027-03-08 12:00,2027-03-10 12:00',
  'breaks.csv': 'start,end\n2027-03-08 13:00,2027-03-08 14:00\n2027-03-09 10:00,2027-03-09 11:00',
  'open.csv': 'start,end\n2027-03-08 12:00,inf',
  'days.csv': 'from,to\n2027-03-10,2027-03-12',
  'none.csv': 'start,end',
  'sydney.csv': 'start,end\n2027-03-09T01:00+11:00,2027-03-09T02:00+11:00',
};
const NINTH = '--between 2027-03-09/2027-03-10';

/** Runs a line, in which _ stands for a space. The year, March and UTC's offset are left off the result. */
async function run(line) {
  const args = [...line.split(' ').map((word) => word.replaceAll('_', ' ')), '--format', 'tuples'];
  const { output, ...rest } = await runCommand(args, '', FILES);
  return { ...rest, output: output.replace(/2027-03-|2031-06-|\+00:00/g, '') };
}

test.each([
  // Only rows that meet the range are read, and their groups stay.
  [`merge rooms.csv ${NINTH}`, '(09 10:00,09 11:00)', 'The range leaves out 1 row.'],
  [`merge long.csv ${NINTH}`, '(08 12:00,10 12:00)'],
  [
    `free rooms.csv --group room ${NINTH}`,
    'Elm: (09 00:00,09 10:00), (09 11:00,10 00:00)\nOak: (09 00:00,10 00:00)',
  ],
  ['free days.csv --between 2027-03-08/2027-03-15', '(08,09), (13,14)'],
  ['merge days.csv --between 2027-03-12/2027-03-13', '(10,12)'],
  [`free none.csv -N 09:00-17:00 ${NINTH}`, '(09 09:00,09 17:00)'],
  [`free empty.ics -N Tue_09:00-17:00 --zone UTC ${NINTH}`, '(09 09:00,09 17:00)'],
  [`free sydney.csv ${NINTH}`, '(08 13:00Z,08 14:00Z), (08 15:00Z,09 13:00Z)'],
  // Time that was not read is not free.
  [
    `free rooms.csv -N 2027-04-01/2027-04-02 ${NINTH}`,
    '',
    'leaves out 1 row of the second list.\n  --between 2027-04-01/2027-04-03',
  ],
  [`free rooms.csv -N 22:00-06:00 ${NINTH}`, '(09 22:00,10 00:00)', 'is cut to the dates'],
  [
    `subtract long.csv breaks.csv ${NINTH}`,
    '(09 00:00,09 10:00), (09 11:00,10 00:00)',
    'is cut to the dates',
  ],
  [`subtract long.csv rooms.csv ${NINTH}`, '(08 12:00,09 10:00), (09 11:00,10 12:00)'],
  [
    `subtract open.csv -N 09:00-17:00 ${NINTH}`,
    '(09 00:00,09 09:00), (09 17:00,10 00:00)',
    'is cut to the dates',
  ],
  [
    'subtract long.csv weekly.ics --zone UTC --n-between 2027-03-09/2027-03-10',
    '(09 00:00,10 00:00)',
    'is cut to the dates',
  ],
  [
    'free clipped.ics --zone UTC --between 2027-03-12/2027-03-14',
    '(12 00:00,14 00:00)',
    'exported only from 2027-03-08 up to 2027-03-13',
  ],
  [`intersect open.csv -N 09:00-17:00 ${NINTH}`, '(09 09:00,09 17:00)', 'is cut to the dates'],
  [
    'free open.csv -N 09:00-17:00 --n-between 2027-03-07/2027-03-08',
    '(07 09:00,07 17:00)',
    'on a weekend',
  ],
  ['free once.ics once.ics', '', 'open both as the first list (--also)'],
  // A repeat that never ends is read over the other list's dates.
  ['intersect weekly.ics once.ics --zone UTC', '(02 10:30,02 11:00)'],
  ['intersect once.ics weekly.ics --zone UTC', '(02 10:30,02 11:00)'],
  ['intersect faulty.ics once.ics --zone UTC', '(02 10:30,02 11:00)'],
  ['intersect weekly.ics weekly.ics --zone UTC --min 61', '', 'from 2027-03-01 up to 2027-03-29'],
  // Dates, times and instants combine.
  ['intersect days.csv -N Wed_09:00-17:00', '(10 09:00,10 17:00)'],
  ['subtract days.csv long.csv', '(10 12:00,13 00:00)'],
  ['subtract days.csv long.csv --lastday no', '(10 12:00,12 00:00)'],
  ['merge long.csv days.csv', '(08 12:00,13 00:00)'],
  ['subtract days.csv tokyo.ics', '(10,10), (12,12)'],
  ['subtract days.csv tokyo.ics --ends half-open', '(10,11)'],
  ['free tokyo.ics days.csv', '(10,10), (12,12)'],
  ['subtract days.csv holidays.ics', '(10,12)', '--n-events all'],
  [
    'merge tokyo.ics --also holidays.ics',
    '(11 00:00+09:00,12 00:00+09:00)',
    'Every event of “holidays” is marked as free',
  ],
  ['subtract days.csv holidays.ics --events all', '(10,10), (12,12)'],
  ['intersect days.csv sydney.csv --zone -12:00', ''],
  ['intersect berlin.ics tokyo.ics --zone UTC', '(10 23:00,11 15:00)'],
  ['merge sydney.csv --zone India_Standard_Time', '(08 19:30+05:30,08 20:30+05:30)'],
  // Clock times hold on the day before and the day after.
  ['intersect -S 22:00-06:00 -N 02:00-02:30', '(02:00,02:30)'],
  ['free -S 01:00-02:00,22:00-06:00', '(06:00,22:00)'],
  ['subtract -S 00:00-02:00 -N 23:00-23:50,00:05-01:00 --gap 30', '(01:00,02:00)'],
  ['subtract -S 02:00+1d-03:00+1d -N 02:00-02:30', '(02:30+1d,03:00+1d)'],
  [
    'merge -S 22:00-06:00,05:00-13:00',
    '(05:00,13:00), (22:00,06:00)',
    'does not meet (05:00,13:00)',
  ],
])('%s', async (line, output, note = '') => {
  const outcome = await run(line);
  expect(outcome).toMatchObject({ status: 0, output, notes: expect.stringContaining(note) });
  expect(outcome.notes.replace(note, '')).not.toMatch(/is not used|is cut to the dates/);
});

test.each([
  ['subtract open.csv -N Sat-Sun', '--between 2027-03-08/2027-03-09'],
  ['intersect open.csv weekly.ics', '--between 2027-03-08/2027-03-09'],
  ['free weekly.ics open.csv', '--between 2027-03-08/2027-03-09'],
  ['free empty.ics -N 09:00-17:00', 'Choose them with --between'],
  ['merge long.csv --between 2027-03-09/2027-03-08', 'is not a range'],
  ['merge faulty.ics', 'ends before it starts'],
  ['intersect days.csv sydney.csv', 'zone'],
])('%s asks for %s', async (line, remedy) => {
  expect(await run(line)).toMatchObject({ status: 1, notes: expect.stringContaining(remedy) });
});

test.each([
  [
    'merge -S 09:00-10:00 --between 2027-03-09/2027-03-10',
    '--between is not used: it is only for dates',
    true,
  ],
  ['overlaps -S 22:00-06:00,06:00-14:00', 'does not meet', false],
  ['merge sydney.csv --per day', '--zone +11:00', true],
  ['merge sydney.csv --per month', '--zone', false],
  [`merge sydney.csv --per day ${NINTH}`, '--zone', false],
  [`free clipped.ics --zone UTC ${NINTH}`, 'exported only', false],
])('whether %s says %j is %s', async (line, note, says) => {
  expect((await run(line)).notes.includes(note)).toBe(says);
});

test('someone with no events is a group, among calendars or beside a table', async () => {
  for (const [also, groups] of [
    ['', 'weekly: empty:'],
    [' --also rooms.csv', 'weekly: empty: "":'],
  ]) {
    const { output } = await run(
      `free weekly.ics --also empty.ics${also} --group calendar ${NINTH}`,
    );
    expect(output.match(/^\S*:/gm).join(' ')).toBe(groups);
  }
});

test('a link holds several small files, and reads back to the same answer', async () => {
  const args =
    'free berlin.ics --also tokyo.ics --also days.csv --group file --between 2027-03-10/2027-03-14'.split(
      ' ',
    );
  const link = new URLSearchParams(
    (await runCommand([...args, '--link'], '', FILES)).output.split('?')[1],
  );
  const options = ['group', 'zone', 'between'].flatMap((name) => [`--${name}`, link.get(name)]);
  const { output } = await runCommand(['free', '-S', link.get('s'), ...options]);
  expect(output).toContain('tokyo.ics,2027-03-10 00:00+01:00,2027-03-10 16:00+01:00');
  expect(output).toBe((await runCommand(args, '', FILES)).output);
});

test('kept rows are cut to the range too, and keep their own cells', async () => {
  const args =
    `subtract rooms.csv weekly.ics --keep rows --zone UTC --between 2027-02-01/2027-02-02`.split(
      ' ',
    );
  const rooms =
    'room,start,end\nElm,2027-03-09 10:00,2027-03-09 11:00\nOak,2027-01-31 20:00,2027-02-01 12:00';
  expect((await runCommand(args, '', { ...FILES, 'rooms.csv': rooms })).output).toBe(
    'room,start,end\nOak,2027-02-01 00:00+00:00,2027-02-01 10:00+00:00\nOak,2027-02-01 11:00+00:00,2027-02-01 12:00+00:00',
  );
});

test('someone with no events is a group in a zip beside a table too', async () => {
  const [once, empty] = [FILES['once.ics'], FILES['empty.ics']].map((text, at) =>
    strToU8(text.replace('VERSION:2.0', `X-WR-CALNAME:${['Ana', 'Bo'][at]}`)),
  );
  const files = { ...FILES, 'all.zip': zipSync({ 'a.ics': once, 'b.ics': empty }) };
  const args =
    'free all.zip --also rooms.csv --group calendar --between 2031-06-02/2031-06-03 --totals --zone UTC';
  expect((await runCommand(args.split(' '), '', files)).output).toBe(
    'group,count,hours\nAna,2,23\n,1,24\nBo,1,24',
  );
});
