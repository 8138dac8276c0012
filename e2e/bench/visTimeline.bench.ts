import { expect, test } from '@playwright/test';
import { withCommas } from '../../src/engine/sentence';
import { App } from '../support/app';
import { ms, report } from './figures';
import { RANDOM, rowsOf } from './lists';
import { timeDrag } from './moves';

declare const vis: typeof import('vis-timeline/standalone');

const SCRIPT = 'node_modules/vis-timeline/standalone/umd/vis-timeline-graph2d.min.js';
/** Fewer than for Isomerge, or the slowest of these would take minutes. */
const MOVES = 40;

for (const count of [1000, 10_000]) {
  test(`vis-timeline with ${withCommas(count)} items in view`, async ({ page }) => {
    const items = rowsOf(RANDOM, count).map(([, start, end], id) => ({ id, start, end }));
    await page.setContent('<div id="chart"></div>');
    await page.addScriptTag({ path: SCRIPT });
    await page.evaluate(
      ([items, span]) =>
        new Promise<void>((onInitialDrawComplete) => {
          const held = { id: -1, start: 0.3 * span, end: 0.4 * span, className: 'held' };
          new vis.Timeline(
            document.getElementById('chart') as HTMLElement,
            [...items, held].map((item) => ({ ...item, content: '&nbsp;' })),
            // Not stacking its items is its fastest setting.
            { stack: false, editable: true, snap: null, height: 400, onInitialDrawComplete },
          ).setSelection(held.id);
        }),
      [items, 200 * count] as const,
    );

    const held = page.locator('.vis-item.held');
    const middleOfHeld = (): ReturnType<App['pointOn']> => new App(page).pointOn(held);
    for (const [name, from] of [
      ['drag', await middleOfHeld()],
      ['pan', { x: 400, y: 100 }],
    ] as const) {
      const before = await middleOfHeld();
      const time = await timeDrag(page, from, undefined, MOVES);
      expect((await middleOfHeld()).x).toBeGreaterThan(before.x);
      report(`vis-timeline, ${withCommas(count)} items: ${name}`, ms(time));
    }
  });
}
