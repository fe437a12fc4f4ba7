// The part of `@bylaw/core/internal` that Bylaw's own adapters share. It is no public API either.
export { isThenable } from '../condition/lookup.js';
export { after } from '../redact/after.js';
export { isDeferred, originOf, withClasses } from '../redact/classes.js';
export { reportSuccessor, type Origin, type Redaction, type Trace } from '../redact/trace.js';
export { chainFilters, NotAListError, redactBody } from './body-filter.js';
export type { BodyFilter, BodyHead } from './body-filter.js';
export { isBlob, isFetchResponse } from './fetch-body.js';
export { snapshotBody } from './body/snapshot.js';
export { createGuards, describeGuard } from './guards.js';
export { declaresJson } from './intercept-body.js';
export { dropStaleMeasures, headOf, refuseEncoded } from './intercept-head.js';
export { guardsAmong, routeEntry, UNKNOWN_PATH } from './inventory.js';
export { interceptReply, schemasOf } from './reply/intercept.js';
export { fastifyInternal } from './reply/internal.js';
export { fillRoutePath } from './reply/path.js';
export { checkRoutedMethod } from './statements/message.js';
