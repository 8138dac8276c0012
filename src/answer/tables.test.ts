import { expect, test } from 'vitest';
import { OPERATIONS } from '../engine/intervals/operations';
import { seededRng } from '../engine/random';
import { runToEnd } from '../engine/task';
import { runCommand } from '../testing/command';
import { documentOf, jobOf } from '../testing/jobs';
import { tableOf } from './tables';

function rowsOf(first, second, op, settings) {
  const text = (rows) =>
    ['name,start,end', ...rows.map(([a, b], id) => `r${id},${a},${b}`)].join('\n');
  const doc = documentOf(text(first), text(second), { start: 1, end: 2 });
  const operation = OPERATIONS.find(({ id }) => id === op);
  const { download } = runToEnd(
    tableOf(jobOf(doc, { operation, keep: 'rows', ...settings })),
  ).value;
  return Array.from({ length: download.length }, (_, index) => download.cellsAt(index).join());
}

/** This works on the unit cells and the points that each row holds, and knows nothing of sweeps. */
function bruteForce(first, second, op, ends, min) {
  const unit = Number(ends === 'counted');
  const cells = ([a, b]) => Array.from({ length: b - a + unit }, (_, at) => a + at);
  const isLong = ([a, b]) => b - a + unit >= min;
  const runs = (held, isCut) =>
    held.reduce((found, cell) => {
      const last = found.at(-1);
      if (last && last[1] + unit === cell && !isCut(cell)) last[1]++;
      else found.push([cell, cell + 1 - unit]);
      return found;
    }, []);
  return first.flatMap((row, id) => {
    const line = (piece, ...more) => (isLong(piece) ? [[`r${id}`, ...piece, ...more].join()] : []);
    if (op === 'merge') {
      let [a, b] = row;
      for (const [c, d] of Array(12)
        .fill([...first, ...second])
        .flat())
        if (c <= b && a <= d) [a, b] = [Math.min(a, c), Math.max(b, d)];
      return [[`r${id}`, ...row, a, b].join()];
    }
    if (op === 'split') {
      const cuts = first.flatMap(([a, b]) => (a < b || ends !== 'half-open' ? [a, b + unit] : []));
      return runs(cells(row), (cell) => cuts.includes(cell)).flatMap((piece) => line(piece));
    }
    if (op === 'subtract') {
      const isTaken = second.some(([a, b]) => a < b && a <= row[0] && row[0] <= b);
      if (ends === 'closed' && row[0] === row[1]) return isTaken ? [] : line(row);
      const taken = second.flatMap(cells);
      const left = cells(row).filter((cell) => !taken.includes(cell));
      return runs(left, () => false).flatMap((piece) => line(piece));
    }
    return (op === 'overlaps' ? first : second).flatMap((other, at) => {
      const [a, b] = [Math.max(row[0], other[0]), Math.min(row[1], other[1])];
      const isShared = ends === 'half-open' ? a < b : a <= b;
      return isShared && (op === 'intersect' || at > id) ? line([a, b], `r${at}`) : [];
    });
  });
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
    ).toEqual(bruteForce(first, second, op, ends, min));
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
  ['free --keep rows', /free has no rows to keep/],
  ['merge --keep rows --totals', /--keep is not used/],
  ['merge --per day', /“per” is only for dates/],
  ['overlaps --keep rows --depth 3', /--depth is not used/],
  ['merge --totals --format tuples', /given in csv/],
])('%s says what it does not use', async (line, note) => {
  expect((await runCommand(line.split(' '), '(1,5), (4,8)')).notes).toMatch(note);
});

test('a result of too many rows is refused', async () => {
  const { status, notes } = await runCommand(['overlaps', '--keep', 'rows'], '(1,2),'.repeat(3200));
  expect([status, notes]).toEqual([1, expect.stringMatching(/more than 5,000,000 rows/)]);
});
