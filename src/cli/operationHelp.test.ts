import { expect, test } from 'vitest';
import { REQUEST_OPTIONS } from '../library/request';
import { INTERVAL_COMMANDS } from './commands';
import { operationHelp } from './operationHelp';

test('each flag is in the help of some command, but for those that repeat another', () => {
  const help = INTERVAL_COMMANDS.map(operationHelp).join('\n');
  const missing = REQUEST_OPTIONS.filter((name) => !help.includes(`\n  --${name} `));
  expect(missing.filter((name) => !name.startsWith('n-'))).toEqual(['lastday']);
});
