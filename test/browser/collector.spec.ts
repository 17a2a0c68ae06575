import { drawing, expect, figure, open, settled, test } from './support.ts';

test('both wavelet estimators show by default, and the coefficients show what shrinking did', async ({
  page,
}) => {
  await open(page, 'trials=2');
  await expect(figure(page, 'cdf').locator('svg.chart')).toContainText(/Wavelet \(paper\).*Refined \(ours\)/);
  const coefficients = figure(page, 'coefficients');
  const before = await drawing(page, 'coefficients');
  await coefficients.getByLabel('Refined (ours)').check();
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
  await expect(cdf).toContainText(/Wavelet \(paper\) [\d.]+% \([\d.]+% to [\d.]+%\)/);
  const quartiles = await cdf.getByText('with 95% intervals').innerText();

  await page.getByLabel('Hide the truth').check();
  await settled(page);
  for (const table of await page.getByRole('button', { name: 'Table' }).all()) await table.click();
  expect((await page.locator('figure').allInnerTexts()).join()).not.toMatch(
    /Truth|True|truly|off by|Gap|Measured/,
  );
  await expect(page.locator('.truth, .true-mark')).toHaveCount(0);
  await expect(cdf.locator('path.band')).toBeVisible();
  await expect(cdf).toContainText(quartiles);
});
