import { defineConfig } from '@playwright/test';

/** Playwright only runs these tests. The system's own browsers are driven through WebDriver. */
export default defineConfig<object, { engine: string }>({
  testDir: 'test/engines',
  globalSetup: ['./test/engines/support/install.ts', './test/browser/serve.ts'],
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // The page uses every core for its sweeps.
  workers: 1,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  projects: ['webkit', 'firefox'].map((engine) => ({ name: engine, use: { engine } })),
});
