import { describe, expect, it } from 'vitest';
import { createEnforcer, defineResource } from '../src/index.js';
import { ask, recordingLogger, section } from './support.js';

const compat = { compat: 'oslo' };

class Id {
  toString() {
    return 'u';
  }
}

const OBJECTS = [
  ['a list', ['u']],
  ['an empty list', []],
  ['a Set', new Set(['u'])],
  ['an object', { id: 'u' }],
  ['a Map', new Map([['id', 'u']])],
  ['bytes', Buffer.from('u')],
  ['NaN', NaN],
  ['an invalid Date', new Date(NaN)],
  ['a function', () => 'u'],
  ['a symbol', Symbol('u')],
];
const UNREADABLE = [...OBJECTS, ['a promise', Promise.resolve('u')]];
const NO_LISTS = UNREADABLE.filter(([name]) => !/list|Set/.test(name));

function enforcerOf(options) {
  const logger = recordingLogger();
  return { enforcer: createEnforcer({ logger, ...options }), lines: logger.lines };
}

/** The result of one check, which must be the same under `not`, and once its rule is compiled. */
function resultOf(check, caller, target, options = {}) {
  const { enforcer, lines } = enforcerOf({ rules: { yes: check, no: `not ${check}` }, ...options });
  const answers = new Set();
  for (let run = 0; run < 120; run += 1)
    answers.add(['yes', 'no'].map((action) => enforcer.can(action, caller, target)).join());
  const result = { 'true,false': true, 'false,true': false, 'false,false': 'unknown' }[
    [...answers].join(' ')
  ];
  // One line for each of the two rules.
  expect(lines).toHaveLength(result === 'unknown' ? 2 : 0);
  return result;
}

describe('a value of the target that cannot be compared', () => {
  const caller = { id: 'u', roles: ['u'] };

  describe.each([
    'id:%(x)s',
    'absent:%(x)s',
    'role:%(x)s',
    "'u':%(x)s",
    'True:%(x)s',
    '7:%(x)s',
    'id:%(blank)s%(x)s',
    'id:k-%(x)s',
    'None:%(x)s%(blank)s',
  ])('in %s', (check) => {
    it.each(UNREADABLE)('is unknown for %s, and false with compat', (_, x) => {
      expect(resultOf(check, caller, { x, blank: '' })).toBe('unknown');
      expect(resultOf(check, caller, { x, blank: '' }, compat)).toBe(false);
    });
  });

  it.each([
    ['a list', [{ b: { c: 'u' } }]],
    ['a list further down', { b: [{ c: 'u' }] }],
    ['a Set', new Set([{ b: { c: 'u' } }])],
    ['a promise', Promise.resolve({ b: { c: 'u' } })],
    ['an id in place of its object', 'u'],
    ['a number', 0],
    ['an id object', new Id()],
    ['bytes', Buffer.from('u')],
  ])('makes a path through %s unknown', (_, a) => {
    const checks = { mine: () => false };
    for (const check of ['id:%(a.b.c)s', 'True:%(a.b.c)s', 'role:%(a.b.c)s', '7:%(a.b.c)d'])
      expect(resultOf(check, caller, { a })).toBe('unknown');
    expect(resultOf('mine:%(a.b.c)s', caller, { a }, { checks })).toBe('unknown');
    expect(resultOf('id:%(a.b.c)s', caller, { a }, compat)).toBe(false);
  });

  it.each([{}, { a: null }, { a: {} }, { a: new Map() }, { a: { b: null } }])(
    'leaves a name missing in %j',
    (target) => {
      expect(resultOf('id:%(a.b.c)s', caller, target)).toBe(false);
    },
  );

  it('leaves a check false if another of its names is missing', () => {
    expect(resultOf('id:%(x)s%(y)s', caller, { x: [] })).toBe(false);
  });

  it.each(OBJECTS)('knows that %s is not None', (_, x) => {
    expect(resultOf('None:%(x)s', caller, { x })).toBe(false);
    expect(resultOf('None:%(a.b)s', caller, { a: [{ b: x }] })).toBe(false);
    expect(resultOf('x:None', { x }, {})).toBe(false);
  });

  it('does not know that of a promise', () => {
    const x = Promise.resolve(null);
    expect(resultOf('None:%(x)s', caller, { x })).toBe('unknown');
    expect(resultOf('None:%(x.y)s', caller, { x })).toBe('unknown');
    expect(resultOf('x:None', { x }, {})).toBe('unknown');
  });

  it('does not keep another branch from allowing', () => {
    expect(ask('not id:%(x)s or role:u', caller, { x: ['u'] })).toBe(true);
  });

  it('closes a property whose protection depends on it', () => {
    const { enforcer, lines } = enforcerOf({
      rules: { unblocked: 'not id:%(blocked)s' },
      protections: section('.*', 'unblocked'),
      protectionFormat: 'policies',
    });
    const may = (blocked) => enforcer.for(caller).canProperty('read', 'note', { blocked });
    expect([may('v'), may(['u']), may(['u'])]).toEqual([true, false, false]);
    expect(lines).toEqual([expect.stringContaining('"unblocked"')]);
  });
});

