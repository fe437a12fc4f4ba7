// The part of `@bylaw/core/internal` that needs Node. It is no public API either.
export { readConfig } from './config.js';
export { Files } from './files.js';
export { readPolicyFiles } from './read-policy-files.js';
