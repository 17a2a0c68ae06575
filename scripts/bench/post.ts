import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { median } from 'd3-array';
import sirv from 'sirv';
import { listen } from '../../src/cli/serve.ts';
import { sum } from '../../src/ldp/numeric/arrays.ts';
import { launchOptions } from '../support/browser.ts';
import {
  countWorkers,
  PHONE,
  postOf,
  postSettled,
  SIX_FIGURES,
  SNIPPETS,
  watchMovement,
} from '../support/post.ts';
import type { Figure } from './timing.ts';

const LAPTOP = { width: 1366, height: 768 };
const REST_MILLISECONDS = 20_000;
/** As on a phone's network, the post is painted before the element's script has come. */
const SCRIPT_MILLISECONDS = 500;
const ROUNDS = 3;

/** In a browser of its own, so that nothing is cached and no memory is left over. */
async function inNewBrowser<Result>(
  viewport: typeof LAPTOP,
  use: (page: Page, browser: Browser) => Promise<Result>,
): Promise<Result> {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport, isMobile: viewport === PHONE });
    page.setDefaultTimeout(300_000);
    // The compiler wraps named functions in a call of this.
    await page.addInitScript('window.__name = (named) => named');
    return await use(page, browser);
  } finally {
    await browser.close();
  }
}

/** The resident megabytes of the largest renderer, as Linux counts them. */
async function rendererMemory(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const kilobytesOf = ({ id }: { id: number }): number =>
    Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(kilobytesOf)) / 1024;
}

/** Scrolls from the top to the last figure, half a screen at a time. */
async function readThrough(page: Page): Promise<void> {
  const step = (): boolean => {
    scrollBy(0, innerHeight / 2);
    return (document.getElementById('end')?.getBoundingClientRect().top ?? 0) > innerHeight;
  };
  do await page.waitForTimeout(600);
  while (await page.evaluate(step));
  await postSettled(page, SIX_FIGURES.length);
}

async function onPhone(url: string): Promise<number[]> {
  const visit = <Result>(hash: string, use: (page: Page) => Promise<Result>): Promise<Result> =>
    inNewBrowser(PHONE, async (page) => {
      await page.addInitScript(watchMovement);
      await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
      await page.goto(url + hash);
      return use(page);
    });
  const offset = await visit('#end', async (page) => {
    await postSettled(page, SIX_FIGURES.length);
    return Math.abs((await page.locator('#end').boundingBox())?.y ?? NaN);
  });
  return visit('', async (page) => {
    await readThrough(page);
    const shifts = await Promise.all(
      page.frames().map((frame) => frame.evaluate(() => window.movement.shift)),
    );
    return [offset, shifts[0], sum(shifts.slice(1)), await page.evaluate(() => 100 * window.movement.change)];
  });
}

const onLaptop = (url: string, blank: string): Promise<number[]> =>
  inNewBrowser(LAPTOP, async (page, browser) => {
    await page.goto(blank);
    const before = await rendererMemory(browser);
    const workers = await countWorkers(page);
    await page.goto(url);
    await readThrough(page);
    await page.waitForTimeout(REST_MILLISECONDS);
    return [workers.most, page.workers().length, (await rendererMemory(browser)) - before];
  });

const ROWS: [what: string, digits: number, unit: string, target: string][] = [
  ['a link to a heading lands off by', 0, ' px', '50 px'],
  ['layout shift of the post', 3, '', '0.02'],
  ['layout shift inside its figures, summed', 3, '', ''],
  ['change in a figure’s height', 0, '%', '10%'],
  ['workers at once, with 8 cores', 0, '', '12'],
  ['workers left after 20 s', 0, '', '2'],
  ['memory above a post with no figure', 0, ' MB', '130 MB'],
];

/** What six figures cost their post, for each kind of snippet. */
export async function benchPost(): Promise<Figure[]> {
  const files = sirv('dist', { etag: true, maxAge: 600 });
  const blog = await listen((request, response) => {
    const serve = (): void =>
      files(request, response, () => {
        const snippet = SNIPPETS[decodeURI(request.url?.slice(1) ?? '')];
        const post = postOf(snippet ? SIX_FIGURES.map((keys) => snippet('/', keys)) : []);
        response.setHeader('Content-Type', 'text/html; charset=utf-8').end(post);
      });
    setTimeout(serve, request.url === '/element.js' ? SCRIPT_MILLISECONDS : 0);
  });
  const figures: Figure[] = [];
  try {
    for (const kind of Object.keys(SNIPPETS)) {
      const runs: number[][] = [];
      const url = blog.url + kind;
      while (runs.length < ROUNDS)
        runs.push([...(await onPhone(url)), ...(await onLaptop(url, `${blog.url}blank`))]);
      for (const [i, [what, digits, unit, target]] of ROWS.entries())
        figures.push([
          `${kind}: ${what}`,
          `${median(runs, (run) => run[i])?.toFixed(digits)}${unit}`,
          target,
        ]);
    }
    return figures;
  } finally {
    blog.close();
  }
}
