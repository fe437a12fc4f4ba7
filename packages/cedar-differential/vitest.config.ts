import { project } from '../../vitest.base.ts';

export default project({ name: 'cedar-differential', include: ['test/*.test.ts'] });