describe("a statement's condition on a value that cannot be compared", () => {
  const caller = { roles: ['member'], project_id: 'p' };
  const isLocked = [{ match: { property: 'state', type: 'eq', value: 'locked' } }];
  const all = { id: 'all', principal: 'member', action: '*' };
  const statements = [
    all,
    {
      ...all,
      id: 'locked',
      action: '__attach__',
      effect: 'deny',
      relation_property: '*',
      target_condition: isLocked,
    },
  ];
  const attaches = (enforcer, state) =>
    enforcer.for(caller).grant('create', '/ports').allowsAttach('net', {}, { state });

  it.each(UNREADABLE)('lets no deny pass over %s, but with compat', (_, state) => {
    const { enforcer, lines } = enforcerOf({ statements });
    expect([attaches(enforcer, 'open'), attaches(enforcer, state)]).toEqual([true, false]);
    expect(lines).toEqual([expect.stringContaining('the statement "locked"')]);
    expect(attaches(enforcerOf({ statements, ...compat }).enforcer, state)).toBe(true);
  });

  it('is logged once under an allow, and is a denial in shadow mode', () => {
    const live = enforcerOf({ statements: [all] });
    const { enforcer, lines } = enforcerOf({ statements: [{ ...all, condition: ['is_owner'] }] });
    const seen = [];
    live.enforcer.shadow(enforcer, (one) => seen.push(one));
    const allows = (one) =>
      one
        .for(caller)
        .grant('read', '/')
        .allows({ tenant_id: ['p'] });
    expect([allows(enforcer), allows(live.enforcer)]).toEqual([false, true]);
    expect(lines).toEqual([expect.stringContaining("the target's tenant_id is a list")]);
    expect(seen).toMatchObject([{ live: true, candidate: false }]);
  });
});

describe('a credential that cannot be compared', () => {
  it.each([...NO_LISTS, ['a list of objects', [{ id: 'u' }]], ['a list of lists', [['u']]]])(
    'is unknown for %s, and false with compat',
    (_, id) => {
      for (const check of ['id:u', 'id:%(x)s', 'user.id:u', 'tenant:%(x)s']) {
        const caller = { id, user: { id }, project_id: id };
        expect(resultOf(check, caller, { x: 'u' })).toBe('unknown');
        expect(resultOf(check, caller, { x: 'u' }, compat)).toBe(false);
      }
    },
  );

  it.each([
    ['a promise', Promise.resolve({ banned: true })],
    ['a plain thenable', { then() {} }],
    ['an id object', new Id()],
    ['a plain id object', { toString: () => 'u' }],
    ['a text', 'u'],
  ])('makes a path through %s unknown', (_, user) => {
    expect(resultOf('user.banned:True', { user }, {})).toBe('unknown');
  });

  it('does not hide an item beside it that matches', () => {
    expect(resultOf('groups:g', { groups: [{}, 'g'] }, {})).toBe(true);
  });

  it('leaves the scope open while it is a promise', () => {
    const defaults = [{ name: 'action', rule: '@', scopeTypes: ['project'] }];
    const caller = { domain_id: Promise.resolve('d') };
    expect(ask('@', caller, {}, { defaults })).toBe(false);
    expect(ask('@', caller, {}, { defaults, ...compat })).toBe(true);
    expect(resultOf('system:all', { system_scope: Promise.resolve('all') }, {})).toBe('unknown');
  });
});

