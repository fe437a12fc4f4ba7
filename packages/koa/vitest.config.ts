import { defineProject } from 'vitest/config';

export default defineProject({ test: { name: 'koa', testTimeout: 30_000 } });
