import { expect, test } from 'vitest';
import cases from '../../cases/diagnoses.json';
import { seededRng } from '../../engine/random';
import { SMALL_BUDGET } from '../../testing/budget';
import { startPyodide } from '../../testing/python';
import { RIGHT, WRONG } from '../../testing/solutions';
import { checkSolution } from '../check';
import { describeWhen } from '../headline';
import { javaScriptRuntime } from '../javascript/runtime';
import { KEEPS_STATE_TOO } from '../keptState';
import { FULL_BUDGET } from '../limits';
import { PROBLEMS } from '../problems/problems';
import { pythonRuntime } from '../python/runtime';
import { findWhen } from './when';

const runtimes = { javascript: javaScriptRuntime(), python: pythonRuntime(await startPyodide()) };
const BUDGET = { ...SMALL_BUDGET, stage: 1e6 };
const check = (problem, code, lang = 'javascript', budget = BUDGET) =>
  checkSolution(runtimes[lang], { problem, code }, { budget });
function checkCase(name, budget) {
  const { problem, code, lang } = cases.find((other) => other.name.includes(name));
  return check(problem, code, lang, budget);
}

test.each([
  ['merge', 'does not sort', 'unsorted'],
  ['merge', 'shrinks on a nested one', 'nested'],
  ['merge', 'sorts as text', 'two-digits'],
  ['merge', 'joins neighbours', 'adjacent'],
  ['merge', 'drops points', 'point'],
  ['insert', 'keeps one that touches on the left', 'touching'],
  ['insert', 'loses N in an empty list', 'empty'],
  ['insert', 'forgets to grow the end', 'ends-inside'],
  ['isomorphic', 'checks one direction', 'two-to-one'],
  ['word-pattern', 'ignores spare words', 'lengths-differ'],
  ['summary-ranges', 'stops at zero', 'zero'],
  ['arrows', 'subtracts in 32 bits', 'huge'],
  ['meeting-rooms-2', 'forbids touching', 'touching'],
])('%s that %s is wrong only when %s, and its twin passes', async (name, slip, id) => {
  const [problem, code] = [PROBLEMS[name], WRONG[name][slip]];
  const { when, twin, counts, input } = await check(name, code);
  expect(when).toContain(id);
  expect(counts[1][0]).toBe(0);
  const solution = new Function(`${code}; return ${problem.functionName};`)();
  const isRight = (tried) =>
    JSON.stringify(solution(...structuredClone(tried))) === JSON.stringify(problem.solve(tried));
  expect([isRight(input), isRight(twin)]).toEqual([false, true]);
  // The claim must hold on cases that the check has never seen.
  const named = problem.features.filter((feature) => when.includes(feature.id));
  const unseen = [...problem.targeted(seededRng(7))].slice(-800);
  const lacking = unseen.filter((tried) =>
    when.some((one) => !named.some(({ id, holds }) => id === one && holds(tried))),
  );
  expect(lacking.filter((tried) => !isRight(tried))).toEqual([]);
});

test('a feature that the first cases all share is dropped if an input without it fails', async () => {
  const inputs = [];
  const isWrong = ([list]) =>
    list.some(([start, stop]) => start === stop || (inputs.length > 1 && stop > 50));
  const survey = async (batch) => {
    inputs.push(batch);
    const wrong = batch.filter(isWrong).map((input) => ({ input }));
    return { right: batch.filter((input) => !isWrong(input)), wrong, work: 0, isComplete: true };
  };
  expect(await findWhen(PROBLEMS.merge, [[[[1, 1]]]], survey)).toMatchObject({
    when: [],
    condition: 'most often when an interval is a single point',
  });
});

test('code that sorts is not told to sort, even if a tie makes the order matter', async () => {
  const code = `function findMinArrowShots(points) {
    points.sort((a, b) => a[1] - b[1]);
    let [shots, last] = [0, -Infinity];
    for (const [at, [start, end]] of points.entries()) {
      if (start > last) [shots, last] = [shots + 1, end];
      if (end === points[at - 1]?.[1] && start < points[at - 1][0]) shots++;
    }
    return shots;
  }`;
  expect((await check('arrows', code)).when).toEqual(['same-end']);
  const { when, condition, observations } = await checkCase('wrong end');
  expect(['chain', 'nested']).toContain(when[0]);
  expect(condition + observations).not.toMatch(/sort/);
});

test('code that is wrong everywhere is told so, with no twin', async () => {
  const report = await check('merge', 'function merge() { return []; }');
  expect(report).toMatchObject({ when: [], twin: undefined });
  expect(describeWhen(report)).toMatch(/^Wrong on nearly every input: on ([\d,]+) of the \1 tried/);
});

test('an exception is explained too', async () => {
  const code = RIGHT['meeting-rooms']['sorted neighbours'].replace('return', 'list[0][0]; return');
  expect(await check('meeting-rooms', code)).toMatchObject({
    outcome: 'error',
    when: ['empty'],
    twin: [[[2, 3]]],
  });
});

test('nothing is counted if one call spoils the next', async () => {
  const code = `let calls = 0; ${WRONG.merge['shrinks on a nested one'].replace('const out', 'if (++calls > 900 && intervals.length > 3) return []; const out')}`;
  const { counts, observations } = await check('merge', code);
  expect([counts, observations]).toEqual([undefined, [KEEPS_STATE_TOO]]);
});

test.each([
  ['first value', 'negative', 'half-open'],
  ['merged runs', 'chain', 'closed'],
])('the case "%s" is wrong when %s, and links to Select', async (name, id, ends) => {
  const { when, twin, input } = await checkCase(name);
  expect([when, twin.length]).toEqual([[id], 1]);
  const { problem } = cases.find((other) => other.name.includes(name));
  expect(PROBLEMS[problem].link(input).fields).toMatchObject({ op: 'select', ends });
});

test('Python 2’s map is named only where it is the cause', async () => {
  expect((await checkCase('Python 2')).observations).toEqual([
    expect.stringContaining('two map objects by identity'),
  ]);
  const code = 'def isIsomorphic(a, b):\n    return len(set(map(ord, a))) == len(set(b))';
  expect((await check('isomorphic', code, 'python')).observations).toEqual([]);
});

test('work inside built-ins ends a search by its time', async () => {
  const report = await checkCase('million cells', { ...FULL_BUDGET, seconds: 2 });
  expect(report.outcome).toBe('pass');
  expect(report.caveats[0]).toMatch(/cut short: it was tried on only \d+ small case/);
});

test('a shrink that is cut short says so', async () => {
  const { observations } = await check(
    'merge',
    WRONG.merge['stops at 500 intervals'],
    'javascript',
    SMALL_BUDGET,
  );
  expect(observations).toEqual([expect.stringContaining('shrinking was cut short')]);
});

test('"only" is not said if a second slip shows on long inputs', async () => {
  const code = WRONG['word-pattern']['ignores spare words'].replace(
    '{',
    '{ if (pattern.length > 128) return false;',
  );
  expect(await check('word-pattern', code)).toMatchObject({
    when: [],
    condition: expect.stringMatching(/^most often when there are more letters/),
  });
});

test('an error is explained by the inputs that raise one, whatever else is wrong', async () => {
  const code = 'function summaryRanges(nums) { return [nums[0].toString()]; }';
  expect(describeWhen(await check('summary-ranges', code))).toMatch(
    /^Stops with an error only when the list is empty/,
  );
});
