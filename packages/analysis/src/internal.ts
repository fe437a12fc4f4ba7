// For the playground, which reads resources and tries them as policy tests do. It is no public API,
// and changes without notice.
export { ResourceReader } from './policy-tests/read-resources.js';
export { seenParts, type SeenPart } from './policy-tests/seen.js';
export { WatchedCaller } from './policy-tests/watched-caller.js';
export { factsOfWrite, outcomeOfError, readWrite } from './policy-tests/write.js';
export type { SentWrite, WriteOutcome } from './policy-tests/write.js';
