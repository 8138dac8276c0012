import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin, Rolldown } from 'vite';
import { CONTENT_SECURITY_POLICY } from './policy.ts';

const SERVICE_WORKER = 'sw.js';

/** The policy is put in the page itself, so that it applies on any static host. */
export function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY };
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}

/** A browser fetches a page's icon at any moment and past the service worker, so it is inlined. */
export function inlineIcon(): Plugin {
  const href = `data:image/svg+xml,${encodeURIComponent(readFileSync('public/icon.svg', 'utf8'))}`;
  return {
    name: 'inline-icon',
    transformIndexHtml: () => [{ tag: 'link', attrs: { rel: 'icon', href }, injectTo: 'head' }],
  };
}

const sizeOf = (file: Rolldown.OutputAsset | Rolldown.OutputChunk): number =>
  Buffer.byteLength(file.type === 'chunk' ? file.code : file.source);

/** Builds the service worker, and tells it this release's name and files. The page is told Python's sizes. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    enforce: 'post',
    buildStart() {
      this.emitFile({ type: 'chunk', id: 'src/site/serviceWorker.ts', fileName: SERVICE_WORKER });
    },
    generateBundle: {
      // The sizes must be taken after Vite's own last changes to the scripts.
      order: 'post',
      handler(_, { [SERVICE_WORKER]: worker, 'index.html': page, ...others }) {
        if (worker.type !== 'chunk' || page.type !== 'asset')
          return this.error('The site is incomplete.');
        const assets = Object.keys(others).filter((name) => name.startsWith('assets/'));
        const entry = Object.values(others).find((file) => file.type === 'chunk' && file.isEntry);
        if (!entry) return this.error('The site has no script.');
        // Python is listed apart, as it is kept only for someone who has used it.
        const python = assets.filter((name) => /^assets\/(python|pyodide)/.test(name));
        const sizesOf = (names: string[]): Record<string, number> =>
          Object.fromEntries(names.map((name) => [name, sizeOf(others[name])]));
        for (const file of Object.values(others)) {
          if (file.type === 'chunk' && file.code.includes('PYTHON_SIZES'))
            file.code = `const PYTHON_SIZES = ${JSON.stringify(sizesOf(python))};\n${file.code}`;
        }
        const publicFiles = readdirSync('public');
        // Assets are named by their content, so hashing their names is enough.
        const hash = createHash('sha256').update(assets.join()).update(page.source);
        for (const file of publicFiles) hash.update(readFileSync(`public/${file}`));
        const release = {
          name: hash.digest('hex').slice(0, 12),
          entry: entry.fileName,
          files: {
            ...sizesOf(assets.filter((name) => !python.includes(name))),
            ...Object.fromEntries(publicFiles.map((name) => [name, 0])),
          },
          python: sizesOf(python),
        };
        worker.code = `const RELEASE = ${JSON.stringify(release)};\n${worker.code}`;
      },
    },
  };
}
