import { pathToFileURL } from 'node:url';
import { button, expect, open, saved, settled, test } from './support.ts';

const heading = (page) => page.locator('.step > h2');

async function pickThree(page) {
  await open(page, 'view=lesson&step=5&try=J:2');
  await button(page, 'Choose steps').click();
  await button(page, 'Untick all').click();
  for (const name of ['Use these steps', 'Present', 'Copy', 'Download these steps'])
    await expect(button(page.getByRole('dialog'), name)).toBeDisabled();
  for (const title of ['One secret, one coin', 'Why bins fail', 'Asking again'])
    await page.getByRole('checkbox', { name: title }).check();
  // By keyboard, to the top and once more: the focus must stay with the step.
  await button(page, 'Move “Asking again” earlier').focus();
  for (let i = 0; i < 3; i++) await page.keyboard.press('Enter');
  await button(page, 'Move “One secret, one coin” later').focus();
  for (let i = 0; i < 2; i++) await page.keyboard.press('Enter');
  await expect(button(page, 'Move “One secret, one coin” later')).toBeFocused();
}

async function expectThree(page) {
  await expect(page.locator('.step-list li')).toHaveText(['1 Again', '2 Bins', '3 Coin']);
  await expect(heading(page)).toHaveText('Step 1 of 3 Asking again');
  await page.getByRole('link', { name: 'Next: Why bins fail' }).click();
  await expect(page.locator('.summary')).toContainText('With 4 bins');
  await page.getByRole('link', { name: 'Next: One secret' }).click();
  await page.reload();
  await expect(heading(page)).toHaveText('Step 3 of 3 One secret, one coin');
  await settled(page);
}

test('a teacher’s own steps travel in a link, and in a file that needs no network', async ({
  page,
  context,
}) => {
  await pickThree(page);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  expect(link).toMatch(/&steps=again,bins,coin$/);
  const file = await saved(page, 'Download these steps');
  await button(page, 'Cancel').click();
  await expect(heading(page)).toContainText('Step 5 of');
  await page.goto(link);
  await expectThree(page);
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await expectThree(page);
});

test('they become slides, outlast a visit to Explore, and can be undone', async ({ page }) => {
  await pickThree(page);
  await button(page.getByRole('dialog'), 'Present').click();
  for (const title of ['Asking again', 'Why bins fail', 'One secret', 'One secret']) {
    await expect(page.locator('.slide .step > h2')).toContainText(title);
    await page.keyboard.press('PageDown');
  }
  await button(page, 'Exit').click();
  await page.getByRole('link', { name: 'Open in Explore' }).click();
  await page.getByRole('link', { name: 'Lesson' }).click();
  await expect(heading(page)).toContainText('Step 3 of 3');
  for (const name of ['Choose steps', 'Whole lesson', 'Use these steps']) await button(page, name).click();
  await settled(page);
  await expect(heading(page)).toContainText(/Step 1 of \d\d One secret/);
  await expect(page).not.toHaveURL(/steps=/);
});
