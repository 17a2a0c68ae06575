import { readFileSync } from 'node:fs';
import { VIEW_FIGURES } from '../../src/settings/figures.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { decodeGif } from '../support/gif.ts';
import { button, expect, figure, open, openStep, save, saved, share, test, upload } from './support.ts';

const KEYS = 'n=5000&eps=2&J=4&seed=7&trials=3&grid=8192&oracle=oue&people=500&methods=wavelet,binning-8';
const DATA = 'Flight departure times';
const MEANS = 'seed 7 · means of 3 runs · errors at 8,192 points';

/** For each figure, its foot under each of some further keys. */
const FEET = {
  collection: {
    '': `${DATA} · Wavelet · n = 5,000 · ε = 2 · J = 4 · ${MEANS}`,
    'truth=0': `${DATA} · Wavelet · n = 5,000 · ε = 2 · J = 4 · seed 7`,
  },
  cdf: {
    '': `${DATA} · n = 5,000 · ε = 2 · J = 4 · ${MEANS} · oracle oue`,
    'methods=sw-em': `${DATA} · SW + EM · n = 5,000 · ε = 2 · ${MEANS}`,
    'methods=': `${DATA} · n = 5,000`,
  },
  coefficients: {
    'detail=wavelet-refined': `${DATA} · Wavelet, refined · n = 5,000 · ε = 2 · J = 4 · seed 7`,
  },
  'error-vs-j': {
    'J=auto': `${DATA} · n = 5,000 · ε = 2 · J = 0 to 12 · ${MEANS} · oracle oue`,
    'truth=0': `${DATA} · n = 5,000 · ε = 2 · J = 0 to 12`,
  },
  ranking: { 'J=auto': `${DATA} · n = 5,000 · ε = 2 · J = 5 (auto) · ${MEANS} · oracle oue` },
  'error-vs-eps': {
    '': `${DATA} · n = 5,000 · ε = 0.05 to 10 · J = 4 · ${MEANS} · oracle oue`,
    'J=auto': `${DATA} · n = 5,000 · ε = 0.05 to 10 · auto J at each point · ${MEANS} · oracle oue`,
  },
  'error-vs-n': { '': `${DATA} · n = 100 to 3,000,000 · ε = 2 · J = 4 · ${MEANS} · oracle oue` },
  'error-map': {
    'map=runs': `${DATA} · Wavelet · n = 5,000 · ε = 0.05 to 10 · J = 0 to 12 · ${MEANS}`,
    'map=forecast': `${DATA} · Wavelet · n = 5,000 · ε = 0.05 to 10 · J = 0 to 12 · ${MEANS}`,
  },
  combs: {
    '': `The paper’s comb, stripes = 2 to 16 · n = 5,000 · ε = 0.25 to 4 · J = 4 · ${MEANS} · oracle oue`,
  },
  planner: {
    'grid=256&solve=n': `${DATA} · n = 10 to 1,000,000,000 (resampled) · ε = 2 · auto J at each point · ${MEANS}`,
    'grid=256&solve=epsilon': `${DATA} · n = 500 · ε = 0.05 to 10 · auto J at each point · ${MEANS}`,
    'grid=256&solve=error': `${DATA} · n = 500 · ε = 2 · J = 4 (auto) · ${MEANS}`,
  },
};

const PAY = 'Hourly earnings, US';
const SCORED = 'seed 1 · means of 2 runs · errors at 256 points';
const STEP_FEET = {
  coin: 'n = 500 · ε = 1.1 · seed 1',
  promise: 'ε = 1.1',
  bins: `${PAY} · n = 20,000 · ε = 1 · ${SCORED}`,
  distance: '',
  halves: `${PAY} · n = 61,395 · J = 0 · errors at 256 points`,
  'one-person': 'ε = 2 · seed 1',
  crowd: `${PAY} · n = 20,000 · ε = 1 · J = 4 · seed 1 · errors at 256 points`,
  clipping: `${PAY} · n = 5,000 · ε = 2 · J = 4 · seed 1 · errors at 256 points`,
  detail: `${DATA} · Wavelet · n = 10,000 · ε = 1 · J = 5 (auto) · ${SCORED}`,
  rivals: `Round-number spikes, rounded = 0, multiple = 10 · n = 100,000 · ε = 2 · J = 8 (auto) · ${SCORED}`,
  trust: `${PAY} · Wavelet · n = 100 to 61,395 · ε = 1 · auto J at each point · ${SCORED}`,
  again: 'n = 10,000 · ε = 1 · seed 1',
  leak: 'ε = 2 · seed 1',
  cheats: `${PAY} · n = 61,395 · ε = 2 · J = 7 (auto) · ${SCORED}`,
};

