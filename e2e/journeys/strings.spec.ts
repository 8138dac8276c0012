import { expect, test } from '../support/app';

test('the answer follows each keystroke, and a clash names its two positions', async ({
  app,
  page,
}) => {
  await app.open('strings?a=abb');
  await app.field('String B').pressSequentially('xy');
  await expect(app.result).toHaveText('0');
  await page.keyboard.type('y');
  await expect(app.result).toHaveText('1');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('z');
  await expect(app.narration).toContainText('b maps to y at position 1, but to z at position 2');
  await expect(page.getByRole('img', { name: /at fault/ })).toHaveCount(4);
});

test('each character takes one tile, in order from the left', async ({ app, page }) => {
  await app.open(`strings?${new URLSearchParams({ a: 'אב 👨‍👩‍👧x\u0301', b: 'abcde' })}`);
  const tiles = await page.getByRole('group', { name: 'Characters of A' }).getByRole('img').all();
  expect(await Promise.all(tiles.map((tile) => tile.textContent()))).toEqual([
    'א',
    'ב',
    '␣',
    '👨‍👩‍👧',
    'x\u0301',
  ]);
  const lefts = await Promise.all(tiles.map(async (tile) => (await app.pointOn(tile)).x));
  expect(lefts).toEqual(lefts.toSorted((p, q) => p - q));
});

test('pointing at or focusing a character lights its occurrences and its arrow', async ({
  app,
  page,
}) => {
  await app.open('strings?a=paper&b=title');
  await page.getByRole('img', { name: 'p, position 0' }).hover();
  await expect(page.locator('.tile.lit')).toHaveText(['p', 'p', 'p']);
  await expect(page.locator('.arrow.bold')).toHaveCount(1);
  await page.mouse.move(0, 0);
  await page.getByRole('img', { name: 't, position 0' }).focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.tile.lit')).toHaveText(['i', 'i']);
});

test('the zip lesson: three passes, then one Swap shows it wrong', async ({ app, page }) => {
  await app.open('strings');
  await app.choose('Method', 'zip');
  for (const pair of ['abc/xyz', 'abb/xyy', 'sum/add']) {
    await app.button(pair).click();
    await expect(app.status('happens to be right')).toBeVisible();
  }
  await app.button('Swap').click();
  await expect(app.result).toHaveText('0');
  await expect(app.status('Zip says 1, which is wrong')).toContainText(
    'd → u from position 1 is overwritten',
  );
  await expect(page.getByRole('img', { name: /^Mapping/ })).toHaveAccessibleName(/d to u \(lost\)/);
  await app.showPanel('Compare');
  await expect(page.getByRole('row', { name: /Zip/ })).toContainText('1, wrong');
});

test('a round of Predict', async ({ app, page }) => {
  await app.open('strings?a=abb&b=xyz');
  await page.getByRole('switch', { name: 'Predict' }).check();
  await expect(app.result).toBeEmpty();
  await expect(app.button('Last step')).toBeDisabled();
  for (const guess of ['New pair', 'New pair', 'Consistent']) {
    await app.button('Continue').click();
    await expect(app.button('Next step')).toBeDisabled();
    await app.button(guess).click();
  }
  await expect(page.getByRole('group', { name: 'Prediction' })).toContainText(
    /It is “Clash”, not “Consistent”.*2 of 3/,
  );
  await expect(app.narration).toContainText('b maps to y at position 1, but to z at position 2');
  await expect(app.result).toHaveText('0');
  await app.button('Another problem').click();
  await expect(app.field('String A')).not.toHaveValue('abb');
  await expect(app.result).toBeEmpty();
});

test('Play starts over and runs to the end; keys step, but not while typing', async ({
  app,
  page,
}) => {
  await app.open('strings?a=ab&b=xy');
  const slider = page.getByRole('slider', { name: 'Step' });
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await app.button('Play').click();
  await expect(slider).toHaveValue('0');
  for (const step of [1, 2, 3, 4, 5]) {
    await page.clock.runFor(1200);
    await expect(slider).toHaveValue(String(step));
  }
  await expect(app.button('Play')).toBeVisible();
  await page.keyboard.press('ArrowLeft');
  await expect(slider).toHaveValue('4');
  await app.field('String A').press('Home');
  await expect(slider).toHaveValue('4');
});

test('code and transcript follow the step, and can be copied', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.open('strings?a=abb&b=xyy&method=hash');
  await app.showPanel('Transcript');
  await app.button(': Pair: b -> y').first().click();
  await expect(page.getByTestId('transcript').getByRole('button')).toHaveCount(3);
  await app.button('Copy all').click();
  await expect.poll(clipboard).toMatch(/Duplicate of b \(value: y\)\n1$/);

  await app.showPanel('Code');
  await expect(page.locator('.line[aria-current]')).toHaveText('const x = a[i], y = b[i];');
  await expect(page.getByLabel('Variables')).toContainText('{"a"→"x"}');
  await app.button('Copy code').click();
  await expect.poll(clipboard).toContain('function isIsomorphic');
  expect(new Function(`${await clipboard()}; return isIsomorphic('egg', 'add');`)()).toBe(true);
});

test('a miss in Predict pauses play, so that its reason can be read', async ({ app }) => {
  await app.open('strings?a=ab&b=xy&predict=on');
  await app.button('Play').click();
  await app.button('Clash').click();
  await expect(app.button('Pause')).toBeHidden();
  await expect(app.narration).toContainText('they pair up');
});
