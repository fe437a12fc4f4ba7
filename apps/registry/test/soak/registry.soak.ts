// The built registry in a process of its own, under mixed requests while its files change.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { tempDir } from 'bylaw-example-kit/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { signToken } from '../../src/auth/tokens.js';
import { SAMPLE_CALLERS } from '../../src/samples/samples.js';

const FULL_RUN = 200_000;
const REQUESTS = Number(process.env.SOAK_REQUESTS ?? FULL_RUN);
const PHASES = 10;
const SECRET = 'a key that exists only for the length of this test';
const HIDDEN = /hidden-value|x_billing_code_stored/i;
const PROTECTIONS = readFileSync(
  new URL('../../config/property-protections.conf', import.meta.url),
  'utf8',
);
const POLICIES = ['download_subject: role:admin', 'get_tasks: "!"', 'get_subject: "role:admin or'];

const JSON_TYPE = { 'content-type': 'application/json' };
const PATCH_TYPE = { 'content-type': 'application/json-patch+json' };

/** Each gives a method, a path, a body and headers. `n` makes names that never repeat. */
const MIX = [
  ...Array(6).fill((id) => ['GET', `/v2/subjects/${id}`]),
  (id) => ['HEAD', `/v1/subjects/${id}`],
  (id) => ['GET', `/v2/subjects/${id}/file`],
  (id) => ['GET', `/v2/subjects/${id}/members`],
  (id) => ['GET', `/v2/subjects/${id}/actions`],
  () => ['GET', '/v2/subjects?limit=5'],
  () => ['GET', '/v1/subjects/detail?limit=5'],
  (_, n) => ['GET', `/v2/subjects?x_billing_code_${n}=1`],
  (_, n) => ['GET', `/v2/subjects/absent-${n}`],
  (id, n) => ['PATCH', `/v2/subjects/${id}`, { [`name_${n}`]: null, turn: String(n) }],
  (id, n) => ['PATCH', `/v2/subjects/${id}`, { [`x_certified_${n}`]: null }],
  (id) => [
    'PATCH',
    `/v2/subjects/${id}`,
    [{ op: 'test', path: '/x_billing_code_guess', value: '' }],
    PATCH_TYPE,
  ],
  (id) => ['PATCH', `/v2/subjects/${id}`, ['not', 'an', 'object']],
  (id, n) => ['PUT', `/v2/subjects/${id}`, { name: `Subject ${n}` }, undefined, 'owner'],
  (id) => ['DELETE', `/v2/subjects/${id}`, undefined, undefined, 'stranger'],
];

const listed = (sizes: number[]) => sizes.map((size) => size.toFixed(1)).join(' ');

/** The first fifth warms up, and does not count. */
const growthOf = (sizes: number[]) => Math.min(...sizes.slice(-2)) - Math.max(...sizes.slice(1, 3));

async function startRegistry(env) {
  const child = fork(new URL('../../dist/main.js', import.meta.url), {
    env: { ...env, PORT: '0', REGISTRY_JWT_SECRET: SECRET, REGISTRY_LOG_LEVEL: 'debug' },
    execArgv: ['--expose-gc', '--import', new URL('probe.js', import.meta.url).href],
    stdio: ['ignore', 'pipe', 'ignore', 'ipc'],
  });
  onTestFinished(() => void child.kill());
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  const url = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+/.exec(printed)[0], 60_000);
  const heap = async () => child.send('heap') && (await once(child, 'message'))[0];
  return { url, heap };
}

it(`serves ${REQUESTS} requests with no 5xx, no hidden property and a flat heap`, async () => {
  const dir = tempDir();
  const [policyFile, protectionFile] = [join(dir, 'policy.yaml'), join(dir, 'protections.conf')];
  const edit = (turn) => {
    writeFileSync(policyFile, `${POLICIES[turn % 3]}\n# ${turn}`);
    writeFileSync(protectionFile, `${PROTECTIONS}\n# ${turn}`);
  };
  edit(0);
  const registry = await startRegistry({
    REGISTRY_DATA_DIR: dir,
    REGISTRY_POLICY_FILE: policyFile,
    REGISTRY_PROTECTION_FILE: protectionFile,
  });

  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const tokens = {};
  for (const [name, caller] of Object.entries(SAMPLE_CALLERS)) {
    tokens[name] = await signToken(new TextEncoder().encode(SECRET), caller, '1h');
  }
  const send = async (who, method, path, body?, type = JSON_TYPE) => {
    const headers = {
      ...(tokens[who] && { authorization: `Bearer ${tokens[who]}` }),
      ...(body && type),
    };
    const [response] = await once(
      request(registry.url + path, { method, headers, agent }).end(body && JSON.stringify(body)),
      'response',
    );
    return {
      status: response.statusCode,
      headers: response.rawHeaders.join(),
      body: await text(response),
    };
  };
  const ids = [];
  for (let i = 0; i < 20; i += 1) {
    const { body } = await send('billing', 'POST', '/v2/subjects', {
      name: 's',
      x_billing_code_stored: 'hidden-value',
    });
    ids.push(JSON.parse(body).id);
  }

  let turn = 0;
  const editing = setInterval(() => edit((turn += 1)), 500);
  onTestFinished(() => clearInterval(editing));
  const callers = ['owner', 'owner', 'billing', 'admin', 'stranger', 'owner', 'nobody'];
  const [statuses, downloads, heaps] = [new Set(), new Set(), []];
  let [sent, shown] = [0, 0];
  const work = async (until) => {
    while (sent < until) {
      const n = (sent += 1);
      const [method, path, body, type, who = callers[n % callers.length]] = MIX[n % MIX.length](
        ids[n % 19],
        n,
      );
      const response = await send(who, method, path, body, type);
      const isShown = HIDDEN.test(response.headers + response.body);
      if (response.status >= 500 || (isShown && who !== 'billing' && who !== 'admin')) {
        expect.fail(`${who}: ${method} ${path} gave ${JSON.stringify(response)}`);
      }
      statuses.add(response.status);
      if (isShown) shown += 1;
      if (who === 'owner' && path.endsWith('/file')) downloads.add(response.status);
    }
  };
  for (let phase = 1; phase <= PHASES; phase += 1) {
    await Promise.all(Array.from({ length: 8 }, () => work((REQUESTS * phase) / PHASES)));
    heaps.push(await registry.heap());
  }
  const [all, data] = [heaps.map((heap) => heap.all), heaps.map((heap) => heap.data)];
  console.log(
    `${turn} edits; MB of heap after each tenth: ${listed(all)}; without machine code: ${listed(data)}`,
  );

  expect([...statuses]).toEqual(expect.arrayContaining([200, 400, 401, 403, 404]));
  // The edits took effect, and the hidden property was there to be leaked, to the very end.
  expect(downloads).toEqual(new Set([204, 403]));
  expect(shown).toBeGreaterThan(REQUESTS / 20);
  for (const id of ids)
    expect((await send('billing', 'GET', `/v2/subjects/${id}`)).body).toContain('hidden-value');
  expect(growthOf(all)).toBeLessThan(4);
  // A leak of the same size for each request fails a run of any length. Machine code is left out
  // here, since V8 goes on optimizing through the whole of a short run.
  expect(growthOf(data)).toBeLessThan((4 * REQUESTS) / FULL_RUN);
});
