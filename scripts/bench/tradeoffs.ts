import type { Page } from '@playwright/test';
import { median } from 'd3-array';
import type * as Library from '../../src/index.ts';
import { integers } from '../../src/ldp/numeric/arrays.ts';
import { bundled } from '../support/data-sets.ts';
import { withPage } from '../support/page.ts';
import { type Figure, race } from './timing.ts';

const ROUNDS = 3;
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
