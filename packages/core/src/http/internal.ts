// The part of `@bylaw/core/internal` that Bylaw's own adapters share. It is no public API either.
export { isThenable } from '../condition/lookup.js';
export { createGuards, describeGuard } from './guards.js';
export { declaresJson } from './intercept-body.js';
export { dropStaleMeasures, headOf, refuseEncoded } from './intercept-head.js';
export { guardsAmong, routeEntry, UNKNOWN_PATH } from './inventory.js';
export { filterFetchResponse, isFetchResponse } from './reply/fetch-response.js';
export { interceptReply } from './reply/intercept.js';
export { fastifyInternal } from './reply/internal.js';
export { fillRoutePath } from './reply/path.js';
export { checkRoutedMethod } from './statements/message.js';
