import { createEnforcer, defineResource } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { diff, prove, whoCan } from '../src/index.js';
import { chooser, mutate, product, quiet, ROUNDS } from './random.js';

const _ = undefined;

/** Small sets of checks that bear on each other, each with the calls that tell them apart. */
const FAMILIES = {
  'many credentials': {
    checks: [...'abcdefgh'].map((name) => `${name}:y`),
    credentials: Object.fromEntries([...'abcdefgh'].map((name) => [name, [_, 'y']])),
    target: {},
    depth: 6,
  },
  roles: {
    checks: ['role:a', 'role:A', 'role:b', 'role:%(x)s', 'roles:a', "'a':%(x)s", "'A':%(x)s"],
    credentials: { roles: [_, ['a'], ['A'], ['b'], ['a', 'b'], ['c'], ['a', 'c'], ['b', 'c']] },
    target: { x: [_, 'a', 'A', 'b', 'c', []] },
  },
  tenants: {
    checks: [
      'project_id:%(x)s',
      'tenant:%(x)s',
      'tenant:%(y)s',
      'project_id:p',
      "'p':%(x)s",
    ].concat(['None:%(x)s', 'tenant:None']),
    credentials: {
      project_id: [_, null, 'p', 'q', 'None', ['p', 'q']],
      tenant: [_, null, 'p', 'q'],
    },
    target: { x: [_, null, 'p', 'q', ['p']], y: [_, 'p', 'q', {}] },
  },
  flags: {
    checks: ['True:%(x)s', 'False:%(x)s', "'True':%(x)s", '1:%(x)s', '1:%(x)d', 'f:True'].concat([
      'f:1',
      'f:%(x)s',
    ]),
    credentials: { f: [_, true, 1, 'true', false, 'z', [true, 1]] },
    target: { x: [_, true, false, 1, 1.5, 0, 'true', 'True', 'z', null, {}] },
  },
  scopes: {
    checks: ['system:all', 'system_scope:all', 'domain_id:%(x)s', 'domain_id:None', 'domain_id:d'],
    credentials: {
      system: [_, 'all', 'z'],
      system_scope: [_, null, 'all', 'z'],
      domain_id: [_, null, '', 'd', 'e'],
    },
    target: { x: [_, '', 'd', 'e', null, ['d']] },
    scopes: [[], ['system'], ['domain'], ['project'], ['system', 'project']],
  },
  templates: {
    checks: [
      'u.id:%(a.b)s',
      'u.id:k-%(x)s',
      'u.id:k-1',
      "'k-1':%(y)s-%(x)s",
      '1:%(x)s',
      '1:%(a.b)s',
    ],
    credentials: { u: [_, { id: 1 }, { id: 'k-1' }, { id: 'k-2' }, [{ id: 1 }, { id: 'k-1' }]] },
    target: {
      x: [_, 1, 2, [1]],
      y: [_, 'k', {}],
      'a.b': [_, 1, 'k-1'],
      a: [_, { b: 1 }, [{ b: 1 }]],
    },
  },
  'values that cannot be compared': {
    checks: ['id:%(x)s', 'id:%(x.y)s', 'role:%(x)s', "'u':%(x)s", 'None:%(x)s'].concat([
      'None:%(x.y)s',
      '1:%(x.y)d',
      'None:%(x)s%(z)s',
    ]),
    credentials: { id: [_, 'u', 'v'], roles: [_, ['u']] },
    target: {
      x: [_, null, 'u', ['u'], new Set(['u']), NaN, Buffer.from('u'), [{ y: 'u' }]].concat(
        [null, 'u', 1, ['u']].map((y) => ({ y })),
      ),
      z: [_, '', []],
    },
  },
};

function ruleOf(random, checks, depth) {
  const kind = depth === 0 ? 0 : random.below(5);
  if (kind < 2) return random.one(checks);
  const inner = () => ruleOf(random, checks, depth - 1);
  return kind === 2 ? `not ${inner()}` : `(${inner()} ${kind === 3 ? 'and' : 'or'} ${inner()})`;
}

/** Checks one direction of a verdict against the calls that brute force found for it. */
function expectCovered(changes, key, isFound, context) {
  const isReported = changes.some((one) => one[key] !== undefined || one.verdict === 'unknown');
  if (isFound) expect(isReported, `missed what is ${key}: ${JSON.stringify(context)}`).toBe(true);
}

/** A witness as a user gets it. */
const viaJson = (witness) => JSON.parse(JSON.stringify(witness));

