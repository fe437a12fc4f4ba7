import { describe, expect, test } from 'vitest';
import { BINARY, JSON_PATCH, PURGE, start } from './harness.js';

const CODE = 'x_billing_code_main';
const CODE_HEADER = `x-subject-meta-property-${CODE}`;

describe('property protections', () => {
  test('a hidden property is in no response', async () => {
    const { billing, owner } = await start();
    const id = await billing.create({ [CODE]: 'CC-7', format: 'csv' });

    for (const request of [
      ['GET /v2/subjects'],
      ['GET /v1/subjects/detail'],
      [`GET /v2/subjects/${id}`],
      [`HEAD /v1/subjects/${id}`],
      [`GET /v1/subjects/${id}`],
      [`PUT /v1/subjects/${id}`],
      [`PUT /v2/subjects/${id}`, { format: 'csv' }],
      [`PATCH /v2/subjects/${id}`, {}],
    ]) {
      const seen = JSON.stringify(await owner(...request));
      expect(seen, request[0]).toContain('csv');
      expect(seen, request[0]).not.toMatch(/CC-7|billing/);
    }
    expect((await billing(`HEAD /v1/subjects/${id}`)).headers[CODE_HEADER]).toBe('CC-7');
  });

  test('no way of writing reaches it', async () => {
    const { billing, owner } = await start();
    const id = await billing.create({ [CODE]: 'CC-7' });
    const before = await billing.get(id);
    const patch = (operation) => [`PATCH /v2/subjects/${id}`, [operation], JSON_PATCH];

    for (const request of [
      ['POST /v2/subjects', { [CODE]: 'x' }],
      ['POST /v1/subjects', undefined, { [CODE_HEADER]: 'x' }],
      [`PUT /v1/subjects/${id}`, undefined, { [CODE_HEADER]: 'CC-7' }],
      [`PUT /v1/subjects/${id}`, undefined, { 'X-Subject-Meta-Property-X-Billing-Code-Main': 'x' }],
      [`PUT /v1/subjects/${id}`, undefined, { 'x-subject-meta-property-%78_billing_code_a': 'x' }],
      [`PUT /v1/subjects/${id}`, { properties: { [CODE]: null } }],
      [`PUT /v2/subjects/${id}`, { name: 'new', [CODE]: 'x' }],
      [`PATCH /v2/subjects/${id}`, { [CODE]: null }],
      patch({ op: 'remove', path: `/${CODE}` }),
      patch({ op: 'copy', from: `/${CODE}`, path: '/name' }),
      patch({ op: 'test', path: `/${CODE}`, value: 'CC-7' }),
    ]) {
      const { status, body } = await owner(...request);
      expect([status, body.properties?.length], JSON.stringify(request)).toEqual([403, 1]);
    }
    expect((await billing('GET /v2/subjects')).body.subjects).toEqual([before]);
  });

  test.each([
    ['True', { kept: '2' }],
    ['true', { kept: '2' }],
    ['False', { kept: '2', other: '1' }],
    [undefined, { kept: '2', other: '1' }],
  ])('Purge-Props: %s spares what the caller may not delete', async (purge, expected) => {
    const { admin, owner } = await start();
    const id = await owner.create({ name: 'same', kept: '1', other: '1' });
    const guarded = { [CODE]: 'CC-7', x_certified_by: 'operations' };
    await admin(`PATCH /v2/subjects/${id}`, guarded);

    await owner(`PUT /v1/subjects/${id}`, undefined, {
      'x-subject-meta-property-kept': '2',
      ...(purge && { 'x-glance-registry-purge-props': purge }),
    });
    const [subject] = (await admin('GET /v1/subjects/detail')).body.subjects;
    expect(subject.properties).toEqual({ ...expected, ...guarded });
    expect(subject.name).toBe('same');
  });

  test('a v2 PUT replaces, and takes back what a GET returned', async () => {
    const { billing, owner } = await start();
    const id = await billing.create({ [CODE]: 'CC-7', old: '1' });
    const { old, ...rest } = await owner.get(id);

    expect((await owner(`PUT /v2/subjects/${id}`, { ...rest, added: '1' })).status).toBe(200);
    const stored = await billing.get(id);
    expect(stored).toMatchObject({ [CODE]: 'CC-7', added: '1' });
    expect(stored).not.toHaveProperty('old');
  });
});

