import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'cli-services',
    include: ['test/services/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