function expectWitnesses(changes, before, after, decide, context) {
  for (const change of changes) {
    const message = JSON.stringify({ change, context });
    const both = (witness) => [before, after].map((one) => decide(one, viaJson(witness), change));
    if (change.gained) expect(both(change.gained), message).toEqual([false, true]);
    if (change.lost) expect(both(change.lost), message).toEqual([true, false]);
  }
}

function compare(before, after, calls, decide, changes, context) {
  const pairs = calls.map((call) => `${decide(before, call)} ${decide(after, call)}`);
  expectCovered(changes, 'gained', pairs.includes('false true'), context);
  expectCovered(changes, 'lost', pairs.includes('true false'), context);
  expectWitnesses(changes, before, after, decide, context);
  return changes.some(({ verdict }) => verdict === 'unknown') ? [{ context, changes }] : [];
}

function expectRare(unknown, count) {
  expect(unknown.length, JSON.stringify(unknown.slice(0, 3))).toBeLessThanOrEqual(count / 100);
}

describe.each(Object.entries(FAMILIES))('rules about %s', (_name, family) => {
  const calls = product({
    credentials: product(family.credentials),
    target: product(family.target),
  });
  const can = (enforcer, { credentials, target }) => enforcer.can('act', credentials, target);
  const optionsOf = (random) => {
    const rule = (more = []) => ruleOf(random, [...family.checks, ...more], family.depth ?? 2);
    const scopeTypes = random.one(family.scopes ?? [[]]);
    const own = { name: 'act', rule: rule(['rule:alias', '@', '!']), scopeTypes };
    const others = ['alias', 'default'].map((name) => ({ name, rule: rule() }));
    return {
      defaults: random.below(8) === 0 ? others : [own, ...others],
      ...(random.below(3) === 0 && { compat: 'oslo' }),
    };
  };

  it('diff misses no change, and gives no false witness', () => {
    const random = chooser(1);
    const unknown = [];
    for (let run = 0; run < 200 * ROUNDS; run += 1) {
      const old = optionsOf(random);
      const other = optionsOf(random);
      const edited = random.one([
        other,
        { ...old, compat: old.compat ? _ : 'oslo' },
        { ...old, defaults: [...old.defaults.slice(0, -2), ...other.defaults.slice(-2)] },
      ]);
      const [before, after] = [old, edited].map((one) => createEnforcer({ ...one, logger: quiet }));
      const changes = diff(before, after).changes.filter(({ action, kind }) =>
        [old, edited].some(({ defaults }) => defaults.length === 3)
          ? action === 'act'
          : kind === 'default',
      );
      const bare = product({ credentials: product(family.credentials), target: [null] });
      const all = old.compat === edited.compat ? calls : [...calls, ...bare];
      unknown.push(...compare(before, after, all, can, changes, { old, edited }));
    }
    expectRare(unknown, 200 * ROUNDS);
  });

  it('prove proves nothing false, and the ways of whoCan cover exactly those who can', () => {
    const random = chooser(2);
    for (let run = 0; run < 50 * ROUNDS; run += 1) {
      const options = optionsOf(random);
      const invariant = ruleOf(random, family.checks, 1);
      const enforcer = createEnforcer({ ...options, rules: { invariant }, logger: quiet });
      const context = JSON.stringify({ options, invariant });
      const breaks = (call) =>
        can(enforcer, call) && !enforcer.can('invariant', call.credentials, call.target);
      const proof = prove(enforcer, 'act', invariant);
      if (proof.verdict === 'proved') expect(calls.find(breaks), context).toBeUndefined();
      if (proof.verdict === 'refuted') expect(breaks(proof.counterexample), context).toBe(true);

      if (family.scopes) continue;
      const { ways, complete } = whoCan(enforcer, 'act', { limit: 256 });
      const act = ways.map(({ requirements }) =>
        ['@', ...requirements.map(({ check, passes }) => (passes ? check : `not ${check}`))].join(
          ' and ',
        ),
      );
      const rules = Object.fromEntries(act.map((rule, at) => [at, rule]));
      const rebuilt = createEnforcer({ compat: options.compat, rules, logger: quiet });
      const hasWay = ({ credentials, target }) =>
        act.some((_rule, at) => rebuilt.can(String(at), credentials, target));
      expect(complete, context).toBe(true);
      expect(
        calls.find((call) => hasWay(call) !== can(enforcer, call)),
        context,
      ).toBeUndefined();
    }
  });
});

