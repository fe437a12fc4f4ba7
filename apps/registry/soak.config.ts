import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { root: import.meta.dirname, include: ['test/soak/*.soak.ts'], testTimeout: 4_800_000 },
});
