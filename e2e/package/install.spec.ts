import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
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
  test(`installed from ${name}, npx isomerge serves the page`, async ({ app, page }) => {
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
      'package.json',
    ]);
    expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('react');
    expect(run('--version').stdout).toBe(`${version}\n`);
    expect(run('--help').stdout).toContain('--no-open');
    expect(run('--port', 'x').stderr).toContain('--port takes a whole number');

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
