#!/usr/bin/env node
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import open from 'open';
import sirv from 'sirv';
import { version } from '../../package.json';
import { CONTENT_SECURITY_POLICY } from '../site/policy';
import { readOptions, USAGE, type Options } from './options';

const LOOPBACK = '127.0.0.1';

function fail(message: string, code: number): never {
  console.error(`isomerge: ${message}`);
  process.exit(code);
}

function serve({ port, open: shouldOpen }: Options): void {
  const site = fileURLToPath(new URL('../dist', import.meta.url));
  const server = createServer(
    sirv(site, {
      // Looks files up on each request, so that a rebuild or an upgrade is served at once.
      dev: true,
      etag: true,
      // As a header, the policy also binds the workers.
      setHeaders: (response) =>
        response.setHeader('Content-Security-Policy', CONTENT_SECURITY_POLICY),
    }),
  );
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${message})`;
    fail(`Port ${port} ${cause}. Choose another with --port, or use --port 0 for any free one.`, 1);
  });
  server.listen(port, LOOPBACK, () => {
    const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
    console.log(`Isomerge is at ${url} (Ctrl+C stops it)`);
    if (shouldOpen)
      open(url).catch(() => console.log('No browser could be opened; open that address in one.'));
  });
}

function optionsOrExit(): Options {
  try {
    return readOptions(process.argv.slice(2));
  } catch (error) {
    return fail(`${(error as Error).message}\nSee isomerge --help.`, 2);
  }
}

const options = optionsOrExit();
if (options.help) console.log(USAGE);
else if (options.version) console.log(version);
else serve(options);
