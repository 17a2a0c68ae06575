import { type Browser, chromium } from '@playwright/test';
import { least, median } from 'd3-array';
import { serveFolder } from '../../src/cli/serve.ts';
import { STEP_IDS } from '../../src/settings/lesson-steps.ts';
import { launchOptions } from '../support/browser.ts';
import { type Drag, DRAGS, LEAST_SHARE, WITHOUT_FIGURES } from './drag-cases.ts';
import { type Measure, measureBare, measureDrag, measureStep } from './measure-drag.ts';
import type { Figure } from './timing.ts';

const ROUNDS = 3;

interface Round {
  bare: Measure;
  page: Measure;
}

async function roundsOf(browser: Browser, site: string, drag: Drag): Promise<Round[]> {
  const rounds = [];
  while (rounds.length < ROUNDS)
    rounds.push({
      bare: await measureBare(browser, drag.device),
      page: await measureDrag(browser, site, drag),
    });
  return rounds;
}

async function framesRow(browser: Browser, site: string, drag: Drag): Promise<Figure> {
  const rounds = await roundsOf(browser, site, drag);
  const share = median(rounds, ({ bare, page }) => page.frames / bare.frames)?.toFixed(2);
  const answered = median(rounds, ({ page }) => (100 * page.results) / page.moves)?.toFixed(0);
  return [
    `${drag.device}: ${drag.what}`,
    `${share} of a bare slider’s frames; ${answered}% answered`,
    drag.target,
  ];
}

async function scriptRow(browser: Browser, site: string, drag: Drag): Promise<Figure> {
  const rounds = await roundsOf(browser, site, drag);
  const script = median(rounds, ({ page }) => page.script)?.toFixed(0);
  const ratio = median(rounds, ({ bare, page }) => page.script / bare.script)?.toFixed(1);
  return [
    `${drag.device}: ${drag.what}`,
    `${script} ms of script a second, ${ratio} times a bare slider’s`,
    drag.target,
  ];
}

async function lessonRow(browser: Browser, site: string): Promise<Figure> {
  const knobs = [];
  for (const step of STEP_IDS) {
    const bare = await measureBare(browser, 'phone');
    for (const { what, frames } of await measureStep(browser, site, step))
      knobs.push({ what, share: frames / bare.frames });
  }
  const usual = median(knobs, ({ share }) => share)?.toFixed(2);
  const slowest = least(knobs, ({ share }) => share);
  return [
    `phone: the lesson’s ${knobs.length} sliders and knobs`,
    `median ${usual} of a bare slider’s frames; slowest ${slowest?.share.toFixed(2)}, ${slowest?.what}`,
    LEAST_SHARE,
  ];
}

/** Real drags on the built site. A figure is the median of its rounds. */
export async function benchDrags(): Promise<Figure[]> {
  const site = await serveFolder('dist');
  const browser = await chromium.launch(launchOptions());
  try {
    const figures = [await scriptRow(browser, site.url, WITHOUT_FIGURES)];
    for (const drag of DRAGS) figures.push(await framesRow(browser, site.url, drag));
    figures.push(await lessonRow(browser, site.url));
    return figures;
  } finally {
    await browser.close();
    site.close();
  }
}
