import {
  button,
  drag,
  drawing,
  drawings,
  expect,
  figure,
  open,
  SALARIES,
  settled,
  slider,
  test,
  upload,
} from './support.ts';

test('an upload, ε and J each change all three figures', async ({ page }) => {
  await open(page, 'trials=10');
  for (const change of [
    () => upload(page, SALARIES),
    () => slider(page, 'Privacy loss ε').press('PageUp'),
    () => slider(page, 'Depth J').press('Home'),
  ]) {
    const pictures = () =>
      page.locator('figure svg.chart').evaluateAll((charts) => charts.map((chart) => chart.innerHTML));
    const before = await pictures();
    await change();
    await settled(page);
    const after = await pictures();
    expect(after.map((picture, i) => picture !== before[i])).toEqual([true, true, true]);
  }
  await expect(figure(page, 'cdf')).toContainText(/off by \$[\d,]+ on average/);
  await expect(page).toHaveURL(/#v=1&view=explore&data=file&n=3000&eps=1.\d+&J=0&seed=1/);
});

test('the controls, the cdf and the coefficients are in sight on a laptop, and ε and J on a phone', async ({
  page,
}) => {
  await open(page, 'trials=2');
  for (const part of [
    slider(page, 'Depth J'),
    button(page, 'Draw again'),
    figure(page, 'cdf'),
    figure(page, 'coefficients').locator('svg.chart'),
  ]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  await page.setViewportSize({ width: 360, height: 740 });
  await figure(page, 'error-vs-j').scrollIntoViewIfNeeded();
  for (const name of ['Privacy loss ε', 'Depth J'])
    await expect(slider(page, name)).toBeInViewport({ ratio: 1 });
});

test('the newest request wins', async ({ page }) => {
  await open(page, 'trials=5&data=beta');
  for (let i = 0; i < 20; i++) await slider(page, 'Privacy loss ε').press('ArrowRight');
  await settled(page);
  const reached = await drawings(page);
  await open(page, 'trials=5&data=beta&eps=10');
  expect(await drawings(page)).toEqual(reached);
});

test('a range can be brushed by mouse and by keyboard, on the density too', async ({ page }) => {
  await open(page, 'trials=2&data=comb&stripes=2&n=1000000000');
  const cdf = figure(page, 'cdf');
  await drag(page, cdf.locator('.canvas'), [0.3, 0.4], [0.6, 0.4]);
  await expect(cdf).toContainText(/From 0\.\d+ to 0\.\d+: truly \d+\.\d% of people; Wavelet/);
  await button(page, 'Clear range').click();
  for (let i = 0; i < 16; i++) await cdf.locator('.canvas').press('Shift+ArrowRight');
  await expect(cdf).toContainText('From 0.5 to 0.75: truly 37.5%');
  await cdf.getByLabel('Density').check();
  await expect(cdf).toContainText('Share of people per');
});

test('pointing at a coefficient shows its interval and its formula, and clicking sets J', async ({
  page,
}) => {
  await open(page, 'trials=2');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight'])
    await figure(page, 'coefficients').locator('.canvas').press(key);
  await expect(page.locator('.tooltip')).toContainText(
    /Level 1, \$40.00 to \$80.00.*= 1.41 · −?[\d,]+ \/ \([\d,]+ · 0.731 · 0.632\)/,
  );
  await expect(figure(page, 'cdf').locator('.highlight')).toBeVisible();
  await figure(page, 'error-vs-j')
    .locator('.canvas')
    .click({ position: { x: 70, y: 200 } });
  await expect(slider(page, 'Depth J')).toHaveValue('0');
});

for (const [way, die] of [
  ['throws', () => void setTimeout(() => reportError(new Error('planned failure')))],
  ['ends without a word', () => void setTimeout(() => self.close())],
]) {
  test(`a worker that ${way} is replaced, with a message and no setting lost`, async ({ page, faults }) => {
    await open(page, 'trials=5&J=3');
    await upload(page, SALARIES);
    const before = await drawings(page);
    await Promise.all(page.workers().map((worker) => worker.evaluate(die)));
    await button(page, 'Draw again').click();
    await expect(page.getByText('A background worker stopped and was replaced')).toBeVisible();
    await settled(page);
    expect(await drawings(page)).not.toEqual(before);
    await expect(page).toHaveURL(/data=file&n=3000&eps=1&J=3&seed=2/);
    faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes('planned failure')));
  });
}

test('extreme settings draw no NaN, and empty levels are named', async ({ page }) => {
  for (const hash of [
    'data=beta&n=1000000000&eps=10&J=12&grid=8192',
    'data=flights&n=1&eps=10&J=0&methods=',
    'data=spiky&n=10&eps=0.05&J=12&curve=density',
  ]) {
    await open(page, `trials=2&${hash}`);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }
  await expect(figure(page, 'coefficients')).toContainText('nobody answers levels 10, 11 and 12');
});

test('a distribution can be drawn by mouse, keyboard and touch', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ baseURL, hasTouch: true });
  await open(page, 'trials=2&data=drawn');
  const pad = page.getByRole('application', { name: /Drawing pad/ });
  for (const draw of [
    () => drag(page, pad, [0.1, 0.9], [0.9, 0.1]),
    () => pad.press('ArrowUp'),
    () => pad.tap({ position: { x: 60, y: 3 } }),
  ]) {
    const before = await drawing(page, 'cdf');
    await draw();
    await expect.poll(() => drawing(page, 'cdf')).not.toBe(before);
  }
  await expect(page).toHaveURL(/drawn=(\d+,){31}\d+/);
  await page.close();
});
