import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { BINARY, importOf, slowSource, source, start } from './harness.js';

const copyFrom = (url) => ({ 'x-glance-api-copy-from': url });

test('data comes back as it was sent, is written once, and has a limit', async () => {
  const { owner } = await start({ env: { REGISTRY_MAX_DATA_BYTES: '100' } });
  const id = await owner.create();
  const file = `/v2/subjects/${id}/file`;
  const data = '{"x_billing_code_main":"\0é"}';

  expect((await owner(`GET ${file}`)).status).toBe(204);
  expect((await owner(`PUT ${file}`, 'x'.repeat(500_000), BINARY)).status).toBe(413);
  expect((await owner(`PUT ${file}`, {})).status).toBe(415);
  expect((await owner(`PUT ${file}`, data, BINARY)).status).toBe(204);
  expect((await owner(`PUT ${file}`, 'other', BINARY)).status).toBe(409);
  expect((await owner(`PUT /v1/subjects/${id}`, 'other', BINARY)).status).toBe(409);

  expect((await owner(`GET ${file}`)).body).toBe(data);
  expect((await owner(`GET /v1/subjects/${id}`)).body).toBe(data);
  expect(await owner.get(id)).toMatchObject({
    status: 'active',
    size: Buffer.byteLength(data),
    checksum: createHash('sha256').update(data).digest('hex'),
  });
});

test('the cache counts hits, keeps to its size and forgets a deleted subject', async () => {
  const { admin } = await start({ env: { REGISTRY_CACHE_BYTES: '6' } });
  const add = async (data) => (await admin('POST /v1/subjects', data, BINARY)).body.subject.id;
  const cached = async () => (await admin('GET /v1/cached_subjects')).body.cached_subjects;
  const [first, second, large] = [await add('1111'), await add('2222'), await add('1234567')];

  await admin(`PUT /v1/cached_subjects/${first}`);
  await admin(`GET /v2/subjects/${first}/file`);
  expect(await cached()).toEqual([{ subject_id: first, size: 4, hits: 1 }]);
  await admin(`GET /v1/subjects/${second}`);
  expect((await admin(`PUT /v1/cached_subjects/${large}`)).status).toBe(409);
  expect(await cached()).toEqual([{ subject_id: second, size: 4, hits: 0 }]);
  await admin('DELETE /v1/cached_subjects');
  expect(await cached()).toEqual([]);
  await admin(`GET /v1/subjects/${second}`);
  await admin(`DELETE /v1/subjects/${second}`);
  expect(await cached()).toEqual([]);
});

describe('copy_from', () => {
  test("copies from a listed host, without the caller's token", async () => {
    const listed = await source();
    const { owner } = await start({ env: listed.env });
    const { body } = await owner('POST /v1/subjects', undefined, copyFrom(listed.url));
    expect((await owner(`GET /v1/subjects/${body.subject.id}`)).body).toBe('copied');
    expect(listed.requests[0].headers.authorization).toBeUndefined();
  });

  test('lists no host by default', async () => {
    const unlisted = await source();
    const { admin } = await start();
    const copy = await admin('POST /v1/subjects', undefined, copyFrom(unlisted.url));
    const task = await admin('POST /v2/tasks', importOf(unlisted.url));
    expect([copy.status, task.status]).toEqual([403, 403]);
    expect(unlisted.requests).toEqual([]);
  });

  test('never reaches an unlisted host', async () => {
    const unlisted = await source();
    const listed = await source((_request, response) =>
      response.writeHead(302, { location: unlisted.url }).end(),
    );
    const { admin } = await start({ env: listed.env });

    for (const [url, status] of [
      [unlisted.url, 403],
      [`http://${listed.host}@${unlisted.host}/`, 400],
      [`ftp://${listed.host}/`, 400],
      ['', 400],
      [listed.url, 502],
    ]) {
      expect((await admin('POST /v1/subjects', undefined, copyFrom(url))).status, url).toBe(status);
    }
    expect(unlisted.requests).toEqual([]);
    expect((await admin('GET /v2/subjects')).body.subjects).toEqual([]);
  });

  test.each([
    [413, { REGISTRY_MAX_DATA_BYTES: '3' }, (response) => response.write('endless')],
    [504, { REGISTRY_COPY_TIMEOUT_MS: '50' }, (response) => response.write('endless')],
    [502, {}, (response) => response.write('half', () => response.destroy())],
  ])('answers %i and writes nothing when the source misbehaves', async (status, env, act) => {
    const listed = await source((_request, response) => act(response));
    const { owner } = await start({ env: { ...listed.env, ...env } });
    const id = await owner.create();
    const headers = { ...copyFrom(listed.url), 'x-subject-meta-name': 'new' };
    expect((await owner(`PUT /v1/subjects/${id}`, undefined, headers)).status).toBe(status);
    expect(await owner.get(id)).toMatchObject({ name: null, status: 'queued' });
  });
});

