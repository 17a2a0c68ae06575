import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { chromium, type Locator, type Page } from '@playwright/test';
import { median } from 'd3-array';
import { serveFolder } from '../../src/cli/serve.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { METHOD_IDS, METHODS } from '../../src/ldp/methods.ts';
import { launchOptions } from '../support/browser.ts';
import { settled } from '../support/page.ts';
import { alongTrack, drag, SWING_MILLISECONDS } from './pointer.ts';
import type { Figure } from './timing.ts';

/** Presses a button, and counts the frames of the time that follows. */
function framesPerSecond(button: Locator, milliseconds: number): Promise<number> {
  return button.evaluate(async (element: HTMLElement, duration) => {
    const start = await new Promise<number>(requestAnimationFrame);
    element.click();
    let frames = 0;
    let now = start;
    for (; now - start < duration; frames++) now = await new Promise<number>(requestAnimationFrame);
    return (1000 * frames) / (now - start);
  }, milliseconds);
}

/** Milliseconds from a change of seed to the first new points of error against J, and to the last. */
function timeSweep(page: Page): Promise<number[]> {
  return page.evaluate(async () => {
    const figure = document.querySelector('[data-figure=error-vs-j]') as Element;
    const before = figure.querySelector('svg.chart')?.innerHTML;
    const start = performance.now();
    (document.querySelector('.bar > button') as HTMLElement).click();
    do await new Promise(requestAnimationFrame);
    while (figure.querySelector('svg.chart')?.innerHTML === before);
    const first = performance.now() - start;
    while (figure.ariaBusy === 'true') await new Promise((resolve) => setTimeout(resolve, 20));
    return [first, performance.now() - start];
  });
}

async function heapAfter(page: Page, swings: number): Promise<number> {
  const path = await alongTrack(page.getByRole('slider', { name: 'Privacy loss ε' }));
  await drag(page, path, swings * SWING_MILLISECONDS);
  await settled(page);
  const session = await page.context().newCDPSession(page);
  // The memory of typed arrays is counted as free only at the collection after theirs.
  for (let round = 0; round < 2; round++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

export async function benchPage(): Promise<Figure[]> {
  const site = await serveFolder('dist');
  const browser = await chromium.launch(launchOptions());
  const scripts = new Set<string>();
  const open = async (hash: string): Promise<Page> => {
    await browser.contexts().at(0)?.close();
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page
      .context()
      .on(
        'request',
        (request) => request.url().endsWith('.js') && scripts.add(request.url().replace(site.url, 'dist/')),
      );
    await page.goto(`${site.url}#${hash}`);
    await settled(page);
    return page;
  };
  try {
    let page = await open('');
    const size = sum([...scripts].map((path) => gzipSync(readFileSync(path)).length));
    const early = await heapAfter(page, 1);
    const late = await heapAfter(page, 12);

    const frameRow = async (
      what: string,
      hash: string,
      button: string,
      figure: string,
      milliseconds: number,
    ): Promise<Figure> => {
      page = await open(hash);
      await page.locator(`[data-figure=${figure}]`).evaluate((element) => element.scrollIntoView());
      const rates = [];
      for (let round = 0; round < 5; round++) {
        rates.push(
          await framesPerSecond(page.getByRole('button', { name: button, exact: true }), milliseconds),
        );
        await settled(page);
      }
      return [what, `${median(rates)?.toFixed(0)} frames a second`, '50'];
    };

    const sweepRow = async (what: string, methods: string[], metric = 'wasserstein'): Promise<Figure> => {
      page = await open(`data=beta&methods=${methods.join()}&metric=${metric}`);
      await page.locator('[data-figure=error-vs-j]').scrollIntoViewIfNeeded();
      const runs = [await timeSweep(page), await timeSweep(page), await timeSweep(page)];
      const [first, last] = [0, 1].map((i) => ((median(runs, (run) => run[i]) ?? NaN) / 1000).toFixed(2));
      return [what, `first points in ${first} s, complete in ${last} s`, '0.3 s, 3 s'];
    };
    return [
      await frameRow('the collection playing', '', 'Replay', 'collection', 4500),
      await frameRow(
        'the cdf and coefficients gliding, during a sweep',
        'data=beta&n=1000000000',
        'Run again',
        'cdf',
        300,
      ),
      await frameRow('the lesson’s coin', 'view=lesson', 'Toss again', 'coin', 1000),
      await frameRow('the lesson’s crowd playing', 'view=lesson&step=7', 'Play', 'crowd', 12_000),
      await sweepRow(
        'error against J: `wavelet` and all baselines',
        METHOD_IDS.filter((id) => !METHODS[id].isOurs),
      ),
      await sweepRow('error against J: all methods', METHOD_IDS),
      await sweepRow('the same for the 99th percentile', METHOD_IDS, 'p99'),
      ['first screen’s JavaScript, worker included', `${(size / 1000).toFixed(0)} kB gzipped`, '200 kB'],
      [
        'page’s heap after 13 swings of ε against 1',
        `${(late / 1e6).toFixed(1)} MB against ${(early / 1e6).toFixed(1)} MB`,
        'within 10%',
      ],
    ];
  } finally {
    await browser.close();
    site.close();
  }
}
