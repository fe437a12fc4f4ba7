export type { BylawState, Guards, Loaded } from './hosts/guards.js';
export { interceptResponse } from './hosts/node/intercept.js';
export type { RouteEntry } from './hosts/inventory.js';
export { createPipeline } from './pipeline/pipeline.js';
export { toProblem } from './pipeline/problem.js';
export type { Collection, StatementOptions } from './pipeline/statements/types.js';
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
} from './pipeline/types.js';
