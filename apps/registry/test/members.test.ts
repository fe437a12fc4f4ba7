import { expect, test } from 'vitest';
import { start } from './harness.js';

async function shared(options) {
  const registry = await start(options);
  const id = await registry.owner.create({ tier: 'gold' });
  const [v1, v2] = [`/v1/subjects/${id}/members`, `/v2/subjects/${id}/members`];
  for (const member of ['partners', 'others']) await registry.owner(`POST ${v2}`, { member });
  const listed = async (send) =>
    (await send(`GET ${v2}`)).body.members.map((m) => `${m.member_id} ${m.status}`);
  return { ...registry, id, v1, v2, listed };
}

test('a member reads the subject and its own membership, until it declines', async () => {
  const { guest, owner, id, v2, listed } = await shared();
  expect(await guest.get(id)).toMatchObject({ id, membership: 'pending' });
  expect((await guest('GET /v1/subjects')).body.subjects).toMatchObject([{ id }]);
  expect(await listed(guest)).toEqual(['partners pending']);

  await guest(`PUT ${v2}/partners`, { status: 'rejected' });
  expect((await guest(`GET /v2/subjects/${id}`)).status).toBe(403);
  expect(await listed(owner)).toEqual(['others pending', 'partners rejected']);
});

test('neither a member nor a stranger changes who the members are', async () => {
  const { guest, stranger, owner, id, v1, v2, listed } = await shared();
  for (const send of [guest, stranger]) {
    for (const request of [
      [`PUT ${v1}/elsewhere`],
      [`POST ${v2}`, { member: 'elsewhere' }],
      [`PUT ${v1}`, { memberships: [{ member_id: 'partners' }] }],
      [`PUT ${v2}/others`, { status: 'rejected' }],
      [`DELETE ${v2}/others`],
      [`GET ${v2}/unknown`],
      [`PATCH /v2/subjects/${id}`, { name: 'taken' }],
    ]) {
      expect((await send(...request)).status, request[0]).toBe(403);
    }
  }
  expect(await listed(owner)).toEqual(['others pending', 'partners pending']);
});

test('replacing the list keeps the answers of those who stay', async () => {
  const { guest, owner, v1, v2, listed } = await shared();
  await guest(`PUT ${v2}/partners`, { status: 'accepted' });
  await owner(`PUT ${v1}`, { memberships: [{ member_id: 'partners' }, { member_id: 'new' }] });
  await owner(`PUT ${v1}/partners`);
  expect(await listed(owner)).toEqual(['new pending', 'partners accepted']);

  expect((await owner(`POST ${v2}`, { member: 'new' })).status).toBe(409);
  expect((await owner(`DELETE ${v2}/others`)).status).toBe(404);
  expect((await owner(`POST ${v2}`, { member: 'new\0' })).status).toBe(400);
  expect((await owner(`PUT ${v2}/new`, { status: 'maybe' })).status).toBe(400);
});

test("a rule sees the member and its subject's properties, also in a replaced list", async () => {
  const modify_member = "'gold':%(tier)s and not 'rivals':%(invitee)s";
  const { owner, v1 } = await shared({ rules: { modify_member } });
  expect((await owner(`PUT ${v1}/friends`)).status).toBe(204);
  expect((await owner(`PUT ${v1}/rivals`)).status).toBe(403);
  expect((await owner(`PUT ${v1}`, { memberships: [{ member_id: 'rivals' }] })).status).toBe(403);
  const plain = await owner.create();
  expect((await owner(`PUT /v1/subjects/${plain}/members/friends`)).status).toBe(403);
});
