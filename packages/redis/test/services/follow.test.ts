import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { followRedis, publishToRedis } from '../../src/index.js';
import { bundleText, follow, keyPair, lets, only, scratch } from '../support.js';
import { until, useRedis } from './redis.js';

const { newSite, send, restart } = useRedis();
const key = ({ name }, part = 'bundle') => `bylaw:{${name}}:${part}`;
const publish = (site, role, more) => publishToRedis({ ...site, sources: only(role), ...more });
const runs = (enforcer, { version }) =>
  until(() => expect(enforcer.health()).toMatchObject({ version, stale: false }));

async function somePolls() {
  const polls = async () =>
    Number(/strlen:calls=(\d+)/.exec(await send('INFO', 'commandstats'))[1]);
  const before = await polls();
  await until(async () => expect(await polls()).toBeGreaterThan(before + 3));
}

it('hears of a publication without polling, also after a restart', async () => {
  const site = newSite();
  await publish(site, 'a');
  const { enforcer } = await follow({ ...site, pollInterval: 1e9 });
  await runs(enforcer, await publish(site, 'b'));
  await restart();
  await runs(enforcer, await publish(site, 'c'));
  await runs(enforcer, await publish(site, 'd'));
  expect(lets(enforcer, 'd')).toBe(true);
});

it('polls as a user who may neither subscribe nor write', async () => {
  const site = newSite();
  await publish(site, 'a');
  await send('ACL', 'SETUSER', 'reader', 'on', '>pw1', '~bylaw:*', '+strlen', '+getrange');
  const { enforcer, logs } = await follow({
    ...site,
    url: site.url.replace(/\/\/.*@/, '//reader:pw1@'),
  });
  await runs(enforcer, await publish(site, 'b'));
  expect(logs).toEqual([
    expect.stringContaining('subscribe'),
    expect.stringContaining('heartbeat'),
  ]);
});

it.each([
  ['invalid-bundle', (site) => send('SET', key(site), '{"format":1')],
  ['newer-format', (site) => send('SET', key(site), '{"format":2}')],
  ['too-large', (site) => send('SET', key(site), 'x'.repeat(5001))],
  ['older-version', (site) => send('SET', key(site), bundleText(only('b'), site))],
  ['not-published', () => send('FLUSHALL')],
  ['redis-error', (site) => send('RENAME', key(site, 'history'), key(site))],
  [
    undefined,
    (site) =>
      publishToRedis({
        ...site,
        defaults: [{ name: 'x', rule: '@' }],
        sources: { rules: { read: 'rule:x' } },
      }),
  ],
])('keeps the last good policy, says %s once, and recovers', async (code, spoil) => {
  const site = newSite();
  const { version } = await publish(site, 'a');
  const { enforcer, errors } = await follow({ ...site, limits: { fileSize: 5000 } });
  await spoil(site);
  await until(() => expect(enforcer.health()).toMatchObject({ version, stale: true }));
  await somePolls();
  expect(errors.map((error) => error.code)).toEqual([code]);
  expect(lets(enforcer, 'a')).toBe(true);
  await runs(enforcer, await publish(site, 'c'));
});

it('takes expressions, rule maps and messages, as a map and as text', async () => {
  const site = newSite();
  const rule = 'context.mfa and caller.id in target.editors and next.amount < 100';
  await publishToRedis({ ...site, sources: { rules: { edit: { rule, message: 'Too much.' } } } });
  const { enforcer } = await follow(site);
  const edit = (amount) => () =>
    enforcer
      .for({ id: 'ann' }, { context: { mfa: true } })
      .enforce('edit', { editors: ['ann'] }, { next: { amount } });
  expect(edit(99)).not.toThrow();
  expect(edit(100)).toThrow('Too much.');

  const rules = `edit:\n  rule: ${rule.replace('<', '<=')}\n  message: Still too much.\n`;
  await runs(enforcer, await publishToRedis({ ...site, sources: { rules } }));
  expect(edit(100)).not.toThrow();
  expect(edit(101)).toThrow('Still too much.');
});

