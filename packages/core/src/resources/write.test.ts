import { describe, expect, it } from 'vitest';
import { section, thrownBy } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const enforcer = createEnforcer({
  rules: { publicize_subject: 'role:admin', copy_from: 'role:admin' },
  protections: [
    section('^hidden', 'admin'),
    section('^blind', '@', { read: 'admin' }),
    section('^fixed', 'admin', { read: '@' }),
    section('^sticky', '@', { delete: 'admin' }),
    section('.*', '@'),
  ].join(''),
});
const [member, admin] = [enforcer.for({}), enforcer.for({ roles: ['admin'] })];
const definition = {
  name: 'subject',
  core: ['id', 'name', 'owner', 'created', 'visibility', 'is_public', 'copy_from'],
  readOnly: ['id', 'owner', 'created'],
  triggers: [
    { property: 'visibility', becomes: 'public', enforce: 'publicize_subject' },
    { property: 'is_public', becomes: true, enforce: 'publicize_subject' },
    { property: 'copy_from', enforce: 'copy_from' },
  ],
};
const core = Object.freeze({
  id: 1,
  name: 'one',
  owner: 'p',
  created: new Date(0),
  visibility: 'private',
});
const meta = Object.freeze({
  hidden: 'h',
  blind: 'b',
  fixed: 'f',
  sticky: 's',
  free: Object.freeze({ a: 1, list: Object.freeze([1, 2]) }),
});

