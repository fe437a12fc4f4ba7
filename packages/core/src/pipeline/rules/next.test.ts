import { describe, expect, it } from 'vitest';
import { recordingLogger, section } from '../../../test/support.js';
import { createEnforcer, defineResource, RequestError } from '../../index.js';
import { pipelineFor } from '../pipeline.js';

const definition = {
  name: 'task',
  core: ['id', 'owner', 'status', 'amount', 'reviewer', 'project_id', 'settings', 'folder'],
  readOnly: ['id', 'folder'],
  aliases: { assignee: 'owner' },
};
const tasks = defineResource(definition);
const task = Object.freeze({
  id: '1',
  owner: 'ann',
  status: 'draft',
  amount: 10,
  reviewer: 'bob',
  project_id: 1,
  settings: { open: false, acl: { open: false } },
  stage: 'one',
});
const ann = { id: 'ann', roles: ['member'] };

const host = {
  credentials: ({ as = ann }) => as,
  method: ({ method = 'PATCH' }) => method,
  contentType: ({ type = 'application/json' }) => type,
  path: () => '/tasks/1',
  params: () => ({}),
  body: ({ body }) => body,
  bodyState: ({ body }) => (body ? 'read' : 'absent'),
};

/** A route for the action `edit`, and what it logs and raises. */
function routeFor(edit, { resource = tasks, stored = task, options, adapter, ...policy } = {}) {
  const logger = recordingLogger();
  const enforcer = createEnforcer({ ...policy, rules: { edit, ...policy.rules }, logger });
  const route = pipelineFor({ enforcer, ...adapter }, host).route({
    actions: 'edit',
    resource,
    load: () => stored,
    options,
  });
  async function send(body, request = {}) {
    try {
      await route.admit({ body, ...request });
      return 200;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      return error.status;
    }
  }
  return { enforcer, send, log: logger.lines };
}

/** Asks a rule as the route's action and as a trigger's, since each works out `next` by itself. */
async function expectStatus(status, rule, body, { resource = tasks, method, ...settings } = {}) {
  expect(await routeFor(rule, { resource, ...settings }).send(body, { method })).toBe(status);
  const triggers = [{ property: 'note', enforce: 'noted' }];
  const { core, readOnly, aliases, meta, parent } = resource;
  const triggered = routeFor('@', {
    ...settings,
    resource: defineResource({ name: 'task', core, readOnly, aliases, meta, parent, triggers }),
    rules: { noted: rule },
  });
  expect(await triggered.send({ ...body, note: 'x' }, { method })).toBe(status);
}

describe('what a database may make of a body', () => {
  const CASES = [
    ["next.status != 'done'", { status: 'open' }, { status: 'done' }],
    ["next.status != 'done'", { status: 'doner' }, { status: ' Döne' }],
    ["next.status != 'done'", { status: 'open' }, { status: ['done'] }],
    ["next.status != 'done'", { status: 'open' }, { status: 'open', STATUS: 'done' }],
    ["next.status != 'done'", { status: 'open' }, { status: 'open', 'tasks.status': 'done' }],
    ['next.amount != 7', { amount: '8' }, { amount: '07.0' }],
    ['next.amount < 100', { amount: 5 }, { amount: { increment: 500 } }],
    ["next.assignee == 'ann'", { owner: 'ann' }, { owner: 'ann', Owner: 'eve' }],
    ['next.project_id == 1', { project_id: 1 }, { project_id: 1, project: { connect: { id: 2 } } }],
    ["next.stage != 'last'", { stage: 'two' }, { stage: 'two', STAGE: 'last' }],
    ["next.stage? != 'last'", { stage: 'two' }, { stage: null, STAGE: 'last' }],
    ['not next.is_staff?', { is_stiff: true }, { IS_STAFF: true }],
    ['not next.is_staff?', { is_staff: false }, { is_staff: false, isStaff: true }],
    ['not next.flags.staff?', { flags: { new: true } }, { 'flags.staff': true }],
    ['next.reviewer != null', { reviewer: 'cy' }, { reviewer: { set: null } }],
    ['next.reviewer != null', { reviewer: 'cy' }, { reviewer: null }],
    ['not next.settings.open?', { settings: { a: 1 } }, { 'settings.open': true }],
    ['not next.settings.acl.open?', { settings: { 'a.b': 1 } }, { settings: { 'acl.open': true } }],
  ];

  describe.each(['PATCH', 'PUT', 'POST'])('%s', (method) => {
    it.each(CASES)('%s takes %j, and not %j', async (rule, good, bad) => {
      await expectStatus(200, rule, good, { method });
      await expectStatus(403, rule, bad, { method });
    });
  });

  it('leaves older checks their answer in a create with two names that are alike', async () => {
    await expectStatus(200, "'one':%(stage)s", { stage: 'one', Stage: 'x' }, { method: 'POST' });
  });

  it('shows a protection in a create no more than a rule', async () => {
    const { send } = routeFor('@', {
      rules: { small: 'target.amount < 100' },
      protections: section('^note$', 'small') + section('.*', '@'),
      protectionFormat: 'policies',
    });
    expect(await send({ note: 'x', amount: 5 }, { method: 'POST' })).toBe(200);
    expect(await send({ note: 'x', amount: 5, AMOUNT: 500 }, { method: 'POST' })).toBe(403);
  });
});

