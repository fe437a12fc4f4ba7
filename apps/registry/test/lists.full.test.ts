import { describe, expect, test } from 'vitest';
import { MAX_DENIED } from '../src/lists/lister.js';
import { addSubjects, authority, importOf, pagesOf, source, start } from './harness.js';

const ODD = `a.b"'$[0]`;

const SUBJECTS = [
  { name: 'a', tier: 'gold', x_billing_code_main: 'paid' },
  { name: null, tier: 'silver', protected: true },
  { name: 'c', visibility: 'public', [ODD]: 'yes' },
  { name: 'd', tier: 'None', position: '1' },
];

/** Subjects of two projects, each shared with two more, and a task of each of the two. */
async function populate(rules) {
  const origin = await source();
  const registry = await start({ rules, env: origin.env });
  const { admin, owner, stranger, guest, withRoles } = registry;
  const [subjects, tasks] = [[], []];
  for (const send of [owner, stranger]) {
    for (const [index, { x_billing_code_main, visibility, ...body }] of SUBJECTS.entries()) {
      const id = await send.create(body);
      subjects.unshift(id);
      const patched = await admin(`PATCH /v2/subjects/${id}`, { x_billing_code_main, visibility });
      expect(patched.status).toBe(200);
      const status = ['accepted', 'rejected', undefined, 'pending'][index];
      for (const member of status ? ['partners', 'others'] : []) {
        await send(`POST /v2/subjects/${id}/members`, { member });
      }
      if (status) await guest(`PUT /v2/subjects/${id}/members/partners`, { status });
    }
    const { body } = await send('POST /v2/tasks', importOf(origin.url));
    await expect
      .poll(async () => (await admin(`GET /v2/subjects/${body.subject_id}/file`)).status)
      .toBe(200);
    subjects.unshift(body.subject_id);
    tasks.unshift(body.id);
  }
  const callers = [admin, owner, stranger, guest, await withRoles(['GOLD'])];
  return { callers, subjects, tasks };
}

/** Holds a list to what single requests allow, and says how many that is. */
async function compare(send, path, key, ids, one, isCounted) {
  const statuses = await Promise.all(ids.map(async (id) => (await send(one(id))).status));
  const expected = ids.filter((_, index) => statuses[index] === 200);
  const pages = await pagesOf(send, `${path}?limit=${key === 'members' ? 1 : 4}`);
  const listed = pages.flatMap((page) => page[key].map((item) => item.member_id ?? item.id));
  expect(listed, path).toEqual(expected);
  expect(pages.length).toBe(Math.ceil(expected.length / (key === 'members' ? 1 : 4)) || 1);
  for (const { total } of pages) {
    expect(isCounted ? [expected.length] : [expected.length, null], path).toContain(total);
  }
  return expected.length;
}

async function compareAll(rules, isCounted) {
  const { callers, subjects, tasks } = await populate(rules);
  let seen = 0;
  for (const send of callers) {
    const inV1 = (id) => `HEAD /v1/subjects/${id}`;
    const inV2 = (id) => `GET /v2/subjects/${id}`;
    seen += await compare(send, '/v2/subjects', 'subjects', subjects, inV2, isCounted);
    seen += await compare(send, '/v1/subjects', 'subjects', subjects, inV1, isCounted);
    await compare(send, '/v1/subjects/detail', 'subjects', subjects, inV1, isCounted);
    await compare(send, '/v2/tasks', 'tasks', tasks, (id) => `GET /v2/tasks/${id}`, false);
    for (const id of [subjects[1], subjects[3], subjects[9]]) {
      const path = `/v2/subjects/${id}/members`;
      if (!rules && (await send(`GET ${path}`)).status === 403) continue;
      const one = (member) => `GET ${path}/${member}`;
      await compare(send, path, 'members', ['others', 'partners'], one, isCounted);
    }
  }
  // A rule that let every caller see everything, or nothing, would prove little.
  expect(seen).toBeGreaterThan(0);
  expect(seen).toBeLessThan(2 * callers.length * subjects.length);
}

const forAll = (rule) => ({ get_subject: rule, get_member: rule, get_task: rule });

