import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { CONTENT_SECURITY_POLICY } from './policy.ts';

const SERVICE_WORKER = 'sw.js';

/** In the page itself, so that it holds on any static host. */
export function contentSecurityPolicy(): Plugin {
  const attrs = { 'http-equiv': 'Content-Security-Policy', content: CONTENT_SECURITY_POLICY };
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: () => [{ tag: 'meta', attrs, injectTo: 'head-prepend' }],
  };
}

/** Builds the service worker, and tells it this release's name and files. */
export function offline(): Plugin {
  return {
    name: 'offline',
    apply: 'build',
    enforce: 'post',
    buildStart() {
      this.emitFile({ type: 'chunk', id: 'src/site/serviceWorker.ts', fileName: SERVICE_WORKER });
    },
    generateBundle(_, { [SERVICE_WORKER]: worker, 'index.html': page, ...others }) {
      if (worker.type !== 'chunk' || page.type !== 'asset')
        return this.error('The site is incomplete.');
      const files = Object.keys(others).filter((name) => name.startsWith('assets/'));
      // Assets are named by their content, so their names and the page stand for the whole site.
      const name = createHash('sha256')
        .update(files.join())
        .update(page.source)
        .digest('hex')
        .slice(0, 12);
      worker.code = `const RELEASE = ${JSON.stringify({ name, files })};\n${worker.code}`;
    },
  };
}
