import { STATUS_CODES } from 'node:http';
import { ClientError, exposedProblem, INTERNAL_PROBLEM } from 'bylaw-example-kit';
import type { Middleware } from 'koa';

/** Gives the service's own errors the form of RFC 9457, which Bylaw's refusals have. */
export function problems(): Middleware {
  return async (ctx, next) => {
    try {
      await next();
      if (ctx.status === 404 && ctx.body == null) throw new ClientError(404, 'No such route.');
    } catch (error) {
      const known = exposedProblem(error);
      if (!known) ctx.app.emit('error', error, ctx);
      const problem = known ?? INTERNAL_PROBLEM;
      ctx.status = problem.status;
      ctx.body = { title: STATUS_CODES[problem.status], ...problem };
      ctx.type = 'application/problem+json';
    }
  };
}

/** The parser does not mark a fault in the JSON, or in its compression, as the client's. */
export function refuseBody(error: Error): never {
  const status = exposedProblem(error)?.status ?? 400;
  throw new ClientError(status, `The body cannot be read: ${error.message}`);
}
