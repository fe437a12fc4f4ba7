export { interceptResponse } from './hosts/express/intercept.js';
export type { BylawState, Guards, Loaded } from './hosts/guards.js';
export type { RouteEntry } from './hosts/inventory.js';
export { createPipeline, type Binding, type Message } from './hosts/node/binding.js';
export type { Pipeline } from './pipeline/pipeline.js';
export { toProblem, type ProblemDetails } from './pipeline/problem.js';
export type { Collection, StatementOptions } from './pipeline/statements/types.js';
export type {
  AdapterOptions,
  Admission,
  Awaitable,
  ListOptions,
  RequestState,
  ResourceOptions,
  Route,
  RouteDefinition,
  RouteDescription,
  RouteOptions,
} from './pipeline/types.js';
export type { ResponseHead } from './redact/head.js';
