import { METHOD_IDS } from '../../src/ldp/methods.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { COIN, labWith } from '../support/lab.ts';
import { expectAccessible } from './axe.ts';
import {
  button,
  expect,
  figure,
  offer,
  open,
  openStep,
  optionsOf,
  SALARIES,
  settled,
  share,
  showTable,
  test,
} from './support.ts';

const PLACES = [
  `trials=2&range=0.2,0.4&methods=${METHOD_IDS}`,
  'trials=2&data=drawn&eps=99',
  'view=tradeoffs&trials=2&data=humps&n=1000',
  'embed=error-map&map=forecast&trials=2',
  '',
  'view=poll',
  'full=collection&trials=2',
  'view=lesson&present=1&step=6',
  'embed=collection,cdf&controls=data,n,eps,J,methods,redraw',
  'embed=cdf,planner&fit=1&data=beta&controls=data,eps,methods',
  'embed=lesson&fit=1',
];

async function expectAllAccessible(page, place) {
  for (const one of await page.locator('figure').all())
    await expect(one.locator('.summary')).toContainText(/\w+ \w+/);
  if (!place.includes('present')) await showTable(page.locator('figure').last());
  await page
    .locator('details:not([open])')
    .evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  await expectAccessible(page, place);
}

test('no view breaks WCAG 2.2 AA or scrolls sideways, light or dark, on a laptop or a phone', async ({
  page,
}) => {
  for (const place of PLACES) {
    await open(page, place);
    await expectAllAccessible(page, place);
  }
});

test('nor does a step, or the choice of steps', async ({ page }) => {
  for (const id of STEP_IDS) {
    await openStep(page, id);
    await expectAllAccessible(page, id);
  }
  await button(page, 'Choose steps').click();
  await expectAccessible(page, 'the choice of steps');
});

test('nor does the Lab, before a run, with or without a leak, or in its dialogs', async ({ page }) => {
  await open(page, labWith(COIN));
  await expectAccessible(page, 'a link to the Lab');
  for (const example of ['Just add noise', 'Puzzle 6']) {
    await button(page, example).click();
    await settled(page);
    await expectAllAccessible(page, example);
  }
  for (const dialog of ['Python, or any other language', 'Share']) {
    await button(page, dialog).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectAccessible(page, dialog);
    await page.keyboard.press('Escape');
  }
});

test('nor do the menus, or a term’s meaning', async ({ page }) => {
  await open(page, 'trials=2');
  for (const reveal of [
    () => button(page, 'More').click(),
    () => optionsOf(figure(page, 'cdf')),
    () => page.locator('.summary .term').first().click(),
  ]) {
    await reveal();
    await expect(page.locator('.popup')).toBeInViewport({ ratio: 1 });
    await expectAccessible(page, String(reveal));
    await page.keyboard.press('Escape');
    await expect(page.locator('.popup')).toHaveCount(0);
  }
});

test('nor do the dialogs', async ({ page }) => {
  await open(page, 'trials=2');
  await offer(page, SALARIES);
  await expect(button(page, 'Use this data')).toBeEnabled();
  await expectAccessible(page, 'import');
  await button(page, 'Use this data').click();
  await button(page, 'Get a recommendation').click();
  await expect(page.getByRole('dialog').locator('.sheet svg')).toBeVisible({ timeout: 120_000 });
  await expectAccessible(page, 'the recommendation');
  await button(page, 'Close').click();
  await share(page, 'A message');
  for (const destination of await page
    .getByRole('group', { name: 'Where is it going?' })
    .getByRole('radio')
    .all()) {
    await destination.check();
    await expectAccessible(page, 'Share');
  }
  await page.keyboard.press('Escape');
  await expect(button(page, 'Share')).toBeFocused();
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } });

  test('a tap on a figure shows its tooltip, and a swipe over it scrolls the page', async ({
    page,
    context,
  }) => {
    await open(page, 'trials=2');
    await figure(page, 'cdf').locator('.surface').tap();
    await expect(page.locator('.tooltip')).toBeVisible();
    const { y } = await figure(page, 'cdf').locator('.surface').boundingBox();
    const before = await page.evaluate(() => scrollY);
    const session = await context.newCDPSession(page);
    const touch = (type, ...heights) =>
      session.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: heights.map((at) => ({ x: 180, y: y + at })),
      });
    await touch('touchStart', 150);
    for (const at of [130, 100, 60, 20]) await touch('touchMove', at);
    await touch('touchEnd');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 50);
  });
});
