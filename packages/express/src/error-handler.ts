import { RequestError } from '@bylaw/core';
import { toProblem } from '@bylaw/core/http';
import type { ErrorRequestHandler } from 'express';

/**
 * Answers Bylaw's refusals in the form of RFC 9457, and passes every other error on.
 *
 * @example
 * app.use(errorHandler()); // after the routes
 */
export function errorHandler(): ErrorRequestHandler {
  return function bylawErrorHandler(error: unknown, _req, res, next) {
    if (!(error instanceof RequestError) || res.headersSent) {
      next(error);
      return;
    }
    res.status(error.status).set(error.headers).type('application/problem+json');
    res.json(toProblem(error));
  };
}
