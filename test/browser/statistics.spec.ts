// A privacy engineer's question: how well would the median, the 99th percentile or the mean be learned?
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dataset, population, runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { pandocPath } from '../engines/support/programs.ts';
import { plainly, spends, spendsCsv } from '../support/spends.ts';
import { button, expect, figure, offer, open, optionsOf, saved, settled, share, test } from './support.ts';

const PEOPLE = 20_000;
const VALUES = spends(PEOPLE);
const CAPPED = VALUES.map((value) => Math.min(value, 1000));
const amountsIn = (text) =>
  [...text.matchAll(/\$([\d,]+(?:\.\d+)?)/g)].map(([, digits]) => Number(digits.replaceAll(',', '')));
const toTwoDigits = (value) => Number(value.toPrecision(2));

async function importOnLogScale(page, name = 'spends.csv', header = 'spend') {
  await offer(page, spendsCsv(PEOPLE).replace('spend', header), name);
  await button(page, 'Use a log scale').click();
  await page.getByLabel('Upper bound').fill('1000');
  const [before, after] = [VALUES, CAPPED].map((values) => plainly(values, 'mean').toFixed(2));
  const moved = VALUES.filter((value) => value > 1000).length;
  await expect(page.getByRole('dialog')).toContainText(
    `${moved} values are moved, which lowers the mean from $${before} to $${after}.`,
  );
  await button(page, 'Use this data').click();
  await settled(page);
}

async function openSheet(page) {
  await button(page, 'Get a recommendation').click();
  const sheet = page.getByRole('dialog').locator('.sheet');
  await expect(sheet).toBeVisible({ timeout: 120_000 });
  return sheet;
}

test('a heavy-tailed file leads to a sheet for p99, which has true values only when they are asked for', async ({
  page,
}) => {
  await open(page, 'trials=2&methods=wavelet');
  await importOnLogScale(page);
  const sheet = await openSheet(page);
  await page.getByRole('dialog').getByLabel('What to learn').selectOption('p99');
  await expect(sheet).toContainText(/the best of all 11 methods is .*The 99th percentile is then off by \$/);

  const cdf = figure(page, 'cdf');
  await expect(cdf).toContainText('For the 99th percentile');
  const [trueValue] = amountsIn(
    await cdf
      .locator('.statistic')
      .getByText(/^Truth/)
      .textContent(),
  );
  expect(Math.abs(trueValue - plainly(CAPPED, 'p99'))).toBeLessThan(1);

  const everyCopy = async () => [
    await sheet.innerText(),
    await page.locator('.printed-alone').textContent(),
    readFileSync(await saved(page, 'Markdown'), 'utf8'),
  ];
  for (const copy of await everyCopy()) {
    expect(copy).not.toContain('True value');
    expect(copy).toContain('It lists no true value');
  }
  await page.getByLabel('Include the true values').check();
  for (const copy of await everyCopy()) expect(copy).toContain('It lists true values');
  const truths = amountsIn((await sheet.locator('tbody td:nth-child(2)').allInnerTexts()).join());
  ['p50', 'p90', 'p99', 'mean'].forEach((name, i) =>
    expect(truths[i] / plainly(CAPPED, name)).toBeCloseTo(1, 2),
  );

  await button(page, 'Close').click();
  await expect(await openSheet(page)).not.toContainText('True value');
  const [promised] = amountsIn(await sheet.locator('.recommendation').innerText());
  await page.getByRole('dialog').getByRole('button', { name: 'Show it in Explore' }).click();
  // The sheet takes at least 100 runs, and Explore must too.
  await expect(cdf.locator('.summary')).toContainText(`typically off by $${promised}`);
});

