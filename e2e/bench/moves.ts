import type { Page } from '@playwright/test';
import type { Point } from '../support/app';
import { percentile, repeated, timed } from './figures';

const WARM_UP = 10;

/** The 95th percentile of one action, sent through Playwright, and the frame after it. */
async function timeActions(
  page: Page,
  act: (turn: number) => Promise<void>,
  times: number,
): Promise<number> {
  const samples = await repeated(WARM_UP + times, (turn) =>
    timed(async () => {
      await act(turn);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }),
  );
  return percentile(samples.slice(WARM_UP), 0.95);
}

/** Drags to and fro, 8 px a move. `whileHeld` can check that the drag is doing something. */
export async function timeDrag(
  page: Page,
  { x, y }: Point,
  whileHeld?: () => Promise<unknown>,
  times = 100,
): Promise<number> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  const offset = (turn: number): number => 8 * (26 - Math.abs((turn % 50) - 25));
  const time = await timeActions(page, (turn) => page.mouse.move(x + offset(turn), y), times);
  await whileHeld?.();
  await page.mouse.up();
  return time;
}

/** Zooms in and out by the wheel. */
export async function timeZoom(page: Page, { x, y }: Point): Promise<number> {
  await page.mouse.move(x, y);
  return timeActions(page, (turn) => page.mouse.wheel(0, turn % 20 < 10 ? -30 : 30), 100);
}

export interface Blank {
  drag: number;
  zoom: number;
  /** With a listener that keeps the wheel from scrolling the page, as any zoom must have. */
  ownZoom: number;
}

export async function timeBlankPage(page: Page): Promise<Blank> {
  await page.goto('about:blank');
  const middle = { x: 400, y: 300 };
  const [drag, zoom] = [await timeDrag(page, middle), await timeZoom(page, middle)];
  await page.evaluate(() =>
    addEventListener('wheel', (event) => event.preventDefault(), { passive: false }),
  );
  return { drag, zoom, ownZoom: await timeZoom(page, middle) };
}
