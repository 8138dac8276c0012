import { expect, test, type App } from '../support/app';
import { judged, median, ms, repeated, report } from './figures';
import { freshPage, timeInPage } from './probes';

const RIGHT = {
  isomorphic: `function isIsomorphic(s, t) {
    const there = new Map(), back = new Map();
    for (let i = 0; i < s.length; i++) {
      if (there.get(s[i]) !== back.get(t[i])) return false;
      there.set(s[i], i);
      back.set(t[i], i);
    }
    return true;
  }`,
  insert: `function insert(intervals, [start, stop]) {
    const before = [], after = [];
    for (const pair of intervals) {
      if (pair[1] < start) before.push(pair);
      else if (pair[0] > stop) after.push(pair);
      else [start, stop] = [Math.min(start, pair[0]), Math.max(stop, pair[1])];
    }
    return [...before, [start, stop], ...after];
  }`,
  merge: `function merge(intervals) {
    const result = [];
    for (const pair of intervals.sort((a, b) => a[0] - b[0])) {
      const last = result.at(-1);
      if (last && pair[0] <= last[1]) last[1] = Math.max(last[1], pair[1]);
      else result.push(pair);
    }
    return result;
  }`,
};

/** From pressing Check on a fresh page, so loading the sandbox is included. */
async function timeCheck(
  app: App,
  problem: string,
  code: string,
  outcome: string,
): Promise<number> {
  await freshPage(app, `check?problem=${problem}`);
  await app.field('Your code').fill(code);
  const ended = '[data-outcome]:not([data-outcome=idle], [data-outcome=running])';
  const time = await timeInPage(app.page, 'click', ended, () => app.button('Check').click());
  await expect(app.verdict).toHaveAttribute('data-outcome', outcome);
  return time;
}

test('checking a right solution', async ({ app }) => {
  for (const [problem, code] of Object.entries(RIGHT)) {
    const time = median(await repeated(3, () => timeCheck(app, problem, code, 'pass')));
    const cases = (await app.verdict.textContent())?.match(/[\d,]+ cases/)?.[0] ?? '';
    report(`check ${problem}`, cases, judged(`${ms(time)} (target about 2 s)`, time <= 2000));
  }
});

test('ending an endless loop', async ({ app }) => {
  const time = await timeCheck(app, 'merge', 'function merge() { for (;;); }', 'timeout');
  report('end an endless loop', judged(`${ms(time)} (target 5 s)`, time <= 5000));
});
