import { build } from '../pnpm.js';

build(process.argv.slice(2));
