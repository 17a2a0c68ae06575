import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import {
  button,
  drag,
  drawing,
  drawings,
  expect,
  figure,
  open,
  SALARIES,
  save,
  settled,
  share,
  slider,
  test,
  upload,
} from './support.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const hashOf = (link) => new URL(link).hash.slice(1);

test('a copied link restores the same numbers, a drawing included', async ({ page }) => {
  await open(page, 'trials=3&data=drawn&methods=wavelet,hh');
  await drag(page, page.getByRole('application', { name: /Drawing pad/ }), [0.2, 0.1], [0.7, 0.9]);
  await slider(page, 'Privacy loss ε').press('ArrowLeft');
  await button(page, 'Run again').click();
  await share(page, 'A message');
  await button(page, 'Copy').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  await settled(page);
  const shown = await drawings(page);
  await open(page, hashOf(await clipboard(page)));
  expect(await drawings(page)).toEqual(shown);
});

test('editing the hash and going back work, and a bad value is named', async ({ page }) => {
  await open(page, 'trials=2&eps=2');
  await page.evaluate(() => (location.hash = 'trials=2&eps=3&J=99&colour=red'));
  await expect(figure(page, 'cdf')).toContainText('At ε = 3');
  await expect(page.locator('.notice')).toHaveText([
    /J=“99”, but J must be auto or a whole number from 0 to 12/,
  ]);
  await page.getByRole('link', { name: 'Lesson' }).click();
  await expect(figure(page, 'coin')).toBeVisible();
  await page.goBack();
  await page.goBack();
  await expect(figure(page, 'cdf')).toContainText('At ε = 2');
});

test('uploaded data is in a link only by opting in, and a link without it says so', async ({ page }) => {
  await open(page, 'trials=2');
  await upload(page, SALARIES);
  const shown = await drawing(page, 'cdf');
  await share(page, 'A message');
  await expect(page.getByRole('dialog')).toContainText('true, unprotected distribution');
  const field = page.getByRole('textbox', { name: 'Link' });
  const without = await field.inputValue();
  await page.getByLabel('Include the true histogram').check();
  await expect(field).toHaveValue(/hist=/);
  const withData = await field.inputValue();
  expect(without + page.url()).not.toMatch(/hist|salary/);

  // As for whoever gets the link, whose tab holds no data.
  await page.evaluate(() => sessionStorage.clear());
  await open(page, hashOf(withData));
  expect(await drawing(page, 'cdf')).toBe(shown);
  await open(page, hashOf(without));
  await expect(page.locator('.notice')).toContainText('The data is missing');
  await open(page, hashOf(withData).slice(0, -200));
  await expect(page.locator('.notice').first()).toContainText('hist is damaged');
});

test('no request carries uploaded data, and the policy refuses another origin', async ({
  page,
  context,
  baseURL,
  faults,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request));
  await open(page, 'trials=2');
  await upload(page, SALARIES);
  await save(page, 'cdf', 'PNG');
  await share(page, 'A blog');
  await page.getByLabel('Include the true histogram').check();
  await expect(page.frameLocator('iframe').locator('figure')).toContainText('salary');

  const sent = requests.filter((request) => request.url().startsWith('http'));
  expect(sent.length).toBeGreaterThan(8);
  for (const request of sent) {
    expect([request.method(), request.postData()]).toEqual(['GET', null]);
    expect(request.url().replace(baseURL, '').replace(/#.*/, '')).toMatch(
      /^(|\?preview|assets\/[\w.-]+|data\/earnings\.json)$/,
    );
    expect(JSON.stringify(request.headers())).not.toMatch(/hist|salary/);
  }

  // The same test server under another name is another origin.
  const outcome = await page.evaluate(
    (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'sent',
        () => 'refused',
      ),
    baseURL.replace('127.0.0.1', 'localhost'),
  );
  expect(outcome).toBe('refused');
  await expect.poll(() => faults.join()).toContain('Content Security Policy');
  faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes('Content Security Policy')));
});

test('an export is standalone, with labels, legend and settings, and users’ text stays text', async ({
  page,
  context,
}) => {
  const name = '=SUM(1)<script>&\x01';
  await open(page, 'trials=2');
  await upload(page, SALARIES.replace('salary', name));

  const [header, ...rows] = Papa.parse(readFileSync(await save(page, 'cdf', 'CSV'), 'utf8').trim()).data;
  expect([header[0], header[1], rows.length, rows.at(-1)[1]]).toEqual([
    `'${name}`,
    'Truth: share below',
    256,
    '1',
  ]);

  const png = readFileSync(await save(page, 'cdf', 'PNG'));
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(2500);
  expect(png.length).toBeGreaterThan(50_000);

  const path = await save(page, 'cdf', 'SVG');
  expect(readFileSync(path, 'utf8')).not.toMatch(/var\(|class=|<script/);
  const viewer = await context.newPage();
  await viewer.goto(`file://${path}`);
  await expect(viewer.locator('parsererror')).toHaveCount(0);
  for (const text of [
    'True and estimated distribution',
    'Wavelet',
    '=SUM(1)<script>&',
    'n = 3,000 · ε = 1',
  ]) {
    await expect(viewer.locator('svg').first()).toContainText(text);
  }
});

test('every figure exports in every format', async ({ page }) => {
  for (const hash of ['trials=2', 'view=tradeoffs&trials=2&n=1000', 'view=lesson&step=7']) {
    await open(page, hash);
    for (const id of await page
      .locator('figure')
      .evaluateAll((figures) => figures.map(({ dataset }) => dataset.figure))) {
      for (const [format, content] of [
        ['SVG', /<path [^]*Wavelet LDP Explorer/],
        ['PNG', /PNG/],
        ['CSV', /.+,.+\r\n.*\d/],
      ]) {
        expect(readFileSync(await save(page, id, format), 'utf8'), `${id} as ${format}`).toMatch(content);
      }
    }
  }
});
