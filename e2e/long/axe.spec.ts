import AxeBuilder from '@axe-core/playwright';
import { calendar, event } from '../../src/testing/calendars';
import { RIGHT } from '../../src/testing/solutions';
import { expect, test } from '../support/app';

const ROTA = new URLSearchParams({
  s: 'room,who,start,end\nA,Ann,09:00,12:00\nA,Bob,11:00,13:00\nB,Cy,09:00,10:00',
  group: '0',
  gaps: 'on',
});

const WEEKLY = calendar(event('DTSTART:20260105T100000Z DURATION:PT1H RRULE:FREQ=WEEKLY'));
const PEOPLE = new URLSearchParams({
  s: `==> a.ics <==\n${WEEKLY}\n==> b.ics <==\n${WEEKLY}`,
  zone: 'UTC',
});

const checked = (outcome, code) => async (app) => {
  if (code) await app.field('Your code').fill(code);
  await app.button('Check').click();
  await expect(app.verdict).toHaveAttribute('data-outcome', outcome);
};

async function stepping(app) {
  await app.button('Step through my code').click();
  await app.button('Last step').click();
}

const STATES = [
  ['strings', (app) => app.button('Help and keys').click()],
  ['strings?a=add&b=sum&method=zip', (app) => app.showPanel('Compare')],
  ['strings?a=abb&b=xyy&method=pattern&step=5', (app) => app.showPanel('Code')],
  ['strings?a=abb&b=xyy&predict=on&step=3', (app) => app.showPanel('Transcript')],
  ['intervals', (app) => app.newBar.focus()],
  ['intervals?s=(1,2),(3,7),(8,10)&n=(5,8)&step=6', (app) => app.showPanel('Code')],
  ['intervals?s=(1,2),(9,7)&rule=what', (app) => app.button('Examples').click()],
  [`intervals?${ROTA}`, (app) => app.page.getByText('Change', { exact: true }).click()],
  [`intervals?${ROTA}&min=5&op=overlaps`, (app) => app.button('Options').click()],
  [`strings?a=${'abc'.repeat(99)}&b=${'xyz'.repeat(98)}xyy`, (app) => app.button('Share').click()],
  ['intervals?op=overlaps&s=(1,9),(2,6),(4,8)&step=5', (app) => app.showPanel('Data')],
  ['intervals?op=subtract&s=(1,9)&n=(2,3),(5,6)&step=3', (app) => app.showPanel('Code')],
  [
    'intervals?op=select&s=(0,9),(1,2),(3,4)&method=earliest-start',
    (app) => app.showPanel('Compare'),
  ],
  ['check?problem=isomorphic', stepping],
  ['check?problem=merge', stepping],
  ['intervals?view=present', (app) => app.button('Code').click()],
  ['check?problem=isomorphic', checked('fail')],
  ['check?problem=insert', checked('fail')],
  ['check?problem=insert', checked('error', 'function insert( {')],
  ['check?problem=merge', checked('pass', RIGHT.merge['a sweep in place'])],
  [
    `intervals?${PEOPLE}`,
    async (app) => {
      await app.button('When is everyone free next week?').click();
      await expect(app.page.getByTestId('headline')).toContainText('39 h free');
    },
  ],
];

// A theme changes only colours, so the second theme needs only the rules that look at them.
const THEMES = {
  light: { rules: { 'target-size': { enabled: true } } },
  dark: { runOnly: ['color-contrast', 'link-in-text-block'] },
};

test.describe('axe finds nothing, and nothing scrolls sideways', () => {
  test.use({ viewport: { width: 360, height: 720 }, reducedMotion: 'reduce' });

  for (const [place, [link, prepare]] of STATES.entries()) {
    test(`${place + 1}: ${link.slice(0, 60)}`, async ({ app, page, context }) => {
      const session = await context.newCDPSession(page);
      const setTouch = (enabled) => session.send('Emulation.setTouchEmulationEnabled', { enabled });
      await setTouch(true);
      await app.open(link);
      await prepare(app);
      for (const width of [360, 1280]) {
        const isPhone = width === 360;
        await setTouch(isPhone);
        await page.setViewportSize({ width, height: 720 });
        for (const [colorScheme, options] of Object.entries(THEMES)) {
          await page.emulateMedia({ colorScheme });
          await app.nextFrame();
          // The page has no frames, so axe needs no second page to gather their results in.
          const axe = new AxeBuilder({ page }).setLegacyMode().options(options);
          const faults = (await axe.analyze()).violations.map(
            ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120))}`,
          );
          const layout = await page.evaluate(() => ({
            width: document.documentElement.scrollWidth,
            isPhone: matchMedia('(pointer: coarse)').matches,
          }));
          expect
            .soft({ faults, ...layout }, `${colorScheme}, ${width} px`)
            .toEqual({ faults: [], width, isPhone });
        }
      }
    });
  }
});
