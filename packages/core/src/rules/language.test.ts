import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { ask } from '../../test/support.js';
import { createEnforcer } from '../index.js';

describe.each([{}, { compat: 'oslo' }])('the rule language, with %j', (mode) => {
  const caller = {
    roles: ['Admin', 'compute:admin'],
    project_id: 'p1',
    level: 7,
    ratio: 0.00001,
    enabled: true,
    domain_id: null,
    user: { id: 'u1', groups: [{ id: 'g1' }, { id: 'g2', tags: ['x', 'y'] }] },
    discount: '50%',
    label: 'p-7-x',
  };
  const target = {
    owner: 'p1',
    'network:tenant_id': 'p1',
    'a(b)': 'p1',
    size: 7,
    sizeText: '7',
    half: 7.5,
    protected: false,
    parent: null,
    visibility: 'public',
    needs: 'ADMIN',
  };

  it.each([
    ['', true],
    ['@', true],
    [[], true],
    ['!', false],
    ['not !', true],
    ['NOT ! AnD @ oR !', true],
    ['@ or ! and !', true],
    ['(@ or !) and !', false],
    ['! and ! or @', true],
    ['not @ and !', false],
    ['not (@ and !)', true],
    ['not not @', true],
    ['((@))', true],
    ['( @\n\tand\r\n@ )', true],
    [[[]], false],
    [[''], false],
    [[['@', '!']], false],
    [[['!'], ['@', '@']], true],
    [['!', 'role:admin'], true],
    [['role:admin or role:other'], false],
    ['role:aDMIN', true],
    ['role:adm', false],
    ['role:compute:admin', true],
    ['role:%(needs)s', true],
    ['role:%(absent)s', false],
    ['project_id:p1', true],
    ['project_id:P1', false],
    ["project_id:'p1' and @", false],
    ['project_id:%(owner)s', true],
    ['project_id:%(network:tenant_id)s', true],
    ['project_id:%(a(b))s', true],
    ['project_id:%(absent)s', false],
    ['not project_id:%(absent)s', true],
    ['absent:%(owner)s', false],
    ['absent:%(absent)s', false],
    ['level:7', true],
    ['level:07', false],
    ['level:%(sizeText)s', true],
    ['level:%(half)d', true],
    ['level:%(sizeText)d', false],
    ['not level:%(sizeText)d', false],
    ['ratio:1e-05', true],
    ['label:p-%(size)s-x', true],
    ['discount:50%%', true],
    ['enabled:True', true],
    ['domain_id:None', true],
    ['False:%(protected)s', true],
    ['True:%(protected)s', false],
    ['None:%(parent)s', true],
    ['None:%(absent)s', false],
    ['7:%(size)s', true],
    ['0x7:%(size)s', true],
    ['7.0:%(size)s', false],
    ['7.50:%(half)s', true],
    ["'public':%(visibility)s", true],
    ['"publi\\x63":%(visibility)s', true],
    ['public:%(visibility)s', false],
    ['user.id:u1', true],
    ['user.groups.id:g2', true],
    ['user.groups.tags:y', true],
    ['user.groups.id:g3', false],
    ['not user.id.deeper:x', false],
  ])('%j is %j', (rule, allowed) => {
    expect(ask(rule, caller, target, mode)).toBe(allowed);
  });

  it('falls to the default rule, and denies without one', () => {
    const rules = { default: 'role:admin' };
    expect(createEnforcer({ rules, ...mode }).can('other', caller)).toBe(true);
    expect(createEnforcer({ rules, ...mode }).can('other', {})).toBe(false);
    expect(createEnforcer({ rules: { one: '' }, ...mode }).can('other', caller)).toBe(false);
    expect(createEnforcer({ rules: { one: '' }, ...mode }).can('constructor', caller)).toBe(false);
  });

  it('reads system_scope as system', () => {
    expect(ask('system:all', { system_scope: 'all' }, {}, mode)).toBe(true);
    expect(ask('system:all', { system_scope: null, system: 'all' }, {}, mode)).toBe(true);
  });
});

