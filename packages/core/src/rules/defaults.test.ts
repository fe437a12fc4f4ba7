import { describe, expect, it } from 'vitest';
import { problemsOf } from '../../test/support.js';
import { createEnforcer } from '../index.js';

const ROLES = ['new', 'old', 'file'];
const who = (options, action = 'a') =>
  ROLES.filter((role) => createEnforcer(options).can(action, { roles: [role] })).join();

describe('scopes', () => {
  const defaults = [
    { name: 'a', rule: '!', scopeTypes: ['system', 'domain'] },
    { name: 'b', rule: 'rule:a' },
  ];
  const rules = { a: '@' };

  it.each([
    [{ system_scope: 'all', project_id: 'p' }, true],
    [{ system: { all: true } }, true],
    [{ domain_id: 'd' }, true],
    [{ project_id: 'p', project_domain_id: 'd' }, false],
    [{ system_scope: null, system: {}, domain_id: '' }, false],
    [{}, false],
  ])('holds over an override: %j is %j', (caller, allowed) => {
    expect(createEnforcer({ defaults, rules }).can('a', caller)).toBe(allowed);
  });

  it('is checked for the action asked, and not with enforceScope: false', () => {
    expect(createEnforcer({ defaults, rules }).can('b', {})).toBe(true);
    expect(createEnforcer({ defaults, rules, enforceScope: false }).can('a', {})).toBe(true);
  });

  it('is explained', () => {
    const text = String(createEnforcer({ defaults, rules }).for({}).explain('a'));
    expect(text).toContain("✗ scope is system or domain  (caller's scope is project)");
  });
});

describe('deprecation', () => {
  const defaults = [
    { name: 'a', rule: 'role:new', deprecated: { name: 'former', rule: 'role:old' } },
  ];

  it.each([
    [{}, true, 'new'],
    [{}, false, 'new,old'],
    [{ a: 'role:file' }, false, 'file'],
    [{ former: 'role:file' }, true, 'file'],
    [{ former: 'role:file' }, false, 'file'],
    [{ former: '@', a: 'role:file' }, true, 'file'],
    [{ former: 'rule:a' }, true, 'new'],
    [{ former: 'rule:a' }, false, 'new,old'],
  ])('with %j and enforceNewDefaults: %j lets in %s', (rules, enforceNewDefaults, allowed) => {
    expect(who({ defaults, rules, enforceNewDefaults })).toBe(allowed);
  });

  it('warns of an override under the old name', () => {
    expect(createEnforcer({ defaults, rules: { former: '@' } }).warnings).toMatchObject([
      { code: 'deprecated-name', file: '<rules>' },
    ]);
  });
});

describe('defaults', () => {
  it("are read from OpenStack's exported form", () => {
    const defaults = `
- check_str: role:new
  deprecated_rule: { check_str: role:old, name: a, deprecated_reason: Roles., deprecated_since: W }
  description: null
  name: a
  operations: [{ method: [HEAD, GET], path: /a }]
  scope_types: [project]
- { check_str: '', name: open, scope_types: null, deprecated_for_removal: true }`;
    expect([
      who({ defaults }),
      who({ defaults, enforceNewDefaults: false }),
      who({ defaults }, 'open'),
    ]).toEqual(['new', 'new,old', 'new,old,file']);
  });

  it('are read with tabs, if only one width makes sense of them', () => {
    const defaults = '- name: a\n\tcheck_str: role:new\n\tscope_types:\n\t- project';
    expect(who({ defaults })).toBe('new');
  });

  it('fall to the rule that defaultRule names', () => {
    const rules = { default: '@', otherwise: 'role:file' };
    expect([
      who({ rules, defaultRule: 'otherwise' }),
      who({ rules, defaultRule: 'absent' }),
    ]).toEqual(['file', '']);
  });

  it.each([
    [{ name: 'a', rule: '@' }, 'duplicate-rule'],
    [{ name: 'b' }, 'missing-key'],
    [{ name: 'b', rule: null }, 'invalid-value'],
    [{ name: 'b', rule: 'rule:c' }, 'unknown-rule'],
    [{ name: 'b', rule: '@', scopeType: ['system'] }, 'unknown-key'],
    [{ name: 'b', rule: '@', scopeTypes: ['sytem'] }, 'invalid-value'],
    [{ name: 'b', rule: '@', deprecatedForRemoval: { snice: '2.0' } }, 'unknown-key'],
    ['b', 'invalid-value'],
  ])('refuse %j', (second, code) => {
    expect(problemsOf({ defaults: [{ name: 'a', rule: '@' }, second] })).toMatchObject([
      { code, file: '<defaults>', line: 2 },
    ]);
  });
});
