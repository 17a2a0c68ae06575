import { type Browser, chromium, type Locator, type Page } from '@playwright/test';
import { least, median } from 'd3-array';
import { serveFolder } from '../../src/cli/serve.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { launchOptions } from '../support/browser.ts';
import { settled } from '../support/page.ts';
import {
  alongTrack,
  countFrames,
  drag,
  overChart,
  type Rates,
  type ResultMark,
  SWING_MILLISECONDS,
} from './pointer.ts';
import type { Figure } from './timing.ts';

const ROUNDS = 3;
const MILLISECONDS = { onPage: 6000, inLesson: 2500 };
const DEVICES = {
  laptop: { viewport: { width: 1366, height: 768 }, slowdown: 1 },
  phone: { viewport: { width: 390, height: 844 }, slowdown: 4 },
};
type Device = keyof typeof DEVICES;
/** A figure is scrolled to this far under the top of the screen, clear of a laptop's bar of controls. */
const UNDER_THE_BAR = 110;

export interface Drag {
  what: string;
  device: Device;
  hash?: string;
  scrollTo?: string;
  /** Finds the slider or knob, and opens the menu that it is in. */
  control: (page: Page) => Locator | Promise<Locator>;
  result: ResultMark;
  /** From one end to the other, so that no stop's result is known yet. */
  isOnePass?: boolean;
  target: string;
}

const slider =
  (name: string) =>
  (page: Page): Locator =>
    page.getByRole('slider', { name }).first();
const textOf = (figure: string, part: string, pattern: RegExp): ResultMark => ({
  selector: `[data-figure=${figure}] ${part}`,
  pattern,
});

const EPSILON = /ε\s=\s[\d.]*\d/;
const FIRST = { control: slider('Privacy loss ε'), result: textOf('collection', 'figcaption', EPSILON) };
const SECOND = { ...FIRST, scrollTo: 'cdf', result: textOf('cdf', 'figcaption', EPSILON) };
const ON_PHONE = { device: 'phone', target: '30' } as const;
const ON_MAP = { ...ON_PHONE, hash: '#view=tradeoffs&map=forecast&methods=wavelet&bound=0' };

export const DRAGS: Drag[] = [
  { what: 'ε, first screen', device: 'laptop', ...FIRST, target: '55; 85%' },
  { what: 'ε, cdf and coefficients', device: 'laptop', ...SECOND, target: '55; 85%' },
  { what: 'ε, first screen', device: 'phone', ...FIRST, target: '45; 60%' },
  { what: 'ε, cdf and coefficients', device: 'phone', ...SECOND, target: '30; 50%' },
  { what: 'ε, first screen, one pass only', ...ON_PHONE, ...FIRST, isOnePass: true },
  {
    what: 'J, first screen',
    ...ON_PHONE,
    control: slider('Detail J'),
    result: { selector: '[data-figure=collection] .reports' },
  },
  {
    what: 'J, cdf and coefficients',
    ...ON_PHONE,
    scrollTo: 'cdf',
    control: slider('Detail J'),
    result: textOf('cdf', 'figcaption', /this run: .*/),
  },
  {
    what: 'People, first screen',
    ...ON_PHONE,
    async control(page) {
      await page.getByRole('button', { name: 'More' }).click();
      return slider('People')(page);
    },
    result: textOf('collection', 'svg.chart', /from [\d,]+ reports/),
  },
  {
    what: 'People, under the map',
    ...ON_MAP,
    scrollTo: 'error-map',
    control: slider('People'),
    result: { selector: '[data-figure=error-map] .contour' },
  },
  {
    what: 'the map’s marker',
    ...ON_MAP,
    control: (page) => page.locator('.grip'),
    result: textOf('error-map', '.plot', /at ε\s=\s[\d.]+, J\s=\s\d+/),
  },
];

export async function openOn(browser: Browser, device: Device, address: string): Promise<Page> {
  const page = await browser.newPage({ viewport: DEVICES[device].viewport });
  await page.goto(address);
  await settled(page);
  return page;
}

async function ratesOf(
  page: Page,
  device: Device,
  control: Locator,
  result: ResultMark,
  milliseconds: number,
  from = 0,
): Promise<Rates> {
  await control.scrollIntoViewIfNeeded();
  const isTrack = await control.evaluate((element) => element.matches('input'));
  const path = await (isTrack ? alongTrack : overChart)(control);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: DEVICES[device].slowdown });
  const counted = await countFrames(page, result, milliseconds);
  await drag(page, (time) => path(from + time), milliseconds);
  const rates = await counted();
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return rates;
}

export async function measureDrag(
  page: Page,
  { device, scrollTo, control, result, isOnePass }: Drag,
): Promise<Rates> {
  if (scrollTo)
    await page
      .locator(`[data-figure=${scrollTo}]`)
      .evaluate((figure, top) => scrollBy(0, figure.getBoundingClientRect().top - top), UNDER_THE_BAR);
  await settled(page);
  const [duration, from] = isOnePass
    ? [SWING_MILLISECONDS / 2, -SWING_MILLISECONDS / 4]
    : [MILLISECONDS.onPage, 0];
  return ratesOf(page, device, await control(page), result, duration, from);
}

/** Every slider and knob of a step, each from the step's own settings. */
export async function measureStep(
  browser: Browser,
  site: string,
  step: string,
): Promise<(Rates & { what: string })[]> {
  const rows = [];
  for (let i = 0, count = 1; i < count; i++) {
    const page = await openOn(browser, 'phone', `${site}#view=lesson&step=${step}`);
    const controls = page.locator('.stage').getByRole('slider');
    count = await controls.count();
    const name = (await controls.nth(i).ariaSnapshot()).match(/"(.*?)"/)?.[1];
    const result = { selector: 'figcaption' };
    const rates = await ratesOf(page, 'phone', controls.nth(i), result, MILLISECONDS.inLesson);
    rows.push({ what: `“${name}” in \`${step}\``, ...rates });
    await page.close();
  }
  return rows;
}

/** Real drags on the built site. A figure is the median of its rounds. */
export async function benchDrags(): Promise<Figure[]> {
  const site = await serveFolder('dist');
  const browser = await chromium.launch(launchOptions());
  try {
    const figures: Figure[] = [];
    for (const one of DRAGS) {
      const rounds = [];
      while (rounds.length < ROUNDS) {
        const page = await openOn(browser, one.device, site.url + (one.hash ?? ''));
        rounds.push(await measureDrag(page, one));
        await page.close();
      }
      const frames = median(rounds, ({ frames }) => frames)?.toFixed(0);
      const answered = median(rounds, ({ moves, results }) => (100 * results) / moves)?.toFixed(0);
      figures.push([
        `${one.device}: ${one.what}`,
        `${frames} frames a second; ${answered}% of moves get their result`,
        one.target,
      ]);
    }
    const knobs = [];
    for (const step of STEP_IDS) knobs.push(...(await measureStep(browser, site.url, step)));
    const slowest = least(knobs, ({ frames }) => frames);
    figures.push([
      `phone: the lesson’s ${knobs.length} sliders and knobs`,
      `median ${median(knobs, ({ frames }) => frames)?.toFixed(0)} frames a second; slowest ${slowest?.frames.toFixed(0)}, ${slowest?.what}`,
      '30',
    ]);
    return figures;
  } finally {
    await browser.close();
    site.close();
  }
}
