import { expect, test } from 'vitest';
import diagnoses from '../../../cases/diagnoses.json';
import cases from '../../../cases/faults.json';
import { SMALL_BUDGET } from '../../../testing/budget';
import { startPyodide } from '../../../testing/python';
import { steppingOf } from '../../../testing/stepping';
import { JAVASCRIPT_STYLES, PYTHON_STYLES } from '../../../testing/styles';
import { checkSolution } from '../../check';
import { javaScriptRuntime } from '../../javascript/runtime';
import { PROBLEMS } from '../../problems/problems';
import { pythonRuntime } from '../../python/runtime';
import { holdersAt } from '../trace';

const runtimes = { javascript: javaScriptRuntime(), python: pythonRuntime(await startPyodide()) };

async function faultIn({ lang, problem, code }) {
  const report = await checkSolution(runtimes[lang], { problem, code }, { budget: SMALL_BUDGET });
  const stepping = await steppingOf(runtimes[lang], { problem, code }, report.input);
  const { fault, steps, pointers } = stepping;
  return (
    fault && {
      line: steps[fault.step].line,
      text: fault.observation.map((part) => part.text ?? part).join(''),
      drawn: holdersAt(stepping, fault.step).map(({ name }) => name),
      places: pointers[fault.step].map(({ list, place }) => `${list}[${place}]`),
      clash: fault.clash,
    }
  );
}

const named = (name) => faultIn(cases.find((other) => other.name.includes(name)));

test.each(cases)('$name', async (sample) => {
  expect((await faultIn(sample))?.line ?? null).toBe(sample.line);
});

test('the intervals in play are drawn at the fault, and unused globals are not', async () => {
  expect((await named('last line of a block')).drawn).toEqual(['list', 'done', 'next', 'top']);
  expect((await named('kept in a variable')).drawn).toEqual([
    'spans',
    'done',
    'lo, hi',
    'start, end',
  ]);
  expect((await named('sample data')).drawn).toEqual(['list', 'done', 'top', 'lo, hi']);
});

test('a missed clash is pointed at in both strings', async () => {
  expect(await named('missed clash')).toMatchObject({ places: ['a[1]', 'b[1]'], clash: 1 });
});

test.each([
  [
    'javascript',
    JAVASCRIPT_STYLES[6],
    'start > reach',
    'start >= reach',
    6,
    /^With line 6 as if \(start > reach\)/,
  ],
  ['python', PYTHON_STYLES[4], 'used.add(y)', 'used.add(x)', 11, /^With line 11 as used.add\(y\),/],
  [
    'python',
    PYTHON_STYLES[0],
    '[1], end)',
    '[1], end + 1)',
    7,
    /as out\[-1\]\[1\] = max\(out\[-1\]\[1\], end\),/,
  ],
])(
  '%s: %# names the line and says what was seen',
  async (lang, [problem, right], from, to, line, text) => {
    expect(await faultIn({ lang, problem, code: right.replace(from, to) })).toMatchObject({
      line,
      text: expect.stringMatching(text),
    });
  },
);

const diagnosed = (name) => faultIn(diagnoses.find((other) => other.name.includes(name)));

test('a wrong first value is found, and shown in its whole line', async () => {
  expect(await diagnosed('first value')).toMatchObject({
    line: 3,
    text: expect.stringContaining('let last = -Infinity, dropped = 0,'),
  });
});

test.each([
  ['for start, end in points:', 'for start, end in points[1:]:'],
  ['for at in range(len(points)):', 'for at in range(1, len(points)):'],
])('%s is told where to start', async (loop, mended) => {
  const code = `def eraseOverlapIntervals(points):
    points.sort(key=lambda p: p[1])
    last, removed = min(end for _, end in points), int()
    ${loop}
        ${loop.includes('range') ? 'start, end = points[at]' : 'pass'}
        if start < last: removed += 1
        else: last = end
    return removed`;
  expect(await faultIn({ lang: 'python', problem: 'non-overlapping', code })).toMatchObject({
    line: 4,
    text: expect.stringContaining(mended),
  });
});

test('no line is blamed for what the code lacks', async () => {
  expect(await diagnosed('wrong end')).toBeNull();
  const neverWidens = PYTHON_STYLES[2][1].replace('lo = min(lo, start)', 'pass');
  for (const code of [neverWidens, PROBLEMS.insert.starters.python])
    expect(await faultIn({ lang: 'python', problem: 'insert', code })).toBeNull();
});
