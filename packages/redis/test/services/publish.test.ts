import { expect, it } from 'vitest';
import { ConflictError, publishToRedis, rollBackRedis } from '../../src/index.js';
import { bundleText, follow, keyPair, lets, only } from '../support.js';
import { useRedis } from './redis.js';

const { newSite, send } = useRedis();
const key = ({ name }, part) => `bylaw:{${name}}:${part}`;

it('lets one of many publishers replace the version that all expect', async () => {
  const site = newSite();
  let expectedVersion = null;
  for (const round of [1, 2]) {
    const results = await Promise.allSettled(
      [...'abcdefgh'].map((role) =>
        publishToRedis({ ...site, expectedVersion, sources: only(role) }),
      ),
    );
    const [won, ...others] = results.flatMap(({ value }) => value ?? []);
    expect(others).toEqual([]);
    for (const reason of results.flatMap(({ reason }) => reason ?? [])) {
      expect(reason).toBeInstanceOf(ConflictError);
      expect(reason).toMatchObject({ expectedVersion, actualVersion: won.version });
    }
    expect(await send('LLEN', key(site, 'history'))).toBe(round);
    expectedVersion = won.version;
  }
});

it('bounds the history, and rolls back by publishing again', async () => {
  const [site, made] = [{ ...newSite(), historyLength: 3 }, []];
  for (const role of 'abcd') made.push(await publishToRedis({ ...site, sources: only(role) }));
  await expect(rollBackRedis({ ...site, version: made[0].version })).rejects.toThrow(
    'has no version',
  );
  const back = await rollBackRedis({ ...site, version: made[1].version });
  expect(back).toMatchObject({ hash: made[1].hash, restores: made[1].version });
  expect(back.version).toBeGreaterThan(made[3].version);
  expect(await send('LLEN', key(site, 'history'))).toBe(3);
});

it('stores nothing that is too large, or beside a key that it may not set aside', async () => {
  const site = { ...newSite(), sources: only('a') };
  await expect(publishToRedis({ ...site, limits: { fileSize: 100 } })).rejects.toThrow('fileSize');
  await send('SET', key(site, 'history'), 'something else');
  await send('ACL', 'SETUSER', 'writer', 'on', '>pw1', '~bylaw:*', '+@all', '-rename');
  const url = site.url.replace(/\/\/.*@/, '//writer:pw1@');
  await expect(publishToRedis({ ...site, url })).rejects.toMatchObject({ code: 'redis-error' });
  expect(await send('EXISTS', key(site, 'bundle'))).toBe(0);
  expect(String(await send('GET', key(site, 'history')))).toBe('something else');
});

it.each(['bundle', 'history', 'followers'])(
  'publishes past another type at the key of the %s, and keeps that value',
  async (part) => {
    const site = newSite();
    await publishToRedis({ ...site, sources: only('a') });
    await send('DEL', key(site, part));
    await send('HSET', key(site, part), 'field', 'something else');
    const { version } = await publishToRedis({ ...site, sources: only('b') });
    const aside = `${key(site, part)}.refused-${version}`;
    expect(String(await send('HGET', aside, 'field'))).toBe('something else');
    expect(await send('LINDEX', key(site, 'history'), 0)).toEqual(
      await send('GET', key(site, 'bundle')),
    );
    const { enforcer, logs } = await follow(site);
    expect([lets(enforcer, 'b'), logs]).toEqual([true, []]);
  },
);

it('does not take another type for the version that it expects, or for none', async () => {
  const site = { ...newSite(), sources: only('a') };
  await send('HSET', key(site, 'bundle'), 'field', 'something else');
  await expect(publishToRedis({ ...site, expectedVersion: null })).rejects.toThrow('WRONGTYPE');
  expect(await send('HLEN', key(site, 'bundle'))).toBe(1);
});

it('does not stop signing by accident, nor sign what it finds in the history', async () => {
  const [site, { privateKey }] = [newSite(), keyPair()];
  await publishToRedis({ ...site, privateKey, sources: only('a') });
  await expect(publishToRedis({ ...site, sources: only('b') })).rejects.toThrow('is signed');
  await send('RPUSH', key(site, 'history'), bundleText(only('b'), site));
  await expect(rollBackRedis({ ...site, privateKey })).rejects.toThrow('Version 5 is not signed');
  const unsigned = await publishToRedis({ ...site, privateKey: null, sources: only('b') });
  expect(unsigned.signed).toBe(false);
});

it("validates with the service's own defaults, and leaves them to it", async () => {
  const [site, defaults] = [newSite(), (role) => [{ name: 'staff', rule: `role:${role}` }]];
  await publishToRedis({
    ...site,
    defaults: defaults('a'),
    sources: { rules: { read: 'rule:staff' } },
  });
  const { enforcer } = await follow({ ...site, defaults: defaults('b') });
  expect([lets(enforcer, 'a'), lets(enforcer, 'b')]).toEqual([false, true]);
});
