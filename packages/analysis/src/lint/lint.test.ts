import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { lint } from './lint.js';

const findings = (options, lintOptions?) => lint(createEnforcer(options), lintOptions);
const brief = (options, lintOptions?) =>
  findings(options, lintOptions).map(({ line, severity, code }) => `${line} ${severity} ${code}`);

describe('rules', () => {
  it.each([
    ['role:a and not role:A', ['1 warning never-passes']],
    ["'x':%(v)s and 'y':%(v)s", ['1 warning never-passes']],
    ['True:%(v)s and (False:%(v)s or !)', ['1 warning never-passes']],
    ['role:a or not role:a', ['1 warning always-passes']],
    ['role:a or @', ['1 warning always-passes']],
    ["'x':x", ['1 warning always-passes']],
    ["'x':%(v)s or 'y':%(v)s", []],
    ['role:a and not True:%(protected)s', []],
    ['not https://example.com/banned', []],
    ['', []],
    ['!', []],
  ])('%j gives %j', (rule, expected) => {
    expect(brief({ rules: { act: rule } })).toEqual(expected);
  });

  it('reports a cause, and not the rules that refer to it', () => {
    const rules = { broken: 'role:a and not role:a', b: 'rule:broken', c: 'role:c and rule:b' };
    expect(brief({ rules })).toEqual(['1 warning never-passes']);
  });

  it('notes a rule that a deliberate constant settles, unless it only refers to it', () => {
    const rules = { open: '@', b: 'rule:open', c: 'role:c or rule:b' };
    expect(brief({ rules })).toEqual(['3 note always-passes']);
  });

  it('sees that no caller of the scope can pass', () => {
    const defaults = [{ name: 'a', rule: 'role:x', scopeTypes: ['project'] }];
    expect(brief({ defaults, rules: { a: 'system_scope:all' } })).toEqual([
      '1 warning never-passes',
    ]);
    expect(brief({ defaults, rules: { a: '!' } })).toEqual([]);
  });

  it.each([
    ['', undefined, ['1 warning permissive-default']],
    ['not role:banned', undefined, ['1 warning permissive-default']],
    ['@', ['a'], ['1 note permissive-default']],
    ['role:admin', undefined, []],
  ])('with the default rule %j and the actions %j gives %j', (rule, actions, expected) => {
    expect(brief({ rules: { default: rule, a: '@' } }, { actions })).toEqual(expected);
  });

  it('includes the load warnings, and gives each finding its place and hint', () => {
    expect(
      findings({ rules: 'a: "@"\na: "!"\nb: role:admin\nc: role:x or role:admni' }),
    ).toMatchObject([
      { code: 'duplicate-rule', line: 2 },
      { code: 'similar-roles', file: '<rules>', line: 4, column: 19, hint: expect.any(String) },
    ]);
  });

  it('calls no check', () => {
    const checks = { plan: () => expect.unreachable() };
    const logger = { warn: expect.unreachable, error: expect.unreachable };
    expect(brief({ rules: { default: 'plan:x', a: 'not plan:x' }, checks, logger })).toEqual([]);
  });

  it('takes rules that refer twice to the next at every level', () => {
    const levels = Array.from({ length: 60 }, (_, n) => [
      `r${n}`,
      `rule:r${n + 1} and rule:r${n + 1}`,
    ]);
    expect(brief({ rules: { ...Object.fromEntries(levels), r60: 'not role:a' } })).toEqual([]);
  });
});

describe('overrides', () => {
  const defaults = [
    { name: 'is_admin', rule: 'role:admin' },
    { name: 'get_thing', rule: 'rule:is_admin or (role:a and role:b)' },
    { name: 'put_thing', rule: 'role:new', deprecated: { name: 'write', rule: 'role:old' } },
    { name: 'gone', rule: '!', deprecated_for_removal: true },
  ];

  it.each([
    [{ get_thing: '(role:B and role:a) or rule:is_admin' }, {}, ['1 warning redundant-override']],
    [
      { get_thing: [['rule:is_admin'], ['role:a', 'role:b']] },
      {},
      ['1 warning redundant-override'],
    ],
    [{ get_thing: 'role:admin or (role:a and role:b)' }, {}, []],
    [{ put_thing: 'role:new' }, {}, ['1 warning redundant-override']],
    [{ put_thing: 'role:new' }, { enforceNewDefaults: false }, []],
    [{ put_thing: 'role:new', write: '@' }, {}, ['2 warning deprecated-name']],
    [{ write: '@' }, {}, ['1 warning deprecated-name']],
    [{ write: 'rule:put_thing' }, {}, ['1 warning deprecated-name']],
    [{ gone: '@' }, {}, ['1 note deprecated-rule']],
    [{ get_thnig: '@' }, {}, ['1 warning unknown-name']],
    [{ is_owner: 'role:x' }, {}, ['1 warning unused-alias']],
    [{ helper: 'role:x', get_thing: 'rule:helper' }, {}, []],
  ])('%j with %j gives %j', (rules, more, expected) => {
    expect(brief({ defaults, rules, ...more })).toEqual(expected);
  });

  it('keeps an override that repeats its default, but applies to another too', () => {
    const split = [...defaults, { name: 'write', rule: 'role:w' }];
    expect(brief({ defaults: split, rules: { write: 'role:w' } })).toEqual([
      '1 warning deprecated-name',
    ]);
  });

  it('notes a default that its deprecated rule opens', () => {
    const loose = [
      { name: 'default', rule: '', deprecated: { rule: 'role:admin' } },
      { name: 'a', rule: 'role:a', deprecated: { rule: 'rule:default' } },
    ];
    expect(brief({ defaults: loose, enforceNewDefaults: false })).toEqual([
      '1 warning permissive-default',
      '2 note always-passes',
    ]);
  });

  it('suggests the name that is meant', () => {
    expect(findings({ defaults, rules: { get_thnig: '@' } })[0].hint).toBe(
      'Did you mean "get_thing"?',
    );
  });
});

