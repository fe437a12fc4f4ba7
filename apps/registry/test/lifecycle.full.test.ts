import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replayTour, runProgram } from 'bylaw-example-kit/testing';
import Sqlite from 'libsql';
import { describe, expect, test, vi } from 'vitest';
import { SAMPLE_ID } from '../src/samples/samples.js';
import { BINARY, client, importOf, slowSource, start, tempDir } from './harness.js';

const MAIN = join(import.meta.dirname, '../dist/main.js');
const TOKEN = join(import.meta.dirname, '../dist/token.js');

const run = (env) => runProgram(MAIN, env);

/** Holds each printed curl line to the comment above it. */
async function replay(output) {
  const answers = await replayTour(output);
  expect(answers).toHaveLength(6);
  for (const { says, body } of answers) {
    const [, word, property] = /(with|without) (\w+)$/.exec(says) ?? [];
    if (word) expect(property in body, says).toBe(word === 'with');
    if (says.includes('every project')) {
      expect(body.subjects.map(({ owner }) => owner)).toEqual(['operations', 'research']);
    }
  }
}

describe('the program', () => {
  test('prints curl lines that do what they say, again and after a restart', async () => {
    const env = { REGISTRY_DATA_DIR: tempDir() };
    const first = await run(env);
    expect(first.output).toMatch(/^The registry is listening on http:\/\/127\.0\.0\.1:\d+\n/);
    await replay(first.output);
    await replay(first.output);
    expect(await first.stop('SIGINT')).toBe(0);

    const second = await run(env);
    await replay(second.output);
    await replay(first.output.replaceAll(first.url, second.url));
    expect(await second.stop('SIGTERM')).toBe(0);
  });

  test('follows edits to its policy, logs them, and outlasts a broken one', async () => {
    const dir = tempDir();
    const file = join(dir, 'policy.yaml');
    writeFileSync(file, '# No overrides.\n');
    const env = { REGISTRY_DATA_DIR: dir, REGISTRY_POLICY_FILE: file };
    const { url, log } = await run(env);
    const flags = ['--user', 'owner', '--project', 'research'];
    const token = execFileSync(process.execPath, [TOKEN, ...flags], { env, encoding: 'utf8' });
    const status = async () => (await client(url, token.trim())('GET /v2/subjects')).status;

    async function edit(text, logged) {
      const from = log().length;
      writeFileSync(file, text);
      await vi.waitFor(() => expect(log().slice(from)).toMatch(logged), 10_000);
      return status();
    }
    expect(await status()).toBe(200);
    expect(await edit('get_subjects: role:admin\n', /reloaded\. Version \w+/)).toBe(403);
    expect(await edit('get_subjects: rule:typo\n', /last good policy[^]*policy\.yaml:1:/)).toBe(
      403,
    );
    expect(await edit('# No overrides.\n', /reloaded/)).toBe(200);
  });

  test('marks an import as failed after a crash', async () => {
    const slow = await slowSource();
    const env = { REGISTRY_DATA_DIR: tempDir(), ...slow.env };
    const { url, stop } = await run(env);
    const flags = ['--user', 'owner', '--project', 'research'];
    const token = execFileSync(process.execPath, [TOKEN, ...flags], { env, encoding: 'utf8' });
    const { body } = await client(url, token.trim())('POST /v2/tasks', importOf(slow.url));
    await stop('SIGKILL');

    const { owner } = await start({ dir: env.REGISTRY_DATA_DIR });
    expect((await owner(`GET /v2/tasks/${body.id}`)).body.status).toBe('failure');
  });

  test('does not start on a broken policy, and says where it is broken', () => {
    const dir = tempDir();
    const file = join(dir, 'policy.yaml');
    writeFileSync(file, 'get_subject: "rule:typo"\n');
    const env = { PORT: '0', REGISTRY_DATA_DIR: dir, REGISTRY_POLICY_FILE: file };
    const { status, stderr } = spawnSync(process.execPath, [MAIN], { env, timeout: 25_000 });
    expect([status, String(stderr)]).toEqual([1, expect.stringContaining('policy.yaml:1:')]);
    expect(String(stderr).match(/unknown rule/g)).toHaveLength(1);
  });
});

test.each([
  { PORT: 'http' },
  { REGISTRY_JWT_SECRET: 'short' },
  { REGISTRY_COPY_HOSTS: '*.example.com' },
  { REGISTRY_COPY_HOSTS: 'example.com/only/this/path' },
])('%o stops the start', async (env) => {
  await expect(start({ env })).rejects.toThrow(Object.keys(env)[0]);
});

test('subjects, data, members and tasks survive a restart', async () => {
  const slow = await slowSource();
  const first = await start({ env: slow.env });
  const id = await first.billing.create({ name: 'kept', x_billing_code_main: 'a\0b' });
  await first.owner(`PUT /v2/subjects/${id}/file`, 'data', BINARY);
  await first.owner(`PUT /v1/subjects/${id}/members/partners`);
  const task = (await first.owner('POST /v2/tasks', importOf(slow.url))).body;
  const before = await first.billing.get(id);
  await first.close();

  const { billing, guest } = await start({ dir: first.dir });
  expect(await billing.get(id)).toEqual({ ...before, x_billing_code_main: 'a\0b' });
  expect((await guest(`GET /v2/subjects/${id}/file`)).body).toBe('data');
  expect(await billing.finished(task.id)).toHaveProperty(
    'message',
    expect.stringContaining('stopped'),
  );
});

test('a deleted sample does not come back', async () => {
  const env = { REGISTRY_SAMPLES: 'true' };
  const first = await start({ env });
  await first.owner(`PATCH /v2/subjects/${SAMPLE_ID}`, { protected: false });
  await first.owner(`DELETE /v2/subjects/${SAMPLE_ID}`);
  await first.close();

  const { admin, tour } = await start({ dir: first.dir, env });
  expect((await admin('GET /v2/subjects')).body.subjects).toMatchObject([{ name: 'welcome' }]);
  expect(tour).toBeUndefined();
});

describe('the database', () => {
  test.each([
    ['PRAGMA user_version = 99', 'format version 99'],
    ['PRAGMA application_id = 1', 'another application'],
  ])('is refused and left alone after %s', async (pragma, message) => {
    const { dir, close } = await start();
    await close();
    const file = join(dir, 'registry.db');
    const sqlite = new Sqlite(file);
    sqlite.exec(pragma);
    sqlite.close();

    const before = readFileSync(file);
    await expect(start({ dir })).rejects.toThrow(message);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});
