import type { Enforcer, Resource } from '@bylaw/core';
import Router from '@koa/router';
import Koa from 'koa';
import { expectTypeOf } from 'vitest';
import { bylaw, errorHandler, type BylawState, type RouteContext } from '../src/index.js';

interface Subject {
  id: string;
}
declare const enforcer: Enforcer<'get_subject' | 'modify_subject'>;
declare const subjects: Resource;
declare function find(id: string): Promise<Subject | undefined>;

const auth = bylaw({ enforcer, credentials: (ctx) => ({ user_id: ctx.get('x-user') }) });
const subject = auth.resource(subjects, { load: (ctx) => find(ctx.params.id) });
auth.resource(subjects, { load: (ctx: RouteContext<{ key: string }>) => find(ctx.params.key) });

// @ts-expect-error -- no such action
auth.enforce('get_subjcet');
// @ts-expect-error -- no such action
subject.enforce('get_subject', { list: { each: 'get_subjcet' } });

const router = new Router().put('/subjects/:id', subject.enforce('modify_subject'), (ctx) => {
  expectTypeOf(ctx.state.bylaw.change.value).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(subject.loaded(ctx)).toEqualTypeOf<Subject>();
  ctx.body = ctx.state.bylaw.target.id;
});
new Koa().use(errorHandler()).use(auth.enforce('get_subject')).use(router.routes());

new Router<{ bylaw: BylawState }>().get('/:id', subject.enforce('get_subject'), (ctx) => {
  ctx.body = ctx.state.bylaw.target;
});
