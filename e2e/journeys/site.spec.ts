import { cp, readFile, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { workbook } from '../../src/testing/workbook';
import { expect, test } from '../support/app';
import { serveSite } from '../support/server';

test('the first load is at most 140 kB of gzipped script, with no editor, sandbox or file reader', async ({
  app,
  page,
}) => {
  const scripts = [];
  page.on('response', (response) => /\.(js|wasm)$/.test(response.url()) && scripts.push(response));
  await app.open('strings');
  await app.goToTab('Intervals');
  await expect(app.result).not.toBeEmpty();
  expect(scripts).toHaveLength(1);
  expect(
    gzipSync(await scripts[0].body()).length + gzipSync(await readFile('dist/sw.js')).length,
  ).toBeLessThanOrEqual(140_000);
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
  const becomesControlled = (page) =>
    page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');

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
    await app.openFile('rota.xlsx', workbook({ Rota: [[7, 9]] }));
    await expect(app.result).toHaveText('(7,9)');
    await app.goToTab('Check my code');
    await app.button('Check').click();
    await expect(app.verdict).toHaveAttribute('data-outcome', 'fail');
  });

  test('a new release takes over at the next reload, with the work kept', async ({ app, page }, {
    outputDir,
  }) => {
    await cp('dist', outputDir, { recursive: true });
    const site = await serveSite(outputDir);
    await page.goto(`${site.url}#/check`);
    await becomesControlled(page);
    await app.field('Your code').fill('// mine');
    await app.goToTab('Strings');
    await app.field('String A').fill('typed');

    const rewrite = async (name, from, to) =>
      writeFile(`${outputDir}/${name}`, String(await readFile(`dist/${name}`)).replace(from, to));
    await rewrite('index.html', '<body>', '<body data-release="next">');
    await rewrite('sw.js', '"name":"', '"name":"next');
    await page.evaluate(async () => {
      const changed = new Promise(
        (resolve) => (navigator.serviceWorker.oncontrollerchange = resolve),
      );
      await (await navigator.serviceWorker.ready).update();
      await changed;
    });
    await expect(page.locator('body')).not.toHaveAttribute('data-release');

    await site.close();
    await page.reload();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
    await expect(app.field('String A')).toHaveValue('typed');
    await app.goToTab('Check my code');
    await expect(app.field('Your code')).toHaveText('// mine');
  });
});
