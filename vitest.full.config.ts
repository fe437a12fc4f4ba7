import { defineConfig } from 'vitest/config';
import { FULL_TESTS, maxWorkers } from './vitest.base.ts';

// What `npm test` leaves out: each test file and each project with `.full` in its file's name.
export default defineConfig({
  test: {
    maxWorkers,
    projects: [
      {
        test: {
          name: 'full',
          include: [`{packages,apps}/${FULL_TESTS}`],
          testTimeout: 300_000,
          hookTimeout: 300_000,
        },
      },
      '{packages,apps}/*/vitest.full*.config.ts',
    ],
  },
});
