import { fork } from 'node:child_process';
import { once } from 'node:events';
import { expect, it, onTestFinished } from 'vitest';
import { publishToRedis, rollBackRedis } from '../../src/index.js';
import { keyPair } from '../support.js';
import { until, useRedis } from './redis.js';

const { newSite, send, restart } = useRedis();

const sourcesFor = (role) => ({
  defaults: [{ name: 'list', rule: `role:${role}` }],
  rules: { read: `role:${role}` },
  protections: `[.*]\ncreate = ${role}\nread = ${role}\nupdate = ${role}\ndelete = ${role}`,
  statements: [{ id: 'one', principal: role, action: 'read', resource: { path: '/networks' } }],
});

it('20 processes converge, and none serves a mixed or empty policy', async () => {
  const [site, { publicKey, privateKey }] = [newSite(), keyPair()];
  const publish = (role) => publishToRedis({ ...site, privateKey, sources: sourcesFor(role) });
  const first = await publish('a');

  const options = {
    ...site,
    pollInterval: 200,
    publicKeys: publicKey.export({ type: 'spki', format: 'pem' }),
  };
  const children = Array.from({ length: 20 }, () =>
    fork(new URL('follower.mjs', import.meta.url), [JSON.stringify(options)], { execArgv: [] }),
  );
  onTestFinished(() => children.forEach((child) => child.kill()));
  const answers = () =>
    Promise.all(children.map(async (child) => (await once(child, 'message'))[0]));
  await answers();
  const converge = (role, { version }, stale = false) =>
    until(async () => {
      children.forEach((child) => child.send('?'));
      expect(await answers()).toEqual(Array(20).fill({ role, version, stale, faults: [] }));
    });

  await converge('a', first);
  await converge('b', await publish('b'));
  await converge('a', await rollBackRedis({ ...site, privateKey }));

  expect(await send('CLIENT', 'KILL', 'TYPE', 'pubsub')).toBe(20);
  const third = await publish('c');
  await converge('c', third);

  await restart(() => converge('c', third, true));
  const fourth = await publish('d');
  await converge('d', fourth);

  await send('FLUSHALL');
  await converge('d', fourth, true);
  await converge('e', await publish('e'));

  const roles = [...'abcdefabcdef'];
  const versions = (await Promise.all(roles.map(publish))).map(({ version }) => version);
  expect(new Set(versions).size).toBe(roles.length);
  const version = Math.max(...versions);
  await converge(roles[versions.indexOf(version)], { version });

  // None has closed its follower, which must not keep it alive.
  const exits = children.map((child) => once(child, 'exit'));
  children.forEach((child) => child.disconnect());
  expect(await Promise.all(exits)).toEqual(Array(20).fill([0, null]));
}, 240_000);
