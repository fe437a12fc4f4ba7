// The part of `@bylaw/core/internal` that Bylaw's own adapters share. It is no public API either.
export { isThenable } from './base/lookup.js';
export { after, attempt, fromApp, mapInTurn, type MaybePromise } from './base/wait.js';
export { isDeferred, originOf, withClasses } from './redact/classes/restore.js';
export { reportSuccessor, type Origin, type Redaction, type Trace } from './redact/trace.js';
export { chainRedactions, NotAListError, redactWithOrigins } from './redact/body.js';
export type { RedactBody, BodyHead } from './redact/body.js';
export { isBlob, isFetchResponse } from './hosts/fetch/bodies.js';
export { snapshotBody } from './pipeline/body/snapshot.js';
export { createGuards, describeGuard } from './hosts/guards.js';
export { declaresJson } from './hosts/node/chunks.js';
export { dropStaleMeasures, headOf, refuseEncoded } from './hosts/node/head.js';
export { guardsAmong, routeEntry, UNKNOWN_PATH } from './hosts/inventory.js';
export { interceptReply, schemasOf } from './hosts/fastify/intercept.js';
export { fastifyInternal } from './hosts/fastify/private.js';
export { fillRoutePath } from './hosts/fastify/path.js';
export { checkRoutedMethod } from './hosts/node/request.js';
