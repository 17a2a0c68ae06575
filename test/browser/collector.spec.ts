import { choose, drawing, expect, figure, open, settled, showTable, test } from './support.ts';

test('both wavelet estimators show in a link that names no method, and the coefficients show what shrinking did', async ({
  page,
}) => {
  await open(page, 'trials=2');
  await expect(figure(page, 'cdf').locator('svg.chart')).toContainText(/TruthWaveletWavelet, refined/);
  const coefficients = figure(page, 'coefficients');
  const before = await drawing(page, 'coefficients');
  await choose(coefficients, 'Wavelet, refined');
  await expect(coefficients).toContainText(/it shrank \d+ of 255 coefficients/);
  expect(await drawing(page, 'coefficients')).not.toBe(before);
});

test('the band and intervals show, and hiding the truth leaves only what the collector sees', async ({
  page,
}) => {
  await open(page, 'trials=2&range=0.125,0.25');
  const cdf = figure(page, 'cdf');
  await expect(cdf.locator('path.band')).toBeVisible();
  await expect(cdf).toContainText(/median \$[\d.]+ \(\$[\d.]+ to \$[\d.]+\)/);
  await expect(cdf).toContainText(/Wavelet [\d.]+% \([\d.]+% to [\d.]+%\)/);
  const [quartiles, trueOnes] = (await cdf.getByText('with 95% intervals').innerText()).split(
    ' The true ones are ',
  );
  expect(trueOnes).toMatch(/^\$[\d.]+, \$[\d.]+ and \$[\d.]+\.$/);

  await choose(cdf, 'Hide the truth');
  await settled(page);
  for (const one of await page.locator('figure').all()) await showTable(one);
  expect((await page.locator('figure').allInnerTexts()).join()).not.toMatch(
    /Truth|True|true ones|truly|off by|Gap|Measured|Sender/,
  );
  await expect(page.locator('.truth, .true-mark, .person, .other-run')).toHaveCount(0);
  await expect(cdf.locator('path.band')).toBeVisible();
  await expect(cdf).toContainText(quartiles);
});
