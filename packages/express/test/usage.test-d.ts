import {
  createEnforcer,
  defineResource,
  type Change,
  type Filter,
  type Resource,
} from '@bylaw/core';
import express, { type Request } from 'express';
import { expectTypeOf, test } from 'vitest';
import { bylaw, errorHandler, type ResourceGuards } from '../src/index.js';

interface Subject {
  id: string;
}
declare const subjects: Resource;
declare function find(id: string): Promise<Subject | undefined>;

const enforcer = createEnforcer({
  defaults: [
    { name: 'get_subject', rule: '@' },
    { name: 'modify_subject', rule: '!' },
  ],
});
const auth = bylaw({ enforcer, credentials: (req) => ({ user_id: req.get('x-user') }) });
const subject = auth.resource(subjects, { load: (req) => find(req.params.id) });

test('a loader can name its parameters', () => {
  auth.resource(subjects, { load: (req: Request<{ key: string }>) => find(req.params.key) });
});

test("action names are the enforcer's", () => {
  subject.enforce('get_subject', { list: { each: 'modify_subject' }, hide: 'get_subject' });
  // @ts-expect-error -- no such action
  subject.enforce(['get_subject', 'modify_subjcet']);
  // @ts-expect-error -- no such action
  subject.enforce('get_subject', { hide: 'get_subjcet' });
  // @ts-expect-error -- no such action
  auth.enforce('get_subjcet');
  // @ts-expect-error -- no such action
  subject.enforce('get_subject', { list: { each: 'get_subjcet' } });
});

test('an enforcer without defaults takes any name', () => {
  bylaw({ enforcer: createEnforcer({ rules: {} }) }).enforce('any', { list: { each: 'other' } });
});

test('handlers keep their types beside a guard', () => {
  const app = express();
  app.use(auth.enforce(['get_subject', 'modify_subject']));
  app.put('/subjects/:id', subject.enforce('modify_subject'), (req, res) => {
    expectTypeOf(req.params).toEqualTypeOf<{ id: string }>();
    expectTypeOf(req.bylaw.change.value).toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf(subject.loaded(req)).toEqualTypeOf<Subject>();
    res.json([req.bylaw.target.id, req.bylaw.credentials.user_id]);
  });
  app.use(errorHandler());
});

test('statements type their loaders and their state', () => {
  const guard = auth.statements({
    resources: {
      subjects: {
        resource: subjects,
        path: '/v2.0/subjects',
        load(ids, req) {
          expectTypeOf(req).toEqualTypeOf<Request>();
          return Promise.all(ids.map(find));
        },
      },
    },
  });
  express()
    .use('/v2.0', guard)
    .post('/', (req) => {
      expectTypeOf(req.bylaw.grant.statement).toEqualTypeOf<string>();
      expectTypeOf(req.bylaw.filter()).toEqualTypeOf<Filter>();
      expectTypeOf(req.bylaw.changes).toEqualTypeOf<readonly Change[]>();
    });
  // @ts-expect-error -- a collection needs its path
  auth.statements({ resources: { subjects: { resource: subjects } } });
});

test('`context` gets the request and the credentials, and gives an object', () => {
  bylaw({
    enforcer,
    context(req, credentials) {
      expectTypeOf(credentials).toEqualTypeOf<Readonly<Record<string, unknown>>>();
      expectTypeOf(req.ip).toEqualTypeOf<string | undefined>();
      return Promise.resolve({ ip: req.ip });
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
const user = auth.resource(users, { load: (req) => find(req.params.id) });

test("a handler finds the loader's type in `target`, and the resource's in `change`", () => {
  express().patch('/:id', user.enforce('modify_subject'), (req) => {
    expectTypeOf(user.state(req).target).toEqualTypeOf<Subject>();
    expectTypeOf(user.state(req).change).toEqualTypeOf<Change<User>>();
    expectTypeOf(user.state(req).changes).toEqualTypeOf<readonly Change<User>[]>();
    expectTypeOf(subject.state(req).change).toEqualTypeOf<Change<Subject>>();
    expectTypeOf(auth.resource(users).state(req).change).toEqualTypeOf<Change<User>>();
    expectTypeOf(req.bylaw.change.data).toEqualTypeOf<Record<string, unknown>>();
  });
});

test('guards with types go where those without do', () => {
  expectTypeOf(user).toExtend<ResourceGuards<object, 'get_subject'>>();
  expectTypeOf(subject).toExtend<ResourceGuards<object, 'get_subject'>>();
  expectTypeOf(auth.resource<Subject>(users).loaded).returns.toEqualTypeOf<Subject>();
  auth.statements({ resources: { users: { resource: users, path: '/users' } } });
});
