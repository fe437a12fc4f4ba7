export { loadEnforcer, type LoadOptions } from './load.js';
