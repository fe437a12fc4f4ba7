import { defineProject } from 'vitest/config';

export default defineProject({
  test: { name: 'playground', include: ['src/**/*.test.ts'], testTimeout: 30_000 },
});
