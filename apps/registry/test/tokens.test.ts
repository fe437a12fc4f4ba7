import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { randomBytes } from 'node:crypto';
import { SignJWT, UnsecuredJWT } from 'jose';
import { expect, test } from 'vitest';
import { client, start } from './harness.js';

const now = Math.floor(Date.now() / 1000);
const CLAIMS = { sub: 'user', project_id: 'p', roles: [], aud: 'bylaw-registry', exp: now + 3600 };

const sign = (key, claims = {}, alg = 'HS256') =>
  new SignJWT({ ...CLAIMS, ...claims }).setProtectedHeader({ alg }).sign(key);

test('only a whole, current HS256 token of this registry is accepted', async () => {
  const { url, key, anonymous } = await start();
  expect((await client(url, await sign(key))('GET /v2/subjects')).status).toBe(200);

  for (const send of [
    anonymous,
    ...[
      'nonsense',
      new UnsecuredJWT(CLAIMS).encode(),
      await sign(randomBytes(32)),
      await sign(key, {}, 'HS512'),
      await sign(key, { exp: now - 1 }),
      await sign(key, { exp: undefined }),
      await sign(key, { aud: 'another-service' }),
      await sign(key, { project_id: undefined }),
      await sign(key, { roles: 'admin' }),
    ].map((token) => client(url, token)),
  ]) {
    const { status, headers } = await send('GET /v2/subjects');
    expect([status, headers['www-authenticate']]).toEqual([401, expect.stringMatching(/^Bearer/)]);
  }
});

test('other claims are not credentials', async () => {
  const { url, key, owner } = await start();
  const send = client(url, await sign(key, { tenant: 'research' }));
  expect((await send(`GET /v2/subjects/${await owner.create()}`)).status).toBe(403);
});

test('a rule reads other claims under `claims`', async () => {
  const { url, key } = await start({ rules: { get_subjects: 'claims.email_verified:True' } });
  for (const [email_verified, status] of [
    [true, 200],
    [false, 403],
  ]) {
    const send = client(url, await sign(key, { email_verified }));
    expect((await send('GET /v2/subjects')).status).toBe(status);
  }
});

test('a generated key is private to its folder and its user', async () => {
  const [first, second] = [await start(), await start()];
  expect(first.key).not.toEqual(second.key);
  expect(statSync(join(first.dir, 'jwt.key')).mode & 0o777).toBe(0o600);
});

test('a key from the environment is not stored, and turns the samples off', async () => {
  const secret = randomBytes(32).toString('hex');
  const env = { REGISTRY_JWT_SECRET: secret, REGISTRY_SAMPLES: undefined };
  const { url, dir, tour } = await start({ env });
  const send = client(url, await sign(Buffer.from(secret), { roles: ['admin'] }));
  expect((await send('GET /v2/subjects')).body).toEqual({ subjects: [], total: 0 });
  expect(tour).toBeUndefined();
  expect(existsSync(join(dir, 'jwt.key'))).toBe(false);
});
