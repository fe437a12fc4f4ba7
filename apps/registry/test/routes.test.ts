import { describe, expect, test } from 'vitest';
import { ACTION_DEFAULTS } from '../src/defaults.js';
import { ACTIONS, authority, BINARY, importOf, source, start } from './harness.js';

const COPY = { 'x-glance-api-copy-from': ':source' };
const PUBLIC = { 'x-subject-meta-is_public': 'true' };

/** Route, its actions, the status when allowed, body, headers. */
const ROUTES = [
  ['GET /v1/subjects', 'get_subjects', 200],
  ['GET /v1/subjects/detail', 'get_subjects', 200],
  ['GET /v2/subjects', 'get_subjects', 200],
  ['HEAD /v1/subjects/:active', 'get_subject', 200],
  ['GET /v1/subjects/:active', 'get_subject download_subject', 200],
  ['GET /v2/subjects/:active', 'get_subject', 200],
  ['GET /v2/subjects/:active/actions', 'get_subject', 200],
  ['GET /v2/subjects/:active/file', 'download_subject', 200],
  ['POST /v1/subjects', 'add_subject', 201],
  ['POST /v1/subjects', 'add_subject upload_subject', 201, 'data', BINARY],
  ['POST /v1/subjects', 'add_subject copy_from upload_subject', 201, undefined, COPY],
  ['POST /v1/subjects', 'add_subject publicize_subject', 201, undefined, PUBLIC],
  ['POST /v2/subjects', 'add_subject', 201, {}],
  ['POST /v2/subjects', 'add_subject publicize_subject', 201, { visibility: 'public' }],
  ['PUT /v1/subjects/:queued', 'modify_subject', 200, { name: 'new' }],
  ['PUT /v1/subjects/:queued', 'modify_subject upload_subject', 200, 'data', BINARY],
  ['PUT /v1/subjects/:queued', 'modify_subject copy_from upload_subject', 200, undefined, COPY],
  ['PUT /v1/subjects/:queued', 'modify_subject publicize_subject', 200, undefined, PUBLIC],
  ['PUT /v2/subjects/:queued', 'modify_subject', 200, { name: 'new' }],
  ['PUT /v2/subjects/:queued', 'modify_subject publicize_subject', 200, { visibility: 'public' }],
  ['PATCH /v2/subjects/:queued', 'modify_subject', 200, { name: 'new' }],
  ['PATCH /v2/subjects/:queued', 'modify_subject publicize_subject', 200, { visibility: 'public' }],
  ['PUT /v2/subjects/:queued/file', 'upload_subject', 204, 'data', BINARY],
  ['DELETE /v1/subjects/:active', 'delete_subject', 204],
  ['DELETE /v2/subjects/:active', 'delete_subject', 204],
  ['GET /v1/subjects/:active/members', 'get_members', 200],
  ['GET /v2/subjects/:active/members', 'get_members', 200],
  ['GET /v2/subjects/:active/members/partners', 'get_member', 200],
  ['POST /v2/subjects/:active/members', 'add_member modify_member', 201, { member: 'new' }],
  ['PUT /v1/subjects/:active/members/new', 'modify_member', 204],
  ['PUT /v1/subjects/:active/members', 'modify_member', 204, { memberships: [] }],
  ['PUT /v2/subjects/:active/members/partners', 'modify_member', 200, { status: 'accepted' }],
  ['DELETE /v1/subjects/:active/members/partners', 'delete_member', 204],
  ['DELETE /v2/subjects/:active/members/partners', 'delete_member', 204],
  ['GET /v2/tasks', 'get_tasks', 200],
  ['GET /v2/tasks/:task', 'get_task', 200],
  ['POST /v2/tasks', 'add_task add_subject copy_from upload_subject', 201, importOf(':source')],
  [
    'POST /v2/tasks',
    'add_task add_subject copy_from upload_subject publicize_subject',
    201,
    importOf(':source', { visibility: 'public' }),
  ],
  ['DELETE /v2/tasks/:task', 'delete_task', 204],
  ['GET /v1/cached_subjects', 'manage_subject_cache', 200],
  ['PUT /v1/cached_subjects/:active', 'manage_subject_cache', 204],
  ['DELETE /v1/cached_subjects/:active', 'manage_subject_cache', 204],
  ['DELETE /v1/cached_subjects', 'manage_subject_cache', 204],
];

