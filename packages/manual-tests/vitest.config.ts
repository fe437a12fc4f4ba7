import { defineProject } from 'vitest/config';

export default defineProject({ test: { name: 'manual', testTimeout: 300_000 } });
