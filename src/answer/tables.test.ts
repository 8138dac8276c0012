import { expect, test, vi } from 'vitest';
import { adviceFor } from '../advice/advice';
import { mergeOperation } from '../engine/intervals/merge/operation';
import { OPERATIONS } from '../engine/intervals/operations';
import { seededRng } from '../engine/random';
import { runToEnd } from '../engine/task';
import { bruteRows } from '../testing/bruteRows';
import { runCommand } from '../testing/command';
import { resultOf } from '../testing/datasets';
import { copiedFrom, documentOf, jobOf } from '../testing/jobs';
import { answerOf } from './answer';
import { headlineOf } from './headline';
import { summaryOf } from './summary';

function rowsOf(first, second, op, settings) {
  const text = (rows) =>
    ['name,start,end', ...rows.map(([a, b], id) => `r${id},${a},${b}`)].join('\n');
  const doc = documentOf(text(first), text(second), { start: 1, end: 2 });
  const operation = OPERATIONS.find(({ id }) => id === op);
  const answer = runToEnd(answerOf(jobOf(doc, { operation, keep: 'rows', ...settings }))).value;
  return Array.from({ length: answer.length }, (_, row) => answer.rowAt(row).join());
}

test.each(
  ['merge', 'subtract', 'intersect', 'overlaps', 'split'].flatMap((op) =>
    ['closed', 'counted', 'half-open'].map((ends) => [op, ends]),
  ),
)('the rows of %s with %s ends agree with brute force', (op, ends) => {
  const rng = seededRng(1);
  const list = () =>
    Array.from({ length: rng(1, 6) }, () => [rng(0, 12), rng(0, 5)]).map(([a, length]) => [
      a,
      a + length,
    ]);
  for (let run = 0; run < 100; run++) {
    const [first, second, min] = [list(), list(), rng(0, 1) * rng(0, 3)];
    expect(
      rowsOf(first, second, op, { ends, minText: String(min) }),
      JSON.stringify([first, second, min]),
    ).toEqual(
      bruteRows(first, second, op, ends, min).map(({ id, piece, partner }) =>
        [
          `r${id}`,
          ...(op === 'merge' ? first[id] : []),
          ...piece,
          ...(partner < 0 ? [] : [`r${partner}`]),
        ].join(),
      ),
    );
  }
});

test.each([
  [
    'merge --keep rows',
    'id,note,start,end\n007,=1+1,1,4\n008,"a, b",2,6',
    'id,note,start,end,merged_start,merged_end\n007,\'=1+1,1,4,1,6\n008,"a, b",2,6,1,6',
  ],
  [
    'subtract - -N 2-3 --keep rows',
    'task,start,length\nA,1,4',
    'task,start,length,start_2,end\nA,1,4,1,2\nA,1,4,3,5',
  ],
  ['overlaps --keep rows --format json', '(1,5), (4,8)', '[{"start":4,"end":5}]'],
  ['merge --keep rows', '(4,8), (1,5)', 'start,end,merged_start,merged_end\n4,8,1,8\n1,5,1,8'],
  [
    'merge --per month',
    '2027-01-30 to 2027-03-01',
    '(2027-01-30,2027-01-31), (2027-02-01,2027-02-28), (2027-03-01,2027-03-01)',
  ],
  [
    'merge --per week --totals',
    '2027-03-06 to 2027-03-09',
    'period,count,days\n2027-03-01,1,2\n2027-03-08,1,2',
  ],
  [
    'merge --per day',
    'start,end\n2027-03-01 22:00,2027-03-02 00:00',
    'start,end\n2027-03-01 22:00,2027-03-02 00:00',
  ],
  [
    'overlaps --totals --group 0',
    'room,start,end\nA,0.1,0.4\nA,0.2,0.5\nB,1,2',
    'group,count,covered\nA,1,0.2\nB,0,0',
  ],
  ['merge --totals --format json', '(1,inf)', '[{"count":1,"covered":"inf"}]'],
  [
    'merge --per day --details',
    'who,start,end\nAn,2027-03-01 22:00,2027-03-02 01:00\nBo,2027-03-02 00:30,2027-03-02 02:00',
    'start,end,count,labels\n2027-03-01 22:00,2027-03-02 00:00,1,An\n2027-03-02 00:00,2027-03-02 02:00,2,An; Bo',
  ],
])('%s on %j', async (line, input, output) => {
  expect(await runCommand(line.split(' '), input)).toMatchObject({ status: 0, output });
});

test.each([
  ['free --keep rows', /--keep is not used: it does not apply to free/],
  ['merge --keep rows --totals', /--keep is not used/],
  ['merge --per day', /--per is not used: it is only for dates/],
  ['overlaps --keep rows --depth 3', /--depth is not used/],
  ['merge --totals --format tuples', /given in csv/],
])('%s says what it does not use', async (line, note) => {
  expect((await runCommand(line.split(' '), '(1,5), (4,8)')).notes).toMatch(note);
});