describe('tasks', () => {
  test('an import makes a subject, and the task shows none of its properties', async () => {
    const listed = await source();
    const { billing, owner, stranger } = await start({ env: listed.env });
    const properties = { name: 'imported', x_billing_code_main: 'CC-7' };
    const { body } = await billing('POST /v2/tasks', importOf(listed.url, properties));

    const task = await owner.finished(body.id);
    expect(task).toMatchObject({ status: 'success', message: null });
    expect(JSON.stringify(task)).not.toContain('CC-7');
    expect(await billing.get(task.subject_id)).toMatchObject({ ...properties, status: 'active' });
    expect((await owner(`GET /v2/subjects/${task.subject_id}/file`)).body).toBe('copied');
    expect((await owner('GET /v2/tasks')).body.tasks).toEqual([task]);
    expect((await stranger('GET /v2/tasks')).body.tasks).toEqual([]);
  });

  test('an import is no way around the policy', async () => {
    const listed = await source();
    const { owner } = await start({ env: listed.env });
    for (const sent of [{ visibility: 'public' }, { x_billing_code_a: '1' }, { owner: 'other' }]) {
      expect((await owner('POST /v2/tasks', importOf(listed.url, sent))).status).toBe(403);
    }
    expect((await owner('POST /v2/tasks', { type: 'export' })).status).toBe(400);
    expect((await owner('GET /v2/subjects')).body.subjects).toEqual([]);
    expect(listed.requests).toEqual([]);
  });

  test('a failed import says why', async () => {
    const listed = await source((_request, response) => response.writeHead(404).end());
    const { owner } = await start({ env: listed.env });
    const { body } = await owner('POST /v2/tasks', importOf(listed.url));
    expect(await owner.finished(body.id)).toMatchObject({
      status: 'failure',
      message: 'The source answered 404, not 200.',
    });
  });
});

describe('concurrent writes', () => {
  test('each is stored or refused with 409, and none is lost', async () => {
    const { owner } = await start();
    const id = await owner.create();
    const names = Array.from({ length: 30 }, (_, index) => `key${index}`);
    const answers = await Promise.all(
      names.map((name, index) =>
        index % 2
          ? owner(`PATCH /v2/subjects/${id}`, { [name]: 'set' })
          : owner(`PUT /v1/subjects/${id}`, { properties: { [name]: 'set' } }),
      ),
    );
    const stored = await owner.get(id);
    expect(answers.map(({ status }) => status)).toEqual(
      names.map((name) => (name in stored ? 200 : 409)),
    );
    expect(answers.map(({ status }) => status)).toContain(200);
  });

  test('a slow v1 write does not undo one that overtook it', async () => {
    const slow = await slowSource();
    const { billing, owner } = await start({ env: slow.env });
    const id = await owner.create();
    const write = owner(`PUT /v1/subjects/${id}`, { name: 'slow' }, copyFrom(slow.url));
    await slow.arrived;
    await billing(`PATCH /v2/subjects/${id}`, { x_billing_code_main: 'CC-7' });
    await slow.release();

    expect((await write).status).toBe(409);
    expect(await billing.get(id)).toMatchObject({
      name: null,
      status: 'queued',
      x_billing_code_main: 'CC-7',
    });
  });

  test.each([
    [{ name: 'renamed' }, 204, 'success', 'active'],
    [{ protected: true }, 403, 'failure', 'queued'],
  ])('data is decided again after %o', async (change, uploaded, imported, status) => {
    const slow = await slowSource();
    const rules = { upload_subject: 'False:%(protected)s' };
    const { owner } = await start({ rules, env: slow.env });
    const task = (await owner('POST /v2/tasks', importOf(slow.url))).body;
    const ids = [await owner.create(), task.subject_id];
    const finishUpload = await owner.beginUpload(`/v2/subjects/${ids[0]}/file`);

    for (const id of ids) await owner(`PATCH /v2/subjects/${id}`, change);
    await slow.release();
    expect(await finishUpload()).toBe(uploaded);
    expect((await owner.finished(task.id)).status).toBe(imported);
    for (const id of ids) expect(await owner.get(id)).toMatchObject({ ...change, status });
  });
});
