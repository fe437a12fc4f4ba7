import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { httpClient, replayTour, runProgram, tempDir } from 'bylaw-example-kit/testing';
import Sqlite from 'libsql';
import { expect, test, vi } from 'vitest';
import { idsOf, SHIPPED, start, statementFile, statusOf } from './harness.js';

const MAIN = join(import.meta.dirname, '../dist/main.js');
const TOKEN = join(import.meta.dirname, '../dist/token.js');

async function replay(output) {
  const answers = await replayTour(output);
  const answer = (words) => answers.find(({ says }) => says.includes(words)).body;
  expect(answers).toHaveLength(10);
  const { networks } = answer('without segmentation_id');
  expect(networks.map(({ id }) => id)).toEqual(['public', 'web-net']);
  expect(JSON.stringify(networks)).not.toContain('segmentation_id');
  expect(answer('four properties').servers.map((one) => Object.keys(one).length)).toEqual([4, 4]);
}

test('the printed curl lines do what they say, again and after a restart', async () => {
  const env = { NETWORKS_DATA_DIR: tempDir() };
  for (const signal of ['SIGINT', 'SIGTERM']) {
    const { output, url, stop } = await runProgram(MAIN, env);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    await replay(output);
    await replay(output);
    expect(await stop(signal)).toBe(0);
  }
});

test('edits to the statements take effect, and a broken one does not', async () => {
  const file = statementFile(SHIPPED);
  const env = { NETWORKS_DATA_DIR: tempDir(), NETWORKS_STATEMENT_FILE: file };
  const { url, log } = await runProgram(MAIN, env);
  const flags = '--user u --tenant web --domain acme --role member'.split(' ');
  const token = execFileSync(process.execPath, [TOKEN, ...flags], { env, encoding: 'utf8' });
  const status = () => statusOf(httpClient(url, token.trim())('GET /v2.0/servers/frontend'));
  expect(await status()).toBe(200);

  writeFileSync(file, `${SHIPPED}  - { id: no, principal: member, action: read, effect: deny }\n`);
  await vi.waitFor(() => expect(log()).toContain('reloaded'), 10_000);
  expect(await status()).toBe(403);

  writeFileSync(file, SHIPPED.replace('[is_owner]', '[is_onwer]'));
  await vi.waitFor(() => expect(log()).toMatch(/statements\.yaml:\d+:/), 10_000);
  expect(await status()).toBe(403);
});

test('data survives a restart, and a deleted sample does not come back', async () => {
  const first = await start();
  const server = { name: 'kept', interfaces: [{ subnet_id: 'web-subnet' }] };
  const { body } = await first.web('POST /servers', { server });
  await first.web('DELETE /servers/broken');
  await first.close();

  const { web, tour } = await start({ dir: first.dir });
  expect((await web(`GET /servers/${body.server.id}`)).body).toEqual(body);
  expect(await idsOf(web, 'servers')).not.toContain('broken');
  expect(tour).toBeUndefined();
});

test('a key from the environment turns the samples off', async () => {
  const { admin, tour } = await start({ env: { NETWORKS_JWT_SECRET: crypto.randomUUID() } });
  expect([await idsOf(admin, 'networks'), tour]).toEqual([[], undefined]);
});

test('a newer database is refused and left alone', async () => {
  const dir = tempDir();
  await (await start({ dir })).close();
  const file = join(dir, 'networks.db');
  new Sqlite(file).exec('PRAGMA user_version = 2');
  const bytes = readFileSync(file);
  await expect(start({ dir })).rejects.toThrow('format version 2');
  expect(readFileSync(file).equals(bytes)).toBe(true);
});

test('a bad setting, a broken policy or a taken port stops the start', async () => {
  await expect(start({ env: { PORT: 'http' } })).rejects.toThrow('PORT');
  const NETWORKS_STATEMENT_FILE = statementFile(SHIPPED.replace('[is_owner]', '[is_onwer]'));
  await expect(start({ env: { NETWORKS_STATEMENT_FILE } })).rejects.toThrow('is_onwer');
  const PORT = new URL((await start()).url).port;
  await expect(start({ env: { PORT } })).rejects.toThrow('EADDRINUSE');
});
