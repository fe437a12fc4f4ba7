import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ACTIONS, authority, importOf, source, start, tempDir } from './harness.js';

test('the examples in the shipped file load, and do what they say', async () => {
  const approvals = await authority((_action, _credentials, { name }) => name === 'approved');
  const file = join(tempDir(), 'policy.yaml');
  const examples = readFileSync(join(import.meta.dirname, '../config/policy.yaml'), 'utf8')
    .replace(/^# (\w+: ['"])/gm, '$1')
    .replace('https://approvals.example.com', approvals.url);
  writeFileSync(file, examples);
  const { owner, stranger, withRoles } = await start({ env: { REGISTRY_POLICY_FILE: file } });

  const approved = await owner.create({ name: 'approved', visibility: 'public' });
  const restricted = await owner.create({ tier: 'restricted', visibility: 'public' });
  expect((await stranger(`GET /v2/subjects/${approved}/file`)).status).toBe(204);
  expect((await stranger(`GET /v2/subjects/${restricted}/file`)).status).toBe(403);
  expect((await (await withRoles(['operator']))('GET /v1/cached_subjects')).status).toBe(200);
  expect((await owner(`DELETE /v2/subjects/${restricted}`)).status).toBe(403);
  expect((await owner(`DELETE /v2/subjects/${approved}`)).status).toBe(204);
});

test('a remote check decides the items of every list, and an import to its end', async () => {
  const origin = await source();
  const { url } = await authority(
    (action, { user_id }) => user_id !== 'guest' || action.endsWith('s'),
  );
  const rules = Object.fromEntries(ACTIONS.map((action) => [action, url]));
  const { owner, guest } = await start({ rules, env: origin.env });
  const task = (await owner('POST /v2/tasks', importOf(origin.url))).body;
  expect((await owner.finished(task.id)).status).toBe('success');
  const members = `/v2/subjects/${task.subject_id}/members`;
  await owner(`POST ${members}`, { member: 'partners' });

  for (const path of ['/v1/subjects', '/v2/subjects', '/v2/tasks', members]) {
    const count = async (send) => (await send(`GET ${path}`)).body[path.split('/').at(-1)].length;
    expect([await count(owner), await count(guest)], path).toEqual([1, 0]);
  }
});
