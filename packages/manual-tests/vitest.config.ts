import { project } from '../../vitest.base.ts';

export default project({ name: 'manual', testTimeout: 300_000 });
