import { defineConfig } from 'vitest/config';

// Not named vitest*.config.ts, so that `npm test` needs no browser.
export default defineConfig({
  test: {
    include: ['test/browser/*.test.ts'],
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
