import { defineConfig } from 'vitest/config';
import { maxWorkers } from './vitest.base.ts';

export default defineConfig({
  test: {
    maxWorkers,
    projects: ['{packages,apps}/*/vitest*.config.ts', '!**/vitest.full*'],
  },
});
