import { expect, test, type App } from '../support/app';
import { frozen, ms, ratio, report } from './figures';
import { bedFile, MANY_GROUPS, MILLION, RANDOM, type Shape } from './lists';
import { timeBlankPage, timeDrag, timeScroll } from './moves';
import { longestFreeze, timeOpening } from './probes';

async function openMillion(app: App, shape: Shape): Promise<void> {
  await app.open('intervals');
  const path = await bedFile(shape, MILLION);
  report('open 1,000,000', frozen(await longestFreeze(app.page, () => timeOpening(app, path))));
}

test('gestures with a million intervals in view', async ({ app, page }) => {
  const blank = await timeBlankPage(page);
  await openMillion(app, RANDOM);
  const drawn = '(50000000,60000000)';
  await app.field('New interval').fill(drawn);
  await expect(page.getByTestId('headline')).toContainText('1,000,001');
  const times = {
    drag: await timeDrag(page, await app.pointOn(app.newBar), () =>
      expect(app.field('New interval')).not.toHaveValue(drawn),
    ),
    pan: await timeDrag(page, await app.pointOn(app.timeline, 0.4, 0.98)),
    scrub: await timeDrag(page, await app.pointOn(page.getByRole('slider', { name: 'Step' }), 0.1)),
  };
  for (const [name, time] of Object.entries(times))
    report(name, ms(time), `blank ${ms(blank.drag)}`, ratio(time, blank.drag, 1.2));
});

test('scrolling 10,000 groups and their rows', async ({ app, page }) => {
  const blank = await timeBlankPage(page);
  await openMillion(app, MANY_GROUPS);
  for (const [name, item] of Object.entries({
    lanes: page.getByTestId('group-lane'),
    rows: page.locator('tbody tr'),
  })) {
    const point = await app.pointOn(item.first());
    const first = await item.first().textContent();
    const time = await timeScroll(page, point);
    await expect(item.first()).not.toHaveText(first ?? '');
    report(
      `scroll the ${name}`,
      ms(time),
      `blank ${ms(blank.scroll)}`,
      ratio(time, blank.scroll, 1.2),
    );
  }
});
