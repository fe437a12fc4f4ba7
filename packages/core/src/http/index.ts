export {
  createGuards,
  describeGuard,
  type BylawState,
  type Guards,
  type Loaded,
} from './guards.js';
export { declaresJson } from './intercept-body.js';
export { dropStaleMeasures, headOf, refuseEncoded } from './intercept-head.js';
export { interceptResponse } from './intercept.js';
export { guardsAmong, routeEntry, UNKNOWN_PATH, type RouteEntry } from './inventory.js';
export { createPipeline } from './pipeline.js';
export { toProblem } from './problem.js';
export { filterFetchResponse, isFetchResponse } from './reply/fetch-response.js';
export { interceptReply } from './reply/intercept.js';
export { fastifyInternal } from './reply/internal.js';
export { fillRoutePath } from './reply/path.js';
export { checkRoutedMethod } from './statements/message.js';
export type { Collection, StatementOptions } from './statements/types.js';
export type {
  AdapterOptions,
  Admission,
  Awaitable,
  Binding,
  ListOptions,
  Message,
  Pipeline,
  ProblemDetails,
  RequestState,
  ResourceOptions,
  ResponseHead,
  Route,
  RouteDefinition,
  RouteDescription,
  RouteOptions,
} from './types.js';