describe('names without defaults', () => {
  const rules = { is_owner: 'role:x', get_thing: '@', delete_thnig: '!' };

  it('takes only a name that looks like an alias for one', () => {
    expect(brief({ rules })).toEqual(['1 note unused-alias']);
  });

  it("knows more with the service's actions", () => {
    expect(brief({ rules }, { actions: ['get_thing', 'delete_thing'] })).toEqual([
      '1 warning missing-rule',
      '1 warning unused-alias',
      '3 warning unknown-name',
    ]);
  });

  it('counts a protection as a use', () => {
    const protections = '[.*]\ncreate=is_owner\nread=@\nupdate=@\ndelete=@';
    expect(brief({ rules, protections, protectionFormat: 'policies' })).toEqual([]);
  });
});

it.each([
  ['member', 'membr', true],
  ['member', 'membor', true],
  ['member', 'memebr', true],
  ['cloud_admin', 'cloud-admin', true],
  ['member', 'Member', false],
  ['tier1', 'tier2', false],
  ['team_a', 'team_b', false],
  ['dev', 'den', false],
])('takes the roles %s and %s for a typo: %j', (usual, rare, expected) => {
  const rules = { a: `role:${rare}`, b: `role:${usual}`, c: `role:${usual}` };
  expect(brief({ rules })).toEqual(expected ? ['1 note similar-roles'] : []);
  expect(brief({ rules: { ...rules, d: `role:${rare} or role:${usual}` } })).toEqual([]);
});

it.each([
  [['.*', '^x_'], ['6 warning shadowed-section']],
  [['^x_', '^x_billing_.*'], ['6 warning shadowed-section']],
  [['^x_[a-z]+', '^x_abc'], ['6 warning shadowed-section']],
  [['^(a|b)$', '^a$'], ['6 warning shadowed-section']],
  [['^x_billing_', '^x_', '_secret$', '.*'], []],
  [['^x_$', '^x_a'], []],
  [['^x_', '(?i)^x_a'], []],
  [['billing'], ['1 note unanchored-pattern']],
  [['^a|b'], ['1 note unanchored-pattern']],
  [['^x_*'], ['1 note glob-pattern']],
  [['^(?!x_)'], ['1 note backtracking-pattern']],
])('the sections %j give %j', (headers, expected) => {
  const sections = headers.map((header) => `[${header}]\ncreate=@\nread=@\nupdate=@\ndelete=@`);
  expect(brief({ protections: sections.join('\n') })).toEqual(expected);
});

describe('statements', () => {
  const on = (path, more = {}) => ({
    principal: 'member',
    action: '*',
    resource: { path },
    ...more,
  });
  const owner = { condition: ['is_owner'] };
  const attach = { action: '__attach__', relation_property: '*', target_condition: ['is_owner'] };

  it.each([
    [[on('/v2.0/a.*'), on('/v2.0/a/b$', owner)], ['2 warning shadowed-statement']],
    [[on('/a'), on('/A', { action: 'read', tenant_id: 't' })], ['2 note shadowed-statement']],
    [[on('/a.*', { principal: 'Nobody' }), on('/a', owner)], ['2 warning shadowed-statement']],
    [[on('/a/b'), on('/b', { effect: 'deny' })], ['1 warning denied-statement']],
    [[on('/a/b', owner), on('/a')], []],
    [[on('/a', { action: 'read' }), on('/a')], []],
    [[on('/a', { scope: ['tenant', 'domain', 'admin'] }), on('/a')], []],
    [[on('/a', { tenant_id: 't' }), on('/a')], []],
    [[on('/a', { principal: 'admin' }), on('/a')], []],
    [[on('/a$'), on('/a$', { action: 'reboot' })], []],
    [[on('networks')], ['1 note unanchored-pattern']],
    [[on('/net'), on('/networks', { principal: 'admin' })], ['1 note unanchored-pattern']],
    [[on('/health', { principal: 'Nobody' })], ['1 note unanchored-pattern']],
    [[on('/a', { effect: 'deny', tenant_id: 'web' })], ['1 note unanchored-pattern']],
    [[on('/networks*')], ['1 note glob-pattern']],
    [
      [on('/a', attach), on('/a'), on('/a', { principal: 'admin' })],
      ['3 note unrestricted-attach'],
    ],
    [[on('.*', attach), on('/a', { principal: 'admin' })], ['2 note unrestricted-attach']],
    [[on('/a', attach), on('/a', { principal: 'admin', action: 'read' })], []],
    [[on('/a', attach), on('/b', { principal: 'admin' })], []],
    [
      [
        on('/a', attach),
        on('/a'),
        on('/a', { ...attach, principal: 'Nobody' }),
        on('/a', { principal: 'admin' }),
      ],
      [],
    ],
  ])('%j give %j', (statements, expected) => {
    expect(brief({ statements })).toEqual(expected);
  });
});

it('refuses an unknown option', () => {
  expect(() => findings({}, { action: [] })).toThrow('Did you mean "actions"?');
});
