import { readFileSync } from 'node:fs';
import { linkTo } from './poll-support.ts';
import { button, expect, figure, offer, open, test } from './support.ts';

/** Types “shen gao” in an input method, and ends the word with this key, as Chromium or as Safari reports it. */
async function compose(page, word, { key = 'Enter', endsFirst = false } = {}) {
  const session = await page.context().newCDPSession(page);
  const press = () =>
    session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key,
      windowsVirtualKeyCode: 229,
      text: key === 'Enter' ? '\r' : '',
    });
  await session.send('Input.imeSetComposition', { text: 'shen gao', selectionStart: 8, selectionEnd: 8 });
  if (!endsFirst) await press();
  await session.send('Input.insertText', { text: word });
  if (endsFirst) await press();
}

for (const endsFirst of [false, true]) {
  test(`Enter that confirms a word does not accept a dialog (ends first: ${endsFirst})`, async ({ page }) => {
    await open(page, 'view=explore&trials=2');
    await offer(page, 'x\n170\n165\n181\n');
    await page.getByText('Name and unit').click();
    await page.getByLabel('Axis title').fill('');
    await compose(page, '身高', { endsFirst });
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.keyboard.press('Enter');
    await expect(figure(page, 'cdf')).toContainText('身高');
  });

  test(`nor does it send a form (ends first: ${endsFirst})`, async ({ page }) => {
    await page.goto(linkTo({ unit: '小时' }));
    await page.getByRole('textbox').pressSequentially('7.5');
    await compose(page, '小时', { endsFirst });
    await expect(page.locator('.read-as')).toHaveText('Your answer: 7.5 小时');
    await page.keyboard.press('Enter');
    await expect(page.locator('.own-code')).toBeVisible();
  });
}

test('a student may type the poll’s own unit, and no other', async ({ page }) => {
  for (const [unit, taken, refused] of [
    ['小时', ['7个小时', '７ 小时'], '7分钟'],
    ['hours', ['7 Hours', '7hour'], '7 min'],
    ['$', ['$7', '7 ＄'], '€7'],
  ]) {
    await page.goto(linkTo({ unit }));
    await expect(page.locator('#range')).toContainText(unit);
    for (const typed of [...taken, refused]) {
      await page.getByRole('textbox').fill(typed);
      await expect(page.locator('.read-as'), typed).toHaveText(
        typed === refused ? '' : /^Your answer: \$?7\b/,
      );
    }
  }
});

test('bounds that the library refuses are explained in the page’s language', async ({ page }) => {
  await open(page, 'view=explore&trials=2&lang=es');
  await offer(page, readFileSync('test/fixtures/local/huge_span.csv'));
  await expect(page.getByRole('alert')).toContainText('Estos límites están demasiado separados');
  await page.getByLabel('Límite inferior').fill('10');
  await page.getByLabel('Límite superior').fill('20');
  await page.getByLabel(/^Fuera de los límites/).selectOption('drop');
  await expect(page.getByRole('alert')).toContainText('No hay ningún valor entre estos límites');
  await expect(button(page, 'Usar estos datos')).toBeDisabled();
});
