export { loadEnforcer } from './load.js';
export type { LoadOptions } from './options.js';
