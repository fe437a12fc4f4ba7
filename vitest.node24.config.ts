import { defaultExclude, defineConfig } from 'vitest/config';
import { maxWorkers, project } from './vitest.base.ts';

if (!process.version.startsWith('v24.')) {
  throw new Error(`This is Node ${process.version}, not 24. Run "npm run test:node24".`);
}

export default defineConfig({
  test: {
    maxWorkers,
    projects: [
      project({ name: 'core on Node 24', root: 'packages/core', exclude: defaultExclude }),
      project({
        name: 'express on Node 24',
        root: 'packages/express',
        include: ['test/contract.test.ts'],
      }),
    ],
  },
});
