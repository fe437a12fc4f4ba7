export type { ListOptions, ProblemDetails } from '@bylaw/core/http';
export { bylaw } from './bylaw.js';
export { errorHandler } from './error-handler.js';
export type {
  Auth,
  BylawOptions,
  BylawState,
  Collection,
  EnforceOptions,
  ResourceGuards,
  RouteContext,
  StatementOptions,
} from './types.js';
