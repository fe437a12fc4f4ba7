import { describe, expect, it } from 'vitest';
import { blog } from '../../../test/blog.js';
import { defineResource } from '../../index.js';
import { redactWithOrigins } from '../../redact/body.js';
import { pipelineFor } from '../pipeline.js';

const OK = { status: 200 };
const host = {
  credentials: () => ({ id: 2, roles: ['member'], project_id: 'p' }),
  method: ({ method }) => method,
  contentType: () => 'application/json',
  path: () => '/rows/1',
  params: () => ({ id: '1' }),
  body: ({ body }) => body,
  bodyState: ({ body }) => (body ? 'read' : 'absent'),
};

function admit(resource, stored, { rules, options, method = 'GET', body } = {}) {
  const pipeline = pipelineFor({ enforcer: blog(rules).enforcer }, host);
  const route = pipeline.route({ actions: 'default', resource, load: () => stored, options });
  return route.admit({ method, body });
}

describe('a rule whose path may be absent', () => {
  const orgs = defineResource({ name: 'org', core: ['id', 'private'] });
  const people = defineResource({
    name: 'person',
    core: ['id', 'created', 'email', 'private', 'settings'],
    readOnly: ['id', 'created'],
    properties: { email: 'see' },
    relations: { org: orgs },
  });
  const stored = (flag) => ({
    ...{ id: 1, created: new Date(0), email: 'e', private: flag, quiet: flag },
    ...{ settings: { theme: 'dark', private: flag }, org: { id: 5, private: flag } },
  });
  const sent = {
    id: '1',
    created: new Date(0),
    email: 'e',
    settings: { theme: 'dark' },
    org: { id: 5 },
  };

  it.each(['private', 'quiet', 'settings.private', 'org.private'])(
    'still sees %s of the loaded object, which the handler left out',
    (path) => {
      const rules = { see: `not target.${path}?` };
      const emailIf = (flag) => admit(people, stored(flag), { rules }).filter(sent, OK).email;
      expect([emailIf(true), emailIf(false)]).toEqual([undefined, 'e']);
    },
  );
});

it('keeps a large group of friends for a serializer, which is only one relation deep', () => {
  const people = defineResource({
    name: 'person',
    core: ['id'],
    closed: true,
    relations: { friends: () => people },
  });
  const friends = Array.from({ length: 150 }, (_, id) => ({ id, pin: 1 }));
  for (const one of friends) one.friends = friends;
  const { value } = redactWithOrigins(admit(people, friends[0]).filter, friends[0], OK);
  expect(value.friends.map(Object.keys)).toEqual(Array(150).fill(['id', 'friends']));
  expect(value.friends[149].friends[0]).toBe(value);
});

describe('the parent of an open resource', () => {
  const parent = { at: 'subject', resource: defineResource({ name: 'subject', core: ['id'] }) };
  const members = defineResource({ name: 'member', core: ['status'], parent });
  const stored = { status: 'new', subject: { id: 1 } };
  const put = (body, options) => admit(members, stored, { method: 'PUT', body, options });

  it('stays in a body that has it unchanged, and is otherwise taken out', () => {
    const forged = { status: 'new', subject: { id: 2 } };
    expect(put(stored).restore(stored)).toEqual(stored);
    expect(put(forged).restore(forged)).toEqual({ status: 'new' });
  });

  it('confirms no guess at what its rules hide', () => {
    const resource = defineResource({ name: 'subject', core: ['pin'], properties: { pin: false } });
    const guarded = defineResource({ name: 'member', core: [], parent: { ...parent, resource } });
    for (const pin of [1, 2]) {
      const request = { method: 'PUT', options: { body: () => ({ subject: { pin } }) } };
      expect(() => admit(guarded, { subject: { pin: 1 } }, request)).toThrow('"subject"');
    }
  });

  it('cannot be changed in a body that the route reads itself', () => {
    const options = { body: ({ body }) => body.data };
    expect(put({ data: stored }, options).state.change.data).toEqual({});
    expect(() => put({ data: { subject: { id: 2 } } }, options)).toThrow('"subject"');
  });
});

it('puts the hidden values of a nested list back into a merge on an open resource', () => {
  const properties = { 'profile.phones.number': false };
  const people = defineResource({ name: 'person', core: ['profile'], properties });
  const stored = { profile: { bio: 'b', phones: [{ kind: 'home', number: '1' }] } };
  const body = { profile: { bio: null, phones: [{ kind: 'work' }] } };
  expect(admit(people, stored, { method: 'PATCH', body }).restore(body)).toEqual({
    profile: { bio: null, phones: [{ kind: 'work', number: '1' }] },
  });
});

it('redacts both envelopes of a response under statements', () => {
  const resource = defineResource({ name: 'row', core: ['id'], closed: true });
  const statements = [
    { id: 'all', principal: 'member', effect: 'allow', action: '*', resource: { path: '.*' } },
  ];
  const row = { id: '1', pin: 1 };
  const route = pipelineFor({ enforcer: blog({}, { statements }).enforcer }, host).statements({
    resources: { rows: { resource, path: '/rows', load: () => [row] } },
  });
  const { filter } = route.admit({ method: 'GET' });
  const bodies = (one) => [
    { row: one, rows: [one] },
    { row: [one], rows: [one] },
    { row: one, rows: one },
  ];
  expect(bodies(row).map((body) => filter(body, OK))).toEqual(bodies({ id: '1' }));
});
