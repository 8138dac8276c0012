import { expect, test } from '../support/app';

test('Tab reaches every control with visible focus, and ? lists the keys', async ({
  app,
  page,
}) => {
  for (const link of ['strings', 'intervals', 'check']) {
    await page.goto('about:blank');
    await app.open(link);
    const stops = await page
      .locator(
        ':is(a, button, input, select, textarea, [tabindex="0"]):not(:disabled, [tabindex="-1"]):visible',
      )
      .count();
    const visited = await page.evaluateHandle(() => new Set());
    for (let stop = 0; stop < stops; stop++) {
      await page.keyboard.press('Tab');
      const isMarked = await visited.evaluate((seen) => {
        const { activeElement: focused } = document;
        seen.add(focused);
        const marks = [
          focused,
          focused.parentElement,
          focused.closest('.cm-editor'),
          focused.firstElementChild,
        ];
        return marks
          .filter(Boolean)
          .map((mark) => getComputedStyle(mark))
          .some((style) => style.outlineStyle === 'solid' || style.strokeWidth === '4px');
      });
      expect(isMarked, `${link}, stop ${stop}`).toBe(true);
    }
    expect(await visited.evaluate((seen) => seen.size)).toBe(stops);
  }
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toBeVisible();
});

test('steps are announced, but not during play', async ({ app }) => {
  await app.open('intervals');
  await app.button('Previous step').click();
  await expect(app.narration).toHaveAttribute('aria-live', 'polite');
  await app.button('First step').click();
  await app.button('Play').click();
  await expect(app.narration).toHaveAttribute('aria-live', 'off');
});

test('a button that goes dead hands the focus on', async ({ app, page }) => {
  await app.open('intervals?s=(1,2),(7,3)');
  for (const name of ['Swap the ends', 'Undo', 'Redo', 'First step', 'Last step']) {
    await app.button(name).press('Enter');
    await expect(page.locator(':focus:enabled'), name).toHaveCount(1);
  }
  await app.open('strings?a=ab&b=xy&predict=on');
  await app.button('Next step').press('Enter');
  await expect(app.button('New pair')).toBeFocused();
});