describe('credentials that a check cannot read', () => {
  const checks = ['role:a', 'role:b', 'role:%(x)s', 'id:u', 'id:%(x)s', 'id:None', 'u.id:u'];
  const calls = product({
    credentials: product({
      roles: [_, ['a'], ['b'], [{}]],
      role: [_, 'a', ['a', 'b'], {}],
      id: [_, 'u', null, {}, [{}, 'u']],
      u: [_, { id: 'u' }, { id: {} }, 'u'],
    }),
    target: product({ x: [_, 'a', 'u', ['a']] }),
  });
  const can = (enforcer, { credentials, target }) => enforcer.can('act', credentials, target);

  it('count for diff when the mode changes', () => {
    const random = chooser(5);
    for (let run = 0; run < 40 * ROUNDS; run += 1) {
      const rules = { act: ruleOf(random, checks, 2) };
      const [before, after] = ['oslo', _].map((compat) =>
        createEnforcer({ rules, compat, logger: quiet }),
      );
      const { changes } = diff(before, after);
      expectWitnesses(changes, before, after, can, rules);
      const differs = calls.some((call) => can(before, call) !== can(after, call));
      if (differs) expect(changes, rules.act).not.toEqual([]);
      expect(
        changes.map(({ verdict }) => verdict),
        rules.act,
      ).not.toContain('unknown');
    }
  });

  it('let no one in whom a proof has kept out', () => {
    const random = chooser(6);
    const isReadable = (value) => !JSON.stringify(value ?? null).includes('{}');
    const readablePart = ({ roles, id, u }) => ({
      roles: isReadable(roles) ? roles : _,
      id: isReadable(id) ? id : [id].flat().filter(isReadable),
      u: isReadable(u) && u !== 'u' ? u : _,
    });
    for (let run = 0; run < 20 * ROUNDS; run += 1) {
      const rules = { act: ruleOf(random, checks, 2) };
      const enforcer = createEnforcer({ rules, logger: quiet });
      const gains = ({ credentials, target }) =>
        can(enforcer, { credentials, target }) &&
        !can(enforcer, { credentials: readablePart(credentials), target });
      expect(calls.find(gains), rules.act).toBeUndefined();
    }
  });
});

describe('protections', () => {
  const PATTERNS = [
    '^a',
    '^ab',
    'b$',
    '^a$',
    '^a\\Z',
    '.*',
    '.+',
    'a|_',
    '^[ab]_',
    '\\bb',
    '(?i)^A',
  ].concat(['^.{2}$', '^(a|b)*$', '^\\w+$', '(?m)^b']);
  const OPERATIONS = ['create', 'read', 'update', 'delete'];
  const letters = ['', 'a', 'b', 'A', '_', '-', '\n'];
  const names = new Set(
    product({ 0: letters, 1: letters, 2: letters }).map((one) => Object.values(one).join('')),
  );
  const calls = product({
    credentials: product({ roles: [[], ['x'], ['y'], ['x', 'y']] }),
    property: [...names],
  });

  it('diff misses no change, and gives no false witness', () => {
    const random = chooser(3);
    const unknown = [];
    const value = () => random.one(['x', 'y', 'x,y', '@', '!']);
    const make = () => ({
      pattern: random.one(PATTERNS),
      ...Object.fromEntries(OPERATIONS.map((operation) => [operation, value()])),
    });
    const edit = (section) =>
      random.below(2) === 0
        ? { ...section, pattern: random.one(PATTERNS) }
        : { ...section, [random.one(OPERATIONS)]: value() };
    const fileOf = (sections) =>
      [...new Map(sections.map((one) => [one.pattern, one])).values()]
        .map((one) =>
          [`[${one.pattern}]`, ...OPERATIONS.map((key) => `${key} = ${one[key]}`)].join('\n'),
        )
        .join('\n');
    for (let run = 0; run < 40 * ROUNDS; run += 1) {
      const sections = random.some(1, 4, make);
      const files = [
        random.below(15) === 0 ? _ : fileOf(sections),
        fileOf(mutate(random, sections, make, edit)),
      ];
      const [before, after] = files.map((protections) => createEnforcer({ protections }));
      const { changes } = diff(before, after);
      for (const operation of OPERATIONS) {
        const may = (enforcer, { credentials, property, target }) =>
          enforcer.for(credentials).canProperty(operation, property, target);
        const own = changes.filter((one) => one.operation === operation);
        unknown.push(...compare(before, after, calls, may, own, files));
      }
    }
    expect(unknown).toEqual([]);
  });
});