test('a result of too many rows is refused', async () => {
  const { status, notes } = await runCommand(['overlaps', '--keep', 'rows'], '(1,2),'.repeat(3200));
  expect([status, notes]).toEqual([1, expect.stringMatching(/more than 5,000,000 rows/)]);
});

test.each([
  ['merge --totals', '(0,0.000012345)', 'count,covered\n1,0.00001234'],
  ['merge --totals', '(0,1e-9)', 'count,covered\n1,0.000000001'],
  ['merge --totals', '(09:00:00,09:00:00.1)', 'count,hours\n1,0.00002778'],
  [
    'split --keep rows',
    '[{"id":12345678901234567890,"code":"3e4","n":1.5,"no":false,"text":"","start":1,"end":2}]',
    '[{"id":12345678901234567890,"code":"3e4","n":1.5,"no":false,"text":"","start":1,"end":2}]',
  ],
  ['merge --keep rows', '[[1,4]]', '[{"start":1,"end":4,"merged_start":1,"merged_end":4}]'],
  [
    'overlaps --keep rows',
    '│ who │ start │ end │\n│ Ro  │ 1 │ 9 │\n│ Vi │ 5 │ 12 │',
    'who,start,end,who_2\nRo,5,9,Vi',
  ],
  [
    'merge --group 0 --subgroup 1 --totals',
    'a,b,start,end\nx · y,z,1,5\nx,y · z,2,9',
    'group,count,covered\nx · y · z,1,4\nx · y · z,1,7',
  ],
  [
    'subtract - -N group,start,end\nA,2,3 --group 0',
    'room,start,end\nA · B,1,5\nA,1,5',
    'group,start,end\nA · B,1,5\nA,1,2\nA,3,5',
  ],
])('%s on %j is exact', async (line, input, output) => {
  expect(await runCommand(line.split(' '), input)).toMatchObject({
    status: 0,
    output,
  });
});

test.each([
  ['task,start,length\nA,1,8', '3-4', '(1,3), (4,9)'],
  ['task,from,length\nA,1,8', '3-4', '(1,3), (4,9)'],
  ['task,span\nA,1-9', '3-4', '(1,3), (4,9)'],
  ['A,1-9\nB,1-9', '3-4', '(1,3), (4,9)'],
  [
    'Start date,Start time,End date,End time\n2027-03-01,09:00,2027-03-01,17:00',
    '12:00-13:00',
    '(2027-03-01 09:00,2027-03-01 12:00), (2027-03-01 13:00,2027-03-01 17:00)',
  ],
])('the rows of %j less %s read back as they were cut', async (input, second, tuples) => {
  const { output } = await runCommand(['subtract', '-', '-N', second, '--keep', 'rows'], input);
  expect(resultOf(output)).toBe(tuples);
});

test('a second shift is not taken for ends that were added', () => {
  const text = 'date,start,end,start_2,end_2\n2027-03-01,09:00,12:00,13:00,17:00';
  expect(resultOf(text)).toBe('(2027-03-01 09:00,2027-03-01 12:00)');
});

const NESTED = [
  'name,start,end',
  ...Array.from({ length: 20_000 }, (_, at) => `row ${at},${at},${50_000 - at}`),
].join('\n');
const FOREVER = 'k,start,end\na,2020-01-01,9999-12-31\nb,2020-01-01,9999-12-31';

test.each(
  [
    ['split --details', NESTED, /more than 256 MB of labels/],
    ['split --details --format json', NESTED, /more than 256 MB of labels/],
    ['split --keep rows', NESTED, /more than 5,000,000 rows/],
    ['merge --group k --per day --totals', FOREVER, /more than 5,000,000 rows/],
    ['merge --group k --per day --format ics', FOREVER, /more than 5,000,000 rows/],
    ['split --group k --per day --keep rows', FOREVER, /more than 5,000,000 rows/],
  ].map(([line, input, message]) => ({ line, input, message })),
)('$line is refused before it writes anything', async ({ line, input, message }) => {
  expect(await runCommand(line.split(' '), input)).toEqual({
    status: 1,
    output: '',
    notes: expect.stringMatching(message),
  });
});

test('each group is solved once, whatever is asked of the job', () => {
  const rows = Array.from({ length: 10 }, (_, at) => `g${at},x,1,4\ng${at},y,3,9`);
  const doc = documentOf(['group,who,start,end', ...rows].join('\n'), '', { group: 0 });
  for (const settings of [{ details: true }, { keep: 'rows' }, { totals: true }]) {
    const solve = vi.fn(mergeOperation.solve);
    const job = jobOf(doc, { operation: { ...mergeOperation, solve }, ...settings });
    // The page runs these side by side, a slice of each at a time.
    const tasks = [headlineOf(job), adviceFor(job), answerOf(job), summaryOf(job)];
    while (tasks.filter((task) => !task.next().done).length > 0);
    expect(copiedFrom(job)).toContain('g9');
    expect(solve).toHaveBeenCalledTimes(10);
  }
});
