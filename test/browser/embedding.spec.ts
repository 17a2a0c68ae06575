import { statSync } from 'node:fs';
import sirv from 'sirv';
import { listen } from '../../src/cli/serve.ts';
import { button, drawing, expect, figure, open, settled, slider, test } from './support.ts';

let [site, blog, post] = [];

test.beforeAll(async () => {
  // A plain static host: a sub-path, and no CORS headers.
  const files = sirv('dist');
  const host = await listen((request, response) =>
    files(Object.assign(request, { url: request.url.replace('/tools/ldp', '') }), response),
  );
  site = { ...host, url: `${host.url}tools/ldp/` };
  const other = await listen((_, response) =>
    response
      .setHeader('Content-Type', 'text/html; charset=utf-8')
      .end(`<!doctype html><link rel="icon" href="data:,"><body style="margin:0">${post}`),
  );
  blog = { ...other, url: other.url.replace('127.0.0.1', 'localhost') };
});

test.afterAll(() => [site, blog].forEach((server) => server.close()));

const iframe = (hash, attributes = '') =>
  `<iframe src="${site.url}#${hash}" title="Figure" width="100%" height="200" style="border:0" data-wavelet-ldp ${attributes}></iframe>`;
const helper = () => `<script async src="${site.url}embed.js"></script>`;

async function publish(page, html) {
  post = html;
  await page.goto(blog.url);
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
  await page.goto(`${site.url}#trials=2&eps=2`);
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
      `${site.url}#v=1&view=explore&data=earnings&n=100000&eps=2.2&J=auto&seed=1&trials=2`,
    );
  }
  await expectFitted(page.locator('iframe'));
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
    hashes.map((hash) => iframe(hash, 'sandbox="allow-scripts" loading="lazy"')).join('') + helper(),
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
  const frame = await publish(page, `<div style="height:5000px"></div>${iframe('embed=cdf&data=beta')}`);
  const started = () => frame.locator('html').evaluate(() => window.started);
  await expect(figure(frame, 'cdf')).toHaveAttribute('aria-busy', 'true');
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
    iframe('embed=error-vs-j&trials=3', 'sandbox="allow-scripts"') + helper(),
  );
  await settled(frame);
  await expect.poll(() => drawing(frame, 'error-vs-j')).toBe(expected);
  expect(page.workers()).toEqual([]);
});

test('the example post’s figures all draw', async ({ page }) => {
  await page.goto(`${site.url}example-post.html`);
  await expect(page.locator('iframe')).toHaveCount(5);
  for (const element of await page.locator('iframe').all()) {
    await element.scrollIntoViewIfNeeded();
    await expect(element.contentFrame().locator('svg.chart')).toBeVisible();
    await expect(element.contentFrame().locator('.notice')).toHaveCount(0);
  }
});
