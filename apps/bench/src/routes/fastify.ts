import type { Server } from 'node:http';
import { bylaw, errorHandler } from '@bylaw/fastify';
import Fastify from 'fastify';
import { authenticate, checkByHand, enforcer, load, subjects } from './fixture.js';

export async function create(guarded: boolean): Promise<Server> {
  const app = Fastify();
  if (guarded) {
    const subject = bylaw({ enforcer, credentials: authenticate }).resource(subjects, {
      load: (request) => load(request.params.id),
    });
    app.setErrorHandler(errorHandler());
    const preHandler = subject.enforce('get_subject');
    app.get('/subjects/:id', { preHandler }, (request) => request.bylaw.target);
  } else {
    app.get<{ Params: { id: string } }>('/subjects/:id', async (request, reply) => {
      const answer = checkByHand(authenticate(), await load(request.params.id));
      return typeof answer === 'number' ? reply.code(answer).send() : answer;
    });
  }
  await app.ready();
  return app.server;
}
