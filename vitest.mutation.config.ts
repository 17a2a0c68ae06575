import { defineConfig } from 'vitest/config';

/** The tests that Stryker runs. It needs Vite's module runner, under which the sampler is slow. */
export default defineConfig({
  test: {
    include: [
      'test/poll/{real-randomness,privacy,phone,inbox,listening,summary,formats}.test.ts',
      'test/ldp/privacy.test.ts',
    ],
    tags: [{ name: 'slow' }],
    testTimeout: 120_000,
  },
});
