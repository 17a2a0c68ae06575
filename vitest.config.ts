import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    tags: [{ name: 'slow', description: 'Left out of test:quick.' }],
    maxWorkers: '100%',
    isolate: false,
    testTimeout: 120_000,
    // The module runner turns imports into getters, which makes the samplers' inner loops several times slower.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: ['--import', 'tsx'],
  },
});
