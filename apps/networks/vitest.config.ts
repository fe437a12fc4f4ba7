import { defineProject } from 'vitest/config';

export default defineProject({
  test: { name: 'networks', testTimeout: 30_000, hookTimeout: 30_000 },
});
