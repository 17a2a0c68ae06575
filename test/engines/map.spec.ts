import { expect, site, test } from './support/fixtures.ts';

const centreOf = (tab, selector) =>
  tab.run((css) => {
    const { x, y, width, height } = document.querySelector(css).getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  }, selector);

test('the map’s point follows a drag and the keys, with Chromium’s numbers', async ({ tab, chromiumTab }) => {
  const readings = [];
  for (const browser of [tab, chromiumTab]) {
    await browser.open(site('embed=error-map&map=forecast&trials=10'));
    const [x, y] = await centreOf(browser, '.grip');
    await browser.drag([x, y], [x, y + 88]);
    await browser.shows('figure', 'at ε = 1, J = 3');
    await browser.type('.surface');
    for (const key of ['ArrowUp', 'ArrowRight']) await browser.press(key);
    await browser.shows('figure', 'at ε = 1.1, J = 4');
    await browser.settled();
    readings.push(await browser.text('.summary, .measured:last-child > .chart-box:last-child'));
  }
  expect(readings[0]).toBe(readings[1]);
});

test('a drag across the coefficients zooms them', async ({ tab }) => {
  await tab.open(site('embed=coefficients&J=10'));
  const [x, y] = await centreOf(tab, '.surface');
  await tab.drag([x - 100, y], [x - 60, y]);
  await tab.shows('figure', 'Zoom out');
  expect(await tab.text('svg.chart')).not.toContain('$80');
});

test('a claim opens its figure, which goes into a paper and onto the clipboard', async ({ tab }) => {
  await tab.open(site('view=tradeoffs&trials=2&n=1000&methods=wavelet'));
  await tab.click('Do the paper’s claims hold?');
  await tab.click('On the same spiky data, Wavelet beats a hierarchy of histograms.');
  await tab.shows('.summary', 'The lead is too close to call');
  await tab.settled();
  const picture = String(await tab.exported('error-vs-eps', 'SVG for a paper'));
  expect(picture).toMatch(/width="3.3in"[^]*<path [^]*>Hierarchy</);
  await tab.click('Options');
  await tab.click('Copy as code');
  await tab.shows('.export', 'Copied a script');
  await tab.click('Exit');
  await tab.shows('.bar', '1,000');
});

test('with the truth hidden, a picture of the map has none, and names its settings', async ({ tab }) => {
  await tab.open(site('full=error-map&map=forecast&trials=2&truth=0'));
  const picture = String(await tab.exported('error-map', 'SVG'));
  expect(picture).toContain('>A run<');
  expect(picture).not.toContain('>Truth<');
  expect(picture).toContain('ε = 0.05 to 10 · J = 0 to 12');
});
