import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { serveFolder } from '../../src/cli/serve.ts';
import { VIEW_FIGURES } from '../../src/settings/figures.ts';
import { install, run, tarball } from './installed.ts';
import { button, expect, figure, open, optionsOf, SALARIES, save, saved, test, upload } from './support.ts';

const rowsOf = (csv) => Papa.parse(csv.trim(), { dynamicTyping: true, delimiter: ',' }).data.slice(1);
const columnsOf = (rows, columns) => rows.map((row) => columns.map((column) => row[column]));

/** Engines differ in the last bits of exp, log and cos, so ten digits are compared. */
const inAnotherEngine = (rows) =>
  rows.map((row) =>
    row.map((cell) => (cell ? expect.closeTo(cell, 9 - Math.floor(Math.log10(Math.abs(cell)))) : cell)),
  );

/** Runs the project's figure.mjs in the engine that drew the figure. */
async function printedInBrowser(page, app) {
  const imports = { 'wavelet-ldp-explorer': './node_modules/wavelet-ldp-explorer/lib/index.js' };
  writeFileSync(
    join(app, 'index.html'),
    `<link rel="icon" href="data:,"><script type="importmap">${JSON.stringify({ imports })}</script>
    <script>const lines = []; console.log = (line) => lines.push(line);</script>
    <script type="module">${readFileSync(join(app, 'figure.mjs'), 'utf8')}; window.printed = lines.join('\\n');</script>`,
  );
  const site = await serveFolder(app);
  try {
    await page.goto(site.url);
    return await (await page.waitForFunction(() => window.printed)).jsonValue();
  } finally {
    site.close();
  }
}

// Each figure, its settings, and which columns of its CSV the script prints in which of its own.
const SCRIPTS = [
  ['cdf', 'methods=wavelet,hh,sw-ems&eps=2&seed=7', [0, 1, 2, 3, 4], [0, 1, 2, 3, 4]],
  ['cdf', 'data=comb&stripes=8&curve=density&truth=0&J=3&methods=wavelet-refined', [0, 1], [0, 1]],
  ['coefficients', 'data=diamonds&n=5000&J=4', [0, 1, 4, 5, 6, 8], [0, 1, 2, 3, 4, 5]],
  ['error-vs-j', 'data=beta&methods=wavelet,binning-16&metric=ks', [1, 2, 3], [1, 2, 3]],
  ['error-vs-eps', 'data=work&n=2300000&resample=1&methods=wavelet,binning-8,dw', [1, 2, 3], [1, 2, 3]],
  ['error-vs-n', 'methods=wavelet,binning-8&oracle=oue&grid=8192', [1, 2, 3], [1, 2, 3]],
  ['ranking', 'data=flights&n=10000', [2, 3], [1, 2]],
  ['ranking', 'data=tail&scale=log&zeros=0.3&metric=p99.5', [2, 3], [1, 2]],
  ['error-vs-j', 'data=flights&methods=wavelet,binning-16&metric=mean', [1, 2, 3], [1, 2, 3]],
  ['error-vs-eps', 'data=tail&scale=log&methods=wavelet,binning-8', [1, 2, 3], [1, 2, 3]],
  ['error-map', 'map=runs', [0, 1, 2, 3], [0, 1, 2, 3]],
  ['error-map', 'map=forecast&n=20000', [0, 1, 2], [0, 1, 2]],
  ['cdf', 'data=drawn&n=5000&methods=wavelet', [0, 1, 2], [0, 1, 2]],
  ['coefficients', 'view=lesson&step=detail', [0, 1, 4, 5, 6, 8], [0, 1, 2, 3, 4, 5]],
  ['ranking', 'view=lesson&step=rivals&try=rounded:0.4;trials:4', [2, 3], [1, 2]],
  ['combs', 'methods=wavelet,binning-8', [1, 2, 3], [2, 3, 4]],
];