test('the sheet’s numbers are the library’s @exhaustive', async ({ page }) => {
  await open(page, 'trials=2&metric=mean');
  await importOnLogScale(page);
  const sheet = await openSheet(page);
  const people = population(VALUES, [0, 1000], { scale: 'log' });
  const runsOf = (method, J) =>
    runTrials({ population: people, method, epsilon: 1, J, trials: 100, seed: 1, statistics: ['mean'] })
      .statistics.mean;
  const errorOf = ({ truth, estimates }) => summarise(estimates.map((one) => Math.abs(one - truth))).mean;
  const byDepth = Array.from({ length: 13 }, (_, J) => errorOf(runsOf('wavelet', J)));
  const best = Math.min(...byDepth);
  const row = sheet.locator('svg.chart > g', { hasText: `Wavelet at J = ${byDepth.indexOf(best)}` });
  expect(toTwoDigits(amountsIn(await row.textContent())[0])).toBe(toTwoDigits(best));

  const ranking = amountsIn(await sheet.locator('svg.chart').textContent());
  expect(ranking).toHaveLength(11);
  await page.getByLabel('Include the true values').check();
  const [, middle, low, high, typical] = amountsIn(
    await sheet.getByRole('row', { name: /^Mean/ }).innerText(),
  );
  expect(typical).toBe(Math.min(...ranking));
  expect(low < middle && middle < high).toBe(true);
});