it('keeps the last good policy under `remote: false` if a remote check is published', async () => {
  const site = newSite();
  const { version } = await publish(site, 'a');
  const { enforcer, errors } = await follow({ ...site, remote: false });
  const sources = { rules: { read: 'role:b or http://127.0.0.1/check' } };
  await expect(publishToRedis({ ...site, sources, remote: false })).rejects.toThrow(/remote/);
  await publishToRedis({ ...site, sources });
  await until(() => expect(enforcer.health()).toMatchObject({ version, stale: true }));
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('remote')]);
  expect([lets(enforcer, 'a'), lets(enforcer, 'b')]).toEqual([true, false]);
  await expect(follow({ ...site, remote: false })).rejects.toThrow(/remote/);
  await runs(enforcer, await publish(site, 'c'));
});

it('gives up on a server that hangs, and comes back to it', async () => {
  const site = newSite();
  await publish(site, 'a');
  const { enforcer, errors } = await follow({ ...site, timeout: 500 });
  await send('CLIENT', 'PAUSE', 2000, 'ALL');
  await runs(enforcer, await publish(site, 'b'));
  expect(errors.map((error) => error.message)).toEqual([
    expect.stringContaining('no answer within'),
  ]);
});

it('refuses a replay, also after its own restart, and takes a second key', async () => {
  const [site, cacheFile, old, fresh] = [
    newSite(),
    scratch('new/cache.json'),
    keyPair(),
    keyPair(),
  ];
  const options = { ...site, cacheFile, publicKeys: [old.publicKey, fresh.publicKey] };
  await publish(site, 'a', { privateKey: old.privateKey });
  const replay = await send('GET', key(site));
  const first = await follow(options);
  const second = await publish(site, 'b', { privateKey: fresh.privateKey });
  await runs(first.enforcer, second);
  await first.enforcer.close();
  expect(statSync(cacheFile).mode & 0o777).toBe(0o600);

  await send('FLUSHALL');
  await send('SET', key(site), replay);
  const { enforcer } = await follow(options);
  expect(enforcer.health()).toMatchObject({
    version: second.version,
    error: { code: 'older-version' },
  });

  await send('FLUSHALL');
  const slow = vi.spyOn(Date, 'now').mockReturnValue(Date.now() - 3.6e6);
  onTestFinished(() => slow.mockRestore());
  await runs(enforcer, await publish(site, 'c', { privateKey: fresh.privateKey }));
});

it("moves on after Redis's clock has gone back and it has lost everything", async () => {
  const [site, cacheFile] = [newSite(), scratch('cache.json')];
  writeFileSync(cacheFile, bundleText(only('a'), { ...site, version: Date.now() + 3.6e6 }));
  const { enforcer } = await follow({ ...site, cacheFile });
  await runs(enforcer, await publish(site, 'b'));
  expect(lets(enforcer, 'b')).toBe(true);
});

it('keeps a file that is no cache, and runs without one that it cannot write', async () => {
  const [site, cacheFile] = [newSite(), scratch('policy.yaml')];
  writeFileSync(cacheFile, 'read: "@"');
  await publish(site, 'a');
  await follow({ ...site, cacheFile });
  const [, aside] = readdirSync(dirname(cacheFile)).sort();
  expect(readFileSync(join(dirname(cacheFile), aside), 'utf8')).toBe('read: "@"');

  const { enforcer, logs } = await follow({ ...site, cacheFile: join(cacheFile, 'below') });
  await runs(enforcer, await publish(site, 'b'));
  expect(logs.filter((line) => line.includes('cannot write'))).toHaveLength(1);
});

it('leaves no connection or heartbeat, refused or closed', async () => {
  const site = newSite();
  await expect(followRedis(site)).rejects.toThrow('Redis holds no policy');
  await expect(followRedis({ ...site, url: site.url.replace('@', 'x@') })).rejects.toThrow(
    'WRONGPASS',
  );
  await publish(site, 'a');
  const { enforcer } = await follow(site);
  expect(await send('PTTL', key(site, 'followers'))).toBeGreaterThan(0);
  await enforcer.close();
  expect(await send('EXISTS', key(site, 'followers'))).toBe(0);
  await until(async () =>
    expect(String(await send('INFO', 'clients'))).toContain('connected_clients:1\r'),
  );
  expect([lets(enforcer, 'a'), enforcer.health().stale]).toEqual([true, true]);
});
