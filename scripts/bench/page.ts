import { gzipSync } from 'node:zlib';
import { readFileSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { median, quantile } from 'd3-array';
import { serveFolder } from '../../src/cli/serve.ts';
import { sum } from '../../src/ldp/arrays.ts';
import { METHOD_IDS } from '../../src/ldp/methods.ts';
import { launchOptions } from '../support/browser.ts';
import type { Figure } from './timing.ts';

const settled = (page: Page): Promise<unknown> =>
  page.waitForFunction(
    () => document.querySelector('figure') && !document.querySelector('[aria-busy=true]'),
    null,
    { timeout: 120_000 },
  );

interface Moves {
  latencies: number[];
  longTasks: number[];
  duringSweep: number;
}

/** Steps the ε slider to and fro, timing each step from the input to the frame after both figures are current. */
function moveSlider(page: Page, count: number, pause: number): Promise<Moves> {
  return page.evaluate(
    async ([moves, wait]) => {
      const slider = document.querySelector('.dock input') as HTMLInputElement;
      const result: Moves = { latencies: [], longTasks: [], duringSweep: 0 };
      new PerformanceObserver((list) =>
        result.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
      ).observe({ type: 'longtask' });
      for (let move = 0; move < moves; move++) {
        if (document.querySelector('[data-figure=error-vs-j][aria-busy=true]')) result.duringSweep++;
        const start = performance.now();
        slider.stepUp(Math.floor((move + 20) / 40) % 2 ? -1 : 1);
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        do await new Promise(requestAnimationFrame);
        while (document.querySelector(':is([data-figure=cdf], [data-figure=coefficients])[aria-busy=true]'));
        await new Promise((resolve) => setTimeout(resolve));
        result.latencies.push(performance.now() - start);
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
      return result;
    },
    [count, pause],
  );
}

/** Milliseconds from a change of seed to the first new points of error against J, and to the last. */
function timeSweep(page: Page): Promise<number[]> {
  return page.evaluate(async () => {
    const figure = document.querySelector('[data-figure=error-vs-j]') as Element;
    const before = figure.querySelector('svg.chart')?.innerHTML;
    const start = performance.now();
    (document.querySelector('.controls .actions button') as HTMLElement).click();
    do await new Promise(requestAnimationFrame);
    while (figure.querySelector('svg.chart')?.innerHTML === before);
    const first = performance.now() - start;
    while (figure.ariaBusy === 'true') await new Promise((resolve) => setTimeout(resolve, 20));
    return [first, performance.now() - start];
  });
}

async function heapAfter(page: Page, moves: number): Promise<number> {
  await moveSlider(page, moves, 0);
  await settled(page);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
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
    const [early, late] = [await heapAfter(page, 100), await heapAfter(page, 900)];

    const sliderRow = async (what: string, hash: string): Promise<Figure> => {
      page = await open(`data=beta&n=10000000&${hash}`);
      // The pause is long enough for the next sweep to start.
      const { latencies, longTasks, duringSweep } = await moveSlider(page, 160, 250);
      const [middle, slow] = [0.5, 0.95].map((share) => quantile(latencies, share)?.toFixed(0));
      return [
        `${what} (${duringSweep} of ${latencies.length} moves during a sweep)`,
        `median ${middle} ms, 95th percentile ${slow} ms; ${longTasks.length} tasks over 50 ms`,
        '50 ms; none',
      ];
    };

    const sweepRow = async (what: string, methods: string[]): Promise<Figure> => {
      page = await open(`data=beta&methods=${methods.join()}`);
      const runs = [await timeSweep(page), await timeSweep(page), await timeSweep(page)];
      const [first, last] = [0, 1].map((i) => ((median(runs, (run) => run[i]) ?? NaN) / 1000).toFixed(2));
      return [what, `first points in ${first} s, complete in ${last} s`, '0.3 s, 3 s'];
    };
    return [
      await sliderRow('ε slider to painted figures, n = 10⁷, both estimators and the band', ''),
      await sliderRow('the same with `wavelet` alone and no band', 'methods=wavelet&band=0'),
      await sweepRow(
        'error against J: `wavelet` and all nine baselines',
        METHOD_IDS.filter((id) => id !== 'wavelet-refined'),
      ),
      await sweepRow('the same with `wavelet-refined` too', METHOD_IDS),
      ['first screen’s JavaScript, worker included', `${(size / 1000).toFixed(0)} kB gzipped`, '170 kB'],
      [
        'page’s heap after 1,000 slider moves against 100',
        `${(late / 1e6).toFixed(1)} MB against ${(early / 1e6).toFixed(1)} MB`,
        'within 10%',
      ],
    ];
  } finally {
    await browser.close();
    site.close();
  }
}
