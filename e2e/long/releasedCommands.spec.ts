import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { withoutStamps } from '../../src/testing/calendars';

// These were recorded from releases, and must never be edited to suit a change: scripts rely on them.
for (const release of ['3eda9fa', 'c3722c3']) {
  test(`the command lines of ${release} give the same output and exit code`, () => {
    test.slow();
    const cwd = `src/cases/released-${release}`;
    const commands = JSON.parse(readFileSync(`${cwd}/commands.json`, 'utf8'));
    for (const { args, stdin: input = '', ...expected } of commands) {
      const { status, stdout } = spawnSync(
        process.execPath,
        [resolve('bin/isomerge.js'), ...args],
        { cwd, input, encoding: 'utf8' },
      );
      expect.soft({ status, stdout: withoutStamps(stdout) }, args.join(' ')).toEqual(expected);
    }
  });
}
