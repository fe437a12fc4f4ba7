import { project } from '../../vitest.base.ts';

export default project({ name: 'redis', include: ['test/*.test.ts'] });
