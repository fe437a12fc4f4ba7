import { findProgram, HOST, startServer, type Server } from './server.js';

/** It keeps nothing on disk, so a restart empties it. */
export function startRedis(): Promise<Server> {
  return startServer(async (site) => {
    const { port, password } = site;
    const settings = [`bind ${HOST}`, `port ${port}`, `requirepass ${password}`, 'save ""'];
    return {
      program: findProgram('redis-server', 'redis-server'),
      args: [await site.write('redis.conf', settings.join('\n'))],
      ready: /Ready to accept connections/,
      signal: 'SIGTERM',
      url: `redis://:${password}@${HOST}:${port}`,
    };
  });
}