describe('`role` without `roles`', () => {
  it.each([
    [{ role: 'banned' }, 'unknown'],
    [{ role: 'BANNED' }, 'unknown'],
    [{ role: ['user', 'banned'] }, 'unknown'],
    [{ role: new Set(['banned']) }, 'unknown'],
    [{ role: 'user, banned' }, 'unknown'],
    [new Map([['role', 'banned']]), 'unknown'],
    [{ role: { name: 'banned' } }, 'unknown'],
    [{ role: 3 }, 'unknown'],
    [{ role: 'unbanned' }, false],
    [{ role: null }, false],
    [{ role: 'banned', roles: [] }, false],
    [{ role: 'user', roles: ['banned'] }, true],
  ])('makes role:banned for %o %j', (caller, result) => {
    for (const check of ['role:banned', 'role:%(x)s']) {
      expect(resultOf(check, caller, { x: 'banned' })).toBe(result);
      expect(resultOf(check, caller, { x: 'banned' }, compat)).toBe(result === true);
    }
  });

  it('is refused before the target is loaded, if no target could allow', () => {
    const rules = { a: 'role:admin and id:%(x)s', b: 'role:admin or id:%(x)s' };
    const { enforcer, lines } = enforcerOf({ rules });
    const access = enforcer.for({ role: 'admin', id: 'u' });
    expect(['a', 'b'].map((one) => access.isDeniedForEveryTarget(one))).toEqual([true, false]);
    expect(lines).toHaveLength(2);
  });

  it('opens no protected property, and closes none that a service role opens', () => {
    const { enforcer, lines } = enforcerOf({ protections: section('.*', 'admin') });
    const may = (caller) => enforcer.for(caller).canProperty('read', 'note');
    expect(may({ role: 'admin', service_roles: ['admin'] })).toBe(true);
    expect(may({ role: 'admin' })).toBe(false);
    expect(lines).toEqual([expect.stringContaining('"roles"')]);
  });

  describe('under statements', () => {
    const statements = [
      { id: 'open', principal: 'Nobody', action: 'read', resource: { path: '/docs' } },
      { id: 'ban', principal: 'banned', action: '*', effect: 'deny' },
      { id: 'all', principal: 'admin', action: '*' },
    ];

    it.each([
      [{ role: 'Banned' }, '/docs', undefined, '"ban"'],
      [{ role: ['banned'], roles: null }, '/docs', undefined, '"ban"'],
      [{ role: { name: 'banned' } }, '/docs', undefined, 'role'],
      [{ roles: [{ name: 'banned' }] }, '/docs', undefined, 'roles'],
      [{ roles: ['admin'], project_id: ['p'] }, '/docs', undefined, 'project_id'],
      [{ role: 'admin' }, '/keys', undefined, '"all"'],
      [{ role: 'user' }, '/docs', 'open', undefined],
    ])('gives %j at %s the statement %s', (caller, path, id, logged) => {
      const { enforcer, lines } = enforcerOf({ statements });
      const grant = () => enforcer.for(caller).grant('read', path)?.statement;
      expect([grant(), grant()]).toEqual([id, id]);
      expect(lines).toEqual(logged ? [expect.stringContaining(logged)] : []);
    });

    it('keeps the answer with compat', () => {
      const { enforcer } = enforcerOf({ statements, ...compat });
      expect(enforcer.for({ role: 'banned' }).grant('read', '/docs')?.statement).toBe('open');
    });

    it('explains', () => {
      const { enforcer } = enforcerOf({ statements });
      for (const role of ['banned', 'admin'])
        expect(String(enforcer.for({ role }).explainGrant('read', '/keys'))).toContain(
          'has "role" and no "roles"',
        );
    });

    it('is held to the attach statements of that role', () => {
      const { enforcer } = enforcerOf({
        statements: [
          { principal: 'Nobody', action: 'create' },
          {
            principal: 'guest',
            action: '__attach__',
            relation_property: '*',
            target_condition: [{ match: { property: 'shared', type: 'eq', value: true } }],
          },
        ],
      });
      const may = (role) =>
        enforcer.for({ role }).grant('create', '/ports').allowsAttach('net', {}, { shared: false });
      expect([may('guest'), may('other')]).toEqual([false, true]);
    });
  });
});

describe('a whole token in place of the credentials', () => {
  const payload = { sub: 'u', roles: ['banned'] };

  it.each([
    { header: { alg: 'RS256' }, payload, token: 'eyJ' },
    { protectedHeader: { alg: 'RS256' }, payload },
  ])('leaves unknown what is not found in %j', (caller) => {
    for (const check of ['role:banned', 'sub:u', 'user_id:%(x)s']) {
      expect(resultOf(check, caller, { x: 'u' })).toBe('unknown');
      expect(resultOf(check, caller, { x: 'u' }, compat)).toBe(false);
    }
    expect(resultOf('payload.sub:%(x)s', caller, { x: 'u' })).toBe(true);
    expect(resultOf('payload.sub:%(x)s', caller, { x: 'v' })).toBe(false);
    expect(resultOf('sub:u', { ...caller, roles: [] }, {})).toBe(false);
  });
});

