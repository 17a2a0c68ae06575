import { spendsCsv } from '../support/spends.ts';
import { expect, fileOf, site, test } from './support/fixtures.ts';

test('a heavy-tailed file gets a log scale and a sheet for p99, with Chromium’s numbers', async ({
  tab,
  chromiumTab,
}) => {
  const sheets = [];
  for (const browser of [tab, chromiumTab]) {
    await browser.open(site('trials=2&metric=p99'));
    await browser.chooseFile(fileOf('spends.csv', spendsCsv(5000)));
    await browser.click('Use a log scale');
    await browser.shows('dialog', 'Linear for the first');
    await browser.click('Use this data');
    await browser.shows('[data-figure=cdf] svg', 'spend (log scale)');
    await browser.click('Get a recommendation');
    await expect.poll(() => browser.count('dialog .sheet svg'), { timeout: 120_000 }).toBe(1);
    const [text, picture] = String(await browser.downloaded(() => browser.click('Markdown'))).split(
      '[figure]: ',
    );
    expect(picture).toMatch(/^data:image\/png;base64,.{10000}/);
    sheets.push(text);
  }
  expect(sheets[0]).toContain('The 99th percentile is then off by');
  expect(sheets[0]).toBe(sheets[1]);
});

test('one button takes a plan for the median to Explore', async ({ tab }) => {
  await tab.open(
    site('view=tradeoffs&full=planner&data=tail&scale=log&metric=p50&tolerance=0.0002&trials=5'),
  );
  const [promised] = /\$[\d.]+\d/.exec(await tab.text('.planner .actions .hint'));
  await tab.click('Apply this plan to Explore');
  await tab.shows('[data-figure=collection] .summary', `The median is typically off by ${promised}`);
});
