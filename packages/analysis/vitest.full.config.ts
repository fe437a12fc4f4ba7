import { project } from '../../vitest.base.ts';

// With the whole number of cases. `npm test` runs a fifth.
export default project({
  name: 'analysis-full',
  include: ['test/*-brute-force.test.ts'],
  testTimeout: 300_000,
});
