import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../library/tables';
import { calendar, event } from '../testing/calendars';

// Each job is answered a second time by marking busy time on a grid, with only the platform's
// clocks to go by. All times are whole quarters of an hour, so the grid counts minutes exactly.

const [STEP, HOUR, DAY] = [15 * 60_000, 3_600_000, 86_400_000];
const ZONES = ['UTC', 'Europe/Berlin', 'America/New_York', 'Australia/Lord_Howe', 'Asia/Kathmandu'];
/** Each of these is a few days before some of those zones change their clocks. */
const FIRST_DAYS = ['2027-03-10', '2027-03-25', '2027-03-31', '2027-10-28'].map(Date.parse);
const DAYS = 9;

const formats = new Map(
  ZONES.map((timeZone) => [
    timeZone,
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  ]),
);
const walls = new Map();

function wallAt(instant, zone) {
  const key = zone + instant;
  if (!walls.has(key)) walls.set(key, Date.parse(`${formats.get(zone).format(instant)}Z`));
  return walls.get(key);
}

/** RFC 5545 §3.3.5: a repeated time is the first, and a skipped one has the offset from before. */
function instantAt(wall, zone) {
  for (let instant = wall - 12 * HOUR; instant < wall + 12 * HOUR; instant += STEP)
    if (wallAt(instant, zone) === wall) return instant;
  return wall - (wallAt(wall - DAY, zone) - (wall - DAY));
}

const iso = (wall) => new Date(wall).toISOString().slice(0, 16);
const date = (wall) => iso(wall).slice(0, 10);
const basic = (wall) => `${iso(wall).replace(/[-:]/g, '')}00`;
const clock = (time) => iso(time).slice(11);

const steps = (min, max) => fc.integer({ min, max }).map((count) => count * STEP);
const zones = fc.constantFrom(...ZONES);
const rows = fc.record({
  day: fc.integer({ min: -3, max: DAYS }),
  time: steps(0, 95),
  length: steps(5, 120),
});
const events = fc.record({
  row: rows,
  zone: zones,
  form: fc.constantFrom('zoned', 'zoned', 'defined', 'floating', 'all-day'),
  every: fc.constantFrom(0, 1, 2, 7),
  count: fc.constantFrom(2, 3, Infinity),
  isBusy: fc.constantFrom(true, true, true, false),
});
const people = fc.oneof(
  fc.record({ home: zones, events: fc.array(events, { maxLength: 3 }) }),
  fc.record({
    form: fc.constantFrom('wall', 'instants', 'dates'),
    rows: fc.array(rows, { minLength: 1, maxLength: 3 }),
  }),
);
const stretches = fc.tuple(fc.integer({ min: 0, max: 4 }), fc.integer({ min: 1, max: 5 }));
const jobs = fc.record({
  first: fc.constantFrom(...FIRST_DAYS),
  zone: zones,
  own: fc.record({ home: zones, events: fc.array(events, { maxLength: 3 }) }),
  others: fc.array(people, { maxLength: 2 }),
  range: fc.option(stretches),
  window: stretches,
  // A daily window starts and ends outside the hours that clocks skip or repeat.
  hours: fc.option(fc.tuple(steps(16, 95), steps(16, 95)).filter(([from, to]) => from !== to)),
  min: fc.constantFrom(0, 30, 240),
});

/** Berlin's rules under a name that only the file knows, as Outlook would write them. */
const DEFINED = [
  'BEGIN:VTIMEZONE TZID:Office',
  'BEGIN:STANDARD DTSTART:16010101T030000 TZOFFSETFROM:+0200 TZOFFSETTO:+0100',
  'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10 END:STANDARD',
  'BEGIN:DAYLIGHT DTSTART:16010101T020000 TZOFFSETFROM:+0100 TZOFFSETTO:+0200',
  'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3 END:DAYLIGHT END:VTIMEZONE',
].flatMap((lines) => lines.split(' '));

/** An event's text, and the stretches in which it is busy. */
function eventOf({ row, zone, form, every, count, isBusy }, first, dayZone) {
  const isDate = form === 'all-day';
  const wall = first + row.day * DAY + (isDate ? 0 : row.time);
  const [name, clocks] = { zoned: [zone, zone], defined: ['Office', 'Europe/Berlin'] }[form] ?? [
    '',
    dayZone,
  ];
  const lines = [
    isDate
      ? `DTSTART;VALUE=DATE:${basic(wall).slice(0, 8)}`
      : `DTSTART${name && `;TZID=${name}`}:${basic(wall)} DURATION:PT${row.length / 60_000}M`,
    every && `RRULE:FREQ=DAILY;INTERVAL=${every}${count < Infinity ? `;COUNT=${count}` : ''}`,
    !isBusy && 'ATTENDEE;PARTSTAT=DECLINED:mailto:me@example.org',
  ];
  const busy = Array.from({ length: every ? Math.min(count, 16 / every) : 1 }, (_, index) => {
    const from = wall + index * every * DAY;
    const start = instantAt(from, clocks);
    return [start, isDate ? instantAt(from + DAY, clocks) : start + row.length];
  });
  return { text: event(lines.filter(Boolean).join(' ')), busy: isBusy ? busy : [] };
}

