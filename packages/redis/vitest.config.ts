import { defineProject } from 'vitest/config';

export default defineProject({
  test: { name: 'redis', include: ['test/*.test.ts'], testTimeout: 30_000 },
});