/** A picture's last paragraph, whose lines must each end with a whole setting. */
const footOf = (page, svg) =>
  page.evaluate((text) => {
    const foot = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement.lastElementChild;
    return [...foot.children].map((line) => line.textContent).join(' · ');
  }, svg);

const exported = async (page, id, format) => readFileSync(await save(page, id, format), 'utf8');
const signed = (...parts) => [...parts, 'Wavelet LDP Explorer'].filter(Boolean).join(' · ');

for (const id of VIEW_FIGURES)
  test(`the foot of ${id} names the settings that it used, and no others`, async ({ page }) => {
    expect(FEET).toHaveProperty([id]);
    for (const [keys, foot] of Object.entries(FEET[id])) {
      const all = new URLSearchParams(Object.fromEntries(new URLSearchParams(`${KEYS}&${keys}`)));
      await open(page, `full=${id}&data=flights&${all}`);
      expect.soft(await footOf(page, await exported(page, id, 'SVG')), keys).toBe(signed(foot));
      expect.soft((await exported(page, id, 'SVG for a paper')).includes(`${foot}</desc>`), keys).toBe(true);
    }
  });

test('the foot of each lesson step names the settings that it used', async ({ page }) => {
  for (const [index, step] of STEP_IDS.entries()) {
    expect(STEP_FEET).toHaveProperty([step]);
    await openStep(page, step);
    const id = await page.locator('figure').getAttribute('data-figure');
    expect
      .soft(await footOf(page, await exported(page, id, 'SVG')), step)
      .toBe(signed(`Lesson step ${index + 1}`, STEP_FEET[step]));
  }
});

const csvOf = (rows) => `pay\n${Array.from({ length: rows }, (_, i) => 20 + ((i * 37) % 101)).join('\n')}`;

test('a shared picture names its settings, and not the reader’s file', async ({ page }) => {
  await open(page, 'trials=2&J=3');
  await upload(page, csvOf(500), 'secret.csv');
  // A picture is painted from an SVG, whose text can be read.
  await page.evaluate(() => {
    const { decode } = Image.prototype;
    Image.prototype.decode = function () {
      window.painted = decodeURIComponent(this.src.replace('data:image/svg+xml,', ''));
      return decode.call(this);
    };
  });
  await share(page, 'GitHub', 'coefficients');
  await page.getByRole('radio', { name: 'Nothing' }).check();
  await expect(button(page, /^Download the PNG \(/)).toBeEnabled();
  const svg = await page.evaluate(() => window.painted);
  expect(svg).toContain('>Wavelet · n = 500 · ε = 1 · J = 3 · seed 1<');
  expect(svg).toContain('Data: the author’s own');
  expect(svg).not.toContain('secret');
});

test('the planner’s picture for a paper has each basis’s error, where it finds the error', async ({
  page,
}) => {
  await open(page, 'full=planner&solve=error&people=500&trials=2');
  const answers = await figure(page, 'planner').locator('.proposals b').allTextContents();
  await page.setContent(await exported(page, 'planner', 'SVG for a paper'));
  expect(answers).toHaveLength(4);
  for (const answer of answers)
    await expect(
      page.locator('text').getByText(answer.split(', J')[0], { exact: true }).first(),
    ).toBeVisible();
});

for (const { rows, frames } of [
  { rows: 1000, frames: 18 },
  { rows: 4, frames: 4 },
])
  test(`a GIF goes through the people of a file of ${rows} rows`, async ({ page }) => {
    await open(page, 'trials=2');
    await upload(page, csvOf(rows));
    await share(page, 'GitHub', 'cdf');
    await page.getByRole('radio', { name: 'People', exact: true }).check();
    expect(decodeGif(readFileSync(await saved(page, /^Download the GIF \(/))).frames).toHaveLength(frames);
  });
