import { afterEach, describe, expect, test, vi } from 'vitest';
import { seededRng } from '../engine/random';
import { runCommand } from '../testing/command';
import { kindOf, snap } from './kinds';
import { DAY, HOUR, MINUTE } from './value';
import { zoneNamed } from './zone';

afterEach(() => vi.unstubAllEnvs());

test.each([
  'Europe/Berlin',
  'America/St_Johns',
  'Australia/Lord_Howe',
  'Asia/Kolkata',
  'Africa/Casablanca',
])('%s agrees with the platform, to the minute, and reads back', (timeZone) => {
  const { toWall, toInstant } = zoneNamed(timeZone);
  const rng = seededRng(1);
  for (let run = 0; run < 300; run++) {
    const instant = Date.UTC(2020, 0) + rng(0, 4e6) * MINUTE;
    const shown = new Date(instant).toLocaleString('sv', { timeZone });
    expect(toWall(instant)).toBe(Date.parse(`${shown}Z`));
    expect(toWall(toInstant(toWall(instant)))).toBe(toWall(instant));
  }
});

test('the axis and a drag follow the clocks across a change', () => {
  const kind = kindOf('instant', 'Europe/Berlin');
  const change = Date.parse('2026-10-25T01:00Z');
  const ticksIn = (reach) => kind.ticks({ start: change - reach, stop: change + reach }, 8, MINUTE);
  expect(ticksIn(2 * HOUR).map(({ label }) => label)).toEqual([
    'Oct 25 01:00',
    '02:00',
    '02:00',
    '03:00',
    '04:00',
  ]);
  for (const { value } of ticksIn(3 * DAY)) expect(kind.write(value)).toMatch(/ 00:00\+/);
  expect(kind.write(snap(change + 20 * HOUR, DAY, kind.zone))).toBe('2026-10-26 00:00+01:00');
  expect(kind.write(snap(change + 10 * MINUTE, HOUR, kind.zone))).toBe('2026-10-25 02:00+01:00');
});

const WEEKEND = 'start,end\n2026-03-07T05:00Z,2026-03-10T04:00Z';

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])('with TZ=%s', (TZ) => {
  test.each([
    [
      'merge --per day --totals',
      WEEKEND,
      'period,count,hours\n2026-03-07,1,24\n2026-03-08,1,23\n2026-03-09,1,24',
    ],
    ['intersect - -N 02:30-03:00 --totals', WEEKEND, 'count,hours\n2,1'],
    ['intersect - -N Sun', WEEKEND, 'start,end\n2026-03-08 00:00-05:00,2026-03-09 00:00-04:00'],
    [
      'intersect - -N 2026-03-09T09:00/2026-03-09T10:00',
      WEEKEND,
      'start,end\n2026-03-09 09:00-04:00,2026-03-09 10:00-04:00',
    ],
    [
      `intersect - -N 2026-03-09T13:30Z/2026-03-09T15:00Z`,
      'start,end\n2026-03-09 09:00,2026-03-09 10:00',
      'start,end\n2026-03-09 09:30-04:00,2026-03-09 10:00-04:00',
    ],
    [
      'merge',
      '(2026-03-08 00:00-05:00,2026-03-09 00:00-04:00)',
      '(2026-03-08 00:00-05:00,2026-03-09 00:00-04:00)',
    ],
    [
      'merge',
      'start,end\n2026-03-09 09:00,2026-03-09 10:00',
      'start,end\n2026-03-09 09:00,2026-03-09 10:00',
    ],
  ])('%s in New York', async (line, input, output) => {
    vi.stubEnv('TZ', TZ);
    const args = [...line.split(' '), '--zone', 'America/New_York'];
    expect(await runCommand(args, input)).toMatchObject({ status: 0, output });
  });
});

test('an unknown zone is refused, and one that has nothing to act on is named', async () => {
  expect(await runCommand(['merge', '--zone', 'Mars/Olympus'], WEEKEND)).toMatchObject({
    status: 2,
  });
  expect((await runCommand(['merge', '--zone', 'UTC'], '(1,2)')).notes).toMatch(
    /--zone is not used: it is only for/,
  );
});

test('no free time is offered on a day of a calendar that was not read', async () => {
  const night =
    'BEGIN:VCALENDAR\nBEGIN:VEVENT\nUID:a\nDTSTART:20260301T220000Z\nDTEND:20260302T100000Z\nEND:VEVENT\nEND:VCALENDAR';
  const args = 'free -N 09:00-17:00 --zone UTC --between 2026-03-02/2026-03-03 --format csv'.split(
    ' ',
  );
  expect((await runCommand(args, night)).output).toBe(
    'start,end\n2026-03-02 10:00+00:00,2026-03-02 17:00+00:00',
  );
});
