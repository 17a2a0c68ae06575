import { refill, translate } from '../support/translator.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { answer, codeField, goTo, linkTo, startSleepPoll } from './poll-support.ts';
import {
  button,
  expect,
  figure,
  offer,
  open,
  openStep,
  settled,
  share,
  showTable,
  slider,
  test,
} from './support.ts';

const TRANSLATORS = [
  { name: 'Chrome’s translator', script: translate, options: {} },
  { name: 'one that joins texts @exhaustive', script: translate, options: { joins: true } },
  { name: 'one that adds no elements @exhaustive', script: translate, options: { bare: true } },
  { name: 'Firefox’s translator', script: refill, options: { shifts: true } },
];

const sentBy = (page) => page.evaluate(() => [...window.sent].join('\n'));
const textOf = (page) => page.locator('body').evaluate((body) => body.textContent);

/** Does the same on a translated page and a plain one, which must then say the same. */
async function expectSameText(page, translator, start, acts) {
  const plain = await page.context().newPage();
  for (const one of [plain, page]) await start(one);
  await page.evaluate(translator.script, translator.options);
  for (const act of acts) {
    const before = await textOf(plain);
    for (const one of [plain, page]) await act(one);
    await expect.poll(() => textOf(plain)).not.toBe(before);
    await expect(async () => expect(await textOf(page)).toBe(await textOf(plain))).toPass({
      timeout: 20_000,
    });
  }
  expect(await page.evaluate(() => window.refilled ?? window.sent.size)).toBeGreaterThan(5);
}

const nudge = (name, key) => async (page) => {
  for (let press = 0; press < 3; press++) await slider(page, name).first().press(key);
  await settled(page);
};
const goToHash = (hash) => async (page) => {
  await page.evaluate((next) => (location.hash = next), hash);
  await settled(page);
};
const EPSILON = /ε/;

for (const translator of TRANSLATORS)
  test.describe(`under ${translator.name}`, () => {
    test('Explore stays current', ({ page }) =>
      expectSameText(page, translator, (one) => open(one, 'view=explore&trials=2'), [
        nudge(EPSILON, 'ArrowRight'),
        (one) => showTable(figure(one, 'cdf')),
        goToHash('view=explore&trials=2&eps=1.4&data=diamonds&J=3'),
        goToHash('view=explore&trials=2&eps=0.2&data=comb&n=500'),
      ]));

    test('a lesson step stays current', ({ page }) =>
      expectSameText(page, translator, (one) => openStep(one, 'promise'), [
        nudge(EPSILON, 'ArrowRight'),
        (one) => one.getByText(/^Next: /).click(),
      ]));

    test('so does every other step @exhaustive', ({ page }) =>
      expectSameText(
        page,
        translator,
        (one) => open(one, 'view=lesson&trials=2'),
        STEP_IDS.slice(1).map((_, i) => async (one) => {
          await one.getByText(/^Next: /).click();
          await expect(one.locator('.step > h2')).toContainText(`Step ${i + 2} of`);
          await settled(one);
          const first = one.locator('.step input[type="range"]').first();
          if (await first.isVisible()) await first.press('ArrowRight');
          await settled(one);
        }),
      ));

    test('Trade-offs stays current @exhaustive', ({ page }) =>
      expectSameText(page, translator, (one) => open(one, 'view=tradeoffs&trials=2&n=2000'), [
        goToHash('view=tradeoffs&trials=2&n=500&eps=2&data=diamonds'),
        goToHash('view=explore&trials=2&n=500&range=0.2,0.6'),
        nudge(EPSILON, 'ArrowRight'),
      ]));

    test('a teacher’s poll stays current', async ({ page, context }) => {
      const { link } = await startSleepPoll(page);
      await page.evaluate(translator.script, translator.options);
      const phone = await context.newPage();
      await phone.goto(link);
      await phone.getByRole('textbox').waitFor();
      await phone.evaluate(translator.script, translator.options);
      for (const typed of [await answer(phone, 7), 'ZZZZ9999']) {
        await codeField(page).fill(typed);
        await codeField(page).press('Enter');
      }
      await expect(page.locator('li code')).toContainText('ZZZZ');
      await goTo(page, 'Result');
      await settled(page);
      const captions = () => page.locator('figcaption, .poll-head').allTextContents();
      const translated = await captions();
      await page.reload();
      await expect.poll(captions).toEqual(translated);
    });

    test('an open term stays open while its caption changes', async ({ page }) => {
      await open(page, 'view=explore&trials=2&eps=1');
      await page.evaluate(translator.script, translator.options);
      const caption = figure(page, 'cdf').locator('.summary');
      const term = caption.locator('.term').first();
      await term.focus();
      await expect(page.getByRole('tooltip')).toBeVisible();
      const before = await caption.textContent();
      await goToHash('view=explore&trials=2&eps=2')(page);
      await expect(caption).not.toHaveText(before);
      await expect(page.getByRole('tooltip')).toBeVisible();
      // Firefox's translator takes the term out of the page for a moment, which itself ends the focus.
      if (translator.script === translate) await expect(term).toBeFocused();
      await page.keyboard.press('Escape');
      await expect(page.getByRole('tooltip')).toHaveCount(0);
    });

    test('an embed stays current', ({ page }) =>
      expectSameText(page, translator, (one) => open(one, 'embed=error-vs-j&controls=eps&trials=2'), [
        nudge(EPSILON, 'ArrowRight'),
        nudge(EPSILON, 'PageDown'),
      ]));

    test('a student sees what they typed', ({ page }) => {
      const type = (text) => (one) => one.getByRole('textbox').fill(text);
      const link = linkTo({ unit: 'hours' });
      const start = async (one) => {
        await one.goto(link);
        await one.getByRole('textbox').waitFor();
        // The example's hint is drawn by chance.
        await one.locator('.example').evaluate((example) => example.replaceChildren());
      };
      return expectSameText(page, translator, start, ['8', '8.25', '', '7', 'x'].map(type));
    });
  });

