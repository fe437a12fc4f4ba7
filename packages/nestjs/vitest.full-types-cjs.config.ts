import { defineProject } from 'vitest/config';

export default defineProject({
  // Vite leaves .cts files alone, and Vitest has to parse them to find the tests.
  oxc: { include: /\.c?ts$/ },
  test: {
    name: 'nestjs-types-cjs',
    typecheck: {
      enabled: true,
      only: true,
      include: ['test/types/*.test-d.cts'],
      tsconfig: 'test/types/tsconfig.cjs.json',
    },
  },
});
