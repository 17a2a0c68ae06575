import { readFileSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { readHash } from '../../src/settings/link.ts';
import { BOXES, misfits } from '../support/fitting.ts';
import { chartsOf, decodeGif, readLabels } from '../support/gif.ts';
import { startHosts } from '../support/hosts.ts';
import { repeat } from '../support/statistics.ts';
import {
  button,
  drawing,
  expect,
  figure,
  open,
  SALARIES,
  saved,
  settled,
  share,
  slider,
  test,
  upload,
} from './support.ts';

let hosts;
test.beforeAll(async () => void (hosts = await startHosts()));
test.afterAll(() => hosts.close());

const radio = (page, name) => page.getByRole('radio', { name, exact: true });

test('the preview and the result are wholly in sight, on a laptop and on a phone', async ({ page }) => {
  for (const [width, height] of [
    [1366, 768],
    [390, 664],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, 'trials=2');
    await share(page, 'A message');
    for (const destination of ['A message', 'A blog', 'My own HTML', 'upload a file']) {
      await page.getByRole('radio', { name: destination }).check();
      for (const device of ['Phone', 'Laptop']) {
        await radio(page, device).check();
        await expect(page.frameLocator('iframe').locator('svg.chart').first()).toBeVisible();
        await expect(page.locator('iframe')).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator('dialog .primary').last()).toBeInViewport({ ratio: 0.99 });
      }
    }
  }
});

test('each figure’s menu shares that figure, also in the lesson and on a full screen', async ({ page }) => {
  for (const [hash, id, shared] of [
    ['', 'collection', 'embed=collection&amp;controls=eps'],
    ['full=error-vs-j', 'error-vs-j', 'trials=2&amp;embed=error-vs-j'],
    ['view=lesson&step=10&try=eps:3', 'ranking', 'step=10&amp;try=eps:3&amp;embed=lesson'],
  ]) {
    await open(page, `${hash}&trials=2`);
    await share(page, 'A blog', id);
    await expect(page.getByLabel('Snippet')).toHaveValue(new RegExp(shared));
    await expect(figure(page.frameLocator('iframe'), id)).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(figure(page, id).getByRole('button', { name: /^Options/ })).toBeFocused();
  }
});