describe('a removed property', () => {
  it('is null if it is core, and missing otherwise', async () => {
    await expectStatus(200, 'next.reviewer == null', { reviewer: null });
    await expectStatus(403, 'next.stage == null', { stage: null });
    await expectStatus(200, 'next.stage? == null', { stage: null });
  });

  it('is one that a replace purges, and not one that it keeps', async () => {
    const [rule, method] = ['next.stage? == target.stage?', 'PUT'];
    const protections = section('^stage', '@', { delete: '!' }) + section('.*', '@');
    await expectStatus(403, rule, { status: 'open' }, { method });
    await expectStatus(200, rule, { status: 'open' }, { method, protections });
    await expectStatus(200, 'next.owner == target.owner', { status: 'open' }, { method });
  });
});

it('has nested meta properties under their key and beside it', async () => {
  const resource = defineResource({ ...definition, meta: 'labels' });
  const settings = { resource, stored: { ...task, labels: { tier: 'free', os: 'linux' } } };
  for (const rule of ["next.tier == 'free'", "next.labels.tier == 'free'"]) {
    await expectStatus(200, rule, { labels: { os: 'bsd' } }, settings);
    for (const labels of [{ tier: 'gold' }, { tier: null }, null])
      await expectStatus(403, rule, { labels }, settings);
  }
  const posing = { owner: 'eve', labels: { owner: 'ann' } };
  await expectStatus(403, "next.owner == 'ann'", posing, settings);
});

