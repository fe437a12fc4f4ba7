import { spawn, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const examples = [];
let service;

beforeAll(async () => {
  service = spawn(process.execPath, [main], {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let status;
  for await (const line of createInterface(service.stdout)) {
    if (line.startsWith('#')) status = Number(line.slice(2, 5));
    const curl = /Bearer (?<token>\S+)' (?<url>\S+)(?: -X (?<method>\w+) .* -d '(?<body>.*)')?/;
    const groups = curl.exec(line)?.groups;
    if (groups && examples.push({ ...groups, status }) === 4) break;
  }
}, 30_000);
afterAll(() => service.kill());

async function ask({ token, url, method, body }) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await fetch(url, { method, headers, body });
  const text = await response.text();
  return { status: response.status, json: text && JSON.parse(text) };
}

it('answers the lines that it prints as they say', async () => {
  const answers = await Promise.all(examples.map(ask));
  expect(answers.map(({ status }) => status)).toEqual(examples.map(({ status }) => status));
  expect(answers[0].json).toEqual({ ...answers[1].json, review_status: 'flagged' });
  expect(answers[1].json).toEqual({ id: '1', author: 'alice', text: 'Buy stamps' });
  expect(answers[2].json.properties).toEqual(['review_status']);
});

it('refuses a token that it did not issue', async () => {
  expect((await ask({ ...examples[0], token: 'guess' })).status).toBe(401);
});

it('takes a note through its life, and keeps the review that its author cannot see', async () => {
  const [mona, alice, , bob] = examples;
  const list = bob.url.replace(/\/1$/, '');
  const created = await ask({ ...bob, url: list, method: 'POST', body: '{"text":"Hi"}' });
  expect(created).toMatchObject({ status: 201, json: { author: 'bob', text: 'Hi' } });
  expect((await ask({ ...bob, url: list })).json).toEqual([created.json]);

  const url = `${list}/${created.json.id}`;
  await ask({ ...mona, url, method: 'PATCH', body: '{"review_status":"fine"}' });
  await ask({ ...bob, url, method: 'PATCH', body: '{"text":"Hello"}' });
  expect((await ask({ ...mona, url })).json).toMatchObject({
    text: 'Hello',
    review_status: 'fine',
  });

  expect((await ask({ ...alice, url, method: 'DELETE' })).status).toBe(403);
  expect((await ask({ ...bob, url, method: 'DELETE' })).status).toBe(204);
  expect((await ask({ ...mona, url })).status).toBe(404);
});

it('says what is wrong with a bad PORT', () => {
  const env = { ...process.env, PORT: 'http' };
  const { status, stderr } = spawnSync(process.execPath, [main], { env, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('PORT must be a number')]);
});
