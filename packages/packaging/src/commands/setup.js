import { isBuilt, pnpm } from '../pnpm.js';

if (!isBuilt) pnpm(['--silent', 'run', 'boot']);
