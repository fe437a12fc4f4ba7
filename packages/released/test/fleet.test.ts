import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openBundle, publicationOf } from '@bylaw/redis/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { decide } from '../src/decisions.js';
import { FLEET_NAME } from '../src/fleet.js';
import { readJson } from '../src/json.js';
import { RELEASES, sampleOf, today } from './releases.js';

/** Starts a follower whose Redis hangs up, so that all it has is `text` in its cache file. */
async function followFrom(text: string, publicKeys: Buffer) {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const folder = mkdtempSync(join(tmpdir(), 'bylaw-released-'));
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const cacheFile = join(folder, 'cache.json');
  writeFileSync(cacheFile, text);
  const follower = await today.redis.followRedis({
    url: `redis://127.0.0.1:${server.address().port}`,
    name: FLEET_NAME,
    cacheFile,
    publicKeys,
    logger: { warn: () => undefined, error: () => undefined },
  });
  onTestFinished(() => follower.close());
  return follower;
}

describe.each(RELEASES)('from %s', (release) => {
  const { publication, sources, decisions } = readJson(sampleOf(release, 'fleet/answers.json'));
  const publicKey = readFileSync(sampleOf(release, 'fleet/public.pem'));

  describe.each(['bundle.json', 'cache.json'])('%s', (name) => {
    const text = readFileSync(sampleOf(release, 'fleet', name), 'utf8');

    test('holds what was published', () => {
      const bundle = openBundle(text, FLEET_NAME, name);
      const { defaults, rules, protections, statements, ...settings } = sources;
      expect(publicationOf(bundle)).toMatchObject({ ...publication, signed: true });
      expect(bundle.content).toMatchObject({
        ...settings,
        defaults: { text: defaults },
        rules: [{ text: rules }],
        protections: { text: protections },
        statements: [{ text: statements }],
      });
    });

    test('passes its signature, and decides as it did', async () => {
      const follower = await followFrom(text, publicKey);
      const questions = readJson(sampleOf(release, 'policy/questions.json'));
      expect(follower.health().version).toBe(publication.version);
      expect(decide(today, follower, questions)).toEqual(decisions);
    });

    test('is refused with another signature', async () => {
      const signature = Buffer.alloc(64, 1).toString('base64');
      const forged = JSON.stringify({ ...JSON.parse(text), signature });
      await expect(followFrom(forged, publicKey)).rejects.toThrow(/sign/);
    });
  });
});
