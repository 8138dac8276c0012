import type { Page } from '@playwright/test';
import { expect, test, type App, type Point } from '../support/app';
import { judged, median, repeated, report } from './figures';

// These measure a slow laptop: small input, the Code panel open, and the processor slowed down.

const SLOWDOWN = 4;
const TARGET_FPS = 57;
const MOVES = 90;
const DURATION_MS = 4000;

const TEN = '(1,4),(3,6),(8,10),(9,13),(15,17),(19,22),(21,24),(26,28),(30,33),(32,36)';
const SENTENCE = 'the quick brown fox jumps over the lazy dog';

/** Counts the frames drawn during `work`. */
async function framesPerSecond(page: Page, work: () => Promise<unknown>): Promise<number> {
  const counter = await page.evaluateHandle(() => {
    const times: number[] = [];
    let request = requestAnimationFrame(function tick(time) {
      times.push(time);
      request = requestAnimationFrame(tick);
    });
    return () => {
      cancelAnimationFrame(request);
      return (1000 * (times.length - 1)) / (times[times.length - 1] - times[0]);
    };
  });
  await work();
  return counter.evaluate((stop) => stop());
}

/** Drags across `width` pixels and back, as fast as the page takes the moves. */
async function dragRate(page: Page, { x, y }: Point, width: number): Promise<number> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  const rate = await framesPerSecond(page, () =>
    repeated(MOVES, (turn) =>
      page.mouse.move(x + width * (1 - Math.abs((2 * turn + 2) / MOVES - 1)), y),
    ),
  );
  await page.mouse.up();
  return rate;
}

function gesturesOf(app: App): Record<string, () => Promise<number>> {
  const { page } = app;
  const slider = page.getByRole('slider', { name: 'Step' });
  return {
    async play() {
      await slider.fill('4');
      await app.button('Play').click();
      const rate = await framesPerSecond(page, () => page.waitForTimeout(DURATION_MS));
      await app.button('Pause').click();
      return rate;
    },
    scrub: async () => dragRate(page, await app.pointOn(slider, 0.05), 250),
  };
}

async function reportRates(
  app: App,
  title: string,
  gestures: ReturnType<typeof gesturesOf>,
): Promise<void> {
  await app.showPanel('Code');
  const session = await app.page.context().newCDPSession(app.page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  for (const [name, measure] of Object.entries(gestures)) {
    const rate = median(await repeated(3, measure));
    report(`${title}: ${name}`, judged(`${rate.toFixed(0)} frames a second`, rate >= TARGET_FPS));
  }
}

test('frames a second with ten intervals', async ({ app, page }) => {
  await app.open(`intervals?s=${TEN}&n=(5,9)`);
  await reportRates(app, 'ten intervals', {
    ...gesturesOf(app),
    'drag the new interval': async () => dragRate(page, await app.pointOn(app.newBar), 400),
    'drag a given bar': async () => dragRate(page, await app.pointOn(app.bar(3)), 400),
  });
  await expect(app.field('New interval')).toHaveValue('(5,9)');
});

for (const [a, b] of [
  ['paper', 'title'],
  [SENTENCE, SENTENCE.toUpperCase()],
]) {
  test(`frames a second with ${a.length} characters`, async ({ app }) => {
    await app.open(`strings?${new URLSearchParams({ a, b })}`);
    await reportRates(app, `${a.length} characters`, gesturesOf(app));
  });
}
