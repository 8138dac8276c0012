import { readdirSync } from 'node:fs';
import { stat, writeFile } from 'node:fs/promises';
import { expect, test } from '../support/app';
import { becomesControlled, cachedAssets, installRelease } from '../support/offline';
import { publish, serveSite, type Host } from '../support/server';

test.use({ serviceWorkers: 'allow', allowedErrors: /ERR_|status of 404/ });

const PYTHON = '#/check?problem=merge&lang=python';
const pythonFiles = (folder = 'dist') =>
  readdirSync(`${folder}/assets`).filter((name) => /^(python|pyodide)/.test(name));

/** The starting code is wrong, so a failing verdict shows that Python ran it. */
async function expectPythonToRun(app) {
  await app.button('Check').click();
  await expect(app.verdict).toHaveAttribute('data-outcome', 'fail', { timeout: 120_000 });
}

test('Python is fetched only when first used, and works offline from then on', async ({
  app,
  page,
  context,
}) => {
  const { url, close } = await serveSite();
  const requested = [];
  context.on('request', (request) => requested.push(request.url()));
  await page.goto(url + PYTHON);
  await page.evaluate(() => navigator.serviceWorker.ready);
  expect(requested.filter((address) => /python|pyodide/.test(new URL(address).pathname))).toEqual(
    [],
  );
  await app.button('Check').click();
  await app.expectOutcome('fail');
  await close();
  await page.reload();
  await app.button('Check').click();
  await app.expectOutcome('fail');
});

test('a missing Python file is named and not kept, and Python runs once the host has it', async ({
  app,
  page,
}) => {
  const host: Host = { missing: /python_stdlib/ };
  const site = await serveSite('dist', host);
  await page.goto(site.url + PYTHON);
  await becomesControlled(page);
  await app.button('Check').click();
  await expect(app.verdict).toContainText('status 404 for python_stdlib');

  host.hasFallback = true;
  for (const name of pythonFiles()) {
    host.missing = new RegExp(name);
    await page.evaluate((url) => caches.delete(`isomerge-python ${url}`), site.url);
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    await app.button('Check').click();
    await expect(app.verdict).toContainText(`sent a web page in place of ${name}`);
    expect((await cachedAssets(page)).filter(({ isPage }) => isPage)).toEqual([]);
  }
  host.missing = undefined;
  await expectPythonToRun(app);
  await site.close();
});

test('a Python file that is cut short is named and not kept', async ({ app, page }) => {
  const host: Host = {};
  const site = await serveSite('dist', host);
  await page.goto(site.url + PYTHON);
  await becomesControlled(page);
  for (const name of pythonFiles()) {
    host.cutShort = new RegExp(name);
    await page.evaluate((url) => caches.delete(`isomerge-python ${url}`), site.url);
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    await app.button('Check').click();
    await expect(app.verdict).toContainText(`sent only part of ${name}`);
    expect((await cachedAssets(page)).map((asset) => asset.name)).not.toContain(name);
  }
  host.cutShort = undefined;
  await expectPythonToRun(app);
  await site.close();
});

for (const kept of ['pages', 'first halves']) {
  test(`${kept} that an earlier release kept as Python are replaced`, async ({ app, page }) => {
    const site = await serveSite();
    await page.goto(site.url + PYTHON);
    await becomesControlled(page);
    await page.evaluate(
      async ({ url, names, kept }) => {
        const cache = await caches.open(`isomerge-python ${url}`);
        for (const name of names) {
          const blob = await (
            await fetch(kept === 'pages' ? 'index.html' : `assets/${name}`)
          ).blob();
          await cache.put(`assets/${name}`, new Response(blob.slice(0, blob.size / 2)));
        }
      },
      { url: site.url, names: pythonFiles(), kept },
    );
    await expectPythonToRun(app);
    await site.close();
    await page.reload();
    await expectPythonToRun(app);
  });
}

test.describe(() => {
  // Python writes its last words to the worker's console.
  test.use({ allowedErrors: / blob:/ });
  test('Python that cannot start says so', async ({ app, page }, { outputDir }) => {
    await publish(outputDir, 'first');
    const library = pythonFiles(outputDir).find((name) => name.endsWith('.zip'));
    const path = `${outputDir}/assets/${library}`;
    await writeFile(path, 'PK'.padEnd((await stat(path)).size));
    const site = await serveSite(outputDir);
    await page.goto(site.url + PYTHON);
    await app.button('Check').click();
    await app.expectOutcome('error');
    await site.close();
    await expect(app.verdict).toContainText(/Python could not start \(\w/);
  });
});

test('offline Python survives new releases, in a page left open too, and old copies go', async ({
  app,
  page,
}, { outputDir }) => {
  await publish(outputDir, 'first');
  const host: Host = { hasFallback: true };
  const site = await serveSite(outputDir, host);
  await page.goto(site.url + PYTHON);
  await becomesControlled(page);
  await expectPythonToRun(app);
  await page.reload();

  await publish(outputDir, 'second');
  host.missing = /python|pyodide/;
  expect(await installRelease(page)).toBe('redundant');
  host.missing = undefined;
  for (host.cutShort of [/python\.worker/, /assets\/index.*\.js/])
    expect(await installRelease(page)).toBe('redundant');
  host.cutShort = undefined;
  // The host does not have the two files that are unchanged, so they must come from the cache.
  host.missing = /python_stdlib|pyodide/;
  expect(await installRelease(page)).toBe('activated');
  await expectPythonToRun(app);

  host.missing = undefined;
  for (const name of ['third', 'fourth']) {
    await publish(outputDir, name, name === 'fourth' ? /^(python|pyodide)/ : undefined);
    expect(await installRelease(page)).toBe('activated');
  }
  await site.close();
  await page.reload();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'fourth');
  await expectPythonToRun(app);
  const names = (await cachedAssets(page)).map(({ name }) => name);
  expect(names.filter((name) => name.endsWith('-first.js'))).toEqual([]);
  expect(names.filter((name) => name.startsWith('pyodide'))).toHaveLength(2);
});

test('a new release does not fetch Python for someone who has not used it', async ({ page }, {
  outputDir,
}) => {
  await publish(outputDir, 'first');
  const site = await serveSite(outputDir);
  await page.goto(site.url + PYTHON);
  await becomesControlled(page);
  await publish(outputDir, 'next');
  expect(await installRelease(page)).toBe('activated');
  await site.close();
  expect((await cachedAssets(page)).filter(({ name }) => /^(python|pyodide)/.test(name))).toEqual(
    [],
  );
});
