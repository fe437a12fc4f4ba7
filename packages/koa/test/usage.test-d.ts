import {
  createEnforcer,
  defineResource,
  type Change,
  type Filter,
  type Resource,
} from '@bylaw/core';
import Router from '@koa/router';
import Koa from 'koa';
import { expectTypeOf, test } from 'vitest';
import {
  bylaw,
  errorHandler,
  type BylawState,
  type ResourceGuards,
  type RouteContext,
} from '../src/index.js';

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
const auth = bylaw({ enforcer, credentials: (ctx) => ({ user_id: ctx.get('x-user') }) });
const subject = auth.resource(subjects, { load: (ctx) => find(ctx.params.id) });

test('a loader can name its parameters', () => {
  auth.resource(subjects, { load: (ctx: RouteContext<{ key: string }>) => find(ctx.params.key) });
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
  const router = new Router().put('/subjects/:id', subject.enforce('modify_subject'), (ctx) => {
    expectTypeOf(ctx.state.bylaw.change.value).toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf(subject.loaded(ctx)).toEqualTypeOf<Subject>();
    ctx.body = ctx.state.bylaw.target.id;
  });
  new Koa().use(errorHandler()).use(auth.enforce('get_subject')).use(router.routes());

  new Router<{ bylaw: BylawState }>().get('/:id', subject.enforce('get_subject'), (ctx) => {
    ctx.body = ctx.state.bylaw.target;
  });
});

test('statements type their loaders and their state', () => {
  const guard = auth.statements({
    resources: {
      subjects: {
        resource: subjects,
        path: '/v2.0/subjects',
        load(ids, ctx) {
          expectTypeOf(ctx).toEqualTypeOf<Koa.ParameterizedContext>();
          return Promise.all(ids.map(find));
        },
      },
    },
  });
  new Koa().use(guard).use((ctx) => {
    expectTypeOf(ctx.state.bylaw.grant.statement).toEqualTypeOf<string>();
    expectTypeOf(ctx.state.bylaw.filter()).toEqualTypeOf<Filter>();
    expectTypeOf(ctx.state.bylaw.changes).toEqualTypeOf<readonly Change[]>();
  });
  // @ts-expect-error -- a collection needs its path
  auth.statements({ resources: { subjects: { resource: subjects } } });
});

test('`context` gets the request and the credentials, and gives an object', () => {
  bylaw({
    enforcer,
    context(ctx, credentials) {
      expectTypeOf(credentials).toEqualTypeOf<Readonly<Record<string, unknown>>>();
      expectTypeOf(ctx.ip).toEqualTypeOf<string>();
      return Promise.resolve({ ip: ctx.ip });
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
const user = auth.resource(users, { load: (ctx) => find(ctx.params.id) });

test("a handler finds the loader's type in `target`, and the resource's in `change`", () => {
  new Router().patch('/:id', user.enforce('modify_subject'), (ctx) => {
    expectTypeOf(user.state(ctx).target).toEqualTypeOf<Subject>();
    expectTypeOf(user.state(ctx).change).toEqualTypeOf<Change<User>>();
    expectTypeOf(user.state(ctx).changes).toEqualTypeOf<readonly Change<User>[]>();
    expectTypeOf(subject.state(ctx).change).toEqualTypeOf<Change<Subject>>();
    expectTypeOf(auth.resource(users).state(ctx).change).toEqualTypeOf<Change<User>>();
  });
});

test('the guard of a resource with a type gives that to `ctx.state`', () => {
  const guard = user.enforce('modify_subject', { hide: true });
  new Router().patch('/:id', auth.enforce('get_subject'), guard, (ctx) => {
    expectTypeOf(ctx.state.bylaw.target.id).toEqualTypeOf<string>();
    expectTypeOf(ctx.state.bylaw.change.data.name).toEqualTypeOf<string | undefined>();
    expectTypeOf(ctx.state.bylaw.change.data).toExtend<Change<User>['data']>();
  });
  new Koa().use(guard).use((ctx) => {
    expectTypeOf(ctx.state.bylaw.target.id).toEqualTypeOf<string>();
  });
  expectTypeOf(guard).toExtend<Koa.Middleware>();
});

test("`ctx.state` has no loader's type on a route with its own target, or for a resource without a type", () => {
  const create = user.enforce('modify_subject', { target: (ctx) => ({ team: ctx.params.team }) });
  new Router()
    .post('/', create, (ctx) => {
      expectTypeOf(ctx.state.bylaw.target.id).toBeUnknown();
      expectTypeOf(ctx.state.bylaw.change.data.name).toEqualTypeOf<string | undefined>();
    })
    .put('/:id', subject.enforce('modify_subject'), (ctx) => {
      expectTypeOf(ctx.state.bylaw).toEqualTypeOf<BylawState>();
    });
  expectTypeOf(subject.enforce('get_subject')).toEqualTypeOf<Koa.Middleware>();
  expectTypeOf(user).toExtend<ResourceGuards<object, 'get_subject'>>();
  expectTypeOf(subject).toExtend<ResourceGuards<object, 'get_subject'>>();
});
