import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { inspect, promisify } from 'node:util';
import { createEnforcer, PolicyError } from '@bylaw/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { followRedis, publishToRedis } from '../src/index.js';
import { bundleText, follow, keyPair, lets, only, scratch } from './support.js';

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const SERVERS = {
  'hangs up': (socket) => socket.destroy(),
  hangs: (socket) => socket.resume(),
  'echoes the password': (socket) => socket.on('data', () => socket.write('-ERR no s3cr/t\r\n')),
};

async function serve(kind = 'hangs up') {
  const server = createServer((socket) => SERVERS[kind](socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `redis://:s3cr%2Ft@127.0.0.1:${server.address().port}`, name: 'app', timeout: 200 };
}

describe('before it connects', () => {
  it.each([
    {},
    { rules: '' },
    { rules: {} },
    { rules: '# nothing', statements: [] },
    { rules: { read: 'rule:missing' } },
  ])('a publisher refuses %j', async (sources) => {
    const site = await serve();
    await expect(publishToRedis({ ...site, sources })).rejects.toThrow(PolicyError);
    const defaults = [{ name: 'own', rule: '@' }];
    await expect(publishToRedis({ ...site, sources, defaults })).rejects.toThrow(PolicyError);
  });

  it.each([
    [{ sources: { rule: 'a: "@"' } }, 'Did you mean "rules"?'],
    [{ expectedVersion: 'abc' }, 'must be the version'],
    [{ name: 'a}b' }, 'The name of a policy'],
    [{ url: 'redis://user:1/s3cr@127.0.0.1' }, 'Percent-encode'],
  ])('a publisher refuses the options %j', async (options, message) => {
    const error = await publishToRedis({
      ...(await serve()),
      sources: only('a'),
      ...options,
    }).catch((e) => e);
    expect(error.message).toContain(message);
    expect(inspect(error)).not.toContain('s3cr');
  });

  it.each([
    [{ publicKeys: undefined }, '"publicKeys" must be'],
    [{ publicKeys: [] }, '"publicKeys" must be'],
    [{ publicKey: 'x' }, 'Did you mean "publicKeys"?'],
    [{ compat: 'oslo' }, 'It is published'],
  ])('a follower refuses the options %o', async (options, message) => {
    await expect(followRedis({ ...(await serve()), ...options })).rejects.toThrow(message);
  });
});

describe.each(Object.keys(SERVERS))('with a server that %s', (kind) => {
  it('nothing starts, and no error has the password', async () => {
    const site = await serve(kind);
    const start = await followRedis(site).catch((error) => error);
    expect(start.message).toMatch(/no policy to start with.*127\.0\.0\.1.*cacheFile/);
    const publish = await publishToRedis({ ...site, sources: only('a') }).catch((error) => error);
    expect(publish.name).toBe('FleetError');
    expect(inspect([start, publish])).not.toContain('s3cr');
  });

  it('a process ends by itself, refused or started from its cache', async () => {
    const [site, cacheFile] = [await serve(kind), scratch('cache.json')];
    writeFileSync(cacheFile, bundleText(only('a')));
    const script = `const { followRedis } = require('./dist/index.cjs');
      followRedis(${JSON.stringify(site)})
        .catch(() => followRedis(${JSON.stringify({ ...site, cacheFile })}))
        .then((enforcer) => console.log(enforcer.health().version))`;
    const cwd = new URL('..', import.meta.url);
    const { stdout } = await promisify(execFile)(process.execPath, ['-e', script], { cwd });
    expect(stdout.trim()).toBe('5');
  });
});

describe('the cache file', () => {
  it('of format 1 opens, and gives an ordinary enforcer that knows it is stale', async () => {
    const cacheFile = scratch('cache.json');
    copyFileSync(fixture('cache-v1.json'), cacheFile);
    const publicKeys = readFileSync(fixture('public.pem'));
    const { enforcer, logs } = await follow({ ...(await serve()), cacheFile, publicKeys });
    expect(lets(enforcer, 'rédacteur')).toBe(true);
    expect(enforcer.health()).toMatchObject({ stale: true, staleness: Infinity });
    expect(logs).toEqual([expect.stringContaining('Cannot reach Redis')]);

    const [live, disagreements] = [createEnforcer(only('guest')), []];
    live.shadow(enforcer, (one) => disagreements.push(one.action));
    lets(live, 'guest');
    await expect.poll(() => disagreements).toEqual(['read']);
  });

  it('is verified like any bundle', async () => {
    const [site, cacheFile] = [await serve(), scratch('cache.json')];
    const { publicKey, privateKey } = keyPair();
    const good = bundleText(only('a'), { privateKey });
    for (const [text, message] of [
      [bundleText(only('a')), 'is not signed'],
      [bundleText(only('a'), { privateKey, name: 'other' }), 'published for "other"'],
      [good.replace('role:a', 'role:b'), 'hash does not match'],
      [good.slice(0, 100), 'not JSON'],
    ]) {
      writeFileSync(cacheFile, text);
      await expect(followRedis({ ...site, cacheFile, publicKeys: publicKey })).rejects.toThrow(
        message,
      );
    }
  });
});