test.describe('a downloaded figure', () => {
  test('is small, and works on another origin and from the disk with nothing beside it', async ({
    page,
    context,
  }) => {
    await open(page, 'trials=2&eps=2&embed=cdf&controls=eps&fit=1');
    const expected = await drawing(page, 'cdf');
    await open(page, 'trials=2&eps=2');
    await share(page, 'upload a file', 'cdf');
    const path = await saved(page, 'Download wavelet-ldp.html');
    expect(statSync(path).size).toBeLessThan(1_000_000);
    for (const url of [
      hosts.publish(readFileSync(path, 'utf8'), { isWholePage: true }),
      pathToFileURL(path).href,
    ]) {
      const reader = await context.newPage();
      const requests = [];
      reader.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
      await reader.goto(url);
      await settled(reader);
      expect(await drawing(reader, 'cdf')).toBe(expected);
      await slider(reader, 'Privacy loss ε').press('ArrowRight');
      await expect(figure(reader, 'cdf')).toContainText('At ε = 2.2');
      await reader.setViewportSize({ width: BOXES[0][0], height: BOXES[0][1] });
      await expect.poll(() => reader.evaluate(misfits)).toEqual([]);
      // The explorer that made it is on this computer, so it must not link there.
      await expect(reader.getByRole('link')).toHaveCount(0);
      expect([requests, reader.workers().length > 0]).toEqual([[url], true]);
    }
  });

  test('holds each set that its reader can choose, and a step’s own', async ({ page, context }) => {
    await open(page, 'trials=2');
    await share(page, 'upload a file', 'error-vs-j');
    await page.getByText('Title, theme and controls').click();
    await page.getByRole('checkbox', { name: 'Data' }).check();
    const reader = await context.newPage();
    await reader.goto(pathToFileURL(await saved(page, 'Download wavelet-ldp.html')).href);
    await reader.getByLabel('Data').selectOption('diamonds');
    await expect(reader.locator('.summary')).toContainText(' ct');
    await page.getByLabel('Show').selectOption('detail');
    await reader.goto(pathToFileURL(await saved(page, 'Download wavelet-ldp.html')).href);
    await expect(reader.locator('.summary')).toContainText(' min');
  });

  test('holds the author’s data only by opting in, and their text as text', async ({ page, context }) => {
    const name = '</script><!--salary';
    await open(page, 'trials=2');
    await upload(page, SALARIES.replace('salary', name));
    await share(page, 'upload a file');
    await page.getByText('Title, theme and controls').click();
    await page.getByLabel('Title', { exact: true }).fill('</title></script>');
    const reader = await context.newPage();
    const without = await saved(page, 'Download wavelet-ldp.html');
    expect(/"hash":"([^"]*)/.exec(readFileSync(without, 'utf8'))[1]).not.toContain('hist');
    await expect(page.getByLabel('Snippet')).not.toHaveValue(/hist=/);
    await reader.goto(pathToFileURL(without).href);
    await expect(reader.locator('.notice')).toContainText('The data is missing');
    await page.getByLabel('Include the true histogram').check();
    await expect(page.frameLocator('iframe').locator('figure')).toContainText(name);
    await expect(page.getByLabel('Snippet')).toHaveValue(/hist=/);
    await reader.goto(pathToFileURL(await saved(page, 'Download wavelet-ldp.html')).href);
    await expect(figure(reader, 'cdf')).toContainText(name);
    await expect(reader).toHaveTitle('</title></script>');
    await expect(reader.locator('.credit')).toContainText('Data: the author’s own.');
  });
});

