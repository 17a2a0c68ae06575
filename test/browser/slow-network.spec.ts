import { behindSlowLine } from '../support/slow-line.ts';
import { expect, settled, test } from './support.ts';

const VIEWS = ['explore', 'tradeoffs', 'poll', 'lesson'];

test('every view opens at 400 kbit/s with no false alarm', async ({ context }) => {
  const opens = async (view) => {
    const line = await behindSlowLine(process.env.SITE_URL, 400_000);
    const page = await context.newPage();
    const ended = [];
    page.on('worker', (worker) => worker.on('close', () => ended.push(worker.url())));
    try {
      await page.goto(`${line.url}#view=${view}&trials=2`, { timeout: 120_000 });
      await page.locator('figure').first().waitFor({ timeout: 120_000 });
      await settled(page);
      if (view === 'lesson') {
        // The typesetter takes four seconds, and the code that a worker fetches for this step queues behind it.
        await page.getByText('The formula').click();
        await page.goto(`${line.url}#view=lesson&step=bins&try=trials:2`);
        await page.locator('[data-figure=bins]').waitFor();
        await settled(page);
      }
      await expect(page.getByText(/worker|could not be/), view).toHaveCount(0);
      expect(ended, view).toEqual([]);
    } finally {
      await page.close();
      line.close();
    }
  };
  await Promise.all(VIEWS.map(opens));
});
