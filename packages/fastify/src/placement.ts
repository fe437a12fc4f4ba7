import { fastifyPrivate } from '@bylaw/core/internal/http';
import type { FastifyRequest } from 'fastify';

const DECIDED = Symbol('decided');

type Request = Pick<FastifyRequest, 'routeOptions'> & { [DECIDED]?: true };

/**
 * Validation coerces, removes and adds values. After a guard, it would hand the handler a body or
 * an id that no check saw, and take away what a replace has put back.
 *
 * A hook is not told where it stands. So the route gets a first `preHandler` hook, which fails any
 * request that a guard has decided by then.
 */
export function requireValidationFirst(request: Request): void {
  const { body, params, querystring, headers } = request.routeOptions.schema ?? {};
  if ((body ?? params ?? querystring ?? headers) === undefined) return;
  request[DECIDED] = true;
  fastifyPrivate.prependPreHandler(request, refuseDecided);
}

function refuseDecided(request: Request, _reply: unknown, done: (error?: Error) => void): void {
  if (!request[DECIDED]) return done();
  done(
    new Error(
      "A guard ran before this route's schema, which can change what it checked. Make it a preHandler hook.",
    ),
  );
}
