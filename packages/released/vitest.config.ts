import { defineProject } from 'vitest/config';

export default defineProject({
  test: { name: 'released', include: ['test/*.test.ts'], testTimeout: 120_000 },
});
