import { defineConfig } from '@playwright/test';

/** Playwright only runs these tests. The system's own browsers are driven through WebDriver. */
export default defineConfig<object, { engine: string }>({
  testDir: '.',
  globalSetup: ['./support/install.ts', '../browser/serve.ts'],
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: '100%',
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  // One worker each, since two virtual screens that start together can pick the same number.
  projects: [
    ...['webkit', 'firefox'].map((engine) => ({ name: engine, workers: 1, use: { engine } })),
    // Each engine enforces the Lab's sandbox in its own way.
    { name: 'chromium', testMatch: 'lab-guards.spec.ts', workers: 1, use: { engine: 'chromium' } },
  ],
});
