import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRedis } from '@bylaw/test-servers';
import { createClient } from 'redis';
import type { Build } from './build.js';
import { decide, type Questions } from './decisions.js';
import { readJson, writeJson } from './json.js';

export const FLEET_NAME = 'reports';

/**
 * Publishes the sample policy to a real Redis, replaces it and rolls it back. It keeps the bundle as
 * Redis held it, and the cache file of a follower. The private key is thrown away.
 */
export async function writeFleet(build: Build, policy: string, folder: string): Promise<void> {
  const text = (name: string): string => readFileSync(join(policy, name), 'utf8');
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  mkdirSync(folder);
  writeFileSync(join(folder, 'public.pem'), publicKey.export({ type: 'spki', format: 'pem' }));

  const server = await startRedis();
  try {
    const site = { url: server.url, name: FLEET_NAME };
    // Most settings differ from their defaults, so that a reader which skips one decides otherwise.
    const sources = {
      defaults: text('defaults.yaml'),
      rules: text('policy.yaml'),
      protections: text('protections-by-rule.conf'),
      protectionFormat: 'policies',
      statements: text('statements.yaml'),
      compat: 'oslo',
      defaultRule: 'is_staff',
      enforceScope: false,
      enforceNewDefaults: false,
    } as const;
    await build.redis.publishToRedis({ ...site, privateKey, sources });
    await build.redis.publishToRedis({ ...site, privateKey, sources: { rules: { default: '!' } } });
    const publication = await build.redis.rollBackRedis({ ...site, privateKey });

    const client = await createClient({ url: server.url }).connect();
    const bundle = await client.get(`bylaw:{${FLEET_NAME}}:bundle`).finally(() => client.destroy());
    if (bundle === null) throw new Error('Redis holds no bundle after the publication.');
    writeFileSync(join(folder, 'bundle.json'), bundle);

    const cacheFile = join(folder, 'cache.json');
    const follower = await build.redis.followRedis({ ...site, cacheFile, publicKeys: publicKey });
    const questions = readJson(join(policy, 'questions.json')) as Questions;
    const decisions = decide(build, follower, questions);
    await follower.close();
    writeJson(join(folder, 'answers.json'), { publication, sources, decisions });
  } finally {
    await server.stop();
  }
}
