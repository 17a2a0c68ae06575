import { test as base, expect } from '@playwright/test';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';

export { SALARIES } from '../support/uploads.ts';
export { expect };

/** Every test fails on a console error or an uncaught exception, unless it takes the message out of `faults`. */
export const test = base.extend({
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on('console', (message) => {
        if (message.type() === 'error' || message.text().includes(' has no option '))
          faults.push(message.text());
      });
      context.on('weberror', (error) => faults.push(error.error().message));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const figure = (page, id) => page.locator(`figure[data-figure="${id}"]`);
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const slider = (page, name) => page.getByRole('slider', { name, exact: true });

export async function settled(page) {
  await expect(page.locator('figure').first()).toBeVisible();
  await expect(page.locator('figure[aria-busy="true"]')).toHaveCount(0, { timeout: 150_000 });
}

export async function open(page, hash = '') {
  // A change of the fragment alone would not load the page afresh.
  if (page.url() !== 'about:blank') await page.goto('about:blank');
  await page.goto(`./#${hash}`);
  await settled(page);
}

/** Shows a lesson step, with few runs. Once the page is open, it is not loaded again. */
export async function openStep(page, id, keys = 'view=lesson') {
  await page.goto(`./#${keys}&step=${id}&try=trials:2`);
  await expect(page.locator('.step > h2')).toContainText(`Step ${STEP_IDS.indexOf(id) + 1} of`);
  await settled(page);
}

/** Changes the window's size, and waits for the charts to follow. */
export async function resize(page, width, height) {
  await page.setViewportSize({ width, height });
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** The geometry of a figure's lines and bars. */
export const drawing = (page, id) =>
  figure(page, id)
    .locator('svg.chart path')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join());

export const drawings = (page, ids = ['collection', 'cdf', 'coefficients', 'error-vs-j']) =>
  Promise.all(ids.map((id) => drawing(page, id)));

export const offer = (page, content, name = 'data.csv') =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

export async function upload(page, content, name) {
  await offer(page, content, name);
  await button(page, 'Use this data').click();
  await settled(page);
}

/** Drags across an element between two points, given as shares of its box. */
export async function drag(page, locator, [x0, y0], [x1, y1]) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.move(x + x0 * width, y + y0 * height);
  await page.mouse.down();
  await page.mouse.move(x + x1 * width, y + y1 * height, { steps: 4 });
  await page.mouse.up();
}

/** Opens a figure's menu, unless it is open. */
export async function optionsOf(one) {
  const opener = one.getByRole('button', { name: /^Options/ });
  if ((await opener.getAttribute('aria-expanded')) === 'false') await opener.click();
  return one.locator('.menu-panel');
}

/** Ticks a box or a radio button in a figure's menu. */
export async function choose(one, label) {
  await (await optionsOf(one)).getByLabel(label, { exact: true }).check();
  await one.page().keyboard.press('Escape');
}

export const showTable = (one) => choose(one, 'Table of the numbers');

export async function startPasting(page) {
  await button(page, 'Your data').click();
  await button(page, 'Paste values').click();
}

/** Presses a button that downloads a file, and returns the file's path. */
export async function saved(page, name, within = page) {
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 120_000 }),
    button(within, name).click({ timeout: 120_000 }),
  ]);
  const path = base.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

/** Exports a figure, and returns the path of the saved file. */
export async function save(page, id, format) {
  const path = await saved(page, format, await optionsOf(figure(page, id)));
  await page.keyboard.press('Escape');
  return path;
}

/** Opens the Share dialog, from a figure's menu if one is named, and says where the figure is going. */
export async function share(page, destination, id) {
  if (id) await button(await optionsOf(figure(page, id)), 'Share this figure').click();
  else await button(page, 'Share').click();
  await page.getByRole('radio', { name: destination }).check();
  // The page under test stands in for a hosted copy.
  const address = page.getByLabel('Address of a hosted copy');
  if (await address.count()) await address.fill(page.url().replace(/#.*/, ''));
}

/** A loopback address counts as secure, so this gives the test server's answers under another name, which it returns. */
export async function serveOnPlainHttp(context) {
  const school = 'http://school.test/';
  await context.route(`${school}**`, async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace(school, process.env.SITE_URL) }),
    }),
  );
  return school;
}
