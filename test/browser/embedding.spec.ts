import { statSync } from 'node:fs';
import { startHosts } from '../support/hosts.ts';
import { button, drawing, expect, figure, open, settled, slider, test } from './support.ts';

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

test('the dialog’s snippet works on another origin, with its script and without', async ({ page }) => {
  await page.goto(`${hosts.siteUrl}#trials=2&eps=2`);
  await button(page, 'Embed').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('checkbox', { name: 'Coefficients' }).check();
  await dialog.getByLabel('Theme').selectOption('dark');
  await expect(page.frameLocator('iframe').locator('figure[aria-busy=false]')).toHaveCount(2);
  await expect(dialog.getByLabel('Snippet')).toHaveValue(
    /^<iframe .* title="Local differential privacy: Distribution and Coefficients" loading="lazy" .*height="1\d\d\d"/,
  );
  const snippet = await dialog.getByLabel('Snippet').inputValue();

  for (const html of [snippet.replace(/<script.*/, ''), snippet]) {
    const frame = await publish(page, html);
    await settled(frame);
    await expect(frame.locator('figure')).toHaveCount(2);
    await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect(frame.locator('header, footer, nav')).toHaveCount(0);
    await slider(frame, 'Privacy loss ε').press('ArrowRight');
    await expect(figure(frame, 'cdf')).toContainText('At ε = 2.2');
    await expect(frame.getByRole('link')).toHaveAttribute(
      'href',
      `${hosts.siteUrl}#v=1&view=explore&data=earnings&n=100000&eps=2.2&J=auto&seed=1&trials=2`,
    );
  }
  await expectFitted(page.locator('iframe'));
});

test('a hosted address names its folder, with or without a final slash', async ({ page }) => {
  await open(page, 'trials=2');
  await button(page, 'Embed').click();
  for (const [typed, frame, script] of [
    ['/explorer', '/explorer/', '/explorer/embed.js'],
    ['/explorer/#v=1&eps=3', '/explorer/', '/explorer/embed.js'],
    ['/v1.2', '/v1.2/', '/v1.2/embed.js'],
    ['/explorer/index.html', '/explorer/index.html', '/explorer/embed.js'],
  ]) {
    await page.getByLabel('Address of a hosted copy').fill(`https://example.org${typed}`);
    const snippet = await page.getByLabel('Snippet').inputValue();
    expect(snippet).toContain(`<iframe src="https://example.org${frame}#v=1&amp;view=`);
    expect(snippet).toContain(`<script async src="https://example.org${script}">`);
  }
  await page.getByLabel('Address of a hosted copy').fill('example.org:8080');
  await expect(page.getByRole('alert')).toContainText('Enter a full address');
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

test('an embed computes only what it shows, and only once it is in sight', async ({ page }) => {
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

test('the example post’s figures all draw', async ({ page }) => {
  await page.goto(`${hosts.siteUrl}example-post.html`);
  await expect(page.locator('iframe')).toHaveCount(5);
  for (const element of await page.locator('iframe').all()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element.contentFrame().locator('svg.chart')).toBeVisible();
    await expect(element.contentFrame().locator('.notice')).toHaveCount(0);
  }
});