describe.each([
  ['flat', defineResource(definition), (properties) => properties, ''],
  [
    'nested',
    defineResource({ ...definition, meta: 'properties' }),
    (properties) => ({ properties }),
    '/properties',
  ],
])('writes to %s meta properties', (_, resource, wrap, prefix) => {
  const stored = Object.freeze({ ...core, ...wrap(meta) });
  const write = (mode, body, access = member) =>
    access.write(resource, { mode, body, stored: mode === 'create' ? undefined : stored });
  const refused = (mode, body) => {
    const error = thrownBy(() => write(mode, body));
    expect(error).toMatchObject({ name: 'ForbiddenError', status: 403 });
    return error.properties.toSorted();
  };
  const op = (name, path, more = {}) => ({ op: name, path: `${prefix}/${path}`, ...more });
  const from = (path) => ({ from: `${prefix}/${path}` });

  it('needs create for a new name', () => {
    expect(write('create', { name: 'n', ...wrap({ blind: 1 }) })).toEqual({
      value: { name: 'n', ...wrap({ blind: 1 }) },
      data: { name: 'n', ...wrap({ blind: 1 }) },
      created: ['name', 'blind'],
      updated: [],
      deleted: [],
    });
    expect(refused('create', { id: 2, ...wrap({ fixed: null, hidden: 1, free: 1 }) })).toEqual([
      'fixed',
      'hidden',
      'id',
    ]);
    expect(refused('merge', wrap({ fixed_2: 1 }))).toEqual(['fixed_2']);
  });

  it('lays what the server fills in over a create', () => {
    const change = member.write(resource, {
      mode: 'create',
      stored: { owner: 'p', name: 'mine' },
      body: { name: 'n' },
    });
    expect(change.value).toEqual({ owner: 'p', name: 'mine' });
    expect(change.data).toEqual(change.value);
  });

  it.each(['', 0, false, 'F', ['f']])('needs update to change a value to or from %j', (value) => {
    expect(refused('merge', wrap({ fixed: value }))).toEqual(['fixed']);
    const back = { mode: 'replace', stored: wrap({ fixed: value }), body: wrap({ fixed: 'f' }) };
    expect(() => member.write(resource, back)).toThrow('"fixed"');
    expect(write('merge', wrap({ sticky: value })).updated).toEqual(['sticky']);
  });

  it('takes back what it showed, as JSON, as no change', () => {
    const body = JSON.parse(JSON.stringify(member.read(resource, stored)));
    expect(write('replace', body)).toEqual({
      value: stored,
      data: {},
      created: [],
      updated: [],
      deleted: [],
    });
  });

  it('answers the same to a right and a wrong guess at a hidden value', () => {
    const [right, wrong] = ['b', 'x'].map((blind) =>
      thrownBy(() => write('merge', wrap({ blind }))),
    );
    expect([right.status, right.message]).toEqual([403, wrong.message]);
  });

  it('merges as RFC 7396 does, and needs delete for a null', () => {
    const change = write('merge', wrap({ free: { a: null, b: 2 }, absent: null }));
    expect(change.value).toEqual({ ...core, ...wrap({ ...meta, free: { b: 2, list: [1, 2] } }) });
    expect(write('merge', wrap({ free: null })).deleted).toEqual(['free']);
    expect(
      refused(
        'merge',
        wrap({ sticky: null, hidden: null, hidden_absent: null, fixed_absent: null }),
      ),
    ).toEqual(['fixed_absent', 'hidden', 'hidden_absent', 'sticky']);
  });

  it('purges in a replace only what the caller may delete', () => {
    const { free, ...kept } = meta;
    expect(write('replace', { name: 'two' })).toEqual({
      value: { ...core, name: 'two', ...wrap(kept) },
      data: { name: 'two', ...wrap(prefix ? kept : { free: null }) },
      created: [],
      updated: ['name'],
      deleted: ['free'],
    });
    expect(write('replace', {}, admin).deleted).toEqual(Object.keys(meta));
  });

  it('refuses a change to a read-only property in every mode', () => {
    expect(refused('merge', { owner: 'q', id: null })).toEqual(['id', 'owner']);
    expect(refused('replace', { owner: 'q' })).toEqual(['owner']);
    expect(refused('patch', [{ op: 'move', from: '/owner', path: '/name' }])).toEqual(['owner']);
  });

  it('applies every JSON Patch operation', () => {
    const change = write('patch', [
      op('test', 'fixed', { value: 'f' }),
      op('add', 'free/list/1', { value: 9 }),
      op('add', 'free/list/-', { value: 3 }),
      op('remove', 'free/list/0'),
      op('replace', 'free/list/1', { value: 8 }),
      op('copy', 'a~1b~0', from('free')),
      op('move', 'moved', from('free/a')),
      op('add', 'blind_2', { value: null }),
      { op: 'remove', path: '/name' },
    ]);
    const list = [9, 8, 3];
    const { name, ...rest } = core;
    const changed = { free: { list }, 'a/b~': { a: 1, list }, moved: 1, blind_2: null };
    expect(change).toEqual({
      value: { ...rest, ...wrap({ ...meta, ...changed }) },
      data: { name: null, ...wrap({ ...(prefix && meta), ...changed }) },
      created: ['a/b~', 'moved', 'blind_2'],
      updated: ['free'],
      deleted: ['name'],
    });
  });

  it.each(['hidden', 'hidden_absent', 'blind'])('lets no patch read %s', (name) => {
    for (const operation of [
      op('test', name, { value: 'h' }),
      op('copy', 'loot', from(name)),
      op('move', 'loot', from(`${name}/inner`)),
      op('remove', name),
      op('replace', name, { value: 1 }),
      op('add', `${name}/inner`, { value: 1 }),
    ]) {
      expect(refused('patch', [operation, op('test', 'loot', { value: 1 })])).toEqual([name]);
    }
  });

  it('judges a patch by its effect', () => {
    expect(refused('patch', [op('move', 'loot', from('sticky'))])).toEqual(['sticky']);
    expect(refused('patch', [op('copy', 'fixed', from('sticky'))])).toEqual(['fixed']);
    expect(refused('patch', [op('add', 'blind', { value: 'b' })])).toEqual(['blind']);
  });

  it.each([...new Set(['', prefix])])(
    'lets no patch of the whole %j reach a hidden property',
    (path) => {
      for (const operation of [
        { op: 'replace', path, value: {} },
        { op: 'add', path, value: {} },
        { op: 'test', path, value: {} },
        { op: 'copy', from: path, path: '/name' },
      ]) {
        expect(refused('patch', [operation]).join()).not.toMatch(/hidden|blind/);
      }
      const value = path === '' ? { ...core, ...wrap({ only: 1 }) } : { only: 1 };
      expect(write('patch', [{ op: 'replace', path, value }], admin).value).toEqual({
        ...core,
        ...wrap({ only: 1 }),
      });
    },
  );

  it.each([
    [
      'visibility',
      ['public', 'PUBLIC', ' Públic ', ['public'], { set: 'public' }, 1],
      ['shared', 'publicly'],
    ],
    [
      'is_public',
      [true, 1, 'true', 'True', 'YES', 'on', '1', 'whatever', ['true'], {}],
      [false, 0, 'False', 'no', '0'],
    ],
    ['copy_from', ['http://127.0.0.1/image'], ['']],
  ])(
    'asks the action that %s triggers, in every mode and spelling',
    (name, triggering, harmless) => {
      for (const mode of ['create', 'merge', 'replace', 'patch']) {
        const body = (value) =>
          mode === 'patch' ? [{ op: 'add', path: `/${name}`, value }] : { [name]: value };
        for (const value of triggering) {
          expect(refused(mode, body(value))).toEqual([name]);
          expect(write(mode, body(value), admin).value[name]).toEqual(value);
        }
        for (const value of harmless) expect(write(mode, body(value)).value[name]).toEqual(value);
      }
    },
  );

  it('sees a trigger behind a copy, and none in a value that is already stored', () => {
    const body = [
      { op: 'replace', path: '/name', value: 'public' },
      { op: 'copy', from: '/name', path: '/visibility' },
    ];
    expect(thrownBy(() => write('patch', body)).action).toBe('publicize_subject');
    const again = {
      mode: 'merge',
      stored: { visibility: 'public', is_public: 1 },
      body: { visibility: 'public', is_public: true },
    };
    expect(member.write(resource, again).value).toEqual(again.body);
  });

  it.each([
    ['merge', [], 400],
    ['merge', 'text', 400],
    ['create', null, 400],
    ['merge', new URLSearchParams('hidden=1'), 400],
    ['merge', JSON.parse('{"__proto__": {"hidden": 1}}'), 400],
    ['merge', wrap(JSON.parse('{"free": [{"__proto__": 1}]}')), 400],
    ['merge', Object.create({ hidden: 1 }), 400],
    ['patch', {}, 400],
    ['patch', [null], 400],
    ['patch', [{ op: 'add', path: 'name', value: 1 }], 400],
    ['patch', [op('add', 'free')], 400],
    ['patch', [op('add', '__proto__/hidden', { value: 1 })], 400],
    ['patch', [op('move', 'free/a', from('free'))], 400],
    ['patch', [op('test', 'fixed', { value: 'no' })], 409],
    ['patch', [op('remove', 'constructor')], 409],
    ['patch', [op('add', 'constructor/prototype/hidden', { value: 1 })], 409],
    ['patch', [op('add', 'free/list/01', { value: 1 })], 409],
    ['patch', [op('remove', 'free/list/length')], 409],
  ])('refuses the %s %j with %i', (mode, body, status) => {
    expect(thrownBy(() => write(mode, body))).toMatchObject({ name: 'RequestError', status });
  });

  it('names each limit', () => {
    const deep = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);
    const many = (length) => Object.fromEntries(Array.from({ length }, (_, i) => [`p${i}`, 1]));
    expect(() => write('merge', wrap({ ['a'.repeat(256)]: 1 }))).toThrow('limits.nameLength');
    expect(() => write('merge', wrap({ deep: deep(100_000) }))).toThrow('limits.depth');
    expect(() => write('merge', wrap(many(10_001)))).toThrow('limits.properties');
    expect(write('merge', wrap(many(10_000))).created).toHaveLength(10_000);
    expect(() => write('patch', Array(10_001).fill(op('test', 'fixed', { value: 'f' })))).toThrow(
      'limits.properties',
    );
    const doubling = Array.from({ length: 90 }, (_, i) => op('copy', `free/${i}`, from('free')));
    expect(() => write('patch', doubling)).toThrow('limits.properties');
  });
});

