import { defineProject } from 'vitest/config';

export default defineProject({
  test: {
    name: 'koa-types',
    typecheck: {
      enabled: true,
      only: true,
      include: ['test/*.test-d.ts'],
      tsconfig: 'test/tsconfig.json',
    },
  },
});
