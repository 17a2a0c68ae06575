// Takes the README's picture of the built page.
import { chromium } from '@playwright/test';
import { serveFolder } from '../src/cli/serve.ts';
import { launchOptions } from './support/browser.ts';

const site = await serveFolder('dist');
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor: 1.5 });
await page.goto(site.url);
await page.locator('[data-figure=collection][aria-busy=false]').waitFor();
await page.screenshot({ path: 'docs/explore.png', clip: { x: 0, y: 0, width: 1366, height: 745 } });
await browser.close();
site.close();
