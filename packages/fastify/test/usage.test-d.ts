import { createEnforcer, defineResource, type Change, type Resource } from '@bylaw/core';
import Fastify from 'fastify';
import { expectTypeOf, test } from 'vitest';
import { bylaw, errorHandler, inventory } from '../src/index.js';
import type { RouteEntry, RouteRequest } from '../src/index.js';

interface Subject {
  id: string;
}
declare const subjects: Resource;
declare function find(id: string): Promise<Subject | undefined>;

const enforcer = createEnforcer({ defaults: [{ name: 'get_subject', rule: '@' }] });
const auth = bylaw({ enforcer, credentials: (request) => ({ user_id: request.id }) });
const subject = auth.resource(subjects, { load: (request) => find(request.params.id) });

test('a loader can name its parameters', () => {
  auth.resource(subjects, {
    load: ({ params }: RouteRequest<{ key: string }>) => find(params.key),
  });
});

test("action names are the enforcer's", () => {
  // @ts-expect-error -- no such action
  subject.enforce('get_subjcet');
  // @ts-expect-error -- no such action
  auth.enforce('get_subject', { hide: 'get_subjcet' });
});

test('handlers keep their types beside a guard', () => {
  const app = Fastify().setErrorHandler(errorHandler()).addHook('preHandler', auth.statements());
  expectTypeOf(inventory(app)()).toEqualTypeOf<RouteEntry[]>();
  const preHandler = subject.enforce('get_subject');
  app.put<{ Params: { id: number } }>('/:id', { preHandler }, (request) => {
    expectTypeOf(request.params.id).toEqualTypeOf<number>();
    expectTypeOf(subject.loaded(request)).toEqualTypeOf<Subject>();
    expectTypeOf(request.bylaw.change.value).toEqualTypeOf<Record<string, unknown>>();
  });
  Fastify({ http2: true }).get('/', { onRequest: [preHandler] }, (request) => request.bylaw.target);
});

test('`context` gets the request and the credentials, and gives an object', () => {
  bylaw({
    enforcer,
    context(request, credentials) {
      expectTypeOf(credentials).toEqualTypeOf<Readonly<Record<string, unknown>>>();
      expectTypeOf(request.ip).toEqualTypeOf<string>();
      return Promise.resolve({ ip: request.ip });
    },
  });
  // @ts-expect-error -- not an object
  bylaw({ enforcer, context: () => true });
});

interface User {
  id: string;
  name: string;
  posts: { id: string }[];
}
const users = defineResource<User>({ name: 'user', core: ['id', 'name'] });
const user = auth.resource(users, { load: (request) => find(request.params.id) });

test("a handler finds the loader's type in `target`, and the resource's in `change`", () => {
  Fastify().patch('/:id', { preHandler: user.enforce('get_subject') }, (request) => {
    expectTypeOf(user.state(request).target).toEqualTypeOf<Subject>();
    expectTypeOf(user.state(request).change).toEqualTypeOf<Change<User>>();
    expectTypeOf(user.state(request).changes).toEqualTypeOf<readonly Change<User>[]>();
    expectTypeOf(subject.state(request).change).toEqualTypeOf<Change<Subject>>();
    expectTypeOf(auth.resource(users).state(request).change).toEqualTypeOf<Change<User>>();
    expectTypeOf(request.bylaw.change.data).toEqualTypeOf<Record<string, unknown>>();
  });
});
