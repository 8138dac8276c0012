import { readFile } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import wasmUrl from 'pyodide/pyodide.asm.wasm?url';
import libraryUrl from 'pyodide/python_stdlib.zip?url';
import type { JobReply } from '../../checker/jobs';
import type { Report } from '../../checker/report';
import { STUCK, WATCHDOG_MS } from '../../checker/watchdog';
import type { Language } from '../../engine/listing';
import { CommandError } from '../arguments';
import type { FileChecker } from './fileChecker';

/** Python is large, so the package holds only the page's copy of it. */
async function pageAsset(url: string): Promise<Blob> {
  const path = `../dist/assets${url}`;
  try {
    return new Blob([await readFile(new URL(path, import.meta.url))], { type: 'application/wasm' });
  } catch {
    throw new CommandError(
      `Python is missing from dist/assets. Run npm run build, or install Isomerge again.`,
      2,
    );
  }
}

/** Checks a file with the page's own worker, in a thread that can be ended if it goes silent. */
export const inSandbox =
  (language: Language): FileChecker =>
  async ({ problem, code }, onProgress) => {
    const files =
      language === 'python'
        ? { wasm: await pageAsset(wasmUrl), library: await pageAsset(libraryUrl) }
        : undefined;
    // On the page, the content security policy keeps Python from making JavaScript out of text.
    setFlagsFromString('--disallow-code-generation-from-strings');
    const worker = new Worker(new URL(/* @vite-ignore */ './sandbox.worker.js', import.meta.url), {
      workerData: language,
      env: {},
      stdout: true,
      stderr: true,
    });
    let watchdog: NodeJS.Timeout | undefined;
    return new Promise<Report>((resolve) => {
      const fail = (cause: unknown): void =>
        resolve({ outcome: 'error', message: `The sandbox stopped: ${cause}.`, logs: [] });
      worker.on('error', fail).on('message', (reply: JobReply) => {
        clearTimeout(watchdog);
        if ('failure' in reply) return fail(reply.failure);
        if ('result' in reply) return resolve(reply.result as Report);
        watchdog = setTimeout(() => resolve(STUCK), WATCHDOG_MS[reply.isSlow ? 'slow' : 'usual']);
        onProgress(reply.cases);
      });
      worker.postMessage({ problem, code, files });
    }).finally(() => {
      clearTimeout(watchdog);
      return worker.removeAllListeners('message').terminate();
    });
  };
