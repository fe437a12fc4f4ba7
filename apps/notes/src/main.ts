import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { loadEnforcer } from '@bylaw/core/node';
import { createApp } from './app.js';
import { createSessions } from './sessions.js';

async function main(): Promise<void> {
  const port = process.env.PORT || '3001';
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new Error(`PORT must be a number from 0 to 65535, not "${port}".`);
  }
  const enforcer = await loadEnforcer({
    policyFile: fileURLToPath(new URL('../policy.yaml', import.meta.url)),
    protectionFile: fileURLToPath(new URL('../protections.conf', import.meta.url)),
  });
  const sessions = createSessions();
  const sample = { id: '1', author: 'alice', text: 'Buy stamps', review_status: 'flagged' };

  const server = createServer(createApp(enforcer, sessions, new Map([[sample.id, sample]])));
  await once(server.listen(Number(port), '127.0.0.1'), 'listening');

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/notes`;
  const curl = (user_id: string, ...roles: string[]): string =>
    `curl -i -H 'Authorization: Bearer ${sessions.issue({ user_id, roles })}' ${url}/1`;
  const alice = curl('alice');

  console.log(`Serving ${url}. Notes and tokens last until the process ends.

# 200: a moderator sees the whole note
${curl('mona', 'moderator')}

# 200: its author sees it without review_status
${alice}

# 403: its author may not write review_status
${alice} -X PATCH -H 'Content-Type: application/json' -d '{"review_status":"fine"}'

# 403: another user may not read it
${curl('bob')}`);
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
