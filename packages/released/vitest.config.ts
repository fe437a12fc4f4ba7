import { project } from '../../vitest.base.ts';

export default project({ name: 'released', include: ['test/*.test.ts'], testTimeout: 120_000 });
