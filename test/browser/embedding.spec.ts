import { PRINTABLE_MILLISECONDS } from '../../src/element/messages.ts';
import { readFileSync, statSync } from 'node:fs';
import { VIEW_FIGURES } from '../../src/settings/figures.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { BOXES, misfits } from '../support/fitting.ts';
import { asCourseSystemKeepsIt, neverPrintable, startHosts } from '../support/hosts.ts';
import { drawing, expect, figure, open, openStep, resize, settled, share, slider, test } from './support.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

async function publish(page, html) {
  await page.goto(hosts.publish(html));
  return page.frameLocator('iframe').first();
}

async function expectFitted(element) {
  const content = element.contentFrame().locator('main');
  await expect
    .poll(async () =>
      Math.abs((await element.boundingBox()).height - (await content.evaluate((main) => main.offsetHeight))),
    )
    .toBeLessThanOrEqual(1);
}

test('a figure’s menu gives a frame that works where scripts are stripped, with its title as text', async ({
  page,
}) => {
  const title = '<b>Pay</b> & "luck" (100%)';
  await page.goto(`${hosts.siteUrl}#trials=2&eps=2`);
  await share(page, 'A blog', 'coefficients');
  await page.getByText('Title, theme and controls').click();
  await page.getByLabel('Title').fill(title);
  await page.getByRole('radio', { name: 'Dark' }).check();
  const snippet = await page.getByLabel('Snippet').inputValue();
  await page.setViewportSize({ width: 340, height: 700 });
  const frame = await publish(page, asCourseSystemKeepsIt(snippet));
  await settled(frame);
  await expect(page.locator('iframe')).toHaveAttribute('title', title);
  await expect(figure(frame, 'coefficients').getByRole('heading')).toHaveText(title);
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(frame.locator('header, footer, nav')).toHaveCount(0);
  expect(await frame.locator('html').evaluate(misfits)).toEqual([]);
  await slider(frame, 'Privacy loss ε').press('ArrowRight');
  await expect(frame.locator('.credit')).toContainText(/Stock and Watson.* Method: Zhao et al/);
  await expect(frame.getByRole('link')).toHaveAttribute(
    'href',
    `${hosts.siteUrl}#v=1&view=explore&data=earnings&n=100000&eps=2.2&J=auto&seed=1&trials=2`,
  );
});

async function expectFitsEachBox(page, name) {
  for (const [width, height] of BOXES) {
    await resize(page, width, height);
    await expect.poll(() => page.evaluate(misfits), { message: `${name} in ${width}×${height}` }).toEqual([]);
  }
}

test('with fit=1, every figure and step fits each box', async ({ page }) => {
  for (const id of STEP_IDS) {
    await openStep(page, id, 'embed=lesson&fit=1');
    await expectFitsEachBox(page, id);
  }
  for (const hash of [
    ...VIEW_FIGURES.map((id) => `embed=${id}&controls=eps`),
    `embed=collection,cdf&data=humps&controls=data,n,eps,J,methods,redraw&title=${'Long+'.repeat(40)}`,
    'embed=coefficients&J=12&deep=1&eps=99',
    'embed=error-map&map=forecast&controls=n',
  ]) {
    await open(page, `${hash}&fit=1&trials=2`);
    await expectFitsEachBox(page, hash);
  }
});

test('an embed credits the data and the methods that it shows', async ({ page }) => {
  for (const [hash, credit] of [
    [
      'embed=cdf&data=diamonds&methods=sw-ems',
      'Data: The diamonds data of ggplot2, by Hadley Wickham. Method: Li et al. (2020).',
    ],
    ['embed=cdf&data=beta', 'Data: made up. Method: Zhao et al. (2026), refined here.'],
    ['embed=combs', 'Data: made up. Methods: Zhao et al. (2026) and others.'],
    [
      'embed=lesson&step=9',
      'Data: US flights of 2001, from the Bureau of Transportation Statistics. Method: Zhao et al. (2026).',
    ],
  ]) {
    await open(page, `${hash}&trials=2`);
    await expect(page.locator('.credit span')).toHaveText(credit);
  }
});

test('snippets of the first release work, with their script and without', async ({ page }) => {
  await page.setViewportSize({ width: 704, height: 800 });
  const post = readFileSync('test/fixtures/snippets-v1.html', 'utf8').replaceAll(
    'https://example.org/ldp/',
    hosts.siteUrl,
  );
  for (const hasScript of [false, true]) {
    await publish(page, hasScript ? post : post.replace(/<script.*/, ''));
    await expect(page.locator('iframe')).toHaveCount(5);
    for (const element of await page.locator('iframe').all()) {
      await element.scrollIntoViewIfNeeded();
      const frame = element.contentFrame();
      await expect(frame.locator('svg.chart').first()).toBeVisible();
      await expect(frame.locator('.notice')).toHaveCount(0);
      await expect(frame.locator('.credit span')).toBeVisible();
      if (hasScript) await expectFitted(element);
      else expect(await frame.locator('html').evaluate((root) => root.scrollHeight - innerHeight)).toBe(0);
    }
  }
});

