import wasmUrl from 'pyodide/pyodide.asm.wasm?url';
import libraryUrl from 'pyodide/python_stdlib.zip?url';
import workerUrl from './python.worker.ts?worker&url';

// Python is large, so it is downloaded only when it is first used, and then kept for use offline.
// From then on the service worker fetches each new release's Python with the rest of that release.

/** The build supplies the size of each file, by its path. */
declare const PYTHON_SIZES: Record<string, number>;

export interface PythonFiles {
  wasm: Blob;
  library: Blob;
}

export const PYTHON_BYTES = 13.5e6;

interface Source {
  url: string;
  type: string;
  /** How the real file begins. A host's status and type do not show that it has sent the file. */
  start: RegExp;
}

const FILES: Source[] = [
  { url: workerUrl, type: 'text/javascript', start: /^\s*[^\s<]/ },
  { url: wasmUrl, type: 'application/wasm', start: /^\0asm/ },
  { url: libraryUrl, type: 'application/zip', start: /^PK/ },
].map((file) => ({ ...file, url: new URL(file.url, location.href).href }));

const nameOf = (url: string): string => url.slice(url.lastIndexOf('/') + 1);

/** Says what the server did, unless this is the whole of the right file. */
async function faultIn(blob: Blob, { url, start }: Source): Promise<string | null> {
  const name = nameOf(url);
  const text = await blob.slice(0, 1024).text();
  if (!start.test(text))
    return `sent ${/^\s*</.test(text) ? 'a web page' : 'something else'} in place of ${name}, so that file is probably missing from the site`;
  const isWhole = import.meta.env.DEV || blob.size >= PYTHON_SIZES[`assets/${name}`];
  return isWhole ? null : `sent only part of ${name}`;
}

/** Gives the file from whichever cache has it. Anything else that is kept under its name is removed. */
async function readCached(source: Source): Promise<Blob | undefined> {
  const { url, type } = source;
  const cached = await caches.match(url, { ignoreVary: true });
  if (!cached) return undefined;
  const blob = new Blob([await cached.arrayBuffer()], { type });
  if (!(await faultIn(blob, source))) return blob;
  for (const name of await caches.keys())
    await (await caches.open(name)).delete(url, { ignoreVary: true });
  return undefined;
}

async function keep(url: string, blob: Blob): Promise<void> {
  const cache = await caches.open(`isomerge-python ${new URL('.', location.href)}`);
  await cache.put(url, new Response(blob));
  // Only the service worker knows which earlier releases still need their files.
  if (navigator.serviceWorker?.controller) return;
  for (const kept of await cache.keys())
    if (!FILES.some((file) => file.url === kept.url)) await cache.delete(kept);
}

async function download(
  source: Source,
  signal: AbortSignal,
  onBytes: (count: number) => void,
): Promise<Blob> {
  const { url, type } = source;
  const disconnected = (): never => {
    throw new Error('Python could not be downloaded, which needs a connection the first time');
  };
  let fault: string | null = null;
  // The browser's own cache may hold a wrong answer from before the host had the file.
  for (const cache of ['default', 'reload'] as const) {
    const { ok, status, body } = await fetch(url, { signal, cache }).catch(disconnected);
    if (!ok || !body) {
      fault = `answered with status ${status} for ${nameOf(url)}`;
      continue;
    }
    const chunks: BlobPart[] = [];
    for (
      let reader = body.getReader(), read;
      !(read = await reader.read().catch(disconnected)).done;
    ) {
      chunks.push(read.value);
      onBytes(read.value.length);
    }
    const blob = new Blob(chunks, { type });
    fault = await faultIn(blob, source);
    if (!fault) return blob;
  }
  throw new Error(`Python could not be downloaded, because the server ${fault}`);
}

export async function startPythonWorker(
  signal: AbortSignal,
  onDownload: (bytes: number) => void,
): Promise<{ worker: Worker; files: PythonFiles }> {
  let bytes = 0;
  const downloads = new AbortController();
  signal.throwIfAborted();
  signal.addEventListener('abort', () => downloads.abort());
  const [script, wasm, library] = await Promise.all(
    FILES.map(async (file) => {
      // Python still runs where the browser has no cache for pages, as in some private windows.
      const cached = await readCached(file).catch(() => undefined);
      if (cached) return cached;
      const blob = await download(file, downloads.signal, (count) => onDownload((bytes += count)));
      await keep(file.url, blob).catch(() => {});
      return blob;
    }),
  ).catch((error: unknown) => {
    // The other downloads would otherwise go on reporting their progress after the failure.
    downloads.abort();
    throw error;
  });
  signal.throwIfAborted();
  // The development server does not bundle the worker, so its imports need their real address.
  const source = import.meta.env.DEV
    ? new Blob([`import "${FILES[0].url}"`], { type: FILES[0].type })
    : script;
  return {
    worker: new Worker(URL.createObjectURL(source), { type: 'module' }),
    files: { wasm, library },
  };
}
