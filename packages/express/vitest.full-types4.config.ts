import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'express-types-4',
    typecheck: {
      enabled: true,
      only: true,
      include: ['test/*.test-d.ts'],
      tsconfig: 'test/tsconfig.express4.json',
    },
  },
});
