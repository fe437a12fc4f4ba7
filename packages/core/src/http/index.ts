export type { BylawState, Guards, Loaded } from './guards.js';
export { interceptResponse } from './intercept.js';
export type { RouteEntry } from './inventory.js';
export { createPipeline } from './pipeline.js';
export { toProblem } from './problem.js';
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
