import { bylaw } from '@bylaw/fastify';
import fastify from 'fastify';
import { credentials, enforcer } from './app.js';

export const app = fastify();
export const auth = bylaw({ enforcer, credentials });

export async function start() {
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