describe('the warning', () => {
  const rules = {
    unblocked: 'not id:%(blocked)s',
    read: 'rule:unblocked',
    default: 'rule:unblocked and not role:banned',
  };

  it('names the rule, the place and the fix, and no value', () => {
    const { enforcer, lines } = enforcerOf({ rules });
    enforcer.can('read', { id: 'secret-1' }, { blocked: ['secret-2'] });
    expect(lines).toHaveLength(1);
    expect(lines[0]).toMatch(/id:%\(blocked\)s in the rule "unblocked" \(.+:\d+\)/);
    expect(lines[0]).toMatch(/the target's blocked is a list.*caller.id in target.editors/);
    expect(lines[0]).not.toContain('secret');
  });

  it('comes once for a rule and a place, whatever the action and the value', () => {
    const { enforcer, lines } = enforcerOf({ rules });
    for (let run = 0; run < 300; run += 1)
      enforcer.can(`action ${run}`, { role: ['banned', `r${run}`] }, { blocked: [run] });
    expect(lines).toHaveLength(2);
    enforcer.can('read', { id: {} }, { blocked: 'u' });
    expect(lines.slice(2)).toEqual([expect.stringContaining("the caller's id is an object")]);
  });

  it('comes from a rule that was compiled before it met the value', () => {
    const { enforcer, lines } = enforcerOf({ rules: { a: 'id:%(x)s or role:admin' } });
    for (let run = 0; run < 300; run += 1) enforcer.can('a', { roles: ['admin'] }, { x: 'u' });
    expect(lines).toEqual([]);
    expect(enforcer.can('a', { roles: ['admin'] }, { x: ['u'] })).toBe(true);
    expect(lines).toHaveLength(1);
  });

  it.each([
    ['not role:banned', { role: 'banned' }],
    ['role:%(x)s', { role: 'banned' }],
    ['not id:%(x)s', { id: {} }],
  ])('comes from the filter of %s', (a, caller) => {
    const { enforcer, lines } = enforcerOf({ rules: { a } });
    enforcer.for(caller).filter('a');
    expect(lines).toEqual([expect.stringContaining('the rule "a"')]);
  });

  it('holds no password of a URL', async () => {
    const { enforcer, lines } = enforcerOf({ rules: { a: 'http://me:secret@127.0.0.1/%(x)s' } });
    expect(await enforcer.canAsync('a', {}, { x: [] })).toBe(false);
    expect(lines).toEqual([expect.stringContaining('http://127.0.0.1/%(x)s')]);
  });

  it('changes no decision if the logger throws', () => {
    const fail = () => {
      throw new Error('closed');
    };
    const logger = { warn: fail, error: fail };
    expect(ask('id:%(x)s or @', {}, { x: [] }, { logger })).toBe(true);
  });
});

it.each([
  ['not id:%(x)s', { id: 'u' }, { x: ['u'] }],
  ['not role:banned', { role: 'banned' }, undefined],
])('a candidate in shadow mode reports the denial of %s', (a, caller, target) => {
  const [live, candidate] = [compat, {}].map((mode) => enforcerOf({ rules: { a }, ...mode }));
  const seen = [];
  live.enforcer.shadow(candidate.enforcer, (one) => seen.push(one));
  live.enforcer.can('a', caller, target);
  expect(seen).toMatchObject([{ live: true, candidate: false }]);
});

it.each(UNREADABLE)("a resource's target keeps %s unknown", (_, x) => {
  class Row {
    x = x;
  }
  const things = defineResource({ name: 'thing', core: ['x'], aliases: { y: 'x' } });
  for (const stored of [{ x }, new Row()])
    expect(resultOf('id:%(y)s', { id: 'u' }, things.target(stored))).toBe('unknown');
});

describe('explain', () => {
  it.each([
    ['id:%(x)s', { id: 'u' }, { x: ['u'] }, "the target's x is a list"],
    ['id:%(x.id)s', { id: 'u' }, { x: [{ id: 'u' }] }, 'the path x.id runs through a list'],
    ['id:%(x)s', { id: Promise.resolve() }, { x: 'u' }, "the caller's id is a promise"],
    ['7:%(x)d', {}, { x: '7' }, "the target's x is text"],
    ['role:banned', { role: 'banned' }, {}, 'the caller has "role" and no "roles"'],
    ['role:banned', { roles: [{}] }, {}, "the caller's roles hold an object"],
  ])('says why %s is unknown for %o on %o', (a, caller, target, reason) => {
    const { tree } = enforcerOf({ rules: { a } }).enforcer.for(caller).explain('a', target);
    expect(tree.children[0]).toMatchObject({
      result: 'unknown',
      detail: expect.stringContaining(reason),
    });
  });
});