test.describe('a GIF', () => {
  test('loops, its frames differ and carry their labels, and its Markdown links to the live figure', async ({
    page,
  }) => {
    await page.goto(`${hosts.siteUrl}#trials=2&data=beta`);
    await share(page, 'GitHub', 'cdf');
    await radio(page, 'J').check();
    const bytes = readFileSync(await saved(page, /^Download the GIF/));
    const gif = decodeGif(bytes);
    const labels = repeat(11, (J) => `J = ${J}`);
    expect([gif.width, gif.loops, new Set(chartsOf(gif)).size]).toEqual([800, true, 11]);
    expect(await readLabels(gif, labels, (script, argument) => page.evaluate(script, argument))).toEqual(
      labels,
    );

    const markdown = await page.getByRole('textbox', { name: 'Markdown' }).inputValue();
    const [, alt, link] = /^\[!\[(.*)\]\(wavelet-ldp-cdf\.gif\)\]\((.*)\)$/.exec(markdown);
    expect(alt).toMatch(
      /^True and estimated distribution\. An animation from J = 0 to J = 10\. First: .*off by.* Last: /,
    );
    expect(readHash(new URL(link).hash)).toMatchObject({
      settings: { data: 'beta', embed: ['cdf'] },
      problems: [],
    });
    await radio(page, 'Alt text').check();
    await expect(page.getByRole('textbox', { name: 'Alt text' })).toHaveValue(alt);

    await page.goto(
      hosts.publish(`<a href="${link}"><img src="data:image/gif;base64,${bytes.toString('base64')}"></a>`),
    );
    await expect(page.locator('img')).toHaveJSProperty('naturalWidth', 800);
    await page.locator('img').click();
    await expect(figure(page, 'cdf')).toContainText('At ε = 1');
  });

  test('of the forecast map has a frame for each size of crowd', async ({ page }) => {
    await open(page, 'trials=2&map=forecast&data=beta');
    await share(page, 'GitHub');
    await page.getByLabel('Show').selectOption('error-map');
    await expect(page.getByRole('dialog').getByRole('img')).toHaveAttribute(
      'alt',
      /from 100 people to 10,000,000 people\. First: Rough forecast.* Last: Forecast/,
      { timeout: 90_000 },
    );
    expect(new Set(chartsOf(decodeGif(readFileSync(await saved(page, /^Download the GIF/))))).size).toBe(16);
  });

  test('of error against n has eight frames, from fewer runs than the live figure', async ({ page }) => {
    await open(page, 'methods=wavelet');
    await share(page, 'GitHub');
    await page.getByLabel('Show').selectOption('error-vs-n');
    await expect(page.locator('.film-stage')).toContainText(/of 20 runs/);
    const gif = decodeGif(readFileSync(await saved(page, /^Download the GIF/)));
    const labels = [0.1, 0.2, 0.3, 0.6, 1.25, 2.5, 4, 8].map((eps) => `ε = ${eps}`);
    expect(new Set(chartsOf(gif)).size).toBe(8);
    expect(await readLabels(gif, labels, (script, argument) => page.evaluate(script, argument))).toEqual(
      labels,
    );
  });

  test('of the busiest picture stays under 3 MB, whatever moves', async ({ page }) => {
    await open(page, 'trials=2&data=flights');
    await share(page, 'GitHub', 'collection');
    for (const motion of ['Reports', 'ε', 'People']) {
      await radio(page, motion).check();
      const bytes = readFileSync(await saved(page, /^Download the GIF/));
      const charts = chartsOf(decodeGif(bytes));
      expect(bytes.length).toBeLessThan(3e6);
      // A play has fewer stages than frames.
      expect(new Set(charts).size, motion).toBeGreaterThan(
        motion === 'Reports' ? 30 : Math.max(10, charts.length - 1),
      );
    }
    await radio(page, 'Nothing').check();
    expect(readFileSync(await saved(page, /^Download the PNG/), 'latin1')).toMatch(/^.PNG/);
  });

  test('of a step is a picture under the step’s title, and says so if its data cannot be fetched', async ({
    page,
    faults,
  }) => {
    await open(page, 'view=lesson');
    await page.route('**/flights.json', (route) => route.abort());
    await share(page, 'GitHub');
    const dialog = page.getByRole('dialog');
    await expect(dialog.getByRole('img')).toHaveAttribute('alt', /^One secret, one coin\. [\d.]+% said yes/);
    await page.getByLabel('Show').selectOption('detail');
    await expect(dialog.getByRole('alert')).toContainText('The PNG could not be made');
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.startsWith('Failed to load resource')));
  });

  test('shows its progress, is encoded in a worker, and can be cancelled', async ({ page }) => {
    await open(page, 'trials=2');
    const encoding = page.waitForEvent('worker', (worker) => worker.url().includes('gif.worker'));
    await share(page, 'GitHub', 'collection');
    const worker = await encoding;
    await expect
      .poll(() => page.getByRole('progressbar').evaluate(({ value }) => value))
      .toBeGreaterThan(0.5);
    await Promise.all([worker.waitForEvent('close'), button(page, 'Cancel').click()]);
    await expect(button(page, 'Download the GIF')).toBeDisabled();
    await expect(page.locator('.film-stage')).toHaveCount(0);
    await button(page, 'Make the GIF').click();
    await expect(page.getByRole('dialog').getByRole('img')).toBeVisible({ timeout: 90_000 });
  });
});

test('the page has a social card', async ({ page, request }) => {
  await open(page, 'trials=2');
  await expect(page.locator('meta[name="twitter:card"]')).toHaveAttribute('content', 'summary_large_image');
  const picture = await (
    await request.get(await page.locator('meta[property="og:image"]').getAttribute('content'))
  ).body();
  expect([picture.readUInt32BE(16), picture.readUInt32BE(20)]).toEqual([1200, 630]);
});
