import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { join } from 'node:path';
import consumers from 'node:stream/consumers';
import { loadSigningKey } from 'bylaw-example-kit';
import { httpClient, tempDir } from 'bylaw-example-kit/testing';
import { expect, onTestFinished, vi } from 'vitest';
import { signToken } from '../src/auth/tokens.js';
import { openDatabase } from '../src/database/database.js';
import { ACTION_DEFAULTS } from '../src/defaults.js';
import { startRegistry } from '../src/registry.js';
import { SAMPLE_CALLERS } from '../src/samples/samples.js';
import { readSettings } from '../src/settings.js';
import { newSubject } from '../src/subjects/subject.js';
import { insertSubject } from '../src/subjects/subject.store.js';

export const BINARY = { 'content-type': 'application/octet-stream' };
export const JSON_PATCH = { 'content-type': 'application/json-patch+json' };
export const PURGE = { 'x-glance-registry-purge-props': 'True' };

export const ACTIONS = ACTION_DEFAULTS.map(({ name }) => name);
const ALLOW_ALL = Object.fromEntries(ACTIONS.map((action) => [action, '@']));

const CALLERS = {
  ...SAMPLE_CALLERS,
  guest: { user_id: 'guest', project_id: 'partners', roles: ['member'] },
};

export { tempDir };

/**
 * A registry on loopback for one test, with a client for each caller. It runs the shipped policy,
 * or `rules` over one that allows everything.
 */
export async function start({ dir = tempDir(), rules = undefined, env = {} } = {}) {
  const policyFile = rules && join(tempDir(), 'policy.json');
  if (policyFile) writeFileSync(policyFile, JSON.stringify({ ...ALLOW_ALL, ...rules }));
  const settings = readSettings({
    PORT: '0',
    REGISTRY_DATA_DIR: dir,
    REGISTRY_SAMPLES: 'false',
    REGISTRY_LOG_LEVEL: 'silent',
    REGISTRY_POLICY_FILE: policyFile,
    ...env,
  });
  const registry = await startRegistry(settings);
  onTestFinished(() => registry.close());

  const key = loadSigningKey(settings);
  const clients = { anonymous: client(registry.url) };
  for (const [name, caller] of Object.entries(CALLERS)) {
    clients[name] = client(registry.url, await signToken(key, caller, '1h'));
  }
  const withRoles = async (roles) =>
    client(registry.url, await signToken(key, { ...CALLERS.owner, roles }, '1h'));
  return { ...registry, ...clients, withRoles, dir, key };
}

export function client(url, token = undefined) {
  const auth = token ? { authorization: `Bearer ${token}` } : {};
  const send = httpClient(url, token);

  /** Creates a subject and returns its id. */
  send.create = async (subject = {}) => {
    const response = await send('POST /v2/subjects', subject);
    expect(response).toMatchObject({ status: 201 });
    return response.body.id;
  };

  send.get = async (id) => (await send(`GET /v2/subjects/${id}`)).body;

  send.finished = (taskId) =>
    vi.waitFor(async () => {
      const { body } = await send(`GET /v2/tasks/${taskId}`);
      expect(body.status).toMatch(/success|failure/);
      return body;
    }, 20_000);

  /** Starts an upload, and returns the function that completes it and gives the status. */
  send.beginUpload = async (path) => {
    const headers = { ...auth, ...BINARY, expect: '100-continue' };
    const request = httpRequest(url + path, { method: 'PUT', headers, agent: false });
    const answer = once(request, 'response');
    await once(request, 'continue');
    request.write('first half, ');
    return async () => {
      request.end('second half');
      return (await answer)[0].resume().statusCode;
    };
  };

  return send;
}

/** The body of each page of a list. */
export async function pagesOf(send, path) {
  const pages = [];
  for (let next = path; next; next = pages.at(-1).next) {
    const response = await send(`GET ${next}`);
    expect(response, next).toMatchObject({ status: 200 });
    pages.push(response.body);
  }
  return pages;
}

/** Stores many subjects at once. */
export async function addSubjects(dir, owner, subjects) {
  const { database } = openDatabase(dir);
  await database.transaction().execute(async (transaction) => {
    for (const one of subjects) await insertSubject(transaction, { ...newSubject(owner), ...one });
  });
  await database.destroy();
}

/** A loopback server to copy from, which records the requests that it gets. */
export async function source(handler = (_request, response) => response.end('copied')) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handler(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}/data`, requests, env: { REGISTRY_COPY_HOSTS: host } };
}

/** A server for remote checks, which allows what `decide(action, credentials, target)` does. */
export function authority(decide) {
  return source(async (request, response) => {
    const form = new URLSearchParams(await consumers.text(request));
    const fields = ['rule', 'credentials', 'target'].map((name) => JSON.parse(form.get(name)));
    response.end(decide(...fields) ? 'True' : 'False');
  });
}

/** A source that answers only when told to. */
export async function slowSource() {
  let arrive;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const server = await source((_request, response) => arrive(response));
  return { ...server, arrived, release: async () => (await arrived).end('copied') };
}

export function importOf(url, subject_properties = {}) {
  return { type: 'import', input: { import_from: url, subject_properties } };
}