describe('statements', () => {
  const match = (type, value) => ({ match: { property: 's', type, value } });
  const TRANSITION = [{ type: 'property', action: 'update', match: { s: { on: ['on', 'off'] } } }];
  /** A transition loads only in a statement that can be for an update. */
  const loadable = (one) =>
    one.condition === TRANSITION && one.action !== '*' ? { ...one, action: 'update' } : one;
  const CONDITIONS = [
    _,
    _,
    ['is_owner'],
    ['is_domain_owner'],
    ['is_owner', { type: 'belongs_to', action: '*', tenant_id: 'q' }],
    [match('eq', 'on')],
    [match('neq', 'on')],
    [match('eq', true)],
    [{ or: ['is_owner', match('eq', 'on')] }],
    TRANSITION,
    [{ type: 'property', action: 'read', match: { s: 'off' } }],
  ];
  const FIELDS = {
    principal: ['x', 'x', 'Y', 'Nobody'],
    action: ['read', 'update', '*', '*', 'boot'],
    effect: ['allow', 'allow', 'allow', 'deny'],
    tenant_id: [_, _, _, 'p', 'p|q', 'p.*'],
    scope: [_, _, _, ['tenant'], ['domain', 'admin']],
    condition: CONDITIONS,
    resource: product({ path: [_, '/a', '/a$', '/a/$', '/a/[^/]+$', 'b', '/A/b'] }).flatMap(
      (one) => [one, one, { ...one, properties: ['k'] }, { ...one, blacklistProperties: ['k'] }],
    ),
  };
  const ATTACH_FIELDS = {
    ...FIELDS,
    action: ['__attach__'],
    relation_property: ['r', '*'],
    condition: [_, _, [match('eq', 'on')]],
    target_condition: [['is_owner'], [match('eq', 'on')], ['same_tenancy']],
    resource: product({ path: [_, '/a'] }),
  };
  const RESOURCES = product({
    tenant_id: [_, 'p', 'q', ['p']],
    domain_id: [_, 'default', 'd'],
    s: [_, 'on', 'off', 1, ['on']],
  });
  const CHOICES = {
    credentials: product({
      roles: [[], ['x'], ['y'], ['x', 'y'], ['x', 'y']],
      project_id: [_, 'p', 'p', 'q', 'pp'],
      domain_id: [_, _, 'd'],
      token_scope: [_, _, 'admin', 'domain'],
    }),
    action: ['read', 'update', 'update', 'create', 'boot'],
    path: ['/', '/a', '/a', '/ab', '/a/b', '/a/c', '/a/b/c', '/b', '/b/a'],
    target: RESOURCES,
    property: [_, 'k', 'z'],
  };

  function allows(enforcer, call) {
    const { credentials, action, path, collection, target, next, property, relation } = call;
    const access = enforcer.for(credentials);
    const grant = collection
      ? access.grantFor({ action, path, collection })
      : access.grant(action, path);
    if (!grant) return false;
    if (relation) return grant.allowsAttach(relation, target, call.related);
    if (!grant.allows(target, next)) return false;
    if (property === _) return true;
    const resource = defineResource({ name: 'thing', core: [property] });
    if (call.response) return property in grant.read({ [property]: 1 }, resource);
    return grant.rightsOn()(resource, {}).may('create', property, 'core');
  }

  it('diff misses no change, and gives no false witness', () => {
    const random = chooser(4);
    const pick = (fields) =>
      Object.fromEntries(Object.entries(fields).map(([key, values]) => [key, random.one(values)]));
    const calls = random.some(3000, 3000, () => {
      const call = pick(CHOICES);
      const kind = random.below(3);
      if (call.action === 'update' && kind === 0) return { ...call, next: random.one(RESOURCES) };
      if (call.action === 'boot' && kind === 0 && call.path.startsWith('/a/'))
        return { ...call, collection: '/a' };
      return call.action !== 'read' && kind === 1 ? { ...call, response: true } : call;
    });
    const relations = calls
      .filter(({ action }) => action === 'create' || action === 'update')
      .map((call) => ({
        ...call,
        relation: random.one(['r', 'o']),
        related: random.one([null, ...RESOURCES]),
      }));
    let count = 0;
    const make = () => ({
      id: `s${count++}`,
      ...pick(random.below(5) === 0 ? ATTACH_FIELDS : FIELDS),
    });
    const edit = (statement) => {
      const fields = statement.action === '__attach__' ? ATTACH_FIELDS : FIELDS;
      const key = random.one(Object.keys(fields));
      return { ...statement, [key]: random.one(fields[key]) };
    };
    const unknown = [];
    for (let run = 0; run < 50 * ROUNDS; run += 1) {
      const old = random.some(1, 4, make);
      const lists = [old, mutate(random, old, make, edit)];
      const [before, after] = lists.map((list) =>
        createEnforcer({ statements: list.map(loadable), logger: quiet }),
      );
      const granted = relations.filter(({ credentials, action, path }) =>
        [before, after].every((one) => one.for(credentials).grant(action, path)),
      );
      const { changes } = diff(before, after);
      unknown.push(...compare(before, after, [...calls, ...granted], allows, changes, lists));
    }
    expectRare(unknown, 50 * ROUNDS);
  });
});
