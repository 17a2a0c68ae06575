import { METHOD_IDS } from '../../src/ldp/methods.ts';
import {
  button,
  choose,
  drawing,
  drawings,
  expect,
  figure,
  open,
  settled,
  showTable,
  slider,
  test,
} from './support.ts';

const FIGURES = ['ranking', 'error-vs-eps', 'error-vs-n', 'error-map', 'combs', 'planner'];

test('a change in mid-sweep ends in the same figures as a fresh start, whatever the number of workers @exhaustive', async ({
  page,
}) => {
  await page.goto('./#view=tradeoffs&trials=1000&data=beta&n=10000');
  await expect(figure(page, 'ranking').locator('svg.chart')).toBeVisible();
  await expect(figure(page, 'ranking').getByRole('progressbar')).toHaveAttribute('value', /^0\.\d/);
  await expect(figure(page, 'ranking')).toHaveAttribute('aria-busy', 'true');
  await slider(page, 'Privacy loss ε').press('ArrowRight');
  await page.getByLabel('Data', { exact: true }).selectOption('humps');
  await button(page, 'More').click();
  await page.getByLabel('Runs to average', { exact: true }).fill('6');
  await page.keyboard.press('Enter');
  await settled(page);
  const reached = await drawings(page, FIGURES);

  await page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 5 }));
  await open(page, 'view=tradeoffs&trials=6&data=humps&n=10000&eps=1.1');
  // All are the pool's: with the simulated map, this view asks nothing of the foreground.
  expect(page.workers()).toHaveLength(4);
  expect(await drawings(page, FIGURES)).toEqual(reached);
});

test('the ranking has every method with its bits and ties, errors can be switched, and a cell sets ε and J', async ({
  page,
}) => {
  await open(page, 'view=tradeoffs&trials=4&n=5000');
  const ranking = figure(page, 'ranking');
  await showTable(ranking);
  await expect(ranking.locator('tbody tr')).toHaveCount(METHOD_IDS.length);
  await expect(
    ranking
      .getByRole('row', { name: /SW \+ EMS/ })
      .getByRole('cell')
      .last(),
  ).toHaveText('8');
  await expect(ranking.locator('tbody')).toContainText('(tie)');

  for (const [choice, title] of [
    ['KS', 'KS error'],
    ['Range 0.2', 'α = 0.2'],
    ['Range 0.4', 'α = 0.4'],
  ]) {
    const before = await drawing(page, 'error-vs-eps');
    await choose(figure(page, 'error-vs-eps'), choice);
    await expect(figure(page, 'error-vs-eps').locator('svg.chart')).toContainText(title);
    expect(await drawing(page, 'error-vs-eps')).not.toBe(before);
  }
  await choose(figure(page, 'error-vs-eps'), 'Every method');
  await expect(figure(page, 'error-vs-eps').locator('svg.chart')).toContainText('Iter. Wiener');

  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowRight', 'Enter'])
    await figure(page, 'error-map').locator('.surface').press(key);
  await expect(page).toHaveURL(/view=tradeoffs.*eps=0.1&J=2/);
  await expect(figure(page, 'error-map')).toContainText('At ε = 0.1');
});

test('the planner finds n, and that n fed back meets the tolerance', async ({ page }) => {
  await open(page, 'embed=planner&trials=20');
  await page.getByLabel('Tolerated error ($)').fill('2');
  await page.keyboard.press('Enter');
  const bound = page.locator('.proposals label').first();
  await expect(figure(page, 'planner')).toContainText('To be off by at most $2.00');
  const [, people, J] = /([\d,]+) people, J = (\d+)/.exec(await bound.innerText());
  await expect(page.getByRole('region', { name: 'Levels to deploy' }).locator('tbody tr')).toHaveCount(
    Number(J) + 1,
  );

  await page.getByLabel('Find').selectOption('error');
  await page.getByLabel('Given n').fill(people.replaceAll(',', ''));
  await page.keyboard.press('Enter');
  await expect(bound).toContainText(`$2.00, J = ${J}`);
  await page.getByLabel('Find').selectOption('epsilon');
  // n was rounded up to three digits, so a hair less than the ε that it came from will do.
  await expect(bound).toContainText(new RegExp(`ε = (1|0\\.99\\d), J = ${J}`));
});

test('it opens with the map, and its questions lead to their figures', async ({ page }) => {
  await open(page, 'view=tradeoffs&trials=2&n=1000');
  await expect(figure(page, 'error-map')).toBeInViewport({ ratio: 1 });
  await button(page, 'Which method? ↓').click();
  await expect(page.getByRole('heading', { name: 'Which method?' })).toBeFocused();
  await expect(figure(page, 'ranking')).toBeInViewport({ ratio: 1 });
});

test('a claim opens its figure at its own settings, and each way out brings the reader’s back', async ({
  page,
}) => {
  await open(page, 'view=tradeoffs&trials=2&eps=2&n=1000&methods=wavelet');
  const own = page.url();
  const claim = page.getByRole('link', { name: /beats a hierarchy/ });
  await expect(claim).toBeHidden();
  await page.getByText('Do the paper’s claims hold?').click();
  for (const leave of [
    () => page.goBack(),
    () => button(page, 'Exit').click(),
    () => page.keyboard.press('Escape'),
  ]) {
    await claim.click();
    await expect(page.locator('.claim')).toContainText('Wavelet beats a hierarchy');
    await expect(page.locator('figure')).toHaveCount(1);
    await expect(page.locator('.summary')).toContainText(
      /^Among the 2 methods shown, Hierarchy has the lowest error at ε\s=\s1 to 10\./,
    );
    await leave();
    await expect(claim).toBeFocused();
    await expect
      .poll(() => [...new URLSearchParams(page.url().split('#')[1])])
      .toEqual(expect.arrayContaining([...new URLSearchParams(own.split('#')[1])]));
    await expect(page.locator('.claim')).toHaveCount(0);
  }
});

test('Exit from a claim brings the reader’s settings back after a reload too', async ({ page }) => {
  await open(page, 'view=tradeoffs&trials=2&eps=2&n=1000&data=humps');
  await page.getByText('Do the paper’s claims hold?').click();
  await page.getByRole('link', { name: /beats a hierarchy/ }).click();
  await expect(page).toHaveURL(/data=work/);
  await page.reload();
  await button(page, 'Exit').click();
  await expect(page).toHaveURL(/data=humps&n=1000&eps=2.*trials=2/);
  await expect(page).not.toHaveURL(/full=/);
});

test('on a phone, every claim opens with its text and Exit in sight @exhaustive', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await open(page, 'view=tradeoffs&trials=2&n=1000');
  await page.getByText('Do the paper’s claims hold?').click();
  const claims = await page.locator('.claims a').all();
  expect(claims).toHaveLength(5);
  for (const claim of claims) {
    await claim.click();
    await expect(page.locator('figure svg.chart').first()).toBeVisible();
    await expect(page.locator('.claim')).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Exit')).toBeInViewport({ ratio: 1 });
    await button(page, 'Exit').click();
    await expect(claim).toBeFocused();
  }
});

test('“Hide the truth” takes it out of the map’s run', async ({ page }) => {
  await open(page, 'full=error-map&map=forecast&trials=2');
  const map = figure(page, 'error-map');
  await expect(map.locator('.truth-area')).toBeVisible();
  await choose(map, 'Hide the truth');
  await expect(map.locator('.truth-area')).toHaveCount(0);
  await expect(map.locator('.estimate')).toBeVisible();
});
