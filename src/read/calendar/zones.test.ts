import { expect, test } from 'vitest';
import { calendar, event } from '../../testing/calendars';
import { runCommand } from '../../testing/command';

const zone = (id, ...observances) =>
  [
    'BEGIN:VTIMEZONE',
    `TZID:${id}`,
    ...observances.flatMap((lines) => ['BEGIN:STANDARD', ...lines.split(' '), 'END:STANDARD']),
    'END:VTIMEZONE',
  ].join('\r\n');

const at = (id, time) => `BEGIN:VEVENT\r\nDTSTART;TZID=${id}:${time}\r\nEND:VEVENT`;

async function startsOf(text, ...options) {
  const { output, notes } = await runCommand(['merge', '--zone', 'UTC', ...options], text);
  return output ? output.match(/^\d.{15}/gm).join() : notes;
}

const FORWARD = 'TZOFFSETFROM:-0500 TZOFFSETTO:-0400';
const BACK = 'TZOFFSETFROM:-0400 TZOFFSETTO:-0500';
const OURS = zone(
  'Ours',
  `DTSTART:19740106T020000 RDATE:19750223T020000,19760425T020000 ${FORWARD}`,
  `DTSTART:19741027T020000 RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T060000Z ${BACK}`,
  `DTSTART:19870405T020000 RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=1SU;COUNT=20 ${FORWARD}`,
  `DTSTART:20070311T020000 RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU ${FORWARD}`,
  `DTSTART:20071104T020000 RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU ${BACK}`,
);

test.each([
  ['before the first onset', '19700701T120000', '1970-07-01 17:00'],
  ['after an onset that has a list of others', '19740201T120000', '1974-02-01 16:00'],
  ['after the second date of that list', '19760501T120000', '1976-05-01 16:00'],
  ['years after the last onset of a summer', '19850701T120000', '1985-07-01 17:00'],
  ['after the last onset that a count allows', '20060403T120000', '2006-04-03 16:00'],
  ['after the onset that a rule ends on', '20061030T120000', '2006-10-30 17:00'],
  ['where a rule that has ended would apply', '20071030T120000', '2007-10-30 16:00'],
  // These two are the examples of RFC 5545 §3.3.5.
  ['in the skipped hour', '20070311T023000', '2007-03-11 07:30'],
  ['in the repeated hour', '20071104T013000', '2007-11-04 05:30'],
])('a zone that the file defines, %s', async (_, time, start) => {
  expect(await startsOf(calendar(OURS, at('Ours', time)))).toBe(start);
});

const FIVE = 'DTSTART:16010101T000000 TZOFFSETFROM:+0500 TZOFFSETTO:+0500';

test.each([
  ['W. Europe Standard Time', '07:00'],
  ['CET', '07:00'],
  ['BST', '07:00'],
  ['Europe/Berlin', '10:00'],
  ['UTC', '12:00'],
])("the file's definition of %s comes first, unless it is a full name", async (id, time) => {
  expect(await startsOf(calendar(zone(id, FIVE), at(id, '20270701T120000')))).toBe(
    `2027-07-01 ${time}`,
  );
});

test.each([
  ['Central Asia Standard Time', '06:00'],
  ['"(UTC-05:00) Eastern Time (US & Canada)"', '16:00'],
  ['(UTC+01:00) Brussels, Copenhagen, Madrid, Paris', '10:00'],
  ['"(UTC+02:00) Athens, Bucharest, Istanbul"', '09:00'],
  ['"GMT+05:30"', '06:30'],
  ['Europe/Kyiv', '09:00'],
  ['CET', '10:00'],
])('%s needs no definition', async (id, time) => {
  expect(await startsOf(calendar(at(id, '20270701T120000')))).toBe(`2027-07-01 ${time}`);
});

test('an abbreviation is a question only where its zones differ, and each answer adds to the last', async () => {
  expect(await startsOf(calendar(at('EST', '20270101T120000')))).toBe('2027-01-01 17:00');
  const text = calendar(at('EST', '20270701T120000'), at('IST', '20270702T120000'));
  expect(await startsOf(text)).toContain('--zones EST=America/New_York ');
  const both = 'EST=America/New_York,IST=Asia/Kolkata';
  expect(await startsOf(text, '--zones', 'EST=America/New_York')).toContain(`--zones ${both} `);
  expect(await startsOf(text, '--zones', both)).toBe('2027-07-01 16:00,2027-07-02 06:30');
});

test('a faulty definition is named unless the name is known, and a misspelt name gets a suggestion', async () => {
  const text = calendar(zone('Ours', 'DTSTART:16010101T000000'), at('Ours', '20270701T120000'));
  expect(await startsOf(text)).toContain('“Ours”, is badly defined: it has no valid TZOFFSETFROM.');
  expect(await startsOf(text.replaceAll('Ours', 'CET'))).toBe('2027-07-01 10:00');
  expect(await startsOf(calendar(at('Europe/Berln', '20270701T120000')))).toContain(
    'Did you mean Europe/Berlin?',
  );
});

test.each(['Pacific/Kiritimati', 'UTC', 'America/Los_Angeles'])(
  'an all-day repeat has the same dates in %s',
  async (name) => {
    const text = calendar(
      'X-WR-TIMEZONE:Asia/Tokyo',
      event(
        'DTSTART:20270301 RRULE:FREQ=DAILY;INTERVAL=2;UNTIL=20270306T150000Z EXDATE:20270302T150000Z',
      ),
    );
    const { output } = await runCommand(['merge', '--zone', name], text);
    expect(output.match(/^2027-03-\d\d 00:00/gm).map((start) => start.slice(8, 10))).toEqual([
      '01',
      '05',
      '07',
    ]);
  },
);

test.each([
  ['DTSTART;TZID=Nowhere:20250101T090000', false],
  ['DTSTART;TZID=Nowhere:20270310T090000', true],
  ['DTSTART;TZID=Nowhere:20250101T090000 DURATION:P900D', true],
  ['DTSTART;TZID=Nowhere:20250101T090000 RRULE:FREQ=WEEKLY;COUNT=9', false],
  ['DTSTART;TZID=Nowhere:20250101T090000 RRULE:FREQ=WEEKLY', true],
  ['DTSTART;TZID=Nowhere:20250101T090000 RDATE:20270310T090000', true],
  ['DTSTART;TZID=BST:20250701T090000 RECURRENCE-ID;TZID=BST:20250701T090000', false],
  ['DTSTART:20250101T090000Z DTEND:20241231T090000Z', false],
  ['DTSTART:20280101T090000Z DTEND:20260101T090000Z', true],
  ['DTSTART:20250101T090000Z RRULE:FREQ=OFTEN', true],
  ['DTSTART:20250101T090000Z RRULE:FREQ=OFTEN;UNTIL=20250601', false],
  ['DTSTART:20290101T090000Z RRULE:FREQ=OFTEN', false],
  ['DTSTART:soon', true],
])('whether %s blocks a week of March 2027 is %s', async (lines, blocks) => {
  const { status } = await runCommand(
    ['merge', '--between', '2027-03-08/2027-03-15'],
    calendar(event(lines)),
  );
  expect(status).toBe(Number(blocks));
});

test("a zone that is only defined is still the calendar's own", async () => {
  const text = calendar(OURS, event('DTSTART:20270701'));
  expect((await runCommand(['merge'], text)).output).toContain('2027-07-01 00:00-04:00,');
});