test.describe('the installed package', () => {
  test.describe.configure({ mode: 'default' });
  test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
  let folder;
  let app;
  test.beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'take-away-'));
    app = install(folder, tarball);
  });
  test.afterAll(() => rmSync(folder, { recursive: true }));

  for (const [id, keys, inCsv, inScript] of SCRIPTS)
    test(`prints the numbers of ${id} at ${keys}, by its copied code`, async ({ page }) => {
      await open(page, keys.startsWith('view=lesson') ? keys : `full=${id}&trials=4&${keys}`);
      const table = rowsOf(readFileSync(await save(page, id, 'CSV'), 'utf8'));
      await button(await optionsOf(figure(page, id)), 'Copy as code').click();
      await expect(figure(page, id)).toContainText('Copied a script');
      writeFileSync(join(app, 'figure.mjs'), await page.evaluate(() => navigator.clipboard.readText()));
      const measured = columnsOf(
        table.filter(([line]) => !/^(Bound|No privacy noise)$/.test(line)),
        inCsv,
      );
      expect(measured.length).toBeGreaterThan(3);
      expect(columnsOf(rowsOf(await printedInBrowser(page, app)), inScript)).toEqual(measured);
      expect(columnsOf(rowsOf(run(app, 'node', 'figure.mjs')), inScript)).toEqual(inAnotherEngine(measured));
    });

  test('sweeps a CSV', () => {
    writeFileSync(join(app, 'pay.csv'), SALARIES);
    const csv = run(
      app,
      'npx',
      '--no',
      '--',
      'wavelet-ldp-explorer',
      'sweep',
      ...'--data pay.csv --column salary --eps 0.5,4 --methods wavelet --trials 8'.split(' '),
    );
    const [strong, weak] = Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data;
    expect([strong, weak]).toMatchObject([0.5, 4].map((epsilon) => ({ data: 'pay.csv', n: 3000, epsilon })));
    expect(weak.mean).toBeLessThan(strong.mean / 2);
  });

  test('audits a module and a CSV, and races the module', () => {
    const command = (args) => run(app, 'npx', '--no', '--', 'wavelet-ldp-explorer', ...args.split(' '));
    const leak = expect.objectContaining({ status: 3, stdout: expect.stringMatching(/^LEAK/) });
    // Its noise suits ε = 2, whatever it is told.
    writeFileSync(
      join(app, 'mine.js'),
      'export const randomise = (x, _, random) => x + Math.log(random() / random()) / 2;',
    );
    expect(command('audit mine.js --eps 2')).toMatch(/^No leak found/);
    expect(() => command('audit mine.js --eps 1')).toThrow(leak);
    expect(command('sweep --methods wavelet,./mine.js --trials 2')).toMatch(/,\.\/mine\.js,.*,leaks,1\.9/);

    const answers = '0,False\r\n'.repeat(3) + '0,True\r\n1,False\r\n' + '1,True\r\n'.repeat(3);
    writeFileSync(join(app, 'reports.csv'), `value,report\r\n${answers.repeat(5000)}`);
    expect(command('audit reports.csv --eps 1.1')).toMatch(/^No leak found/);
    expect(() => command('audit reports.csv --eps 0.9')).toThrow(leak);
  });
});

test('there is no code for the reader’s own data, which the library does not have', async ({ page }) => {
  await open(page, 'trials=2');
  await expect(button(await optionsOf(figure(page, 'cdf')), 'Copy as code')).toBeVisible();
  await page.keyboard.press('Escape');
  await upload(page, SALARIES);
  const options = await optionsOf(figure(page, 'cdf'));
  await expect(button(options, 'CSV')).toBeVisible();
  await expect(button(options, 'Copy as code')).toHaveCount(0);
});

/** Each text of a picture that is open by itself, with its size in points and its box. */
const textsIn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('text')].map((text) => ({
      words: text.textContent,
      points: parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a * 0.75,
      ...text.getBoundingClientRect().toJSON(),
    })),
  );

for (const id of VIEW_FIGURES)
  test(`${id} for a paper is one column wide, white and bare, in type of 7 pt or more`, async ({ page }) => {
    await open(page, `full=${id}&trials=2&theme=dark`);
    const [title, caption] = await figure(page, id).locator('figcaption > *').allTextContents();
    const path = await saved(page, 'SVG for a paper', await optionsOf(figure(page, id)));
    await expect(page.locator('.paper-sheet')).toHaveCount(0);
    await page.setContent(`<body style="margin:0">${readFileSync(path, 'utf8')}`);
    const sheet = await page.locator('body > svg').boundingBox();
    expect(sheet.width / 96).toBeCloseTo(3.3);
    await expect(page.locator('body > svg > rect')).toHaveAttribute('fill', '#fff');
    const texts = await textsIn(page);
    expect(texts.length).toBeGreaterThan(10);
    expect(texts.filter(({ words }) => [title, caption].includes(words))).toEqual([]);
    expect(texts.filter(({ points }) => points < 7)).toEqual([]);
    expect(texts.filter(({ left, right }) => left < 0 || right > sheet.width)).toEqual([]);
  });