for (const lang of ['en', 'es'])
  test(`the sheet prints alone on one light page, in ${lang} @exhaustive`, async ({ page }) => {
    await open(page, `data=tail&n=5000&trials=2&metric=p75&theme=dark&lang=${lang}`);
    await page.locator('.bar > .menu > button').last().click();
    await page.locator('.what-to-learn + button').click();
    await expect(page.getByRole('dialog').locator('.sheet')).toBeVisible({ timeout: 120_000 });
    const margin = { top: '10mm', bottom: '10mm', left: '10mm', right: '10mm' };
    for (const format of ['A4', 'Letter'])
      expect((await page.pdf({ format, margin })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(
        1,
      );
    await page.emulateMedia({ media: 'print' });
    await expect(page.locator('.site')).toBeHidden();
    await expect(page.locator('.printed-alone svg.chart')).toBeVisible();
    await expect(page.locator('.printed-alone h3')).toHaveCSS('color', 'rgb(29, 32, 37)');
  });

test('in Markdown, the names of a file and a column stay text @exhaustive', async ({ page }) => {
  await open(page, 'trials=2');
  const header = '<b>a</b> *b* [c](d)';
  await importOnLogScale(page, '1. _x_.csv', header);
  await openSheet(page);
  const html = execFileSync(pandocPath(), ['--from=gfm', await saved(page, 'Markdown')], {
    encoding: 'utf8',
  });
  await page.goto('about:blank');
  await page.setContent(html);
  await expect(page.locator('h1')).toContainText(`“${header}”`);
  await expect(page.getByText(`1. _x_.csv: ${header} · 20,000 people`)).toBeVisible();
  await expect(page.locator('a, em, ol, .math')).toHaveCount(0);
  await expect(page.locator('tbody tr')).toHaveCount(4);
  expect(await page.locator('img').evaluate((picture) => picture.naturalWidth)).toBeGreaterThan(700);
});

test('a log scale survives a reload and a link, and own data has no combs @exhaustive', async ({
  page,
  context,
}) => {
  await open(page, 'trials=2&methods=wavelet');
  await importOnLogScale(page);
  const chart = figure(page, 'cdf').locator('svg.chart');
  const summary = figure(page, 'cdf').locator('.summary');
  await expect(chart).toContainText('spend (log scale)');
  await expect(summary).toContainText(/typically off by [\d.]+% \(this run: [\d.]+%\)/);
  const texts = [await chart.textContent(), await summary.textContent()];
  await page.reload();
  await settled(page);
  expect([await chart.textContent(), await summary.textContent()]).toEqual(texts);

  await share(page, 'A message');
  await page.getByLabel('Include the true histogram').check();
  const link = page.getByRole('textbox', { name: 'Link' });
  await expect(link).toHaveValue(/hist=/);
  const other = await context.newPage();
  await other.goto(await link.inputValue());
  await settled(other);
  await expect(figure(other, 'cdf').locator('svg.chart')).toHaveText(texts[0]);
  await other.getByRole('link', { name: 'Trade-offs' }).click();
  await expect(figure(other, 'ranking')).toBeAttached();
  await expect(figure(other, 'combs')).toHaveCount(0);
});

test('a percentile drives every error figure, with no bound and no forecast @exhaustive', async ({
  page,
}) => {
  await open(page, 'view=tradeoffs&data=tail&n=5000&trials=4&map=forecast');
  const options = await optionsOf(figure(page, 'ranking'));
  await options.getByLabel('What to learn').selectOption('p90');
  await options.getByLabel('Percentile', { exact: true }).fill('72');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/metric=p72/);
  await settled(page);
  for (const id of ['error-map', 'error-vs-eps', 'error-vs-n', 'planner', 'ranking'])
    await expect(figure(page, id).locator('.summary')).toContainText(/the 72nd percentile/i);
  await expect(page.locator('svg.chart').getByText(/^Bound$|forecast/i)).toHaveCount(0);
  await expect(figure(page, 'error-map')).toContainText('The map is simulated');
  await expect(figure(page, 'planner')).toContainText('No bound or forecast is drawn');

  const run = {
    population: await dataset('tail', { n: 5000 }),
    method: 'hh',
    epsilon: 1,
    trials: 4,
    seed: 1,
  };
  const { truth, estimates } = runTrials({ ...run, statistics: ['p72'] }).statistics.p72;
  const row = figure(page, 'ranking').locator('svg.chart > g', { hasText: 'Hierarchy' });
  const [shown] = amountsIn(await row.getByText('$').textContent());
  expect(toTwoDigits(shown)).toBe(toTwoDigits(summarise(estimates.map((one) => Math.abs(one - truth))).mean));
});

test('an error that the grid hides is told beside its number, until the fine grid is taken', async ({
  page,
}) => {
  await open(page, 'data=work&metric=ks&trials=4&methods=wavelet');
  await expect(figure(page, 'cdf').locator('svg.chart')).toContainText(
    /KS [\d.]+%, but 46% on the fine grid/,
  );
  await expect(figure(page, 'error-vs-j')).toContainText(/The grid hides most .* but 46% on the fine grid/);
  await button(figure(page, 'cdf'), 'Use the fine grid').click();
  await expect(figure(page, 'cdf').locator('svg.chart')).toContainText('KS 46%');
  await settled(page);
  await expect(page.locator('figure').getByText('fine grid')).toHaveCount(0);
});

for (const [keys, tolerance] of [
  ['tolerance=0.004', 0.32],
  ['tolerance=0.002&metric=p50', 0.16],
])
  test(`the plan at the best J, with ${keys}, gives Explore the error that it promised @exhaustive`, async ({
    page,
  }) => {
    await open(page, `view=tradeoffs&full=planner&trials=30&${keys}`);
    const planner = figure(page, 'planner');
    await expect(planner.locator('.summary')).toContainText(
      /at the bound’s J\. At J\s=\s\d+ it needs only .* data like this/,
    );
    const [atBound, atBest] = await Promise.all(
      [/Wavelet [\d,]/, /best J/].map(async (name) => {
        const text = await planner.getByRole('radio', { name }).locator('..').innerText();
        const [, people, J] = /([\d,]+) people, J = (\d+)/.exec(text);
        return { n: Number(people.replaceAll(',', '')), J };
      }),
    );
    expect(atBest.n).toBeLessThan(atBound.n);
    expect(atBest.n).toBeGreaterThan(61_395);
    await planner.getByRole('radio', { name: /best J/ }).check();
    const [promised] = amountsIn(await planner.getByText('Explore will show').innerText());
    expect(Math.abs(promised / tolerance - 1)).toBeLessThan(0.25);

    await button(page, 'Apply this plan to Explore').click();
    await expect(page).toHaveURL(new RegExp(`view=explore.*n=${atBest.n}&resample=1.*J=${atBest.J}&`));
    await expect(page.locator('.headline')).toBeInViewport();
    await settled(page);
    expect(amountsIn(await figure(page, 'cdf').locator('.summary').innerText())[0]).toBe(promised);
  });

test('more people than the data has can be typed, and then allowed with one click @exhaustive', async ({
  page,
}) => {
  await open(page, 'trials=2');
  await button(page, 'More').click();
  const box = page.getByLabel('Allow more people than the data’s 61,395');
  await box.scrollIntoViewIfNeeded();
  await page.getByLabel('Exact n').fill('226000');
  const { x, y } = await box.boundingBox();
  await page.mouse.click(x + 5, y + 5, { delay: 100 });
  await expect(page).toHaveURL(/n=226000&resample=1/);
});
