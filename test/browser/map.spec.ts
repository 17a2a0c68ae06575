import { bundled } from '../../scripts/support/data-sets.ts';
import { forecast, runTrials } from '../../src/index.ts';
import { summarise } from '../../src/ldp/numeric/summary.ts';
import { choose, drag, expect, figure, open, settled, slider, test } from './support.ts';

const dollars = (share) => `$${(80 * share).toFixed(2)}`;
const mapOf = (page) => figure(page, 'error-map');
/** How many different heights the run's density has. */
const heightsOf = async (page) =>
  new Set((await mapOf(page).locator('.estimate').getAttribute('d')).match(/,[\d.]+/g)).size;

test('the bare address opens the forecast, and a released link its simulated cells', async ({ page }) => {
  await open(page);
  await page.getByRole('link', { name: 'Trade-offs' }).click();
  await expect(mapOf(page)).toContainText(/Forecast for ε\s=\s1: the error is lowest at J\s=\s3/);
  await expect(mapOf(page)).toBeInViewport({ ratio: 1 });

  await open(page, 'v=1&embed=error-map');
  await expect(mapOf(page)).toContainText(/lowest at J\s=\s3, at \$0\.60; the bound picks J\s=\s6/);
  await choose(mapOf(page), 'Forecast');
  await expect(page).toHaveURL(/map=forecast/);
});

test('the point moves by mouse and keyboard, and shows the library’s forecast and runs', async ({ page }) => {
  await open(page, 'embed=error-map&map=forecast&controls=n');
  const ground = () => mapOf(page).locator('.ground').innerHTML();
  const valley = await ground();
  expect(await heightsOf(page)).toBeGreaterThan(20);
  // Straight down, to the bottom edge and beyond.
  await drag(page, mapOf(page).locator('.grip'), [0.5, 0.5], [0.5, 4.2]);
  await expect(page).toHaveURL(/eps=1&J=0/);
  await expect.poll(() => heightsOf(page)).toBe(2);
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowRight'])
    await mapOf(page).locator('.surface').first().press(key);
  await expect(page).toHaveURL(/eps=1.1&J=2/);
  await settled(page);
  const setting = { population: bundled('earnings'), epsilon: 1.1, J: 2 };
  const { mean } = summarise(runTrials({ ...setting, method: 'wavelet', trials: 100, seed: 1 }).wasserstein);
  await expect(mapOf(page)).toContainText(
    `Forecast${dollars(forecast(setting).wasserstein)}100 simulated runs${dollars(mean)}`,
  );
  expect(await ground()).toBe(valley);

  await slider(page, 'People').press('Home');
  await expect(mapOf(page).locator('.summary')).toContainText('Rough forecast');
  await expect.poll(ground).not.toBe(valley);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });

  test('a finger drags the point, and beside it scrolls the page', async ({ page, context }) => {
    await open(page, 'view=tradeoffs&map=forecast&trials=2');
    const session = await context.newCDPSession(page);
    const swipeUp = async (x, y) => {
      const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x, y });
      for (let step = 1; step <= 6; step++) await touch('touchMove', { x, y: y - 10 * step });
      await touch('touchEnd');
    };
    const { x, y, width, height } = await mapOf(page).locator('.grip').boundingBox();
    await swipeUp(x + width / 2, y + height / 2);
    await expect(page).toHaveURL(/eps=1&J=10/);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await swipeUp(x - 100, y + height);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expect(slider(page, 'Detail J')).toHaveValue('10');
    await expect(slider(page, 'Privacy loss ε')).toHaveAttribute('aria-valuetext', '1');
  });
});

test('every metric, the fine grid and extreme crowds draw no NaN', async ({ page }) => {
  for (const hash of [
    'n=1&metric=ks',
    'data=comb&n=1000000000&grid=8192',
    'data=work&metric=range20&eps=0.05&J=12',
  ]) {
    await open(page, `embed=error-map&map=forecast&trials=2&${hash}`);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }
});

/** Lets each point have its first runs and holds back the rest, until `resume()` is called in the page. */
const holdBackRuns = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    let held = [];
    Worker.prototype.postMessage = function (message, ...rest) {
      const send = () => void post.call(this, message, ...rest);
      const [task, request] = message.argumentList?.map(({ value }) => value) ?? [];
      if (held && task === 'batch' && request.from >= 2) held.push(send);
      else send();
    };
    window.resume = () => {
      held.forEach((send) => send());
      held = undefined;
    };
  });

for (const [id, meanwhile, finished] of [
  ['error-map', /it is too early to say which J is best/, /the error is lowest at J/],
  ['ranking', /it is too early to name a winner/, /the lowest error/],
  ['error-vs-j', /^Forecast: Wavelet’s error is lowest near J\s=\s3/, /^Wavelet does best at J/],
  ['error-vs-eps', /^Forecast: Wavelet’s error is \$/, /the lowest error/],
  ['error-vs-n', /^Rough forecast: Wavelet’s error is \$/, /the lowest error/],
  ['planner', /Wavelet needs [\d,]+ people \(forecast\)/, /Wavelet needs [\d,]+ people at the bound’s J\./],
]) {
  test(`${id} says that it is unfinished, and claims only what it knows`, async ({ page }) => {
    await holdBackRuns(page);
    await page.goto(`./#embed=${id}&trials=8`);
    await expect(page.locator('.runs-so-far')).toHaveText(/^[12] of 8 runs so far$/);
    await expect(page.locator('.summary')).toHaveText(meanwhile);
    if (id === 'ranking') {
      await expect(page.locator('svg.chart text').filter({ hasText: /^=?1$/ })).toHaveCount(0);
      const [chart, count] = await Promise.all(
        ['svg.chart', '.runs-so-far'].map((css) => page.locator(css).boundingBox()),
      );
      expect(count.y).toBeGreaterThanOrEqual(chart.y + chart.height - 2);
    }
    await page.evaluate(() => window.resume());
    await settled(page);
    await expect(page.locator('.summary')).toHaveText(finished);
    await expect(figure(page, id)).not.toContainText(/so far|forecast/i);
  });
}