test('every action has a route below', () => {
  expect(new Set(ROUTES.flatMap(([, actions]) => actions.split(' ')))).toEqual(new Set(ACTIONS));
});

test.each(ACTION_DEFAULTS)('$name lists the routes that need it', ({ name, operations }) => {
  const listed = operations.flatMap(({ method, path }) =>
    [method].flat().map((one) => `${one} ${path}`),
  );
  const needing = ROUTES.filter(([, actions]) => actions.split(' ').includes(name)).map(([route]) =>
    route.replace(/:\w+/, '{id}').replace(/members\/\w+/, 'members/{member}'),
  );
  expect(new Set(listed)).toEqual(new Set(needing));
});

/** Either way, an action is granted by the role of the same name. */
const GRANTS = {
  locally: async () => (action) => `role:${action}`,
  'by a remote check': async () => {
    const { url } = await authority((action, { roles }) => roles.includes(action));
    return () => url;
  },
};

async function prepare(rules) {
  const origin = await source();
  const registry = await start({ rules, env: origin.env });
  const { admin, owner } = registry;
  const task = (await owner('POST /v2/tasks', importOf(origin.url))).body;
  await owner.finished(task.id);
  await owner(`POST /v2/subjects/${task.subject_id}/members`, { member: 'partners' });
  await admin(`PUT /v1/cached_subjects/${task.subject_id}`);
  const values = {
    active: task.subject_id,
    queued: await owner.create(),
    task: task.id,
    source: origin.url,
  };

  const fill = (value) =>
    value &&
    JSON.parse(JSON.stringify(value).replace(/:(active|queued|task|source)/g, (_, k) => values[k]));
  const lists = ['/v2/subjects', '/v2/tasks', '/v1/cached_subjects'];
  return {
    ...registry,
    status: async (send, ...request) => (await send(...request.map(fill))).status,
    state: async () => [
      origin.requests.length,
      await Promise.all(lists.map(async (path) => (await admin(`GET ${path}`)).body)),
    ],
  };
}

describe.each(ROUTES)('%s under %s', (route, needed, allowed, body, headers) => {
  const actions = needed.split(' ');

  test.each(Object.keys(GRANTS))(
    'needs each of its actions, granted %s, and no other',
    async (how) => {
      const grant = await GRANTS[how]();
      const rules = Object.fromEntries(
        ACTIONS.map((action) => [action, `${grant(action)} or role:member or role:admin`]),
      );
      const { status, state, withRoles } = await prepare(rules);

      const before = await state();
      for (const missing of actions) {
        const caller = await withRoles(ACTIONS.filter((action) => action !== missing));
        expect(await status(caller, route, body, headers), `without ${missing}`).toBe(403);
      }
      expect(await state()).toEqual(before);
      expect(await status(await withRoles(actions), route, body, headers)).toBe(allowed);
    },
  );

  test('is safe under the shipped policy', async () => {
    const { status, anonymous, stranger, owner, admin } = await prepare(undefined);
    const adminOnly = /publicize|cache/.test(needed);
    const open = !adminOnly && !route.includes(':');

    expect(await status(anonymous, route, body, headers)).toBe(401);
    expect(await status(stranger, route, body, headers)).toBe(open ? allowed : 403);
    expect(await status(owner, route, body, headers)).toBe(adminOnly ? 403 : allowed);
    if (adminOnly) expect(await status(admin, route, body, headers)).toBe(allowed);
  });
});
