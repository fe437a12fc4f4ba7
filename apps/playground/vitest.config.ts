import { project } from '../../vitest.base.ts';

export default project({ name: 'playground', include: ['src/**/*.test.ts'] });
