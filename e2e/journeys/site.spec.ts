import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { workbook } from '../../src/testing/workbook';
import { expect, test } from '../support/app';
import { becomesControlled, cachedAssets, installRelease } from '../support/offline';
import { publish, serveSite, type Host } from '../support/server';

for (const tab of ['strings', 'intervals']) {
  test(`${tab} first loads at most 175 kB of gzipped script, and no other tab or heavy library`, async ({
    app,
    page,
  }) => {
    const scripts = [];
    page.on(
      'response',
      (response) => /\.(js|wasm)$/.test(response.url()) && scripts.push(response),
    );
    await app.open(tab);
    await expect(app.result).not.toBeEmpty();
    const optional = scripts.flatMap(
      (script) => /\w+Tab|tableViews|formats|workbook|worker/.exec(script.url()) ?? [],
    );
    expect(optional.map((name) => name.toLowerCase())).toEqual([`${tab}tab`]);
    const bodies = await Promise.all([
      readFile('dist/sw.js'),
      ...scripts.map((script) => script.body()),
    ]);
    expect(bodies.reduce((sum, body) => sum + gzipSync(body).length, 0)).toBeLessThanOrEqual(
      175_000,
    );
  });
}

test('the page can be installed', async ({ app, page, context }) => {
  await app.open('strings');
  const session = await context.newCDPSession(page);
  const { errors, data, url } = await session.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, display } = JSON.parse(data);
  const widths = await page.evaluate(
    (sources) =>
      Promise.all(
        sources.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          return image.decode().then(() => image.naturalWidth);
        }),
      ),
    icons.slice(0, 2).map(({ src }) => new URL(src, url).href),
  );
  expect([display, widths]).toEqual(['standalone', [192, 512]]);
});

test.describe(() => {
  test.use({ allowedErrors: /Content Security Policy/ });
  test('the policy stops a request to another origin', async ({ app, page }) => {
    const other = await serveSite();
    await app.open('strings');
    const outcome = await page.evaluate(
      (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          () => 'sent',
          () => 'stopped',
        ),
      other.url,
    );
    await other.close();
    expect(outcome).toBe('stopped');
  });
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit, all three tabs work with the server gone', async ({ app, page }) => {
    const site = await serveSite();
    await page.goto(site.url);
    await becomesControlled(page);
    await site.close();
    await page.reload();
    await expect(app.result).toHaveText('1');
    await expect(page.locator('link[rel=icon]')).toHaveAttribute('href', /^data:image\/svg/);
    await page.locator('header img').evaluate((logo) => logo.decode());
    await app.goToTab('Intervals');
    await app.field('Intervals').fill('start,end\n1,4');
    await expect(app.result).toHaveText('start,end\n1,4');
    await app.openFile('rota.xlsx', workbook({ Rota: [[7, 9]] }));
    await expect(app.result).toHaveText('(7,9)');
    await app.goToTab('Check my code');
    await app.button('Check').click();
    await expect(app.verdict).toHaveAttribute('data-outcome', 'fail');
  });

  test('a new release takes over at the next reload, with the work kept', async ({ app, page }, {
    outputDir,
  }) => {
    await publish(outputDir, 'first');
    const site = await serveSite(outputDir);
    await page.goto(`${site.url}#/check`);
    await becomesControlled(page);
    await app.field('Your code').fill('// mine');
    await app.goToTab('Strings');
    await app.field('String A').fill('typed');

    await publish(outputDir, 'next');
    expect(await installRelease(page)).toBe('activated');
    await expect(page.locator('body')).toHaveAttribute('data-release', 'first');

    await site.close();
    await page.reload();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
    await expect(app.field('String A')).toHaveValue('typed');
    await app.goToTab('Check my code');
    await expect(app.field('Your code')).toHaveText('// mine');
  });

  for (const index of [
    'redirect to file',
    'redirect to directory',
    'directory only',
    'listing',
    'none',
  ] as const) {
    test(`the page works offline at both its addresses when the host's index is: ${index}`, async ({
      app,
      page,
    }) => {
      const site = await serveSite('dist', { index });
      await page.goto(site.url + (index === 'listing' || index === 'none' ? 'index.html' : ''));
      expect(await installRelease(page)).toBe('activated');
      await page.reload();
      await expect(app.result).toHaveText('1');
      await site.close();
      for (const address of ['', 'index.html']) {
        await page.goto('about:blank');
        await page.goto(site.url + address);
        await expect(app.result).toHaveText('1');
      }
    });
  }

  test('a page sent in place of an asset is not kept, and the release installs once it is whole', async ({
    app,
    page,
  }, { outputDir }) => {
    await publish(outputDir, 'first');
    const host: Host = { hasFallback: true };
    const site = await serveSite(outputDir, host);
    await page.goto(site.url);
    await becomesControlled(page);
    const before = await cachedAssets(page);

    await publish(outputDir, 'next');
    host.missing = /IntervalsTab.*js/;
    expect(await installRelease(page)).toBe('redundant');
    expect(await cachedAssets(page)).toEqual(before);

    host.missing = undefined;
    expect(await installRelease(page)).toBe('activated');
    await site.close();
    await page.reload();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
    await app.goToTab('Intervals');
    await expect(app.field('Intervals')).toBeVisible();
  });

  test('a page that an earlier release kept in place of an asset is removed', async ({ page }, {
    outputDir,
  }) => {
    await publish(outputDir, 'first');
    const site = await serveSite(outputDir);
    await page.goto(site.url);
    await becomesControlled(page);
    await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      const asset = (await cache.keys()).find(({ url }) => /IntervalsTab.*js/.test(url));
      await cache.put(asset, await fetch('index.html'));
    });
    const pages = async () => (await cachedAssets(page)).filter(({ isPage }) => isPage);
    expect(await pages()).toHaveLength(1);
    await publish(outputDir, 'next');
    expect(await installRelease(page)).toBe('activated');
    await site.close();
    expect(await pages()).toEqual([]);
  });
});
