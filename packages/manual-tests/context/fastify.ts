import type { Auth } from '@bylaw/fastify';
import type { FastifyInstance, FastifyPluginAsync, RouteHandlerMethod } from 'fastify';

export declare const app: FastifyInstance;
export declare const auth: Auth;
export declare const api: FastifyPluginAsync;
export declare const clearCache: RouteHandlerMethod;

// As @fastify/jwt declares it.
declare module 'fastify' {
  interface FastifyRequest {
    user?: object;
  }
}
