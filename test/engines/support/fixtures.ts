import { writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { startChromium, startFirefox } from './puppeteer.ts';
import { tabOf } from './tab.ts';
import { startWebKit } from './webkit.ts';

export { expect };

export const ENGINES = { webkit: startWebKit, firefox: startFirefox, chromium: startChromium };

async function withTab(engine, use, hasMotion = false) {
  const tab = tabOf(await ENGINES[engine](hasMotion));
  await use(tab);
  await tab.close();
}

export const test = base.extend({
  engine: ['webkit', { option: true, scope: 'worker' }],
  // With motion, every visit to Explore takes five seconds to settle.
  hasMotion: [false, { option: true, scope: 'worker' }],
  sharedTab: [({ engine, hasMotion }, use) => withTab(engine, use, hasMotion), { scope: 'worker' }],
  /** A tab in the engine under test. It is pictured if the test fails. */
  async tab({ sharedTab }, use, info) {
    await sharedTab.renew();
    await use(sharedTab);
    if (info.status !== 'passed') writeFileSync(info.outputPath('failure.png'), await sharedTab.screenshot());
  },
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  chromiumTab: ({}, use) => withTab('chromium', use),
});

export const site = (hash = '') => `${process.env.SITE_URL}#${hash}`;

/** Writes a file for the current test, and gives its path. */
export function fileOf(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}
