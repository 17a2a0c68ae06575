import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { GBK_HEIGHTS } from '../support/legacy-text.ts';
import { button, expect, figure, offer, open, settled, test, upload } from './support.ts';

const OFFLINE_FILE = pathToFileURL('dist/wavelet-ldp-explorer.html').href;

for (const [place, address] of Object.entries({ site: './', 'offline file': OFFLINE_FILE }))
  for (const thread of ['a worker', 'the main thread'])
    test(`the ${place} opens a GBK file on ${thread}`, async ({ page }) => {
      if (thread === 'the main thread') await page.addInitScript(() => delete window.Worker);
      await page.goto(`${address}#trials=2`);
      await settled(page);
      await offer(page, GBK_HEIGHTS);
      await expect(page.getByRole('dialog')).toContainText('taken to be Chinese, simplified');
      await button(page, 'Use this data').click();
      await expect(figure(page, 'cdf')).toContainText('身高');
    });

test('the detector is downloaded only for text that is not Unicode', async ({ page, context }) => {
  const downloads = [];
  context.on('request', (request) => downloads.push(request.url()));
  await open(page, 'trials=2');
  await upload(page, '姓名,身高\n王小明,172\n李建国,168\n');
  expect(downloads.join()).not.toContain('detector');
  await upload(page, GBK_HEIGHTS);
  expect(downloads.join()).toContain('detector');
});

test('an encoding can be chosen for a file that starts in ASCII', async ({ page }) => {
  await open(page, 'trials=2');
  await offer(page, Buffer.from(`pay\n${'1\n3\n'.repeat(100_000)}\xa39\n`, 'latin1'));
  await expect(page.getByRole('dialog')).toContainText('Read 200,001 values');
  await page.getByText('How it is read').click();
  await page.getByLabel('Encoding').selectOption('utf-8');
  await expect(page.getByRole('dialog')).toContainText('cannot be read as Unicode, UTF-8');
});

test('the built library detects an encoding', async () => {
  const { readColumn } = await import(pathToFileURL('lib/index.js').href);
  const { values } = await readColumn(new Blob([GBK_HEIGHTS]), { column: '身高' });
  expect([...values]).toEqual([172, 168, 159]);
});

test('only the pages that read files may run WebAssembly', () => {
  const pages = ['index', 'wavelet-ldp-explorer', 'figure', 'join', 'listen'];
  const allowed = pages.filter((name) =>
    readFileSync(`dist/${name}.html`, 'utf8').includes('wasm-unsafe-eval'),
  );
  expect(allowed).toEqual(['index', 'wavelet-ldp-explorer']);
});
