import { readFileSync, writeFileSync } from 'node:fs';
import { workbook } from '../support/workbook.ts';
import {
  button,
  drawing,
  expect,
  figure,
  offer,
  open,
  SALARIES,
  settled,
  startPasting,
  test,
  upload,
} from './support.ts';

test.beforeEach(({ page }) => open(page, 'trials=2'));

const dialog = (page) => page.getByRole('dialog');

test('the preview picks a measurement, reports skipped rows, and takes overrides', async ({ page }) => {
  await offer(page, 'id;weight\n1;1,234\n2;n/a\n3;2,500\n4;3,125\n');
  await expect(dialog(page).getByRole('radio', { name: /weight/ })).toBeChecked();
  await expect(dialog(page)).toContainText('Read 3 values from 1.234 to 3.125. Skipped 1: row 3 (“n/a”).');
  await button(page, 'Read it as 1234').click();
  await expect(dialog(page)).toContainText('from 1,234 to 3,125');
  await button(page, 'Use row 2 as the header').click();
  await expect(dialog(page)).toContainText('Read 2 values');
  await page.getByText('How it is read').click();
  await expect(page.getByLabel('Header row')).toHaveValue('2');
  await page.getByLabel('Separator').selectOption('|');
  await expect(dialog(page).getByRole('alert')).toContainText('No column holds numbers');
});

const misread = (name) => readFileSync(`test/fixtures/misread/${name}`);
const outcomes = (page) => dialog(page).locator('td.outcome');

test('the preview shows each value as read, a click sets the column, and a row can be put back', async ({
  page,
}) => {
  await offer(page, misread('moodle.csv'));
  await expect(outcomes(page).first()).toHaveText('5 min 10 s');
  await dialog(page).getByRole('cell', { name: '8.00' }).click();
  await expect(outcomes(page)).toHaveText(['3', '8', '5', '10', '7', '7', '4', /not a person/]);
  await expect(dialog(page)).toContainText(/Read 30 values.*row 32 \(“Overall average”\)/);
  await button(page, 'Put back row 32').click();
  await expect(outcomes(page).last()).toHaveText('6.43');
  await expect(dialog(page)).toContainText('Read 31 values');
  await button(page, 'Leave them out').click();
  await expect(dialog(page)).toContainText('Read 30 values');
});

test('Enter accepts, and durations get an axis that survives a reload', async ({ page }) => {
  await offer(page, misread('mmss_5k.csv'));
  await expect(button(page, 'Use this data')).toBeFocused();
  await button(page, 'Read it as 18 h').click();
  await expect(dialog(page)).toContainText('from 18 h to 35 h 53 min');
  await button(page, 'Read it as 18 min').click();
  await page.getByLabel('Upper bound').fill('30 min');
  await expect(page.getByLabel('Values outside: 10')).toBeVisible();
  await expect(button(page, 'Use this data')).toBeEnabled();
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/data=file&n=30&/);
  await page.reload();
  await settled(page);
  await expect(figure(page, 'cdf')).toContainText(/20 min.*30 min/);
});

test('a table of counts is offered as one, and a code page can be chosen', async ({ page }) => {
  await offer(page, Buffer.from('D\xb3ug,count\n0,1200\n1,800\n2,35\n', 'latin1'));
  await button(page, 'Count them so').click();
  await expect(dialog(page)).toContainText('Read 3 values, for 2,035 people, from 0 to 2');
  await page.getByText('How it is read').click();
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await dialog(page).getByRole('radio', { name: 'Dług' }).check();
  await page.getByLabel('People in each row').selectOption({ label: 'count' });
  await expect(dialog(page)).toContainText('for 2,035 people');
  await button(page, 'Use this data').click();
  await expect(page).toHaveURL(/n=2035&/);
});

const honest = (name) => readFileSync(`test/fixtures/honest/${name}`);

test('500 answers, some with no name, give a cdf of 500 people', async ({ page }) => {
  await offer(page, honest('yesno_500.csv'));
  await expect(dialog(page)).toContainText('Read 500 values from 0 to 1. None skipped.');
  await expect(dialog(page).locator('.caution')).toHaveCount(0);
  await button(page, 'Use this data').click();
  await expect(page).toHaveURL(/data=file&n=500&/);
  await settled(page);
  expect(await drawing(page, 'cdf')).not.toContain('NaN');
});

test('codes for “missing” are named, left out in one tap, and put back', async ({ page }) => {
  await offer(page, honest('codes_several.csv'));
  await expect(dialog(page)).toContainText('77 (3 times), 88 (4 times), 99 (once)');
  await button(page, 'Leave them out').click();
  await expect(dialog(page)).toContainText('Read 52 values from 0 to 10');
  await expect(outcomes(page).first()).toHaveText('skipped');
  await button(page, 'Put them back').click();
  await expect(dialog(page)).toContainText('Read 60 values');
});

test('far values get better bounds, and values outside are counted, dropped or clamped', async ({ page }) => {
  await offer(page, `level\n${'1\n2\n3\n4\n8\n'.repeat(10)}250\n2\n`);
  await expect(dialog(page)).toContainText('bounds read off the data are not private');
  await button(page, 'Use 0 to 8').click();
  await page.getByLabel('Values outside: 1').selectOption('drop');
  await button(page, 'Use this data').click();
  await expect(page).toHaveURL(/n=51&/);
  await button(page, 'Change column or bounds').click();
  await page.getByLabel('Upper bound').fill('5');
  await page.getByLabel('Values outside: 11').selectOption('clamp');
  await button(page, 'Use this data').click();
  await expect(page).toHaveURL(/n=52&/);
});

