#!/usr/bin/env node
import { CommandError } from './arguments';
import { warn } from './terminal';

// Each command is loaded only when it is asked for, so that a small job starts quickly.

async function main(args: string[]): Promise<void> {
  // Help may be asked for before the command's name, as well as after it.
  const asksForHelp = ['--help', '-h', 'help'].includes(args[0]);
  const [name, ...rest] = asksForHelp ? [...args.slice(1), '--help'] : args;
  if (name === 'strings') return (await import('./strings')).runStrings(rest);
  if (name === 'check') return (await import('./check/check')).runCheck(rest);
  if (name && !name.startsWith('-')) return (await import('./intervals')).runIntervals(name, rest);
  return (await import('./serve')).runServer(asksForHelp ? [name, ...rest] : args);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof CommandError)) throw error;
  warn(error.message);
  process.exitCode = error.exitCode;
}
