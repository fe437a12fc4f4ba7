// The part of `@bylaw/core/internal` that Bylaw's own adapters share. It is no public API either.
export { isThenable } from './base/lookup.js';
export { after, attempt, fromApp, mapAtOnce, mapInTurn, type MaybePromise } from './base/wait.js';
export { useDictionaryMode } from './hosts/express/dictionary-mode.js';
export { interceptReply } from './hosts/fastify/intercept.js';
export { fastifyPrivate } from './hosts/fastify/private.js';
export { checkRoutedMethod, fillRoutePath } from './hosts/fastify/routing.js';
export { schemasOf } from './hosts/fastify/schema.js';
export { isBlob, isFetchResponse, withFetchBodies } from './hosts/fetch/bodies.js';
export { admitThen, createGuards, describeGuard } from './hosts/guards.js';
export { guardsAmong, routeEntry, UNKNOWN_PATH } from './hosts/inventory.js';
export { dropStaleHeaders, headOf, refuseEncoded } from './hosts/node/head.js';
export { snapshotBody } from './hosts/snapshot.js';
export { pipelineFor } from './pipeline/pipeline.js';
export { chainRedactions, NotAListError, redactWithOrigins } from './redact/body.js';
export type { RedactBody } from './redact/body.js';
export { isDeferred, withClasses } from './redact/classes/restore.js';
export { declaresJson, type BodyHead } from './redact/head.js';
export { originOf, reportSuccessor, type Origin, type Trace } from './redact/trace.js';
