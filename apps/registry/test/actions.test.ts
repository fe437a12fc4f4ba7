import { expect, test } from 'vitest';
import { authority, BINARY, source, start } from './harness.js';

const ROUTES = {
  get_subject: (id) => [`GET /v2/subjects/${id}`],
  download_subject: (id) => [`GET /v2/subjects/${id}/file`],
  modify_subject: (id) => [`PATCH /v2/subjects/${id}`, { name: 'new' }],
  upload_subject: (id) => [`PUT /v2/subjects/${id}/file`, 'data', BINARY],
  copy_from: (id, url) => [`PUT /v1/subjects/${id}`, undefined, { 'x-glance-api-copy-from': url }],
  publicize_subject: (id) => [`PATCH /v2/subjects/${id}`, { visibility: 'public' }],
  delete_subject: (id) => [`DELETE /v2/subjects/${id}`],
  get_members: (id) => [`GET /v2/subjects/${id}/members`],
  add_member: (id) => [`POST /v2/subjects/${id}/members`, { member: 'new' }],
};

test.each([
  ['the shipped policy', async () => undefined],
  [
    'rules that allow only a part of what a route needs',
    async () => ({
      modify_subject: 'role:admin or True:%(protected)s',
      upload_subject: 'not role:admin',
      add_member: "not 'queued':%(status)s",
      modify_member: 'tenant:%(owner)s',
      delete_subject: (await authority((_action, { user_id }) => user_id === 'guest')).url,
    }),
  ],
])('the actions on a subject are those that its routes allow, under %s', async (_name, rulesOf) => {
  const origin = await source();
  const registry = await start({ rules: await rulesOf(), env: origin.env });
  const { owner } = registry;
  for (const isActive of [false, true]) {
    async function fresh() {
      const id = await owner.create({ protected: isActive });
      await owner(`POST /v2/subjects/${id}/members`, { member: 'partners' });
      if (isActive) await owner(`PUT /v2/subjects/${id}/file`, 'data', BINARY);
      return id;
    }
    for (const caller of ['admin', 'owner', 'guest']) {
      const send = registry[caller];
      const worked = [];
      for (const [action, request] of Object.entries(ROUTES)) {
        const { status } = await send(...request(await fresh(), origin.url));
        if (status < 300) worked.push(action);
        else expect([403, 409]).toContain(status);
      }
      const { body } = await send(`GET /v2/subjects/${await fresh()}/actions`);
      expect(body, caller).toEqual({ actions: worked });
    }
  }
});

test('a public subject cannot be made public', async () => {
  const { admin } = await start();
  const id = await admin.create({ visibility: 'public' });
  expect((await admin(`GET /v2/subjects/${id}/actions`)).body.actions).toEqual(
    Object.keys(ROUTES).filter((action) => action !== 'publicize_subject'),
  );
});
