import { RequestError } from '@bylaw/core';
import { toProblem } from '@bylaw/core/http';
import type { Middleware } from 'koa';

/**
 * Answers Bylaw's refusals in the form of RFC 9457, and throws every other error on.
 *
 * @example
 * app.use(errorHandler()); // before the routes
 */
export function errorHandler(): Middleware {
  return async function bylawErrorHandler(ctx, next) {
    try {
      await next();
    } catch (error) {
      if (!(error instanceof RequestError) || ctx.headerSent) throw error;
      // A handler that meant to write the response itself has not done so.
      ctx.respond = true;
      ctx.status = error.status;
      ctx.set(error.headers);
      ctx.body = toProblem(error);
      ctx.type = 'application/problem+json';
    }
  };
}
