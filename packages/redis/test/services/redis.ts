import { randomUUID } from 'node:crypto';
import { startRedis } from '@bylaw/test-servers';
import { afterAll, beforeAll, vi } from 'vitest';
import { withConnection } from '../../src/connection.js';
import { siteOf } from '../../src/site.js';

export const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** One server for a file of tests. */
export function useRedis() {
  let server;
  beforeAll(async () => void (server = await startRedis()));
  afterAll(() => server?.stop());
  const newSite = () => ({ url: server.url, name: randomUUID(), timeout: 20_000 });
  return {
    newSite,
    restart: (meanwhile) => server.restart(meanwhile),
    send: (...words) => withConnection(siteOf(newSite()), (redis) => redis.send(...words)),
  };
}
