export type { BylawState, ListOptions, ProblemDetails, RouteEntry } from '@bylaw/core/http';
export { bylaw } from './bylaw.js';
export { errorHandler } from './error-handler.js';
export { inventory } from './inventory.js';
export type {
  Auth,
  BylawOptions,
  Collection,
  EnforceOptions,
  ResourceGuards,
  RouteContext,
  StatementOptions,
  TypedResourceGuards,
} from './types.js';
