import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/support/browser.ts';

/** Each view's main flows, which `npm test` runs. Every other test is in the exhaustive project. */
const MAIN =
  /(?<!-)\b(explore|dragging|import|lab|lesson|statistics|tradeoffs|poll|join|translator)\.spec\.ts(?!.*@exhaustive)/;

export default defineConfig({
  testDir: 'test/browser',
  globalSetup: './test/browser/serve.ts',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: '100%',
  fullyParallel: true,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  projects: [
    { name: 'main', grep: MAIN },
    { name: 'exhaustive', grepInvert: MAIN },
  ],
  use: {
    baseURL: process.env.SITE_URL,
    viewport: { width: 1366, height: 768 },
    // motion.spec.ts turns it back on. Elsewhere, every page would take five seconds to settle.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    launchOptions: launchOptions({ prefersShell: true }),
  },
});
