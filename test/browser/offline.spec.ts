import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { workbook } from '../support/workbook.ts';
import {
  drawings,
  expect,
  figure,
  open,
  SALARIES,
  save,
  saved,
  share,
  settled,
  test,
  upload,
} from './support.ts';

test('the downloaded file does everything from file:// with no network', async ({ page, context }) => {
  await open(page, 'trials=3&data=flights');
  const online = await drawings(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download for offline use' }).click(),
  ]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);

  await context.setOffline(true);
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const url = pathToFileURL(path).href;
  await page.goto(`${url}#trials=3&data=flights`);
  await settled(page);
  expect(await drawings(page)).toEqual(online);
  expect(page.workers().length).toBeGreaterThan(1);

  const files = [
    [SALARIES, 'salary'],
    [workbook({ A: [['height'], [1], [2]] }), 'height'],
    [parquetWriteBuffer({ columnData: [{ name: 'fare', data: [1.5, 2.5, 9], type: 'DOUBLE' }] }), 'fare'],
  ];
  for (const [content, column] of files) {
    await upload(page, content);
    await expect(figure(page, 'cdf')).toContainText(column);
  }
  expect(readFileSync(await save(page, 'cdf', 'PNG')).length).toBeGreaterThan(10_000);

  await page.getByRole('link', { name: 'Trade-offs' }).click();
  await expect(figure(page, 'ranking').locator('svg.chart')).toBeVisible();
  await page.getByRole('link', { name: 'Lesson' }).click();
  await page.getByText('The formula').click();
  await expect(page.locator('math')).toBeVisible();
  await share(page, 'GitHub');
  await page.getByLabel('Show').selectOption('cdf');
  await page.getByRole('radio', { name: 'J', exact: true }).check();
  expect(readFileSync(await saved(page, /^Download the GIF/), 'latin1')).toMatch(/^GIF89a/);
  await page.getByLabel('Show').selectOption('coin');
  await page.getByRole('radio', { name: 'upload a file' }).check();
  await expect(page.frameLocator('iframe').locator('figure')).toContainText('said yes');
  const lesson = await saved(page, 'Download wavelet-ldp.html');
  expect(requests.filter((other) => !other.startsWith(url) && !/^(blob|data):/.test(other))).toEqual([]);
  await page.goto(pathToFileURL(lesson).href);
  await expect(page.locator('.fitted figure')).toContainText('said yes');
});
