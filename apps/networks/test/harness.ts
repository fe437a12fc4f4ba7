import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadSigningKey } from 'bylaw-example-kit';
import { httpClient, tempDir } from 'bylaw-example-kit/testing';
import { onTestFinished } from 'vitest';
import { signToken } from '../src/authenticate.js';
import { SAMPLE_CALLERS } from '../src/samples.js';
import { startNetworks } from '../src/service.js';
import { readSettings } from '../src/settings.js';

export const SHIPPED = readFileSync(readSettings({}).statementFile, 'utf8');

export function statementFile(text) {
  const file = join(tempDir(), 'statements.yaml');
  writeFileSync(file, text);
  return file;
}

/** The service on loopback for one test, with its samples and a client for each sample caller. */
export async function start({ dir = tempDir(), env = {} } = {}) {
  const settings = readSettings({ PORT: '0', NETWORKS_DATA_DIR: dir, ...env });
  const service = await startNetworks(settings);
  onTestFinished(() => service.close());

  const key = loadSigningKey(settings);
  const base = `${service.url}/v2.0`;
  const as = async (claims) => httpClient(base, await signToken(key, claims, '1h'));
  const clients = { anonymous: httpClient(base) };
  for (const [name, claims] of Object.entries(SAMPLE_CALLERS)) clients[name] = await as(claims);
  return { ...service, ...clients, as, base, dir, key };
}

export async function idsOf(send, collection) {
  return (await send(`GET /${collection}`)).body[collection].map(({ id }) => id);
}

export async function statusOf(response) {
  return (await response).status;
}
