import { project } from '../../vitest.base.ts';

export default project({
  name: 'analysis',
  env: { BYLAW_ROUNDS: process.env.BYLAW_ROUNDS ?? '0.2' },
});