function fileOf(person, first, zone, hasSeveralZones) {
  if (person.events) {
    const made = person.events.map((one) =>
      eventOf(one, first, hasSeveralZones ? person.home : zone),
    );
    const head = ['X-WR-CALNAME:me@example.org', `X-WR-TIMEZONE:${person.home}`, ...DEFINED];
    return {
      content: calendar(...head, ...made.map(({ text }) => text)),
      busy: made.flatMap(({ busy }) => busy),
    };
  }
  const ends = person.rows.map(({ day, time, length }) => {
    const start = first + day * DAY + time;
    return [start, start + length];
  });
  const write = { wall: iso, instants: (time) => `${iso(time)}Z`, dates: date }[person.form];
  const whole = (time, days) => instantAt(Date.parse(date(time)) + days * DAY, zone);
  const busy = {
    wall: () => ends.map((pair) => pair.map((wall) => instantAt(wall, zone))),
    instants: () => ends,
    dates: () => ends.map(([start, stop]) => [whole(start, 0), whole(stop, 1)]),
  }[person.form]();
  return { content: ['start,end', ...ends.map((pair) => pair.map(write))].join('\n'), busy };
}

/** The runs of steps that pass a test, if they are long enough. */
function runsOf(first, isFree, min) {
  const runs = [];
  for (let instant = first - DAY; instant < first + (DAYS + 3) * DAY; instant += STEP) {
    if (!isFree(instant)) continue;
    if (runs.at(-1)?.[1] === instant) runs.at(-1)[1] += STEP;
    else runs.push([instant, instant + STEP]);
  }
  return runs.filter(([start, stop]) => stop - start >= min * 60_000);
}

const intervalsOf = ({ rows }) =>
  Array.from(rows, ({ start, end }) => [start, end].map(Date.parse));

test('a minute is free only if it is in the window, was read, and is busy for nobody', async () => {
  await fc.assert(
    fc.asyncProperty(jobs, async ({ first, zone, own, others, range, window, hours, min }) => {
      const everyone = [own, ...others];
      const homes = new Set(everyone.flatMap(({ home }) => home ?? []));
      const files = everyone.map((person, place) => ({
        name: `person ${place}`,
        ...fileOf(person, first, zone, homes.size > 1),
      }));
      const daysOf = ([from, length]) => [from, from + length].map((day) => first + day * DAY);
      const isDaily = hours && range;
      const [days, dated] = [range && daysOf(range), daysOf(window)];
      const isWithin = (wall, [start, stop]) => wall >= start && wall < stop;
      const isInWindow = (wall) => {
        if (!isDaily) return isWithin(wall, dated);
        const [from, to] = hours;
        const opened = wall - ((wall - from) % DAY);
        return isWithin(opened, days) && wall - opened < (to - from + DAY) % DAY;
      };
      const isAsked = (instant) => isInWindow(wallAt(instant, zone));
      const wasRead = (instant) => !days || isWithin(wallAt(instant, zone), days);
      const isIdle = (instant, among = files) =>
        !among.some(({ busy }) => busy.some((stretch) => isWithin(instant, stretch)));

      const n = isDaily ? hours.map(clock).join('-') : dated.map(iso).join('/');
      const options = { zone, min, between: days?.map(date).join('/'), format: 'csv' };
      const isFree = (among) => (instant) =>
        isAsked(instant) && wasRead(instant) && isIdle(instant, among);
      const free = await run('free', files[0], { ...options, n, also: files.slice(1) });
      expect(intervalsOf(free)).toEqual(runsOf(first, isFree(files), min));

      const isCut =
        runsOf(first, (instant) => isAsked(instant) && !wasRead(instant) && isIdle(instant), min)
          .length > 0;
      if (isCut)
        expect(free.notes.map(({ code }) => code).join()).toMatch(/cutToRange|outsideRange/);

      if (others.length > 0) {
        const each = await run('free', files[0], {
          ...options,
          n,
          also: files.slice(1),
          group: 'file',
          totals: true,
        });
        const hoursOf = (file) =>
          runsOf(first, isFree([file]), min).reduce(
            (sum, [start, stop]) => sum + (stop - start) / HOUR,
            0,
          );
        expect(Object.fromEntries(Array.from(each.rows, (row) => [row.group, row.hours]))).toEqual(
          Object.fromEntries(files.map((file) => [file.name, hoursOf(file)])),
        );
      }

      if (isDaily) return;
      const alone = { name: 'own', ...fileOf(own, first, zone, false) };
      const left = await run('subtract', n, { ...options, n: alone });
      expect(intervalsOf(left)).toEqual(runsOf(first, isFree([alone]), min));
    }),
  );
});
