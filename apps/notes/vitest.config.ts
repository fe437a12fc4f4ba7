import { defineProject } from 'vitest/config';

export default defineProject({ test: { name: 'notes', testTimeout: 30_000 } });
