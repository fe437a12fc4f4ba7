import { spawn } from 'node:child_process';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { followRedis, publishToRedis } from '@bylaw/redis';
import { startRedis } from '@bylaw/test-servers';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULTS, project, protections } from '../harness.js';

let server;
beforeAll(async () => void (server = await startRedis()));
afterAll(() => server?.stop());

const until = (check) => vi.waitFor(check, { timeout: 30_000 });
const FILES = { 'a.yaml': 'read: role:a\nlist: "!"', 'b.yaml': 'read: role:a or role:b' };

function fleet(files = {}) {
  const site = { url: server.url, name: randomUUID() };
  const at = `--url ${site.url} --name ${site.name}`;
  const { bylaw, json, cwd } = project({ ...FILES, ...files });
  const follow = async (options) => {
    const enforcer = await followRedis({ ...site, pollInterval: 50, ...options });
    onTestFinished(() => enforcer.close());
    return enforcer.on('reloadError', () => undefined);
  };
  return {
    site,
    at,
    cwd,
    follow,
    bylaw: (line) => bylaw(`${line} ${at}`),
    json: (line) => json(`${line} ${at}`),
  };
}

it('pushes layers, lists them, rolls back, and shows who runs what', async () => {
  const { bylaw, json, follow } = fleet({ 'p.conf': protections() });
  expect((await bylaw('status')).status).toBe(1);
  const first = (await json('push a.yaml p.conf --yes')).published;
  const enforcer = await follow({ heartbeat: 'web-1' });
  const pushed = await bylaw('push a.yaml b.yaml p.conf --yes');
  expect(pushed.stdout).toMatch(/wider: read[^]*1 change: 1 wider\.\nPublished version \d+/);
  await until(() => expect(enforcer.can('read', { roles: ['b'] })).toBe(true));

  const back = await json('rollback --yes');
  expect(back).toMatchObject({
    changes: [{ action: 'read', verdict: 'narrower' }],
    published: { hash: first.hash, restores: first.version },
  });
  await until(() => expect(enforcer.can('read', { roles: ['b'] })).toBe(false));
  expect((await json('history')).history.map(({ live }) => live)).toEqual([true, false, false]);
  expect((await bylaw('history')).stdout).toContain(`live, restores ${first.version}`);
  const status = await bylaw('status');
  expect(status.stdout).toMatch(new RegExp(`web-1 +${back.published.version} +current`));
  expect(status.status).toBe(0);
});

it('publishes nothing unasked, in a dry run, past the gate, or from a bad file', async () => {
  const { bylaw, json } = fleet({ 'bad.yaml': 'read: rule:x', 'empty.yaml': '' });
  await bylaw('push a.yaml --yes');
  for (const [line, status, note] of [
    ['push b.yaml', 2, 'pass --yes'],
    ['push b.yaml --yes --dry-run', 0, 'dry run'],
    ['push b.yaml --yes --fail-on wider', 1, '--fail-on wider'],
    ['push bad.yaml --yes', 2, 'unknown rule'],
    ['push -p empty.yaml --yes', 2, 'is empty'],
    ['push b.yaml --yes --key a.yaml', 2, 'PEM'],
    ['rollback --yes', 2, 'no earlier version'],
    ['rollback x --yes', 2, 'whole number'],
  ]) {
    expect(await bylaw(line)).toMatchObject({ status, stderr: expect.stringContaining(note) });
  }
  expect((await json('history')).history).toHaveLength(1);
});

it('signs, leaves the defaults to the service, and shows a follower that refuses', async () => {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const { bylaw, json, follow } = fleet({
    'key.pem': privateKey.export({ type: 'pkcs8', format: 'pem' }),
    'defaults.yaml': DEFAULTS,
    'c.yaml': 'read: rule:get_subject and not plan:free',
  });
  const shared = '--service-defaults defaults.yaml --yes';
  await bylaw(`push c.yaml --check-kind plan --key key.pem ${shared}`);
  const defaults = [{ name: 'get_subject', rule: 'role:own' }];
  const enforcer = await follow({ publicKeys: publicKey, defaults, checks: { plan: () => false } });
  expect(enforcer.can('read', { roles: ['own'] })).toBe(true);

  expect((await bylaw(`push a.yaml ${shared}`)).stderr).toContain('is signed');
  await bylaw(`push a.yaml --unsigned ${shared}`);
  await until(async () =>
    expect((await json('status')).followers[0].error).toContain('not signed'),
  );
  expect((await bylaw('status')).status).toBe(1);
  const { published } = await json(`rollback --key key.pem ${shared}`);
  await until(() =>
    expect(enforcer.health()).toMatchObject({ version: published.version, stale: false }),
  );
});

it('asks on a terminal, and publishes only over what it has shown', async () => {
  const { site, at, cwd, json } = fleet();
  const bin = fileURLToPath(new URL('../../bin/bylaw.cjs', import.meta.url));
  const answer = async (text, meanwhile) => {
    // util-linux's `script` gives the command a terminal.
    const env = { ...process.env, NODE: process.execPath, BIN: bin };
    const child = spawn('script', ['-qec', `"$NODE" "$BIN" push a.yaml ${at}`, '/dev/null'], {
      cwd,
      env,
    });
    let output = '';
    child.stdout.on('data', (chunk) => (output += chunk));
    await until(() => expect(output).toContain('[y/N]'));
    await meanwhile?.();
    child.stdin.write(text);
    return [(await once(child, 'close'))[0], output];
  };
  expect(await answer('\n')).toEqual([1, expect.stringContaining('you declined')]);
  const interfere = () => publishToRedis({ ...site, sources: { rules: { read: '!' } } });
  expect(await answer('y\n', interfere)).toEqual([2, expect.stringContaining('Conflict')]);
  const [status, output] = await answer('y\n');
  expect(status).toBe(0);
  expect(output).not.toContain(new URL(site.url).password);
  expect((await json('history')).history).toHaveLength(2);
});

it('pushes and restores expressions and messages, and gates on a witness with a time', async () => {
  const rules = (window, message) =>
    JSON.stringify({
      edit: { rule: `target.at > now - ${window} and context.a == 'b: #c'`, message },
    });
  const { bylaw, follow } = fleet({
    'old.json': rules('15m', 'Too "late".'),
    'new.json': rules('1h', 'Later.'),
    'd.mjs': 'export default [{ name: "pay", rule: "context.mfa", message: "Sign in again." }];',
  });
  await bylaw('push old.json d.mjs --yes');
  const gated = await bylaw('push new.json d.mjs --yes --fail-on wider');
  expect([gated.status, gated.stdout]).toEqual([
    1,
    expect.stringMatching(/context +\{"a":"b: #c"\}\n +now +"\d{4}-/),
  ]);
  await bylaw('push new.json d.mjs --yes');
  await bylaw('rollback --yes');
  const enforcer = await follow();
  expect(() => enforcer.enforce('edit', {}, {})).toThrow('Too "late".');
  expect(() => enforcer.enforce('pay', {}, {})).toThrow('Sign in again.');
});
