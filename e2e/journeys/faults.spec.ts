import { expect, test } from '../support/app';

test.use({ allowedErrors: /ERR_FAILED|could not be loaded|Broken on purpose/ });

const refuse = () => {
  throw new DOMException('Refused', 'SecurityError');
};

for (const [state, sabotage] of Object.entries({
  blocked: `Object.defineProperty(window, 'localStorage', { get: ${refuse} })`,
  full: `Storage.prototype.setItem = ${refuse}`,
})) {
  test(`${state} storage is named, and the code stays`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await app.open('check');
    await app.field('Your code').fill('// mine');
    await expect(app.status('storage is blocked or full')).toBeVisible();
    await app.goToTab('Strings');
    await app.goToTab('Check my code');
    await expect(app.field('Your code')).toHaveText('// mine');
  });
}

test('a refused clipboard offers the text to copy by hand', async ({ app, page }) => {
  await page.addInitScript(`navigator.clipboard.writeText = ${refuse}`);
  await app.open('intervals?s=(1,4)');
  await app.button('Copy result').click();
  await expect(app.field('Text to copy')).toHaveValue('(1,4)');
});

test('a failed load of the editor leaves the other tabs as they were', async ({ app, page }) => {
  await page.route('**/CheckerTab*.js', (route) => route.abort());
  await app.open('strings?a=mine');
  await app.goToTab('Check my code');
  await expect(app.alert).toContainText('It could not be loaded');
  await app.goToTab('Strings');
  await expect(app.field('String A')).toHaveValue('mine');
  await page.unrouteAll();
  await app.goToTab('Check my code');
  await expect(app.field('Your code')).toBeVisible();
});

test('a dead worker is reported, and trying again works', async ({ app, page }) => {
  await page.route('**/*.worker*', (route) => route.abort());
  await app.open('check');
  await app.button('Check').click();
  await expect(app.verdict).toContainText('The sandbox stopped');
  await app.open('intervals');
  await app.openFile('list.csv', 'start,end\n1,4');
  await expect(app.alert).toContainText('Your input is kept');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.result).toContainText('1,4');
});

test('a rendering error keeps the input, and the page recovers', async ({ app, page }) => {
  await app.open('intervals?s=(1,4)');
  await page.evaluate(() => {
    const { prototype } = MediaQueryList;
    const working = Object.getOwnPropertyDescriptor(prototype, 'matches');
    window.repair = () => void Object.defineProperty(prototype, 'matches', working);
    Object.defineProperty(prototype, 'matches', {
      get() {
        throw new Error('Broken on purpose');
      },
    });
  });
  await app.field('New interval').fill('(3,9)');
  await expect(app.alert).toContainText('could not be shown');
  await expect(app.field('New interval')).toHaveValue('(3,9)');
  await page.evaluate(() => window.repair());
  await app.button('Try again').click();
  await expect(app.result).toHaveText('(1,9)');
});

test('a failed load of the table reader keeps the table, and says so', async ({ app, page }) => {
  await page.route('**/formats-*.js', (route) => route.abort());
  await app.open('intervals');
  await app.field('Intervals').fill('start,end\n1,4');
  await expect(app.alert).toContainText('reads tables and files stopped');
  await expect(app.field('Intervals')).toHaveValue('start,end\n1,4');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.result).toContainText('1,4');
});

test('a failed load of the table screen keeps the table, and says so', async ({ app, page }) => {
  await page.route('**/tableViews-*.js', (route) => route.abort());
  await app.open('intervals');
  await app.field('Intervals').fill('start,end\n1,4');
  await expect(app.alert).toContainText('It could not be loaded');
  await page.unrouteAll();
  await app.button('Try again').click();
  await expect(app.field('Intervals')).toHaveValue('start,end\n1,4');
  await expect(page.getByTestId('headline')).toContainText('1 interval');
});
