import { bylaw } from '@bylaw/koa';
import Router from '@koa/router';
import Koa from 'koa';
import { credentials, enforcer } from './app.js';

export const app = new Koa();
export const router = new Router();
export const auth = bylaw({ enforcer, credentials });
export const start = () => app.use(router.routes()).listen(0, '127.0.0.1');
