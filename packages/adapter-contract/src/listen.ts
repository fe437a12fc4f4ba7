import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { Host } from './harness.js';

/** Serves a request listener, such as an Express app, on a free loopback port. */
export async function listen(listener: RequestListener): Promise<Host> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    server,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
