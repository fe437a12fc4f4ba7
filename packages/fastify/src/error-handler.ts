import { RequestError } from '@bylaw/core';
import { toProblem } from '@bylaw/core/http';
import type { FastifyReply } from 'fastify';

/**
 * Answers Bylaw's refusals in the form of RFC 9457, and passes every other error on.
 *
 * @example
 * app.setErrorHandler(errorHandler());
 */
export function errorHandler(): (error: unknown, request: object, reply: object) => void {
  return function bylawErrorHandler(error, _request, given) {
    const reply = given as FastifyReply;
    if (error instanceof RequestError) {
      reply.code(error.status).headers(error.headers).type('application/problem+json');
      // As text, which a response schema for this status leaves alone.
      reply.send(JSON.stringify(toProblem(error)));
      return;
    }
    // Only an Error goes on to the next handler. Fastify sends anything else, with the status as it is.
    if (!(error instanceof Error)) reply.code(statusOf(error, reply));
    reply.send(error);
  };
}

function statusOf(thrown: unknown, reply: FastifyReply): number {
  const { statusCode, status } = Object(thrown) as Record<string, unknown>;
  const given = [statusCode, status, reply.statusCode].map(Number);
  return given.find((code) => code >= 400 && code <= 599) ?? 500;
}