test('no spelling makes a subject public without publicize_subject', async () => {
  const { owner, stranger } = await start();
  const id = await owner.create({ word: 'public' });
  const patch = (operation) => [`PATCH /v2/subjects/${id}`, [operation], JSON_PATCH];
  const v1Routes = ['POST /v1/subjects', `PUT /v1/subjects/${id}`];
  const v2Routes = ['POST /v2/subjects', `PUT /v2/subjects/${id}`, `PATCH /v2/subjects/${id}`];

  for (const request of [
    ...v1Routes.flatMap((route) => [
      ...['true', 'True', '1', 'YES', 'on', 'y', 'enabled', '%74rue'].flatMap((value) => [
        [route, undefined, { 'x-subject-meta-is_public': value }],
        [route, undefined, { 'X-Subject-Meta-Is-Public': value, ...PURGE }],
      ]),
      ...[true, 1, 'true'].map((is_public) => [route, { is_public }]),
      [route, { visibility: 'public' }],
    ]),
    ...v2Routes.flatMap((route) => [
      ...['public', 'Public', ' public'].map((visibility) => [route, { visibility }]),
      [route, { is_public: true }],
    ]),
    patch({ op: 'replace', path: '/visibility', value: 'public' }),
    patch({ op: 'add', path: '/visibility', value: 'public' }),
    patch({ op: 'copy', from: '/word', path: '/visibility' }),
    patch({ op: 'move', from: '/word', path: '/visibility' }),
  ]) {
    expect((await owner(...request)).status, JSON.stringify(request)).toBe(403);
  }
  expect((await stranger('GET /v2/subjects')).body.subjects).toEqual([]);
});

test('anyone reads a public subject, and only its owner changes it', async () => {
  const { admin, owner, stranger } = await start();
  const { id } = (await owner('POST /v1/subjects', 'data', BINARY)).body.subject;
  await admin(`PUT /v1/subjects/${id}`, { is_public: true });

  expect(await stranger.get(id)).toMatchObject({ visibility: 'public', is_public: true });
  expect((await stranger(`GET /v2/subjects/${id}/file`)).body).toBe('data');
  expect((await stranger(`PATCH /v2/subjects/${id}`, { name: 'x' })).status).toBe(403);
  expect((await owner(`PATCH /v2/subjects/${id}`, { name: 'x' })).status).toBe(200);
  await owner(`PUT /v1/subjects/${id}`, { is_public: false });
  expect((await stranger(`GET /v2/subjects/${id}`)).status).toBe(403);
});

test('no one deletes a protected subject', async () => {
  const { admin, owner } = await start();
  const id = await owner.create({ protected: true });
  for (const send of [admin, owner]) {
    expect((await send(`DELETE /v1/subjects/${id}`)).status).toBe(403);
    expect((await send(`DELETE /v2/subjects/${id}`)).status).toBe(403);
  }
  await owner(`PATCH /v2/subjects/${id}`, { protected: false });
  expect((await owner(`DELETE /v2/subjects/${id}`)).status).toBe(204);
  expect((await owner(`GET /v2/subjects/${id}`)).status).toBe(404);
});

describe('the two versions', () => {
  test.each([
    'True:%(is_public)s',
    "'public':%(visibility)s",
    "'gold':%(tier)s",
    "project_id:%(project_id)s and False:%(protected)s and 'gold':%(tier)s",
  ])('decide %s the same', async (rule) => {
    const rules = { get_subject: rule, add_subject: `role:billing or (${rule})` };
    const { billing, owner } = await start({ rules });

    for (const [v1, v2, matches] of [
      [
        { is_public: true, properties: { tier: 'gold' } },
        { visibility: 'public', tier: 'gold' },
        true,
      ],
      [{}, {}, false],
    ]) {
      const id = await billing.create(v2);
      const statuses = [
        await owner(`HEAD /v1/subjects/${id}`),
        await owner(`GET /v2/subjects/${id}`),
        await owner('POST /v1/subjects', v1),
        await owner('POST /v2/subjects', v2),
      ].map(({ status }) => status);
      expect(statuses).toEqual(matches ? [200, 200, 201, 201] : [403, 403, 403, 403]);
    }
  });

  test.each([
    'True:%(is_public)s',
    'False:%(is_public)s',
    "'public':%(visibility)s",
    "'private':%(visibility)s",
  ])('decide publicize_subject: %s the same', async (publicize_subject) => {
    const { owner } = await start({ rules: { publicize_subject } });
    const v1 = await owner(`PUT /v1/subjects/${await owner.create()}`, { is_public: true });
    const v2 = await owner(`PUT /v2/subjects/${await owner.create()}`, { visibility: 'public' });
    expect(v1.status).toBe(v2.status);
    expect([200, 403]).toContain(v1.status);
  });

  test('refuse a meta property with a name that means something else', async () => {
    const { owner } = await start();
    const id = await owner.create();
    const before = await owner.get(id);

    for (const name of ['visibility', 'is_public', 'owner', 'project_id', 'member_id', 'status']) {
      const headers = { [`x-subject-meta-property-${name}`]: 'public' };
      const { status, body } = await owner(`PUT /v1/subjects/${id}`, undefined, headers);
      expect([status, body.detail]).toEqual([400, expect.stringContaining(name)]);
    }
    for (const name of ['properties', 'project_id', 'member_id']) {
      const { status, body } = await owner(`PATCH /v2/subjects/${id}`, { [name]: 'x' });
      expect([status, body.detail]).toEqual([400, expect.stringContaining(name)]);
    }
    expect(await owner.get(id)).toEqual(before);
  });

  test('carry any text through v1 headers and back', async () => {
    const { owner } = await start();
    const properties = { 'Größe: a-b': ' 100%25\r\nSet-Cookie: 🙂 ', X_BILLING_CODE_MAIN: 'fake' };
    const { headers } = await owner(`HEAD /v1/subjects/${await owner.create(properties)}`);
    expect(headers).not.toHaveProperty(CODE_HEADER);

    const meta = Object.entries(headers).filter(([name]) => name.includes('-property-'));
    const copy = await owner('POST /v1/subjects', undefined, Object.fromEntries(meta));
    expect(copy.body.subject.properties).toEqual(properties);
  });
});