test('a hosted address names its folder, in full or from the post, with or without a final slash', async ({
  page,
}) => {
  await open(page, 'trials=2');
  await share(page, 'My own HTML');
  const address = page.getByLabel('Address of a hosted copy');
  for (const start of ['https://example.org', '', '..'])
    for (const [typed, frame, script] of [
      ['/explorer', '/explorer/', '/explorer/element.js'],
      ['/explorer/#v=1&eps=3', '/explorer/', '/explorer/element.js'],
      ['/v1.2', '/v1.2/', '/v1.2/element.js'],
      ['/explorer/index.html', '/explorer/index.html', '/explorer/element.js'],
    ]) {
      await address.fill(start + typed);
      const snippet = await page.getByLabel('Snippet').inputValue();
      expect(snippet).toContain(`<a href="${start}${frame}#v=1&amp;view=`);
      expect(snippet).toContain(`<script async src="${start}${script}" data-external="1"`);
    }
  // A message has no post to be relative to.
  await page.getByRole('radio', { name: 'A message' }).check();
  await expect(page.getByRole('alert')).toContainText('Enter a full address');
  await page.getByRole('radio', { name: 'A blog' }).check();
  await address.fill('example.org:8080');
  await expect(page.getByRole('alert')).toContainText('Enter an address such as');
  await expect(page.getByLabel('Snippet')).toHaveValue('');
});

test('five sandboxed embeds work at 320 px, and the script heeds only its own frames', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  const hashes = [
    'embed=cdf&controls=eps,J,data',
    'embed=coefficients',
    'embed=error-vs-j&trials=3',
    'embed=ranking&trials=3',
    'embed=lesson&step=6',
  ];
  await publish(
    page,
    hashes.map((hash) => hosts.iframe(hash, 'sandbox="allow-scripts" loading="lazy"')).join('') +
      hosts.script,
  );
  for (const element of await page.locator('iframe').all()) {
    const frame = element.contentFrame();
    await expect(async () => {
      await element.scrollIntoViewIfNeeded();
      await expect(frame.locator('figure')).toHaveAttribute('aria-busy', 'false', { timeout: 2000 });
    }).toPass();
    await expect(frame.locator('svg.chart')).toBeVisible();
    expect(await frame.locator('html').evaluate((root) => [origin, root.scrollWidth <= 320])).toEqual([
      'null',
      true,
    ]);
    await expectFitted(element);
  }
  await page.evaluate(
    () =>
      new Promise(
        (resolve) => (addEventListener('message', resolve), postMessage({ waveletLdpHeight: 5 }, '*')),
      ),
  );
  expect((await page.locator('iframe').first().boundingBox()).height).toBeGreaterThan(300);
  expect(statSync('dist/embed.js').size).toBeLessThan(1000);
});

test('an embed computes only what it shows, and at first only if it is in sight', async ({ page }) => {
  await page.addInitScript(neverPrintable, PRINTABLE_MILLISECONDS);
  await page.addInitScript(() => {
    window.started = [];
    window.Worker = class extends Worker {
      constructor(url, options) {
        super(url, options);
        window.started.push(options.name);
      }
    };
  });
  const frame = await publish(
    page,
    `<div style="height:5000px"></div>${hosts.iframe('embed=coefficients&data=beta')}`,
  );
  const started = () => frame.locator('html').evaluate(() => window.started);
  await expect(figure(frame, 'coefficients')).toHaveAttribute('aria-busy', 'true');
  // Nothing signals that no work has begun, so give it ample time to.
  await page.waitForTimeout(1000);
  expect(await started()).toEqual([]);
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await settled(frame);
  expect(await started()).toEqual(['foreground']);
});

test('where workers are refused, the main thread gives the same figure', async ({ page }) => {
  await open(page, 'embed=error-vs-j&trials=3');
  const expected = await drawing(page, 'error-vs-j');
  await page.addInitScript(() => {
    window.Worker = function refused() {
      throw new DOMException('Workers are refused.', 'SecurityError');
    };
  });
  const frame = await publish(
    page,
    hosts.iframe('embed=error-vs-j&trials=3', 'sandbox="allow-scripts"') + hosts.script,
  );
  await settled(frame);
  await expect.poll(() => drawing(frame, 'error-vs-j')).toBe(expected);
  expect(page.workers()).toEqual([]);
});
