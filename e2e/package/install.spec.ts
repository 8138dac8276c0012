import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { workbook } from '../../src/testing/workbook';
import { expect, test } from '../support/app';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));

const SOURCES = {
  'npm pack': (folder) => {
    execFileSync('npm', ['pack', '--silent', '--pack-destination', folder]);
    return join(folder, `isomerge-${version}.tgz`);
  },
  // This one installs the last commit, not the working tree.
  'a git URL': () => `git+${pathToFileURL(process.cwd())}`,
};

// Packing builds the site afresh, which two tests must not do at once.
test.describe.configure({ mode: 'default' });

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command, the library and its types work`, async ({
    app,
    page,
  }) => {
    const cwd = mkdtempSync(join(tmpdir(), 'isomerge-'));
    writeFileSync(join(cwd, 'package.json'), '{}');
    execFileSync('npm', ['install', '--engine-strict', '--no-audit', source(cwd)], { cwd });
    const run = (...args) =>
      spawnSync('npx', ['--no', '--', 'isomerge', ...args], { cwd, encoding: 'utf8' });

    expect(readdirSync(join(cwd, 'node_modules/isomerge')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'bin',
      'dist',
      'lib',
      'package.json',
    ]);
    expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('react');
    expect(run('--version').stdout).toBe(`${version}\n`);
    expect(run('--help').stdout).toContain('--no-open');
    expect(run('--port', 'x').stderr).toContain('--port takes a whole number');

    expect(run('insert', '-S', '(1,4),(8,10)', '-N', '(2,6)').stdout).toBe('(1,6), (8,10)\n');
    writeFileSync(
      join(cwd, 'book.xlsx'),
      workbook({
        Sheet: [
          [1, 4],
          [2, 6],
        ],
      }),
    );
    expect(run('merge', 'book.xlsx').stdout).toBe('(1,6)\n');

    writeFileSync(join(cwd, 'a.ts'), 'const merge = (list: number[][]) => list;');
    writeFileSync(join(cwd, 'a.py'), 'def merge(intervals):\n    return intervals');
    for (const file of ['a.ts', 'a.py']) expect(run('check', file).stdout).toMatch(/^fail/);

    const compile = (source) => {
      writeFileSync(join(cwd, 'use.mts'), source);
      return spawnSync(
        resolve('node_modules/.bin/tsc'),
        ['--strict', '--module', 'nodenext', 'use.mts'],
        { cwd, encoding: 'utf8' },
      ).stdout;
    };
    const printed = () => execFileSync(process.execPath, ['use.mjs'], { cwd, encoding: 'utf8' });

    const useMerge = (rule) => `import { merge, type Interval } from 'isomerge';
      const merged: Interval[] = merge([[1, 2], [3, 4]], { rule: '${rule}' });
      console.log(JSON.stringify(merged));`;
    expect(compile(useMerge('near'))).toContain('is not assignable');
    expect(compile(useMerge('integer'))).toBe('');
    expect(printed()).toBe('[[1,4]]\n');

    const useRun = (operation) => `import { run } from 'isomerge/tables';
      const book = new Uint8Array([${[...readFileSync(join(cwd, 'book.xlsx'))]}]);
      const answer = await run('${operation}', book, { n: [{ start: 3, end: 5 }] });
      console.log(JSON.stringify([answer.columns, [...answer.rows], answer.text('csv')]));`;
    expect(compile(useRun('remove'))).toContain('is not assignable');
    expect(compile(useRun('intersect'))).toBe('');
    expect(JSON.parse(printed())).toEqual([
      ['start', 'end'],
      [{ start: 3, end: 5 }],
      'start,end\n3,5\n',
    ]);

    const server = spawn('npx', ['--no', '--', 'isomerge', '--port', '0', '--no-open'], {
      cwd,
      detached: true,
    });
    try {
      const [line] = await once(createInterface(server.stdout), 'line');
      const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(line);
      const busy = run('--port', port, '--no-open');
      expect(busy.status).toBe(1);
      expect(busy.stderr).toContain(`Port ${port} is already in use`);

      await page.goto(`${url}#/intervals`);
      await app.openFile('list.csv', 'start,end\n1,4\n2,6');
      await expect(app.result).toHaveText('start,end\n1,6');
      await app.goToTab('Check my code');
      await app.button('Check').click();
      await expect(app.verdict).toHaveAttribute('data-outcome', 'fail');
    } finally {
      process.kill(-server.pid);
      rmSync(cwd, { recursive: true });
    }
  });
}
