import { describe, expect, it } from 'vitest';
import { section } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const definition = {
  name: 'subject',
  core: ['id', 'owner', 'status'],
  aliases: { project_id: 'owner' },
};
const flat = defineResource(definition);
const nested = defineResource({ ...definition, meta: 'properties' });
const members = defineResource({
  name: 'member',
  core: ['member_id', 'status'],
  parent: { at: 'subject', resource: flat },
});

describe('targets', () => {
  it('shows core properties, aliases and meta properties', () => {
    const shown = { owner: 'p', project_id: 'p', os: 'linux' };
    expect(flat.target({ owner: 'p', os: 'linux' })).toEqual(shown);
    expect(nested.target({ owner: 'p', properties: { os: 'linux' } })).toMatchObject(shown);
  });

  it.each([{}, { owner: null }, { owner: 'p' }])(
    'lets no meta property stand in, beside %j',
    (core) => {
      const rules = { a: 'tenant:%(owner)s or tenant:%(project_id)s or tenant:%(owner.id)s' };
      const access = createEnforcer({ rules }).for({ project_id: 'thief' });
      const meta = { project_id: 'thief', 'owner.id': 'thief' };
      expect(access.can('a', flat.target({ ...core, ...meta }))).toBe(false);
      expect(
        access.can('a', nested.target({ ...core, properties: { ...meta, owner: 'thief' } })),
      ).toBe(false);
      expect(access.can('a', members.target({ ...meta, owner: 'thief', subject: core }))).toBe(
        false,
      );
    },
  );

  it("shows a member its subject's properties, but not in place of its own", () => {
    const subject = { owner: 'p', status: 'active', member_id: 'forged', os: 'linux' };
    const target = members.target({ subject });
    expect(target).toMatchObject({
      owner: 'p',
      project_id: 'p',
      os: 'linux',
      subject: { status: 'active' },
    });
    expect([target.status, target.member_id]).toEqual([undefined, undefined]);
  });

  it('shows a task like any other resource', () => {
    const tasks = defineResource({ name: 'task', core: ['id', 'type', 'owner'] });
    const enforcer = createEnforcer({
      rules: { get_task: "tenant:%(owner)s and 'import':%(type)s" },
    });
    expect(
      enforcer.can('get_task', { tenant: 'p' }, tasks.target({ owner: 'p', type: 'import' })),
    ).toBe(true);
  });

  it('reads getters, and what toJSON hides or gives', () => {
    class Entity {
      id = 1;
      owner = 'p';
      get locked() {
        return true;
      }
      toJSON() {
        return { id: this.id };
      }
    }
    class Document {
      internal = { id: 1, owner: 'p', os: 'linux' };
      toJSON() {
        return this.internal;
      }
    }
    const target = flat.target(new Entity());
    expect([target.project_id, target.locked]).toEqual(['p', true]);
    expect(flat.target(new Document())).toEqual({
      id: 1,
      owner: 'p',
      project_id: 'p',
      os: 'linux',
    });
  });
});

describe('read', () => {
  const access = createEnforcer({
    protections: section('^x_', 'admin') + section('^os$|proto', '@'),
  }).for({});

  it('copies without the unreadable properties, and leaves core ones alone', () => {
    const stored = Object.freeze({ id: 1, os: 'linux', x_code: 7, unmatched: 1 });
    expect(access.read(flat, stored)).toEqual({ id: 1, os: 'linux' });
    expect(access.read(nested, { id: 1, links: [], properties: stored })).toEqual({
      id: 1,
      links: [],
      properties: { os: 'linux' },
    });
  });

  it('gives each item of a long list its own answer', () => {
    const owned = createEnforcer({
      rules: { own: 'tenant:%(owner)s' },
      protections: section('^x_', 'own') + section('^y_', '!') + section('.', '@'),
      protectionFormat: 'policies',
    }).for({ tenant: 'p' });
    const rows = [
      { owner: 'p', x_a: 1, z: 1 },
      { owner: 'q', x_a: 2, z: 2 },
      { owner: 'q', y_a: 3, z: 3 },
      { owner: 'q', w_a: 4, z: 4 },
    ];
    const shown = [rows[0], { owner: 'q', z: 2 }, { owner: 'q', z: 3 }, rows[3]];
    const times = (items) => Array(5).fill(items).flat();
    expect(times(rows).map((row) => owned.read(flat, row))).toEqual(times(shown));
    expect(owned.read(flat, { ...rows[3], z: () => 1 })).toEqual({ owner: 'q', w_a: 4 });
    expect(owned.read(nested, rows[2])).toEqual(rows[2]);
  });

  it("strips a member's subject too", () => {
    expect(access.read(members, { member_id: 'm', subject: { id: 1, x_code: 7 } })).toEqual({
      member_id: 'm',
      subject: { id: 1 },
    });
  });

  it('follows toJSON and Maps, and carries no toJSON along', () => {
    const open = createEnforcer({ protections: section('^x_', '!') + section('.', '@') }).for({});
    const stored = { id: 1, x_code: 7, toJSON: () => stored };
    expect(JSON.stringify(open.read(flat, stored))).toBe('{"id":1}');
    expect(
      access.read(nested, {
        properties: new Map([
          ['os', 'a'],
          ['x_code', 7],
        ]),
      }),
    ).toEqual({ properties: { os: 'a' } });
  });

  it('keeps a stored __proto__ as data', () => {
    const copy = access.read(flat, JSON.parse('{"__proto__": {"x_code": 7}}'));
    expect([Object.keys(copy), copy.x_code]).toEqual([['__proto__'], undefined]);
  });

  it('refuses what it cannot strip', () => {
    expect(() => access.read(nested, { properties: '{"x_code":7}' })).toThrow(/convert it first/);
    expect(() => access.read(flat, [{ x_code: 7 }])).toThrow(/one object/);
  });
});

describe('defineResource', () => {
  it.each([
    [{ readOnly: ['onwer'] }, 'Did you mean "owner"?'],
    [{ readonly: ['owner'] }, 'Did you mean "readOnly"?'],
    [{ aliases: { tenant: 'nothing' } }, 'not a core property'],
    [{ aliases: { id: 'owner' } }, 'is a core property'],
    [{ triggers: [{ property: 'status' }] }, '"enforce" must be'],
    [{ core: undefined }, '"core" must be'],
  ])('refuses %j', (wrong, message) => {
    expect(() => defineResource({ ...definition, ...wrong })).toThrow(message);
  });
});