test('bad input is refused with its place, and changes nothing', async () => {
  const { admin } = await start();
  const id = await admin.create();
  const before = await admin.get(id);
  const [v1, v2] = [`PUT /v1/subjects/${id}`, `PATCH /v2/subjects/${id}`];
  const json = { 'content-type': 'application/json' };

  for (const [status, detail, ...request] of [
    [400, 'subject.name', v2, { name: 7 }],
    [400, 'subject.name', v2, { name: 'a\0b' }],
    [400, 'subject.visibility', v2, { visibility: 'Public' }],
    [400, 'subject.protected', v2, { protected: 'no' }],
    [400, 'subject.protected', v2, { protected: null }],
    [400, 'subject.tags', v2, { tags: ['a'] }],
    [400, '__proto__', v2, '{"__proto__":"x"}', json],
    [400, '__proto__', v1, undefined, { 'x-subject-meta-property-__proto__': 'x' }],
    [400, 'JSON', v2, '{', json],
    [400, 'object', 'POST /v2/subjects', []],
    [400, 'colour', v1, { colour: 'red' }],
    [400, 'is_public', v1, undefined, { 'x-subject-meta-is_public': 'maybe' }],
    [400, 'purge-props', v1, undefined, { 'x-glance-registry-purge-props': 'maybe' }],
    [400, 'twice', v1, undefined, { 'x-subject-meta-a-b': '1', 'x-subject-meta-a_b': '2' }],
    [400, 'not both', v1, {}, { 'x-subject-meta-name': 'x' }],
    [400, 'query.limit', 'GET /v2/subjects?limit=0'],
    [400, 'query.marker', 'GET /v2/subjects?marker=unknown'],
    [400, CODE, `GET /v2/subjects?${CODE}=one&${CODE}=two`],
    [400, 'id', 'GET /v2/subjects/a%00b'],
    [400, 'decode', 'GET /v2/subjects/%ff'],
    [403, 'owner', v2, { owner: 'elsewhere' }],
    [403, 'id', 'POST /v2/subjects', { id }],
    [413, 'large', v2, { name: 'x'.repeat(2 ** 20) }],
    [415, 'octet-stream', v1, 'name=x'],
    [415, '', v2, 'name=x'],
  ]) {
    expect((await admin(...request)).body, `${request[0]} ${detail}`).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  }
  expect((await admin('GET /v2/subjects')).body.subjects).toEqual([before]);
});

test('pages are full and complete, whatever lies hidden between their items', async () => {
  const { owner, stranger } = await start();
  const ids = [];
  for (const hidden of [0, 2, 205, 0, 1]) {
    ids.unshift(await owner.create({ name: 'mine' }));
    await Promise.all(Array.from({ length: hidden }, () => stranger.create({ name: 'mine' })));
  }
  await owner.create({ name: 'filtered out' });

  for (const path of ['/v1/subjects', '/v1/subjects/detail', '/v2/subjects']) {
    const pages = [];
    for (let next = `${path}?limit=2&name=mine`; next;) {
      const { body } = await owner(`GET ${next}`);
      pages.push(body.subjects.map(({ id }) => id));
      next = body.next;
    }
    expect(pages).toEqual([ids.slice(0, 2), ids.slice(2, 4), ids.slice(4)]);
  }
});
