import type { Admission, BylawState, Route } from '@bylaw/core/http';
import { admitThen, checkRoutedMethod, interceptReply } from '@bylaw/core/internal/http';
import type { FastifyReply } from 'fastify';
import { requireValidationFirst } from './placement.js';
import type { Guard, RouteRequest } from './types.js';

/** Turns a route of the pipeline into a hook. It takes a callback, so as to need no promise. */
export function createGuard(route: Route<RouteRequest, string>): Guard {
  function enter(reply: FastifyReply, { state, restore, filter }: Admission<string>): void {
    const request = reply.request as RouteRequest;
    if (state.target ?? state.change ?? state.grant) requireValidationFirst(request);
    request.bylaw = state as unknown as BylawState;
    if (restore) request.body = restore(request.body);
    if (filter) interceptReply(reply, filter, (error) => answerFailure(reply, error));
  }

  return function bylawGuard(request, given, done) {
    if (typeof done !== 'function') {
      throw new TypeError('A guard must be a preHandler, preValidation or onRequest hook.');
    }
    const reply = given as FastifyReply;
    const { method, routeOptions } = request as RouteRequest;
    // Fastify catches what a hook throws.
    checkRoutedMethod(method, routeOptions.method);
    const admit = (): ReturnType<typeof route.admit> => route.admit(request as RouteRequest);
    // Fastify can throw from `done`, and after a wait nothing else is left to catch that.
    admitThen(admit, (admission) => enter(reply, admission), done)?.catch((error: unknown) =>
      answerFailure(reply, error),
    );
  };
}

function answerFailure(reply: FastifyReply, thrown: unknown): void {
  const error =
    thrown instanceof Error ? thrown : new Error('The response failed.', { cause: thrown });
  if (!reply.sent && !reply.raw.headersSent) {
    void reply.send(error);
    return;
  }
  // The reply is hijacked or under way, so no error handler can answer.
  reply.log.error({ err: error }, 'Bylaw could not send a response');
  if (!reply.raw.headersSent) reply.raw.writeHead(500).end();
}