describe('what a write may outdate', () => {
  class Member {
    constructor(readonly id) {}
  }
  const move = { project_id: 2 };

  it.each([
    ['not next.project.locked', { project: { locked: false } }, move],
    ['not next.project.locked?', { project: null }, move],
    ['not next.project.locked?', {}, move],
    ['not next.folder.locked', { folder: { locked: false } }, { parent_id: 2 }],
    ['not next.folder.locked?', { folder: null }, { parentId: 2 }],
    ['not next.team.locked', { team: { id: 1, locked: false } }, { team: { id: 2 } }],
    ['every t in next.tags (t.open)', { tags: [{ open: true }], tag_ids: [1] }, { tag_ids: [2] }],
    ['every m in next.crew (not m.admin?)', { crew: [new Member(1)] }, { crew: [{ id: 2 }] }],
  ])('hides the relation in %s, with %j', async (rule, loaded, body) => {
    const stored = { ...task, ...loaded };
    await expectStatus(200, rule.replace('next.', 'target.'), body, { stored });
    await expectStatus(403, rule, body, { stored });
  });

  it.each([
    ['next.team.open', { team: { open: true } }, { teamSlug: 'b' }],
    ['next.team.open', { team: { open: true } }, { parent_id: 2 }],
    ['every m in next.folder (m.open)', { folder: [{ open: true }] }, { unit: 2 }],
  ])(
    'hides a relation without an id in %s, with %j, if its key may be in %j',
    async (rule, loaded, body) => {
      const stored = { ...task, ...loaded };
      await expectStatus(200, rule.replace('next.', 'target.'), body, { stored });
      await expectStatus(403, rule, body, { stored });
    },
  );

  it('does not take the time of a soft delete for a relation', async () => {
    const resource = defineResource({
      ...definition,
      core: [...definition.core, 'deletedAt'],
      readOnly: ['id', 'deletedAt'],
    });
    const stored = { ...task, deletedAt: null };
    await expectStatus(200, 'next.deletedAt == null', { project_id: 2 }, { resource, stored });
  });

  it('does not believe the relation that a create describes, unless the server gives it', async () => {
    const [rule, project] = ['target.project.owner == caller.id', { owner: 'ann' }];
    const create = (body, options) => routeFor(rule, { options }).send(body, { method: 'POST' });
    await expectStatus(403, rule, { project_id: 9, project }, { method: 'POST' });
    expect(await create({ project_id: 9 }, { target: () => ({ project }) })).toBe(200);
  });

  it("does not go by a server's value that a create would not store", async () => {
    const { send } = routeFor('target.org == 7', { options: { target: () => ({ org: 7 }) } });
    const statuses = [{}, { org: 7 }, { org: 8 }].map((body) => send(body, { method: 'POST' }));
    expect(await Promise.all(statuses)).toEqual([200, 200, 403]);
  });

  it.each([
    [true, 1],
    ['7', 7],
    [new Date('2030-01-01T10:00:00Z'), '2030-01-01T22:00:00+12:00'],
  ])('does not take %o for unchanged if it comes back as %j', async (status, sent) => {
    const [rule, stored] = ['next.status == target.status', { ...task, status }];
    await expectStatus(200, rule, JSON.parse(JSON.stringify({ status })), { stored });
    await expectStatus(403, rule, { status: sent }, { stored });
  });

  it('hides what a client puts in place of a relation', async () => {
    const settings = { stored: { ...task, team: { id: 1, locked: true } }, method: 'PUT' };
    await expectStatus(403, 'not next.team.locked', { team: { locked: false } }, settings);
  });

  it('keeps a list of plain objects, which is data', async () => {
    const [rule, stored] = [
      'every l in next.lines (l.count < 9)',
      { lines: [{ id: 1, count: 1 }] },
    ];
    await expectStatus(200, rule, { lines: [{ id: 1, count: 2 }] }, { stored });
    await expectStatus(403, rule, { lines: [{ id: 1, count: 20 }] }, { stored });
  });

  it.each([[[]], [['total']]])('hides a getter, with the further core names %j', async (more) => {
    class Order {
      amount = 10;
      get total() {
        return this.amount * 2;
      }
    }
    const resource = defineResource({ ...definition, core: [...definition.core, ...more] });
    const settings = { resource, stored: new Order() };
    await expectStatus(200, 'target.total < 100', { amount: 500 }, settings);
    await expectStatus(403, 'next.total < 100', { amount: 500 }, settings);
    await expectStatus(403, 'next.total < 100', { amount: 500, total: 1 }, settings);
  });

  it('keeps the getters of a class that has nothing else', async () => {
    class Private {
      readonly #owner = 'ann';
      get owner() {
        return this.#owner;
      }
    }
    const [rule, stored] = ['next.owner == target.owner', new Private()];
    await expectStatus(200, rule, { status: 'open' }, { stored });
    await expectStatus(403, rule, { owner: 'eve' }, { stored });
  });

  it('hides the parent, and the names that it gives or could give', async () => {
    const projects = defineResource({ name: 'project', core: ['id', 'locked', 'frozen'] });
    const resource = defineResource({ ...definition, parent: { at: 'above', resource: projects } });
    const stored = { ...task, above: { id: 1, locked: false, stage: 'last' } };
    for (const name of ['locked', 'above.locked', 'frozen?', 'banned?']) {
      await expectStatus(200, `not target.${name}`, move, { resource, stored });
      await expectStatus(403, `not next.${name}`, move, { resource, stored });
    }
    await expectStatus(200, 'not next.settings.banned?', move, { resource, stored });
    await expectStatus(200, 'not next.banned?', { status: 'open' }, { resource, stored });
    await expectStatus(403, "next.stage? != 'last'", { stage: null }, { resource, stored });
  });
});

describe('one decision', () => {
  const BODIES = [{ amount: 5 }, { task: [{ amount: 5 }, { amount: 6 }] }];

  it.each([
    'asks:a and next.amount < 100',
    'next.amount < 100 and asks:a',
    'next.amount > 100 or asks:a',
    'rule:asks on target.settings and next.amount < 100',
  ])('asks the check in "%s" once, and raises one event', async (rule) => {
    for (const answer of [() => true, async () => true]) {
      for (const body of rule.includes(' on ') ? BODIES.slice(0, 1) : BODIES) {
        const [asked, events] = [[], []];
        const checks = { asks: (match) => (asked.push(match), answer()) };
        const { enforcer, send } = routeFor(rule, { checks, rules: { asks: 'asks:a' } });
        enforcer.on('decision', ({ kind, allowed }) => kind === 'action' && events.push(allowed));
        expect([await send(body), asked, events]).toEqual([200, ['a'], [true]]);
      }
    }
  });

  it('asks a check about an item of a list once', async () => {
    const asked = [];
    const { send } = routeFor('some t in target.tags (rule:ok on t) and next.amount < 50', {
      rules: { ok: 'ok:x' },
      checks: { ok: (_, { target }) => asked.push(target.name) > 0 },
      stored: { ...task, tags: [{ name: 'a' }] },
    });
    expect([await send({ amount: 20 }), asked]).toEqual([200, ['a']]);
  });

  it('asks a check about each result that a body could leave', async () => {
    const { send } = routeFor('rule:shut on next.settings', {
      rules: { shut: 'shut:x' },
      checks: { shut: async (_match, { target }) => !target.open },
    });
    expect(await send({ task: { settings: { a: 1 } } })).toBe(200);
    expect(await send({ task: { settings: { open: true } } })).toBe(403);
  });

  it.each([
    ['before the load', { as: { id: 'eve', roles: [] } }, { amount: 5 }],
    ['before the write', { as: { ...ann, id: 'eve' } }, { amount: 5 }],
    ['after the write', {}, { amount: 500 }],
  ])('raises one event for a denial %s', async (_when, request, body) => {
    const rule = 'role:member and target.owner == caller.id and next.amount < 100';
    const [{ enforcer, send }, events] = [routeFor(rule), []];
    enforcer.on('decision', ({ kind, allowed }) => kind === 'action' && events.push(allowed));
    expect([await send(body, request), events]).toEqual([403, [false]]);
  });

  it('gives the same answers once the rule is compiled', async () => {
    const { send } = routeFor('role:member and not next.amount > 100');
    const seen = new Set();
    for (let turn = 0; turn < 150; turn += 1) {
      seen.add(`${await send({ amount: 5 })} ${await send({ amount: 500 })}`);
      seen.add(`${await send({ amount: 5 }, { method: 'POST' })} ${await send({ amount: 500 })}`);
    }
    expect([...seen]).toEqual(['200 403']);
  });
});

