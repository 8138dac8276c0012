import { expect, test } from '../support/app';

// This climbs from the objects that Pyodide keeps to whatever of the browser it can still reach.
// Each JavaScript object has `toString`, so finding that shows that there was something to probe.
const REACH = `def merge(a):
    import gc, pyodide.ffi
    kept = [item for holder in gc.get_objects() for item in gc.get_referents(holder) if isinstance(item, pyodide.ffi.JsProxy)]
    names = ["toString", "fetch", "indexedDB", "caches", "postMessage", "XMLHttpRequest", "WebSocket"]
    return sorted({name for item in kept for name in names if hasattr(item, name)})`;

test('Python reaches neither storage nor the network', async ({ app, page }) => {
  // Playwright needs eval to look inside a worker, so this keeps that one global from being deleted.
  await page.route('**/python.worker*', async (route) => {
    const script = await (await route.fetch()).text();
    await route.fulfill({
      body: `Object.defineProperty(globalThis, 'eval', { configurable: false });${script}`,
    });
  });
  await app.open('check?problem=merge&lang=python');
  await app.check(REACH);
  await app.expectOutcome('fail');
  await expect(app.verdict).toContainText("['toString']");
  const globals = await page
    .workers()[0]
    .evaluate(() =>
      [
        'fetch',
        'indexedDB',
        'caches',
        'postMessage',
        'navigator',
        'Worker',
        'WebSocket',
        'Math',
      ].filter((name) => name in globalThis),
    );
  expect([page.workers()[0].url().slice(0, 5), globals]).toEqual(['blob:', ['Math']]);
});

test('one language serves the page, and stored JavaScript stays where it is', async ({
  app,
  page,
}) => {
  await app.open('check');
  await app.field('Your code').fill('// mine');
  await app.goToTab('Strings');
  await app.showPanel('Code');
  await app.choose('Language', 'python');
  await page.reload();
  await app.showPanel('Code');
  await app.button('Edit this code').click();
  await expect(app.field('Your code')).toContainText('def is_isomorphic');
  await expect(page).toHaveURL(/lang=python/);
  await app.choose('Language', 'javascript');
  await app.field('Your code').press('ControlOrMeta+z');
  await expect(app.field('Your code')).toHaveText('// mine');
});
