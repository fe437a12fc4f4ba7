import { defineProject } from 'vitest/config';

export default defineProject({
  test: { name: 'packaging', include: ['release-tests/*.test.ts'], testTimeout: 120_000 },
});
