import { createServer, type Server } from 'node:http';
import { bylaw } from '@bylaw/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { authenticate, checkByHand, enforcer, load, subjects } from './fixture.js';

export function create(guarded: boolean): Server {
  const router = new Router();
  if (guarded) {
    const subject = bylaw({ enforcer, credentials: authenticate }).resource(subjects, {
      load: (ctx) => load(ctx.params.id),
    });
    router.get('/subjects/:id', subject.enforce('get_subject'), (ctx) => {
      ctx.body = ctx.state.bylaw.target;
    });
  } else {
    router.get('/subjects/:id', async (ctx) => {
      const answer = checkByHand(authenticate(), await load(ctx.params.id));
      if (typeof answer === 'number') ctx.status = answer;
      else ctx.body = answer;
    });
  }
  // Silent, since the load ends by dropping its connections.
  const handle = Object.assign(new Koa(), { silent: true }).use(router.routes()).callback();
  return createServer((request, response) => void handle(request, response));
}
