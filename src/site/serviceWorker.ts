// Keeps the site for use with no server. A reload takes a new release; nothing forces one, and
// earlier releases stay cached, so that a page left open can still load the rest of itself.

/** The least size of each file, by its path. */
type Sizes = Record<string, number>;

declare const RELEASE: { name: string; entry: string; files: Sizes; python: Sizes };

// The compiler cannot hold the page's types and a worker's together, so these few are spelt out.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const PREFIX = `isomerge ${scope} `;
const CACHE = PREFIX + RELEASE.name;
/** The page puts Python here when it is first used. Later releases keep it with their own files. */
const PYTHON_CACHE = `isomerge-python ${scope}`;
const PYTHON_FILE = /\/assets\/(python\.worker|python_stdlib|pyodide)[^/]*$/;
const FILES = Object.keys(RELEASE.files);
const PYTHON = Object.keys(RELEASE.python);
const SIZES = { ...RELEASE.files, ...RELEASE.python };
const RELEASES_KEPT = 3;
const NETWORK_TIMEOUT_MS = 3000;

/**
 * Some hosts answer for a missing file with a page, and its status and type can be anything.
 * A proxy, or an upload that is still under way, may give only the start of a file.
 */
async function isFile(response: Response, url: string): Promise<boolean> {
  const blob = await response.clone().blob();
  const isWhole = blob.size >= (SIZES[url.replace(scope, '')] ?? 0);
  return isWhole && !/^\s*<(?!svg|\?xml)/.test(await blob.slice(0, 1024).text());
}

/** A host may instead give a list of the directory, another site's page or another release's. */
async function isOwnPage(response: Response): Promise<boolean> {
  const html = await response.clone().text();
  return html.includes(RELEASE.entry) && html.includes('</html>');
}

async function download(url: string, isRight = isFile): Promise<Response> {
  // The browser's own cache may hold a wrong answer that the host still confirms by its date.
  for (const cache of ['no-cache', 'reload'] as const) {
    const response = await fetch(url, { cache });
    // The copy forgets any redirect, as a browser refuses a redirected answer to a navigation.
    if (response.ok && (await isRight(response, url)))
      return new Response(await response.blob(), { headers: response.headers });
  }
  throw new Error(`The server does not have this release's ${url}`);
}

/** Gives the names of this site's other caches, oldest first. */
async function otherCaches(): Promise<string[]> {
  return (await caches.keys()).filter(
    (name) => name !== CACHE && (name.startsWith(PREFIX) || name === PYTHON_CACHE),
  );
}

/** Removes any page or part of a file that an earlier release kept as a file, and gives the files left. */
async function cleanCaches(): Promise<string[]> {
  const urls: string[] = [];
  for (const name of await otherCaches()) {
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const kept = request.url !== scope && (await cache.match(request));
      if (!kept) continue;
      if (await isFile(kept, request.url)) urls.push(request.url);
      else await cache.delete(request);
    }
  }
  return urls;
}

/** Keeps nothing unless it has every file, so that a release that works offline is never lost. */
async function install(): Promise<void> {
  const pythonParts = new Set(
    (await cleanCaches()).flatMap((url) => PYTHON_FILE.exec(url)?.[1] ?? []),
  );
  const python = pythonParts.size === PYTHON.length ? PYTHON : [];
  const responses = await Promise.all([
    download('index.html', isOwnPage).catch(() => download(scope, isOwnPage)),
    ...FILES.map((url) => download(url)),
    ...python.map(async (url) => (await caches.match(url, { ignoreVary: true })) ?? download(url)),
  ]);
  const cache = await caches.open(CACHE);
  await Promise.all(
    [scope, ...FILES, ...python].map((url, index) => cache.put(url, responses[index])),
  );
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const others = await otherCaches();
  const oldestKept = others.filter((name) => name !== PYTHON_CACHE).at(1 - RELEASES_KEPT);
  for (const name of others.splice(0, oldestKept ? others.indexOf(oldestKept) : 0))
    await caches.delete(name);
  // Python is large and any release can read this one's copy, so the others are removed.
  for (const url of PYTHON) {
    if (!(await caches.match(url, { cacheName: CACHE, ignoreVary: true }))) continue;
    for (const name of others) await (await caches.open(name)).delete(url, { ignoreVary: true });
  }
  await worker.clients.claim();
}

/** Gives the server's page if it answers soon, and otherwise the cached one. */
async function page(request: Request): Promise<Response> {
  const fetched = fetch(new Request(request, { cache: 'no-cache' }));
  const tooLate = new Promise<null>((resolve) => setTimeout(resolve, NETWORK_TIMEOUT_MS, null));
  const fresh = await Promise.race([fetched.catch(() => null), tooLate]);
  if (fresh && fresh.status < 400) return fresh;
  return (await caches.match(scope, { cacheName: CACHE, ignoreVary: true })) ?? fetched;
}

async function asset(request: Request): Promise<Response> {
  const own = await caches.match(request, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const [path] = request.url.slice(scope.length).split(/[?#]/);
  if (request.mode !== 'navigate') event.respondWith(asset(request));
  else if (path === '' || path === 'index.html') event.respondWith(page(request));
});

export {};
