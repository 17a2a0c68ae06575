import { readFileSync } from 'node:fs';
import { button, expect, figure, open, settled, test } from './support.ts';

/** Presses Tab until the element has the focus, and checks that the focus shows. */
async function tabTo(page, locator) {
  for (
    let presses = 0;
    !(await locator.evaluate((element) => element === document.activeElement));
    presses++
  ) {
    expect(presses).toBeLessThan(60);
    await page.keyboard.press('Tab');
  }
  expect(await locator.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');
}

test('every step can be read, worked and left by keyboard alone', async ({ page }) => {
  await open(page, 'view=lesson');
  for (let step = 1; step <= 10; step++) {
    await expect(page.locator('.step > h2')).toContainText(`Step ${step} of 10`);
    await settled(page);
    if (await page.getByRole('group', { name: 'Predict' }).count()) {
      await tabTo(page, page.locator('.task button:enabled').first());
      await page.keyboard.press('Enter');
      await expect(page.locator('.task [role=status]')).toContainText(/^(Yes|Not quite)\. \w/);
    }
    await tabTo(page, page.locator('.canvas').last());
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('.tooltip')).toBeVisible();
    await tabTo(page, button(page, 'Table'));
    await page.keyboard.press('Enter');
    await expect(page.locator('figure tbody tr').first()).toBeVisible();

    const before = await page.locator('.summary').innerText();
    await tabTo(page, page.getByRole('slider').first());
    await page.keyboard.press('End');
    await expect(page.locator('.summary')).not.toHaveText(before);

    await tabTo(page, page.locator('.formula summary'));
    await expect(page.locator('math')).toHaveCount(0);
    await page.keyboard.press('Enter');
    await expect(page.locator('math')).toBeVisible();
    await expect(page.locator('.temml-error')).toHaveCount(0);
    await tabTo(page, page.locator('.turns a').last());
    await page.keyboard.press('Enter');
  }
  await expect(page).toHaveURL(/view=tradeoffs&data=earnings&n=100000&eps=1&/);
});

test('the crowd plays, pauses and steps, and a step opens in Explore', async ({ page }) => {
  await open(page, 'view=lesson&step=7');
  await button(page, 'Step').click();
  await expect(figure(page, 'crowd')).toContainText('after report 1,');
  await button(page, 'Play').click();
  await expect(figure(page, 'crowd')).toContainText(/after report \d\d/);
  await button(page, 'Pause').click();
  const arrived = Number((await page.getByRole('slider').getAttribute('aria-valuetext')).replace(',', ''));
  await button(page, 'Step').click();
  await expect(page).toHaveURL(new RegExp(`try=arrived:${arrived + 1}$`));
  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await expect(page).toHaveURL(/view=explore&data=earnings&n=20000&eps=1&J=4/);
});

test('with reduced motion, the crowd plays in a few still frames', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open(page, 'view=lesson&step=7&try=arrived:5000');
  await button(page, 'Play').click();
  await expect(figure(page, 'crowd')).not.toContainText('report 5,000');
  expect(await figure(page, 'crowd').innerText()).toContain('report 20,000');
});

test('a stranger’s value stays hidden until the guess is checked', async ({ page }) => {
  await open(page, 'view=lesson&step=6');
  await page.getByLabel('A stranger').check();
  await expect(figure(page, 'one-person')).not.toContainText('The stranger:');
  await button(page, 'Check my guess').click();
  await expect(figure(page, 'one-person')).toContainText(/You have [01] of 1 right.*The stranger: \$/);
});

for (const [width, height] of [
  [1920, 1080],
  [1024, 768],
]) {
  test(`presenting at ${width}×${height} fits each step on one screen, and keys turn the page`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await open(page, 'view=lesson&present=1');
    for (let step = 1; step <= 10; step++) {
      await expect(page.locator('[aria-current=step]')).toHaveText(String(step));
      await settled(page);
      expect(
        await page.evaluate(() => document.documentElement.scrollHeight),
        `step ${step}`,
      ).toBeLessThanOrEqual(height);
      // A clicker's key works even while a slider has the focus.
      if (step % 2) await page.getByRole('slider').first().press('PageDown');
      else await page.keyboard.press('ArrowRight');
    }
    await page.keyboard.press('Escape');
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  });
}

test('the answers on the teacher’s page are what its links show', async ({ page }) => {
  const exercises = readFileSync('docs/teaching.md', 'utf8').split(/^### /m).slice(1);
  expect(exercises).toHaveLength(8);
  for (const exercise of exercises) {
    // Each link is followed, in its own paragraph, by the phrases that it must show, in bold.
    const checks = [...exercise.matchAll(/\]\(http:\/\/localhost:4173\/#(\S+?)\)([^[]*)/g)];
    expect(checks.length).toBeGreaterThan(0);
    for (const [, hash, text] of checks) {
      await open(page, hash);
      const phrases = [...text.matchAll(/\*\*(.+?)\*\*/gs)];
      expect(phrases.length).toBeGreaterThan(0);
      for (const [, phrase] of phrases)
        await expect.soft(page.locator('main')).toContainText(phrase, { timeout: 2000 });
    }
  }
});
