import { button, choose, drag, drawing, expect, figure, open, settled, slider, test } from './support.ts';

const surfaceOf = (page, id) => figure(page, id).locator('.surface');

test('the caption and the picture give the level where the signal sinks, and ε and People move it', async ({
  page,
}) => {
  const coefficients = figure(page, 'coefficients');
  const crossing = async () => {
    await settled(page);
    const level = Number(/suggests J\s=\s(\d+)/.exec(await coefficients.locator('.summary').innerText())[1]);
    const heightOf = async (mark) => (await mark.boundingBox()).y;
    const line = await heightOf(coefficients.locator('.crossing'));
    expect(await heightOf(coefficients.locator('svg').getByText(`Level ${level}`))).toBeLessThan(line);
    expect(await heightOf(coefficients.locator('svg').getByText(`Level ${level + 1}`))).toBeGreaterThan(line);
    return level;
  };
  await open(page, 'trials=2&data=beta&J=9');
  const first = await crossing();
  await slider(page, 'Privacy loss ε').press('Home');
  expect(await crossing()).toBeLessThan(first);
  await slider(page, 'People').press('End');
  expect(await crossing()).toBeGreaterThan(first);
  await expect(coefficients).toContainText('which a real collector lacks');
});

test('with the truth hidden there is no signal, in the picture or the table', async ({ page }) => {
  await open(page, 'trials=2&truth=0');
  const coefficients = figure(page, 'coefficients');
  await choose(coefficients, 'Table of the numbers');
  await expect(coefficients).toContainText(
    'Of 127 raw coefficients, 13 stand out of the noise and 70 had to be clipped',
  );
  await expect(coefficients).not.toContainText(/signal|True/i);
});

test('a coefficient shows its tent or its step, and a level the estimate built that far', async ({
  page,
}) => {
  await open(page, 'trials=2&methods=wavelet');
  const cdf = figure(page, 'cdf');
  const estimate = () => cdf.locator('.estimate').getAttribute('d');
  const corners = async () =>
    new Set((await cdf.locator('.effect').getAttribute('d')).match(/[\d.]+,[\d.]+/g)).size;
  const whole = await estimate();
  for (const key of ['ArrowDown', 'ArrowDown']) await surfaceOf(page, 'coefficients').press(key);
  await expect.poll(corners).toBe(3);
  await surfaceOf(page, 'coefficients').press('ArrowLeft');
  await expect(page.locator('.tooltip')).toContainText(/^Level 1People asked.*Signal.*\$3\.90/);
  await expect(cdf.locator('.effect')).toHaveCount(0);
  await expect(cdf).toContainText('Up to level 1');
  // Four straight pieces.
  expect((await estimate()).match(/L/g).length).toBeLessThanOrEqual(4);
  await page.keyboard.press('Escape');
  await expect.poll(estimate).toBe(whole);

  await choose(cdf, 'Density');
  await surfaceOf(page, 'coefficients').press('ArrowDown');
  await expect.poll(corners).toBe(6);
});

test('both figures zoom together: by a drag, to a range, and by keyboard', async ({ page }) => {
  await open(page, 'trials=2&eps=8&J=10&curve=density');
  const ticks = (id) =>
    figure(page, id).locator('g:has(> path.axis) > text:not(.axis-title)').allTextContents();
  const whole = await drawing(page, 'coefficients');
  await drag(page, surfaceOf(page, 'coefficients'), [0.2, 0.5], [0.22, 0.5]);
  await expect(page).toHaveURL(/zoom=0\.2\d*,0\.2\d*/);
  await expect(figure(page, 'cdf')).toContainText('Share of people per $0.02');
  expect(await ticks('coefficients')).toEqual(await ticks('cdf'));
  expect(await ticks('cdf')).not.toContain('$80');
  await button(figure(page, 'cdf'), 'Zoom out').click();
  await expect.poll(() => drawing(page, 'coefficients')).toBe(whole);

  await drag(page, surfaceOf(page, 'cdf'), [0.3, 0.4], [0.4, 0.4]);
  await button(page, 'Zoom to range').click();
  await expect(page).toHaveURL(/zoom=/);
  await surfaceOf(page, 'coefficients').press('Escape');
  await expect(page).not.toHaveURL(/zoom=/);
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowRight', 'Enter'])
    await surfaceOf(page, 'coefficients').press(key);
  await expect(page).toHaveURL(/zoom=0.5,1/);
});

test('a zoom past the finest cell, or where nobody is, draws no NaN', async ({ page }) => {
  for (const hash of [
    'zoom=0.999999,1&J=12',
    'zoom=0,0.0001&curve=density&J=0',
    'data=diamonds&zoom=0.9,0.91&n=1',
  ]) {
    await open(page, `trials=2&${hash}`);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity|undefined/);
  }
});

test('every level is shown, and the rows can be made taller', async ({ page }) => {
  await open(page, 'trials=2&J=9');
  const chart = figure(page, 'coefficients').locator('svg.chart');
  await expect(chart).toContainText('Level 9');
  await choose(figure(page, 'coefficients'), 'Taller rows');
  await expect.poll(async () => (await chart.boundingBox()).height).toBeGreaterThan(10 * 50);
});

test('step 9 shows the levels, and keeps error against J one switch away', async ({ page }) => {
  await open(page, 'view=lesson&step=9&try=J:2');
  await expect(figure(page, 'coefficients')).toContainText(/the mean error is 19 min \(50 runs\)/);
  await page.getByRole('radio', { name: 'Error against J' }).check();
  await expect(figure(page, 'error-vs-j')).toContainText(/does best at J\s=\s2, with a mean error of 19 min/);
});