test('a translator that is on from the start sees no answer and no code, but all the prose', async ({
  page,
}) => {
  await page.addInitScript(translate);
  await page.goto(linkTo({ unit: 'hours' }));
  for (const refused of ['1.234', '99']) {
    await page.getByRole('textbox').fill(refused);
    await button(page, 'Scramble my answer').click();
    await expect(page.getByRole('alert')).toBeVisible();
  }
  await page.getByRole('textbox').fill('8.3719');
  await expect(page.locator('.read-as')).toHaveText('Your answer: 8.3719 hours');
  const code = await answer(page, '8.3719');
  await button(page, 'I have handed it in').click();
  await expect(page.locator('.own-hint b')).toContainText('Your code');
  const sent = await sentBy(page);
  expect(sent).not.toMatch(new RegExp(`3719|234|anything more|hints at \\S|${code.trim().slice(0, 4)}`));
  expect(sent).toContain('Your answer stays on this device');
});

test('nor the codes that a teacher takes in', async ({ page, context }) => {
  await page.addInitScript(translate);
  const { link } = await startSleepPoll(page);
  const phone = await context.newPage();
  await phone.goto(link);
  const code = (await answer(phone, 7)).replace(/\W/g, '');
  for (const typed of [code, 'ZZZZ9999']) {
    await codeField(page).fill(typed);
    await codeField(page).press('Enter');
  }
  await expect(page.locator('li code')).toContainText('ZZZZ');
  await goTo(page, 'Result');
  await showTable(page.locator('figure').first());
  expect(await sentBy(page)).not.toMatch(new RegExp(`ZZZZ|${code.slice(0, 4)}`));
});

test('nor anything from a user’s file', async ({ page }) => {
  await page.addInitScript(translate);
  await open(page, 'view=explore&trials=2');
  const rows = ['Hush Al,7311,1', 'Bo,hush,5', 'Cy,7345,2', 'Di,7382,9', 'Ed,7360,3', 'Hush Sum,29398,'];
  await offer(page, ['hush name,hush pay,hush age', ...rows].join('\n'), 'hush.csv');
  await expect(page.locator('.report')).toContainText('looks like a summary');
  await button(page, 'Leave it out').click();
  await expect(page.locator('.report')).toContainText('Read 4 values');
  await page.getByText('How it is read').click();
  expect(await sentBy(page)).not.toMatch(/7,?3[1468]\d|29,?398/);
  await button(page, 'Use this data').click();
  await settled(page);
  await showTable(figure(page, 'cdf'));
  await share(page, 'A message or an email');
  await page.keyboard.press('Escape');
  for (const view of ['tradeoffs', 'lesson']) await goToHash(`view=${view}&data=file&trials=2&n=4`)(page);
  const sent = await sentBy(page);
  expect(sent.split('\n').filter((text) => /hush/i.test(text))).toEqual([]);
  expect(sent).toContain('The file is read in your browser');
});