describe("a route's own body", () => {
  it('does not tell a stranger by its failure that an object exists', async () => {
    const options = { hide: true, body: ({ body }) => body.data.attributes };
    const { send } = routeFor('next.owner == caller.id', { options });
    expect(await send({}, { as: { id: 'eve' } })).toBe(404);
    await expect(send({})).rejects.toThrow(TypeError);
  });

  it('is logged if it sets a read-only property', async () => {
    const { send, log } = routeFor("next.id == '2'", { options: { body: () => ({ id: '2' }) } });
    expect(await send({})).toBe(403);
    expect(log).toEqual([expect.stringContaining('cannot change a read-only property')]);
  });
});

describe('a shadow policy', () => {
  async function disagreements(live, candidate, bodies) {
    const [{ enforcer, send, log }, seen] = [routeFor(live), []];
    const other = createEnforcer({ rules: { edit: candidate } });
    enforcer.shadow(other, (one) => one.kind === 'action' && seen.push([one.live, one.candidate]));
    for (const body of bodies) seen.push(await send(body));
    expect(log).toEqual([]);
    return seen;
  }
  const [rule, bodies] = ['next.amount < 100', [{ amount: 5 }, { amount: 500 }]];

  it.each([
    ['@', rule, [200, [true, false], 200]],
    [rule, '@', [200, [false, true], 403]],
    [rule, rule, [200, 403]],
    [rule, 'next.amount > 100', [[true, false], 200, [false, true], 403]],
    [rule, '!', [[true, false], 200, 403]],
  ])('compares "%s" with "%s" once', async (live, candidate, expected) => {
    expect(await disagreements(live, candidate, bodies)).toEqual(expected);
  });

  it('works out the `next` of a trigger without a question to the live checks', async () => {
    const triggers = [{ property: 'amount', enforce: 'raise' }];
    const { enforcer, send, log } = routeFor('@', {
      resource: defineResource({ ...definition, triggers }),
      rules: { raise: '@', slow: 'slow:x' },
      checks: { slow: async () => true },
      protections: section('.*', 'slow'),
      protectionFormat: 'policies',
    });
    const seen = [];
    const candidate = createEnforcer({ rules: { edit: '@', raise: rule } });
    enforcer.shadow(candidate, ({ action }) => seen.push(action));
    expect([await send({ amount: 500, stage: 'two' }), log]).toEqual([200, []]);
    expect(new Set(seen)).toEqual(new Set(['raise']));
  });
});

describe('the reports', () => {
  it.each([
    ['next.amount < 100', { mode: false }, 'reads "next"'],
    ['next.amount < 100', { list: true }, 'reads "next"'],
    ['next.owner == target.owner', { mode: 'create' }, 'unknown in a create'],
    ['next.id == 1', { mode: 'create' }, 'only the server can fill in'],
    ['context.mfa', {}, 'Add the option "context"'],
  ])('name "%s" on a route with %j', (rule, options, text) => {
    expect(routeFor(rule, { options }).log).toEqual([expect.stringContaining(text)]);
    expect(() => routeFor(rule, { options, adapter: { strict: true } })).toThrow(text);
  });

  it.each([[{ list: { each: 'view' } }], [{ hide: 'view' }]])('name a view in %j', (options) => {
    const { log } = routeFor('@', { options, rules: { view: 'next.amount < 100' } });
    expect(log).toEqual([expect.stringMatching(/"view" reads "next"/)]);
  });

  it('are silent about a route that supplies what its rule reads', () => {
    const adapter = { strict: true, context: () => ({}) };
    const options = { mode: 'merge' };
    expect(routeFor('context.mfa and next.amount < 100', { options, adapter }).log).toEqual([]);
    expect(routeFor('not context.blocked?', { options }).log).toEqual([]);
  });
});
