// Makes the README's GIFs, through the Share dialog, the picture of the social card, and the manual's screenshots.
import type { Page } from '@playwright/test';
import { settled, withPage } from './support/page.ts';

const GIFS = [
  { file: 'collection.gif', hash: '', figure: 'collection', title: 'What do they earn? Nobody has to tell.' },
  {
    file: 'map.gif',
    hash: '#v=1&map=forecast&resample=1&grid=8192',
    figure: 'error-map',
    title: 'More people make finer detail worth asking for',
  },
];

await withPage({ width: 1200, height: 630 }, async (page, open) => {
  await open('');
  await page.addStyleTag({
    content: '.bar, .masthead > :not(h1), .figure-actions, figure + figure { display: none !important }',
  });
  await page.screenshot({ path: 'public/social-card.png' });

  for (const { file, hash, figure, title } of GIFS) {
    await open(hash);
    await page.getByRole('button', { name: 'Share', exact: true }).click();
    await page.getByRole('radio', { name: /GitHub/ }).check();
    await page.getByLabel('Show').selectOption(figure);
    await page.getByText('Title and theme').click();
    await page.getByLabel('Title').fill(title);
    const [gif] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: /^Download the GIF \(/ }).click(),
    ]);
    await gif.saveAs(`docs/${file}`);
  }
});

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).click();

const TABLE = Array.from(
  { length: 400 },
  (_, i) => `${i + 1},${['North', 'South'][i % 2]},${5 + ((i * 7) % 23) + ((i * 13) % 31)}`,
);

const SCREENSHOTS: Record<string, [hash: string, prepare?: (page: Page) => Promise<unknown>]> = {
  explore: ['', (page) => page.locator('[data-figure=cdf]').evaluate((cdf) => cdf.scrollIntoView())],
  tradeoffs: ['#view=tradeoffs&map=forecast&methods=wavelet'],
  lesson: ['#view=lesson&step=again&try=arrived:24'],
  poll: [
    '#view=poll',
    async (page) => {
      await press(page, 'Start the poll');
      await page.getByPlaceholder('https://example.org/ldp/').fill('https://example.org/ldp/');
      await page.keyboard.press('Enter');
    },
  ],
  lab: ['#view=lab', (page) => press(page, 'Puzzle 2').then(() => settled(page))],
  share: ['#methods=wavelet', (page) => press(page, 'Share')],
  import: [
    '',
    (page) =>
      page.locator('input[type=file]').setInputFiles({
        name: 'made-up-commutes.csv',
        mimeType: 'text/csv',
        buffer: Buffer.from(['id,campus,minutes', ...TABLE].join('\n')),
      }),
  ],
};
const DRAWING_MILLISECONDS = 3000;

await withPage({ width: 1366, height: 768 }, async (page, open) => {
  for (const [name, [hash, prepare]] of Object.entries(SCREENSHOTS)) {
    await open(hash);
    await prepare?.(page);
    await page.waitForTimeout(DRAWING_MILLISECONDS);
    await page.screenshot({ path: `docs/pictures/${name}.png` });
  }
});
