import { project } from '../../vitest.base.ts';

export default project({
  name: 'packaging',
  include: ['release-tests/*.test.ts'],
  testTimeout: 120_000,
});