test('a refused bound blocks the import, and one written as on the page is taken', async ({ page }) => {
  await offer(page, 'pay\n$20000\n$90000\n$140000\n$180000\n');
  const upper = page.getByLabel('Upper bound');
  for (const refused of ['150.000', '150x', '-1', '']) {
    await upper.fill('');
    await upper.pressSequentially(refused);
    await upper.press('Enter');
    await upper.blur();
    await expect(dialog(page).getByRole('alert')).toBeVisible();
    await expect(upper).toHaveValue(refused);
    await expect(button(page, 'Use this data')).toBeDisabled();
  }
  await upper.pressSequentially('$150,000');
  await upper.press('Enter');
  await expect(page).toHaveURL(/data=file&n=4&/);
  await button(page, 'Change column or bounds').click();
  await expect(page.getByLabel('Values outside: 1')).toBeVisible();
});

test('Cancel leaves the data, its column and its link as they were, and new data clears the zoom', async ({
  page,
}) => {
  await open(page, 'trials=2&zoom=0.2,0.4');
  await expect(page).toHaveURL(/zoom=/);
  await upload(page, 'age,pay\n31,5200\n45,900\n28,7400\n');
  await expect(page).not.toHaveURL(/zoom=/);
  const before = await drawing(page, 'cdf');

  await button(page, 'Change column or bounds').click();
  await dialog(page).getByRole('radio', { name: /pay/ }).check();
  await page.getByLabel('Upper bound').fill('6000');
  await button(page, 'Cancel').click();
  await offer(page, 'other\n1\n5\n2\n');
  await expect(dialog(page)).toContainText('from 1 to 5');
  await page.keyboard.press('Escape');

  expect(await drawing(page, 'cdf')).toBe(before);
  await button(page, 'Change column or bounds').click();
  await expect(dialog(page).getByRole('radio', { name: /age/ })).toBeChecked();
  await expect(page.getByLabel('Upper bound')).toHaveValue('46');
});

test('data can be dropped or pasted, and a constant column works', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['1\n2\n3\n'], 'dropped.txt'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(dialog(page)).toContainText('Read 3 values');
  await page.keyboard.press('Escape');
  await startPasting(page);
  await dialog(page).getByRole('textbox').fill('7 7 7 7');
  await button(page, 'Preview').click();
  await button(page, 'Use this data').click();
  await settled(page);
  await expect(page).toHaveURL(/data=file&n=4&/);
  expect(await drawing(page, 'cdf')).not.toContain('NaN');
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'a\tb\nx\t2024-01-05\ny\t2024-09-30\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await button(page, 'Use this data').click();
  await expect(figure(page, 'cdf')).toContainText(/Mar 2024.*Jul 2024/);
});

test('a sheet can be chosen, and each lazy parser works in the built page', async ({ page }) => {
  await offer(page, workbook({ One: [['x'], [1], [2], [3]], Two: [['y'], [10], [20]] }), 'book.xlsx');
  await page.getByLabel('Sheet').selectOption('Two');
  await expect(dialog(page)).toContainText('Read 2 values from 10 to 20');
  for (const name of ['gzipped.csv.gz', 'lines.jsonl', 'windows-1252.csv']) {
    await button(page, 'Cancel').click();
    await offer(page, readFileSync(`test/fixtures/messy/${name}`), name);
    await expect(dialog(page)).toContainText('Read 5 values');
  }
});

test('three million flights in Parquet give departure times on a clock axis', async ({ page }) => {
  await page.locator('input[type=file]').setInputFiles('node_modules/vega-datasets/data/flights-3m.parquet');
  await dialog(page).getByRole('radio', { name: /^date/ }).check();
  await expect(dialog(page)).toContainText('Read 3,000,000 values from 00:00 to 23:59');
  await button(page, 'Use this data').click();
  await expect(figure(page, 'cdf')).toContainText('12:00');
  await settled(page);
  const uploaded = await drawing(page, 'cdf');
  await open(page, 'trials=2&data=flights&n=3000000');
  expect(await drawing(page, 'cdf')).toBe(uploaded);
});

test('bad input and a cancelled read leave the data in use, and names stay text', async ({ page }) => {
  const name = '<img src=x onerror=alert(1)>';
  await upload(page, SALARIES.replace('salary', name), `${name}.csv`);
  await expect(figure(page, 'cdf')).toContainText(name);
  await expect(page.locator('img')).toHaveCount(0);
  const before = await drawing(page, 'cdf');

  await offer(page, Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old.xls');
  await expect(dialog(page).getByRole('alert')).toContainText('Save it as .xlsx or CSV');
  await expect(button(page, 'Use this data')).toBeDisabled();
  await button(page, 'Cancel').click();

  const large = test.info().outputPath('large.csv');
  writeFileSync(large, Buffer.alloc(9e7, '12.5 €\n'));
  await page.locator('input[type=file]').setInputFiles(large);
  await expect(dialog(page).getByRole('progressbar')).toHaveAttribute('value', /0\.\d/);
  await button(page, 'Cancel').click();
  // Only the reader of the file in use is left.
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes('reader')).length).toBe(1);
  expect(await drawing(page, 'cdf')).toBe(before);
});
