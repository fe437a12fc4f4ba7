import { project } from '../../vitest.base.ts';

export default project({
  name: 'orms',
  include: ['test/*.test.ts'],
  testTimeout: 120_000,
  hookTimeout: 120_000,
});
