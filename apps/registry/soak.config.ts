import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { root: import.meta.dirname, include: ['test/soak/*.soak.ts'], testTimeout: 1_200_000 },
});
