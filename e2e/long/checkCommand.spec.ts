import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { RIGHT_PYTHON } from '../../src/testing/pythonSolutions';
import { RIGHT, WRONG } from '../../src/testing/solutions';
import { expect, test } from '../support/app';

const COMMAND = ['bin/isomerge.js', 'check'];
const check = (...args) => spawnSync(process.execPath, [...COMMAND, ...args], { encoding: 'utf8' });
const script = (code) => ['--problem', 'merge', '--', process.execPath, '-e', code];

function saved(name, code) {
  const path = test.info().outputPath(name);
  writeFileSync(path, code);
  return path;
}

test('a file’s problem is found, and the address of its failure opens', async ({ app, page }) => {
  const { status, stdout } = check(saved('a.ts', 'const merge = (list: number[][]) => list;'));
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^fail merge/)]);
  await page.goto(/#.*/.exec(stdout)[0]);
  await expect(app.result).toContainText('[1,4]');
});

test('a folder gets a row for each file, and then its failures by when they happen', () => {
  const nested = WRONG.merge['shrinks on a nested one'];
  const folder = dirname(saved('1.js', nested));
  saved('2.py', 'def merge(:');
  saved('3.py', RIGHT_PYTHON.merge['a sweep in a class']);
  saved('4.js', 'const answer = 42;');
  saved('10.ts', nested);
  saved('marks.txt', '');
  const { status, stdout, stderr } = check(folder);
  expect(stdout.match(/^[a-z]+ .*?\.\w+ /gm).map((row) => row.replace(/ .*\//, ' '))).toEqual([
    'fail 1.js ',
    'error 2.py ',
    'pass 3.py ',
    'error 4.js ',
    'fail 10.ts ',
  ]);
  expect(stdout).toContain('2  merge: Wrong only when one interval lies inside another');
  expect([status, stderr]).toEqual([1, expect.stringContaining('marks.txt')]);

  const right = saved('right.js', RIGHT.merge['a sweep in place']);
  const files = [right, join(folder, '1.js')];
  const lines = check('--json', ...files)
    .stdout.trimEnd()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { file: right, outcome: 'pass' },
    { file: files[1], outcome: 'fail', when: ['nested'], twin: [expect.any(Array)] },
  ]);
  expect(check(right, saved('again.js', RIGHT.merge['a sweep in place'])).status).toBe(0);
});

test('Python reaches neither the machine’s shell nor its files', () => {
  const mark = test.info().outputPath('mark');
  const code = `import os
def isIsomorphic(s, t):
    os.system(${JSON.stringify(`echo > "${mark}"`)})
    return os.path.exists(${JSON.stringify(process.execPath)})`;
  expect(check(saved('a.py', code)).stdout).toMatch(/^fail[^]*Got: +false/);
  expect(existsSync(mark)).toBe(false);
});

test('wrong usage and a missing program exit with 2, and name the cause', () => {
  for (const [cause, ...args] of [
    ['no file called absent.js', 'absent.js'],
    ['--cases is for a program', 'a.js', '--cases', '5'],
    ['needs --problem', '--', 'perl'],
    ['must hold {1} and {2}', '--problem', 'insert', '--', 'perl', '{1}'],
    ['absent-program was not found', '--problem', 'merge', '--', 'absent-program'],
  ])
    expect(check(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test('a program that prints without end is stopped', () => {
  const flood = '(function more() { process.stdout.write("x".repeat(9999), more); })()';
  expect(check(...script(flood)).stdout).toMatch(/^error[^]*more than 1 MB/);
});

for (const signal of ['SIGINT', 'SIGTERM'])
  test(`${signal} ends what a program has started`, async () => {
    // The grandchild holds a connection open for as long as it lives.
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const hold = `require('net').connect(${(server.address() as AddressInfo).port}, '127.0.0.1')`;
    const start = `require('child_process').spawn(process.execPath, ['-e', ${JSON.stringify(hold)}])`;
    const command = spawn(process.execPath, [...COMMAND, ...script(start)]);
    const [socket] = await once(server, 'connection');
    command.kill(signal);
    const [[, ending]] = await Promise.all([once(command, 'exit'), once(socket.resume(), 'close')]);
    expect(ending).toBe(signal);
    server.close();
  });

test('Java on the page gets its command, with Copy', async ({ app, page }) => {
  await page.goto('#/check?problem=merge');
  await page.locator('.cm-content').fill('class Solution { public int[][] merge(int[][] a) {} }');
  await app.button('Check').click();
  await expect(app.verdict).toContainText('isomerge check Solution.java --problem merge');
  await expect(app.button('Copy command')).toBeVisible();
});
