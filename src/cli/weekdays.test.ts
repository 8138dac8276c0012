import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCommand } from '../testing/command';

/** From Monday 1 March to the end of Sunday 7 March. */
const WEEK = '(2027-03-01 00:00,2027-03-08 00:00)';
const FRIDAY_AND_MONDAY =
  '(2027-03-05 09:00,2027-03-05 16:00), (2027-03-08 10:00,2027-03-08 17:00)';

const run = (line: string, list: string, second: string): ReturnType<typeof runCommand> =>
  runCommand([...line.split(' '), '-S', list, '-N', second, '--format', 'tuples']);

test.each([
  ['Mon, Wed & FRI 9am-5pm', '(1 09,1 17), (3 09,3 17), (5 09,5 17)'],
  ['Tues. – Weds.: 9.00 – 17.00', '(2 09,2 17), (3 09,3 17)'],
  ['Thurs 9 a.m. to 5 p.m.', '(4 09,4 17)'],
  ['9am–7pm Monday to Tuesday, 9am–noon Saturday', '(1 09,1 19), (2 09,2 19), (6 09,6 12)'],
  ['6pm–midnight Friday and Saturday', '(5 18,6 00), (6 18,7 00)'],
  ['Mo 08:00-12:00,13:00-17:00; Sa 08:00-12:00; PH off', '(1 08,1 12), (1 13,1 17), (6 08,6 12)'],
  ['Mo-We 09:00-17:00; Tu off; We 10:00-11:00', '(1 09,1 17), (3 10,3 11)'],
  ['Mon 9am-5pm, closed Sunday', '(1 09,1 17)'],
  ['Monday\t9 AM–5 PM\nTuesday\tClosed\nFriday\t1–5 PM', '(1 09,1 17), (5 13,5 17)'],
  ['Mon 09:00-17:00\nTue 10:00-12:00', '(1 09,1 17), (2 10,2 12)'],
  ['Mon: 09:00-17:00\nTue: 10:00-12:00', '(1 09,1 17), (2 10,2 12)'],
  ['Sun 22:00-02:00', '(1 00,1 02), (7 22,8 00)'],
  ['Fri-Mon', '(1 00,2 00), (5 00,8 00)'],
  ['weekends', '(6 00,8 00)'],
  ['24/7', '(1 00,8 00)'],
  ['Mon 1 Mar 2027 09:00 - Mon 1 Mar 2027 10:00', '(1 09,1 10)'],
])('%j covers %s', async (hours, covered) => {
  const { output, notes } = await run('intersect', WEEK, hours);
  expect(output.replace(/2027-03-0|:00/g, ''), notes).toBe(covered);
});

test.each([
  ['subtract', '(2027-03-01,2027-03-05), (2027-03-08,2027-03-10)'],
  ['subtract --ends half-open', '(2027-03-01,2027-03-06), (2027-03-08,2027-03-10)'],
])('%s takes whole days from dates', async (line, output) => {
  expect(await run(line, '(2027-03-01,2027-03-10)', 'Sat-Sun')).toMatchObject({ output });
});

test.each([
  ['free', '(1,5)', 'Mon-Fri', 'the list holds numbers'],
  ['free', '09:00-10:00', 'Mon-Fri 09:00-17:00', 'the list holds clock times'],
  ['free', WEEK, 'Mon-Fir 09:00-17:00', '“Fir” is not a day'],
  ['free', WEEK, 'Wensday 09:00-17:00', '“Wensday” is not a day'],
  ['free', WEEK, 'Mon 09:00-17:00\nTeu 09:00-12:00', '“Teu” is not a day'],
  ['free', WEEK, 'Mon-Fri 9-5', '“9-5” is not a clock range'],
  ['free', WEEK, 'Sa 18:00+', '“18:00+” is not a clock range'],
  ['free', WEEK, 'Mon 9am-5pm, 10am-2pm Sat', 'which days have which hours'],
  ['free', WEEK, '9am-5pm Mon, Sat 10am-2pm', 'which days have which hours'],
  ['free', FRIDAY_AND_MONDAY, 'Wed', 'none of these days'],
  ['merge', WEEK, 'Sat', 'cannot be a new interval'],
])('%s on %s refuses %j', async (line, list, second, cause) => {
  expect(await run(line, list, second)).toMatchObject({
    status: 1,
    notes: expect.stringContaining(cause),
  });
});

test.each([
  ['free', FRIDAY_AND_MONDAY, '9am-5pm', true],
  ['free --min 9h', FRIDAY_AND_MONDAY, '9am-5pm', false],
  ['free', FRIDAY_AND_MONDAY, 'Mon-Sat 9am-5pm', false],
  ['free', `${FRIDAY_AND_MONDAY}, (2027-03-07 09:00,2027-03-07 10:00)`, '9am-5pm', false],
  ['free', '(2027-03-05 09:00,2027-03-05 16:00)', '9am-5pm', false],
  ['subtract', FRIDAY_AND_MONDAY, '9am-5pm', false],
])('%s on %s in %j offers weekdays: %s', async (line, list, second, isOffered) => {
  const { notes } = await run(line, list, second);
  expect(notes.includes('“Mon-Fri 09:00-17:00”')).toBe(isOffered);
});

test('named days agree with a test of each hour', async () => {
  const HOUR = 3_600_000;
  const names = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
  const write = (hour: number): string => new Date(hour * HOUR).toISOString().slice(0, 16);
  const rule = fc.record({
    first: fc.nat(6),
    more: fc.nat(6),
    letters: fc.integer({ min: 2, max: 9 }),
    opens: fc.nat(23),
    length: fc.integer({ min: 1, max: 23 }),
  });
  const property = fc.asyncProperty(
    fc.array(rule, { minLength: 1, maxLength: 3 }),
    fc.integer({ min: -1000, max: 500_000 }),
    fc.integer({ min: 1, max: 400 }),
    fc.boolean(),
    async (rules, start, span, isShared) => {
      const text = rules.map(({ first, more, letters, opens, length }) => {
        const days = [first, first + more].map((day) => names[day % 7].slice(0, letters));
        return `${days.join('-')} ${opens}:00-${(opens + length) % 24}:00`;
      });
      const isOpen = (hour: number): boolean =>
        rules.some(({ first, more, opens, length }) =>
          Array.from({ length }, (_, ago) => new Date((hour - ago) * HOUR)).some(
            (date) => date.getUTCHours() === opens && (date.getUTCDay() - first + 7) % 7 <= more,
          ),
        );
      const isKept = (hour: number): boolean =>
        hour >= start && hour < start + span && isOpen(hour) === isShared;
      const edges = Array.from({ length: span + 1 }, (_, index) => start + index)
        .filter((hour) => isKept(hour) !== isKept(hour - 1))
        .map((hour) => write(hour).replace('T', ' '));
      const list = `(${write(start)},${write(start + span)})`;
      const { output, status } = await run(
        isShared ? 'intersect' : 'subtract',
        list,
        text.join(', '),
      );
      expect([status, output.match(/[\d-]+ [\d:]+/g) ?? []]).toEqual([0, edges]);
    },
  );
  await fc.assert(property);
});
