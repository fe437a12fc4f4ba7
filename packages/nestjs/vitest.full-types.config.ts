import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'nestjs-types-esm',
    typecheck: {
      enabled: true,
      only: true,
      include: ['test/types/*.test-d.mts'],
      tsconfig: 'test/types/tsconfig.json',
    },
  },
});
