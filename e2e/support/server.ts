import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { cp, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** How a host differs from a plain one. It is read on each request, so a test can change it. */
export interface Host {
  /** The host acts as if it did not have the files that match. */
  missing?: RegExp;
  /** Only the first half of these files is sent, as if it were the whole. */
  cutShort?: RegExp;
  /** A missing file is answered with index.html, which the browser is told to keep for a year. */
  hasFallback?: boolean;
  index?: 'redirect to file' | 'redirect to directory' | 'directory only' | 'listing' | 'none';
}

const SUB_PATH = '/some/sub-path';

/** A static host on a free port. It serves under a sub-path, so that every test proves one works. */
export async function serveSite(folder = 'dist', host: Host = {}): Promise<Site> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    const [path] = request.url.split('?');
    const html = { 'Content-Type': 'text/html' };
    const redirect = (to: string): unknown =>
      response.writeHead(301, { Location: SUB_PATH + to }).end();
    const notFound = (): void => {
      if (!host.hasFallback) return void response.writeHead(404).end();
      response.writeHead(200, { ...html, 'Cache-Control': 'max-age=31536000' });
      response.end(readFileSync(`${folder}/index.html`));
    };

    if (path === '/') {
      if (host.index === 'redirect to file') return redirect('/index.html');
      if (host.index === 'listing') return response.writeHead(200, html).end('<h1>Index of /</h1>');
      if (host.index === 'none') return notFound();
    } else if (path === '/index.html') {
      if (host.index === 'redirect to directory') return redirect('/');
      if (host.index === 'directory only') return notFound();
    }
    if (host.missing?.test(path)) return notFound();
    if (host.cutShort?.test(path)) {
      const bytes = readFileSync(folder + path);
      response.writeHead(200, { 'Cache-Control': 'max-age=31536000' });
      return response.end(bytes.subarray(0, bytes.length / 2));
    }
    files(request, response, notFound);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/**
 * Replaces what is in `folder` with the build, as a release called `name`. As in a real release, the
 * scripts get new addresses, and so do any other assets that match `changed`.
 */
export async function publish(folder: string, name: string, changed?: RegExp): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await cp('dist', folder, { recursive: true });
  const assets = await readdir('dist/assets');
  const scripts = assets.filter((file) => file.endsWith('.js'));
  const renamed = assets.filter((file) => scripts.includes(file) || changed?.test(file));
  const newName = (file: string): string => file.replace(/\.\w+$/, `-${name}$&`);
  for (const path of ['index.html', 'sw.js', ...scripts.map((file) => `assets/${file}`)]) {
    let text = await readFile(`dist/${path}`, 'utf8');
    for (const file of renamed) text = text.replaceAll(file, newName(file));
    if (path === 'index.html') text = text.replace('<body>', `<body data-release="${name}">`);
    if (path === 'sw.js') text = text.replace('"name":"', `"name":"${name}`);
    await writeFile(`${folder}/${path}`, text);
  }
  for (const file of renamed)
    await rename(`${folder}/assets/${file}`, `${folder}/assets/${newName(file)}`);
}
