import type { Page } from '@playwright/test';
import type { App } from '../support/app';

// Measurements taken inside the page.

/** The time from `event` until `selector` matches and has been painted. */
export async function timeInPage(
  page: Page,
  event: string,
  selector: string,
  cause: () => Promise<unknown>,
): Promise<number> {
  const watch = await page.evaluateHandle(
    ([event, selector]) => ({
      time: new Promise<number>((resolve) => {
        const look = (began: number): unknown =>
          requestAnimationFrame(() => {
            if (!document.querySelector(selector)) return look(began);
            // A message posted during a frame is delivered once that frame has been painted.
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = () => resolve(performance.now() - began);
            port2.postMessage(null);
          });
        addEventListener(event, () => look(performance.now()), { capture: true, once: true });
      }),
    }),
    [event, selector],
  );
  await cause();
  return watch.evaluate(({ time }) => time);
}

/** From choosing a file, on a fresh page, to its first picture or its refusal. */
export function timeOpening(app: App, path: string): Promise<number> {
  return timeInPage(app.page, 'change', '.own-data .canvas svg, [role=alert]', () =>
    app.page.getByLabel('Open file').setInputFiles(path),
  );
}

/** From pressing Download to the file being handed to the browser, with every group worked out. */
export async function timeDownload(app: App): Promise<number> {
  const watch = await app.page.evaluateHandle(() => ({
    time: new Promise<number>((resolve) => {
      let began = 0;
      addEventListener('click', () => (began = performance.now()), { capture: true, once: true });
      const { createObjectURL } = URL;
      URL.createObjectURL = (blob) => {
        resolve(performance.now() - began);
        return createObjectURL(blob);
      };
    }),
  }));
  await app.download(app.button('Download result'));
  return watch.evaluate(({ time }) => time);
}

/** A page that holds a million rows goes on working, and would take a core from what is timed next. */
export const withPageClosed =
  (app: App, time: () => Promise<number>) => async (): Promise<number> => {
    await app.page.goto('about:blank');
    return time();
  };

export async function freshPage(app: App, link: string): Promise<void> {
  await app.page.goto('about:blank');
  await app.open(link);
}

/** The longest task on the page's thread during `work`. The browser reports none under 50 ms. */
export async function longestFreeze(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const tasks: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    return () => Math.max(0, ...[...tasks, ...observer.takeRecords()].map((task) => task.duration));
  });
  await work();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return watch.evaluate((longest) => longest());
}

/** The heap and typed arrays that outlive a full collection, in MB. */
export async function keptMemory(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  // Typed arrays are let go one collection after the objects that held them.
  for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 1e6;
}
