import type { Auth, ResourceGuards, StatementOptions } from '@bylaw/koa';
import type Router from '@koa/router';
import type Koa from 'koa';
import type { Subject } from './app.js';

export { default as mount } from 'koa-mount';

export declare const app: Koa, v2: Koa;
export declare const router: Router;
export declare const auth: Auth;
export declare const subject: ResourceGuards<Subject>;
export declare const resources: StatementOptions['resources'];
export declare const clearCache: Koa.Middleware;