describe('lists and counts agree with single requests', () => {
  test('under the shipped policy', () => compareAll(undefined, true));

  test.each([
    "not 'gold':%(tier)s and not True:%(protected)s",
    "role:%(tier)s or 'paid':%(x_billing_code_main)s or None:%(name)s",
    "project_id:%(project_id)s or 'accepted':%(membership)s or True:%(is_public)s",
    "None:%(membership)s or 'pending':%(membership)s",
    "(not 'rejected':%(membership)s and tenant:%(owner)s) or 'partners':%(invitee)s or 6:%(size)s",
    "'1':%(position)s or 'accepted':%(status)s or 'active':%(status)s or 'x':%(unknown)s",
  ])('under %s', (rule) => compareAll(forAll(rule), true));

  test.each([
    "'gold':%(properties.tier)s or 'gold':%(subject.tier)s or 'queued':%(subject.status)s",
    "not 'gold':%(properties.tier)s and not 'x':%(*)s",
    // The owner is an id, so a path through it is unknown, and lets in no one.
    "not 'x':%(owner.id)s or 'gold':%(properties.tier)s",
  ])('where a property has no column: %s', (rule) => compareAll(forAll(rule), false));

  test('under a remote check', async () => {
    const { url } = await authority((_action, _caller, { tier }) => tier === 'gold');
    await compareAll(forAll(`role:admin or (tenant:%(owner)s and not ${url})`), false);
  });
});

test('tasks and members are counted, sorted and filtered', async () => {
  const { callers, subjects, tasks } = await populate(undefined);
  const [admin, owner] = callers;
  expect((await owner('GET /v2/tasks')).body).toMatchObject({
    total: 1,
    tasks: [{ id: tasks[1] }],
  });
  expect((await owner('GET /v2/tasks?project_id=elsewhere')).body).toEqual({ tasks: [], total: 0 });
  expect((await admin('GET /v2/tasks?sort_key=owner&limit=1')).body).toMatchObject({
    total: 2,
    tasks: [{ owner: 'research' }],
  });
  expect(
    (await owner(`GET /v1/subjects/${subjects[9]}/members?status=accepted`)).body,
  ).toMatchObject({
    total: 1,
    members: [{ member_id: 'partners' }],
  });
  for (const key of ['import_from', 'message']) {
    const pages = await pagesOf(admin, `/v2/tasks?sort_key=${key}&limit=1`);
    expect(
      pages.map((page) => page.tasks[0].id),
      key,
    ).toEqual(tasks);
  }
  expect((await owner('GET /v2/tasks?sort_key=position')).status).toBe(400);
});

test('one page asks a remote check a bounded number of times, and the next goes on', async () => {
  const remote = await authority((_action, _caller, { name }) => name.startsWith('open'));
  const { owner, dir } = await start({
    rules: { get_subject: `tenant:%(owner)s and ${remote.url}` },
  });
  const hidden = Array.from({ length: MAX_DENIED + 5 }, (_, n) => ({ name: `closed ${n}` }));
  await addSubjects(dir, 'elsewhere', hidden);
  await addSubjects(dir, 'research', [...hidden, { name: 'open 1' }, { name: 'open 2' }]);

  const { body } = await owner('GET /v1/subjects?sort_key=name&sort_dir=asc');
  expect(body).toMatchObject({ subjects: [], total: null });
  expect(remote.requests.length).toBe(MAX_DENIED);
  const marker = new URLSearchParams(body.next).get('marker');
  expect(Buffer.from(marker, 'base64url').includes('closed')).toBe(false);

  const rest = await pagesOf(owner, body.next);
  expect(rest).toMatchObject([{ subjects: [{ name: 'open 1' }, { name: 'open 2' }], total: null }]);
  expect(remote.requests.length).toBe(hidden.length + 2);
});

test('a marker does not show whether a hidden row matched the query', async () => {
  const { url } = await authority((_action, { project_id }, { owner }) => owner === project_id);
  const { owner, stranger } = await start({ rules: { get_subject: url } });
  for (const name of ['aaa', 'zzz']) await owner.create({ name });
  const page = async () => (await owner('GET /v2/subjects?sort_key=name&limit=1')).body;
  const { next, ...before } = await page();
  await stranger.create({ name: '€'.repeat(255) });
  await stranger.create({ name: `m${'€'.repeat(254)}` });
  const after = await page();
  expect({ ...after, next: after.next.length }).toEqual({ ...before, next: next.length });
});
