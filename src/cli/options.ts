import { parseArgs } from 'node:util';

const DEFAULT_PORT = 4747;

export const USAGE = `Usage: isomerge [options]

Serves the Isomerge page on this machine only, and opens it in a browser.

Options:
  --port <number>  The port to listen on (default ${DEFAULT_PORT}; 0 picks a free one)
  --no-open        Do not open a browser
  --help           Show this help
  --version        Show the version`;

export interface Options {
  port: number;
  open: boolean;
  help: boolean;
  version: boolean;
}

/** Throws an error that names the cause. */
export function readOptions(args: string[]): Options {
  const { values } = parseArgs({
    args,
    options: {
      port: { type: 'string', short: 'p', default: String(DEFAULT_PORT) },
      'no-open': { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h', default: false },
      version: { type: 'boolean', short: 'v', default: false },
    },
  });
  if (!/^\d+$/.test(values.port) || Number(values.port) > 65535) {
    throw new Error(`--port takes a whole number from 0 to 65535, not "${values.port}".`);
  }
  return {
    port: Number(values.port),
    open: !values['no-open'],
    help: values.help,
    version: values.version,
  };
}
