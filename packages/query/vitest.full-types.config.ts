import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'orm-types',
    globalSetup: 'test/types/generate.ts',
    typecheck: {
      enabled: true,
      only: true,
      include: ['test/types/*.test-d.ts'],
      tsconfig: 'test/types/tsconfig.json',
    },
  },
});
