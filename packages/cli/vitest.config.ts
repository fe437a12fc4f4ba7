import { project } from '../../vitest.base.ts';

export default project({ name: 'cli', include: ['test/*.test.ts'], testTimeout: 60_000 });