describe('JavaScript values', () => {
  class Id {
    constructor(readonly hex) {}
    toString() {
      return this.hex;
    }
  }
  class Entity {
    #owner = 'p1';
    get owner() {
      return this.#owner;
    }
  }
  const rule = 'user_id:%(owner)s';

  it.each([
    ['a getter', { user_id: 'p1' }, new Entity()],
    ['Maps', new Map([['user_id', 'p1']]), new Map([['owner', 'p1']])],
    ['a Map of another realm', { user_id: 'p1' }, runInNewContext('new Map([["owner", "p1"]])')],
    ['a Set', { user_id: new Set(['p0', 'p1']) }, { owner: 'p1' }],
    ['a bigint', { user_id: 2n ** 64n }, { owner: '18446744073709551616' }],
    ['id objects', { user_id: new Id('ab') }, { owner: new Id('ab') }],
    ['no prototype', Object.assign(Object.create(null), { user_id: 1 }), { owner: 1 }],
  ])('compares %s', (_, credentials, target) => {
    expect(ask(rule, credentials, target)).toBe(true);
  });

  it.each([
    ['undefined', undefined],
    ['a plain object', {}],
    ['an object of another realm', runInNewContext('({})')],
    ['an instance without toString', new Entity()],
    ['a function', () => 1],
    ['NaN', NaN],
    ['an invalid Date', new Date(NaN)],
    ['bytes', Buffer.from([0xff])],
    ['a symbol', Symbol('id')],
  ])('finds %s equal to nothing, not even itself', (_, value) => {
    expect(ask(rule, { user_id: value }, { owner: value })).toBe(false);
    expect(ask(rule, { user_id: String(value) }, { owner: value })).toBe(false);
  });

  it('compares a Date as JSON writes it', () => {
    expect(ask(rule, { user_id: new Date(1) }, { owner: new Date(2) })).toBe(false);
    expect(ask(rule, { user_id: '1970-01-01T00:00:00.002Z' }, { owner: new Date(2) })).toBe(true);
  });

  it('does not read a list in the target as its only item', () => {
    expect(ask(rule, { user_id: 'p1' }, { owner: ['p1'] })).toBe(false);
  });

  it('takes roles as a Set, or as one string that it never searches', () => {
    expect(ask('role:admin', { roles: new Set(['ADMIN']) })).toBe(true);
    expect(ask('role:admin', { roles: 'admin' })).toBe(true);
    expect(ask('role:admin', { roles: 'not-admin' })).toBe(false);
    expect(ask('role:a', { roles: 'a,b' })).toBe(false);
  });

  it('does not let roles of the wrong shape slip under a not', () => {
    expect(ask('not role:banned', { roles: [{ name: 'banned' }] })).toBe(false);
    expect(ask('not role:banned', { roles: { banned: true } })).toBe(false);
  });

  it('reads nothing from Object.prototype', () => {
    expect(ask('constructor:%(constructor)s', {}, {})).toBe(false);
    expect(ask('constructor.name:Entity', new Entity(), {})).toBe(false);
    expect(ask('__proto__:%(__proto__)s', {}, {})).toBe(false);
    const enforcer = createEnforcer({ rules: { a: 'role:admin or True:%(open)s' } });
    Object.assign(Object.prototype, { roles: ['admin'], open: true });
    try {
      expect([enforcer.can('a', {}, {}), enforcer.can('a', new Entity(), new Entity())]).toEqual([
        false,
        false,
      ]);
    } finally {
      for (const name of ['roles', 'open']) Reflect.deleteProperty(Object.prototype, name);
    }
  });

  it('refuses arguments that only look empty', () => {
    const enforcer = createEnforcer({ rules: { default: 'not role:banned' } });
    expect(() => enforcer.can('a', Promise.resolve({}))).toThrow(/await it/);
    expect(() => enforcer.can('a', {}, Promise.resolve({}))).toThrow(/await it/);
    expect(() => enforcer.can('a', undefined)).toThrow(/credentials must be an object/);
    expect(() => enforcer.can('a', {}, 'id')).toThrow(/target must be an object/);
    expect(() => enforcer.can(undefined, {})).toThrow(/action must be a string/);
  });
});
