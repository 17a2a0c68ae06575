import type { Page } from '@playwright/test';
import { median, quantile } from 'd3-array';
import type * as Library from '../../src/index.ts';
import { integers } from '../../src/ldp/arrays.ts';
import { bundled } from '../support/data-sets.ts';
import { withPage } from '../support/page.ts';
import { type Figure, race } from './timing.ts';

const ROUNDS = 3;
const MOVES = 120;
/** About the pace of a hand. */
const PAUSE_MILLISECONDS = 50;
const MAP_EPSILONS = [0.05, 0.1, 0.25, 0.5, 1, 2, 4, 7, 10];
const LAPTOP = { width: 1366, height: 768 };
const TALL_ENOUGH_FOR_ALL = { width: 1366, height: 3200 };
const MAP = '[data-figure=error-map]';

/** Seconds from the click on Trade-offs, in a fresh page whose first screen is done, until these figures are. */
async function timeOpening(
  page: Page,
  open: (hash: string) => Promise<void>,
  hash: string,
  figures: string,
): Promise<number> {
  await open(hash);
  return page.evaluate(async (wanted) => {
    const start = performance.now();
    (document.querySelector('nav a[href*=tradeoffs]') as HTMLElement).click();
    do await new Promise((resolve) => setTimeout(resolve, 20));
    while (
      !document.querySelector('[data-figure=error-map]') ||
      document.querySelector(`${wanted}[aria-busy=true]`)
    );
    return (performance.now() - start) / 1000;
  }, figures);
}

/** Times each of the moves from its input event to the end of the first frame in which a mark has changed. */
async function timeMoves(
  page: Page,
  event: string,
  mark: string,
  move: (i: number) => Promise<void>,
): Promise<number[]> {
  const latencies: number[] = [];
  for (let i = 0; i < MOVES; i++) {
    const timing = await page.evaluateHandle(
      ([type, selector]) => {
        const before = document.querySelector(selector)?.outerHTML;
        const done = new Promise<Event>((resolve) =>
          addEventListener(type, resolve, { once: true, capture: true }),
        ).then(async ({ timeStamp }) => {
          do await new Promise(requestAnimationFrame);
          while (document.querySelector(selector)?.outerHTML === before);
          // A message is handled only once this frame has been drawn.
          await new Promise((resolve) => {
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = resolve;
            port2.postMessage(0);
          });
          return performance.now() - timeStamp;
        });
        return { done };
      },
      [event, mark],
    );
    await move(i);
    latencies.push(await timing.evaluate(({ done }) => done));
    await page.waitForTimeout(PAUSE_MILLISECONDS);
  }
  return latencies;
}

const percentiles = (latencies: number[]): string =>
  `median ${median(latencies)?.toFixed(0)} ms, 95th percentile ${quantile(latencies, 0.95)?.toFixed(0)} ms`;

/** The map and the rest of Trade-offs, on the page's first data, beside the simulated map's trials in the library. */
export async function benchTradeoffs({ runTrials }: typeof Library): Promise<Figure[]> {
  const population = bundled('earnings');
  const mapTrials = (): unknown =>
    MAP_EPSILONS.map((epsilon) =>
      integers(0, 12).map((J) =>
        runTrials({ population, method: 'wavelet', epsilon, J, trials: 100, seed: 1 }),
      ),
    );
  const [yardstick] = await race([mapTrials], ROUNDS);
  const rows: Figure[] = [
    [
      'the simulated map’s trials in the library, on one core',
      `${(yardstick / 1000).toFixed(1)} s`,
      'the yardstick: 4.7 s',
    ],
  ];

  const openingRow = async (
    what: string,
    target: string,
    ...way: Parameters<typeof timeOpening>
  ): Promise<void> => {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push(await timeOpening(...way));
    rows.push([what, `${median(times)?.toFixed(1)} s`, target]);
  };
  await withPage(LAPTOP, async (page, open) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await openingRow('the simulated map', '5 s', page, open, '#methods=wavelet', MAP);
    await openingRow('opening the forecast map, until it is finished', '1 s', page, open, '', MAP);

    // The figures out of sight are still running, as they are when a reader first reaches for the map.
    const people = page.getByRole('slider', { name: 'People' });
    await people.focus();
    const moves = await timeMoves(page, 'input', `${MAP} .contour`, (i) =>
      page.keyboard.press(i % 30 < 15 ? 'ArrowLeft' : 'ArrowRight'),
    );
    rows.push(['a move of People, until the map is repainted', percentiles(moves), '100 ms']);

    await timeOpening(page, open, '', MAP);
    const box = await page.locator(`${MAP} .contour`).locator('xpath=../../*[@class="axis"]').boundingBox();
    if (!box) throw new Error('The map has no plot.');
    // Round an ellipse, by more than a stop of ε or of J at each move.
    const moveTo = (i: number): Promise<void> =>
      page.mouse.move(
        box.x + box.width * (0.5 + 0.45 * Math.cos(i / 3)),
        box.y + box.height * (0.5 + 0.45 * Math.sin(i / 3)),
      );
    await moveTo(-1);
    await page.mouse.down();
    const drags = await timeMoves(
      page,
      'pointermove',
      `${MAP} .measured:last-child > .chart-box:last-child .axis-title`,
      moveTo,
    );
    rows.push(['a drag on the map, until the run beside it is repainted', percentiles(drags), '50 ms']);
  });
  await withPage(TALL_ENOUGH_FOR_ALL, async (page, open) => {
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await openingRow('all of Trade-offs, as the bare address opens it', '18 s', page, open, '', 'figure');
    await openingRow(
      'all of Trade-offs, with the simulated map and both wavelet methods',
      '18 s',
      page,
      open,
      '#v=1',
      'figure',
    );
  });
  return rows;
}
