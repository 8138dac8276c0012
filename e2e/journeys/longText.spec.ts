import { expect, test } from '../support/app';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const numbered = (count) => Array.from({ length: count }, (_, index) => `<${index}>`).join('');
const LONG = numbered(12_000);

async function copyAll(app, name) {
  await app.page.evaluate(() => navigator.clipboard.writeText('nothing yet'));
  await app.field(name).press('ControlOrMeta+a');
  await app.page.keyboard.press('ControlOrMeta+c');
  return app.page.evaluate(() => navigator.clipboard.readText());
}

test('a long string is shown in part, but edited, copied and replaced as a whole', async ({
  app,
  page,
}) => {
  await app.open('strings');
  const [field, picker] = [app.field('String A'), page.getByLabel('Shown in part').first()];
  await app.paste('String B', LONG);
  await app.paste('String A', LONG);
  await expect(app.result).toHaveText('1');
  expect((await field.inputValue()).length).toBeLessThan(1000);

  await page.keyboard.type('end');
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('top');
  await expect(app.result).toHaveText('0');
  expect(await copyAll(app, 'String A')).toBe(`top${LONG}end`);

  await picker.fill('90');
  await expect(field).toHaveValue(new RegExp(LONG.slice(36_100, 36_200)));
  await picker.press('Home');
  await picker.press('ArrowRight');
  await expect(picker).toHaveValue('1');

  await app.button('Swap').click();
  expect(await copyAll(app, 'String B')).toBe(`top${LONG}end`);
  await page.keyboard.press('ControlOrMeta+x');
  await expect(app.field('String B')).toBeEmpty();
  await field.fill('');
  await expect(app.result).toHaveText('1');
  await expect(picker).toBeHidden();
});

test('Undo and Redo in a field bring back the whole of a long text', async ({ app, page }) => {
  await app.open('strings');
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(`ControlOrMeta+${key}`);
  };
  await app.paste('String A', LONG);
  await page.keyboard.type('end');
  await press('a');
  await page.keyboard.type('x');
  await expect(app.field('String A')).toHaveValue('x');
  await press('z');
  expect(await copyAll(app, 'String A')).toBe(`${LONG}end`);
  await press('z');
  expect(await copyAll(app, 'String A')).toBe(LONG);
  await press('z');
  await expect(app.field('String A')).toHaveValue('paper');
  await press('Shift+z', 'Shift+z');
  expect(await copyAll(app, 'String A')).toBe(`${LONG}end`);
});

test('long text that is dropped lands at the pointer, and replaces nothing', async ({
  app,
  page,
}) => {
  await app.open('strings?a=abc');
  const field = app.field('String A');
  await field.selectText();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.setData('text/plain', text);
    return data;
  }, LONG);
  const { x, y, height } = await field.boundingBox();
  await field.dispatchEvent('drop', { dataTransfer, clientX: x + 21, clientY: y + height / 2 });
  expect(await copyAll(app, 'String A')).toBe(`a${LONG}bc`);
});

test('the caret runs on past the end of the part on show', async ({ app, page }) => {
  await app.open('strings');
  await app.paste('String A', LONG);
  const placeCaret = (offset) =>
    app
      .field('String A')
      .evaluate((field, offset) => field.setSelectionRange(offset, offset), offset);
  const shown = await app.field('String A').inputValue();
  const at = LONG.length - shown.length;
  await placeCaret(0);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('!');
  expect(await copyAll(app, 'String A')).toBe(`${LONG.slice(0, at - 2)}!${LONG.slice(at - 1)}`);
});

test('an arrow key leaves Select all at the true end', async ({ app, page }) => {
  await app.open('strings');
  await app.paste('String A', LONG);
  for (const key of ['ControlOrMeta+a', 'ArrowLeft', '!']) await page.keyboard.press(key);
  expect(await copyAll(app, 'String A')).toBe(`!${LONG}`);
});

test('a list that is typed on past the size of a summary keeps every key', async ({
  app,
  page,
}) => {
  const text = `${'1-2\n'.repeat(12_498)}1-2`;
  await app.open('intervals?s=');
  await app.paste('Intervals', text);
  await page.keyboard.type('\n40-50\n60-70');
  await expect(app.result).toHaveText('(1,2), (40,50), (60,70)');
  expect(await copyAll(app, 'Intervals')).toBe(`${text}\n40-50\n60-70`);
});

test('an edit leaves the line ends of a linked string all alike', async ({ app, page }) => {
  const text = 'ab\r\n'.repeat(700);
  await app.open(`strings?${new URLSearchParams({ a: text, b: text })}`);
  await app.field('String A').press('x');
  await expect(app.result).toHaveText('0');
  await page.keyboard.press('Backspace');
  await expect(app.result).toHaveText('1');
});

test('text that a script fills in stays whole in its field', async ({ app, page }) => {
  await app.open('strings');
  await app.paste('String A', numbered(20_000));
  await app.field('String A').fill(LONG);
  await page.keyboard.type('!');
  await expect(app.field('String A')).toHaveValue(`${LONG}!`);
});

test('a fault deep in a long paste is shown, and mended by typing', async ({ app, page }) => {
  const rows = Array.from({ length: 9000 }, (_, index) => `${3 * index}-${3 * index + 1}`);
  await app.open('intervals?s=');
  await app.paste('Intervals', rows.with(7000, '21000-21001?').join('\r\n'));
  await expect(app.alert).toContainText('Line 7001');
  await app.button('Show me').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(app.count).toHaveText('9000');
  expect(await copyAll(app, 'Intervals')).toBe(rows.join('\n'));

  await app.button('Add bar').click();
  await expect(page.getByText('9,001 intervals', { exact: true })).toBeVisible();
  await expect(app.status('Undo brings its text back')).toBeVisible();
});

test('a list pasted into New interval is refused by name, and kept', async ({ app }) => {
  const list = '(1,2), '.repeat(20_000);
  await app.open('intervals');
  await app.paste('New interval', list);
  await expect(app.alert).toContainText('far too long for one interval');
  expect(await copyAll(app, 'New interval')).toBe(list);
});

test('a key pressed straight after a huge paste comes after it', async ({ app, page }) => {
  const huge = '😀'.repeat(600_000);
  await page.clock.install({ time: 0 });
  await app.open('strings?a=old&b=x');
  await app.paste('String B', huge);
  await expect(app.narration).toContainText('B has 600,000');
  // With the clock stopped, only the key can make the paste go ahead.
  await page.clock.pauseAt(3_600_000);
  await app.paste('String A', huge);
  await page.keyboard.press('z');
  expect((await copyAll(app, 'String A')) === `${huge}z`).toBe(true);
});
