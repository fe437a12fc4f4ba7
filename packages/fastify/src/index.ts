export type { BylawState, ListOptions, ProblemDetails, RouteEntry } from '@bylaw/core/http';
export { bylaw } from './bylaw.js';
export { errorHandler } from './error-handler.js';
export { inventory } from './inventory.js';
export type {
  Auth,
  BylawOptions,
  Collection,
  EnforceOptions,
  Guard,
  ResourceGuards,
  RouteRequest,
  StatementOptions,
} from './types.js';
