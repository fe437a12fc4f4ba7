import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { authority, pagesOf, start, tempDir } from './harness.js';

const CODE = 'x_billing_code_main';
const query = (parameters) => `/v2/subjects?${new URLSearchParams(parameters)}`;
const idsOf = async (send, parameters) =>
  (await pagesOf(send, query(parameters))).flatMap(({ subjects }) => subjects.map(({ id }) => id));

test('any readable property sorts and filters, whatever its name, ties and gaps', async () => {
  const { owner, stranger } = await start();
  const odd = `a.b"'$[0]; --`;
  const meta = ['tier', odd, 'limit', 'position', 'constructor', '*'];
  const values = ['b', undefined, 'a\0z', 'b', '', 'é'.repeat(4096), undefined, 'a', 'b'];
  const stored = [];
  for (const [index, value] of values.entries()) {
    const name = value?.slice(0, 1) ?? null;
    const body = {
      name,
      protected: index % 2 === 0,
      ...Object.fromEntries(meta.map((key) => [key, value])),
    };
    stored.push({ ...body, id: await owner.create(body) });
    await stranger.create(body);
  }

  for (const name of ['name', 'protected', 'size', ...meta]) {
    const key = name === 'limit' ? 'property-limit' : name;
    const rank = (item) => Buffer.from(item[name] == null ? '' : `+${item[name]}`);
    const ids = stored.toSorted((a, b) => rank(a).compare(rank(b))).map(({ id }) => id);
    expect(await idsOf(owner, { sort_key: key, sort_dir: 'asc', limit: 1 }), key).toEqual(ids);
    expect(await idsOf(owner, { sort_key: key, limit: 2 }), key).toEqual(ids.toReversed());

    for (const value of new Set([stored[0][name] ?? 0, stored[2][name] ?? 0])) {
      const matching = stored.filter((item) => item[name] === value).map(({ id }) => id);
      const { body } = await owner(`GET ${query({ [key]: value, sort_dir: 'asc' })}`);
      expect([body.subjects.map(({ id }) => id), body.total], key).toEqual([
        matching,
        matching.length,
      ]);
    }
  }
  expect(await idsOf(owner, { tier: 'b', protected: false })).toEqual([stored[3].id]);
  expect((await owner('GET /v2/subjects?__proto__=x')).body).toEqual({ subjects: [], total: 0 });
});

test('a marker outlives its row and a restart, and serves only its own caller and order', async () => {
  const { owner, admin, dir, close } = await start();
  const ids = [];
  for (const name of 'abc') ids.push(await owner.create({ name }));
  const { next } = (await owner('GET /v2/subjects?sort_key=name&sort_dir=asc&limit=1')).body;
  await owner(`DELETE /v2/subjects/${ids[0]}`);
  await owner.create({ name: 'A' });

  expect((await admin(`GET ${next}`)).status).toBe(400);
  expect((await owner(`GET ${next.replace('key=name', 'key=owner')}`)).status).toBe(400);
  const withId = async (id) => (await admin(`GET /v2/subjects?marker=${id}`)).body;
  expect(await withId(ids[1])).toEqual(await withId('unknown'));

  await close();
  const pages = await pagesOf((await start({ dir })).owner, next);
  expect(pages).toMatchObject([{ subjects: [{ name: 'b' }] }, { subjects: [{ name: 'c' }] }]);
});

test('a malformed query is a 400 that names its place', async () => {
  const { owner } = await start();
  const many = Array.from({ length: 17 }, (_, n) => `p${n}=1`).join('&');
  for (const [text, place] of [
    ['sort_dir=up', 'query.sort_dir'],
    ['sort_key=', 'query.sort_key'],
    ['sort_key=a%00b', 'query.sort_key'],
    [`sort_key=${'x'.repeat(256)}`, 'query.sort_key'],
    ['size=big', 'query.size'],
    ['protected=maybe', 'query.protected'],
    ['name=a%00b', 'query.name'],
    [many, 'at most 16'],
  ]) {
    const { body } = await owner(`GET /v2/subjects?${text}`);
    expect(body, text).toMatchObject({ status: 400, detail: expect.stringContaining(place) });
  }
});

/** The answers to each way of naming a property in each list. */
function attempts(send, name) {
  const queries = [
    `${name}=paid`,
    `property-${name}=paid`,
    `sort_key=${name}`,
    `sort_key=property-${name}`,
  ];
  return Promise.all(
    ['/v1/subjects', '/v1/subjects/detail', '/v2/subjects'].flatMap((path) =>
      queries.map(async (text) => (await send(`GET ${path}?${text}`)).body),
    ),
  );
}

test('an unreadable property is refused alike, whether or not it exists', async () => {
  const { owner, billing } = await start();
  const before = await attempts(owner, CODE);
  for (const body of before)
    expect(body).toMatchObject({
      status: 403,
      detail: expect.stringContaining(`filtering by "${CODE}"`),
    });
  await billing.create({ [CODE]: 'paid' });
  expect(await attempts(owner, CODE)).toEqual(before);
  for (const body of await attempts(billing, CODE)) expect(body.total).toBe(1);
});

test.each([
  ['the owner', async () => 'tenant:%(owner)s'],
  ['a denial', async () => "not 'elsewhere':%(owner)s"],
  [
    'a server',
    async () => (await authority((_action, _caller, { owner }) => owner === 'research')).url,
  ],
])('a property is refused where its protection depends on %s', async (_what, ruleOf) => {
  const file = join(tempDir(), 'protections.conf');
  const section = (pattern, read) =>
    `[${pattern}]\ncreate = @\nread = ${read}\nupdate = @\ndelete = @\n`;
  writeFileSync(file, section('^cost', 'read_cost') + section('.*', '@'));
  const { owner, stranger, admin } = await start({
    rules: { read_cost: `role:admin or ${await ruleOf()}` },
    env: { REGISTRY_PROTECTION_FILE: file, REGISTRY_PROTECTION_FORMAT: 'policies' },
  });
  const before = await attempts(owner, 'cost');
  for (const body of before) expect(body.status).toBe(403);
  await owner.create({ cost: 'paid' });
  await stranger.create({ cost: 'paid' });

  const { subjects } = (await owner('GET /v2/subjects')).body;
  expect(subjects.map(({ cost }) => cost)).toEqual([undefined, 'paid']);
  expect(await attempts(owner, 'cost')).toEqual(before);
  for (const body of await attempts(admin, 'cost')) expect(body.total).toBe(2);
});