describe('nested meta properties', () => {
  const resource = defineResource({ ...definition, meta: 'properties' });
  const merge = (access, body) =>
    access.write(resource, { mode: 'merge', stored: { properties: meta }, body });

  it('removes them all for a null, or refuses without naming a hidden one', () => {
    expect(merge(admin, { properties: null }).value).toEqual({ properties: {} });
    expect(thrownBy(() => merge(member, { properties: null })).properties).toEqual([
      'properties',
      'fixed',
      'sticky',
    ]);
  });

  it('refuses a top-level key that the resource does not list', () => {
    expect(
      thrownBy(() => merge(member, { hidden: 1, 'properties.hidden': null })).properties,
    ).toEqual(['hidden', 'properties.hidden']);
    expect(thrownBy(() => merge(member, { properties: [] })).status).toBe(400);
  });
});

it('keeps what the toJSON of a stored entity hides', () => {
  class Entity {
    id = 1;
    hidden = 'h';
    toJSON() {
      return { id: this.id };
    }
  }
  const change = member.write(defineResource(definition), {
    mode: 'replace',
    stored: new Entity(),
    body: {},
  });
  expect(change.value).toEqual({ id: 1, hidden: 'h' });
});

it('decides a protection on the stored object, whatever the body says', () => {
  const access = createEnforcer({
    rules: { owner: 'tenant:%(owner)s' },
    protections: section('.*', 'owner'),
    protectionFormat: 'policies',
  }).for({ project_id: 'thief' });
  const resource = defineResource({ name: 'note', core: ['owner'] });
  const body = { owner: 'thief', note: 1 };
  expect(
    thrownBy(() => access.write(resource, { mode: 'merge', stored: { owner: 'p' }, body }))
      .properties,
  ).toEqual(['note']);
});
