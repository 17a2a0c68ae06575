import { chromium, type Page } from '@playwright/test';
import { serveFolder } from '../../src/cli/serve.ts';
import { launchOptions } from './browser.ts';

const PATIENCE_MILLISECONDS = 300_000;

/** Waits until there is a figure, and none is busy. */
export async function settled(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector('figure') && !document.querySelector('figure[aria-busy=true]'),
    null,
    { timeout: PATIENCE_MILLISECONDS },
  );
}

/** Lends a browser's page of the built site. `open` shows a link's settings, and waits for its figures. */
export async function withPage(
  viewport: { width: number; height: number },
  use: (page: Page, open: (hash: string) => Promise<void>) => Promise<void>,
): Promise<void> {
  const site = await serveFolder('dist');
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport, reducedMotion: 'reduce' });
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    await use(page, async (hash) => {
      await page.goto('about:blank');
      await page.goto(site.url + hash);
      await settled(page);
    });
  } finally {
    await browser.close();
    site.close();
  }
}
