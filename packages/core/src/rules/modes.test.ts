import { describe, expect, it } from 'vitest';
import { ask, problemsOf } from '../../test/support.js';
import { createEnforcer } from '../index.js';

const compat = 'oslo';
const admin = { roles: ['admin'] };

describe('mistakes that oslo.policy lets pass', () => {
  it.each([
    ['a: tenant%(owner)s', 'invalid-rule', false],
    ['a: not tenant%(owner)s', 'invalid-rule', true],
    ['a: "role: admin"', 'invalid-rule', false],
    ['a: "role :admin"', 'invalid-rule', false],
    ['a: role:admin or', 'invalid-rule', false],
    ['a: not rule:b\nb: role:admin or', 'invalid-rule', true],
    ['a: not rule:b\nb: or', 'invalid-rule', false],
    ['a: (role:admin', 'invalid-rule', false],
    ['a: role:admin)', 'invalid-rule', false],
    ['a: " "', 'invalid-rule', false],
    ['a: admin or role:admin', 'invalid-rule', true],
    ['a: not role:50%', 'invalid-rule', false],
    ['a: not role:%(absent)q', 'invalid-rule', true],
    ['a: not :x', 'invalid-rule', false],
    ['a: role:admin or :x', 'invalid-rule', true],
    ['a: ":x or role:admin"', 'invalid-rule', false],
    ['a: rule:typo\ndefault: ""', 'unknown-rule', true],
    ['a: rule:typo', 'unknown-rule', false],
    ['a: not rule:typo', 'unknown-rule', true],
    ['a: rule:b\nb: rule:a', 'cycle', false],
    ['a: not rule:b\nb: rule:b', 'cycle', false],
    ['a: rule:b\nb: role:admin or rule:a', 'cycle', true],
    ['a: rule:b\nb: rule:a or role:admin', 'cycle', false],
    ['a:', 'invalid-value', true],
    ['a: null', 'invalid-value', true],
    ['a: false', 'invalid-value', true],
    ['a: no', 'invalid-value', true],
    ['a: 0', 'invalid-value', true],
    ['a: {}', 'invalid-value', true],
    ['a: !', 'invalid-value', true],
    ['a:\n  - role: admin', 'invalid-value', false],
    ['a: [[["@"]]]', 'invalid-value', false],
    ['a: [null, "@"]', 'invalid-value', true],
  ])('%j is a %s error, and %j with compat', (rules, code, allowed) => {
    expect(problemsOf({ rules }).map((problem) => problem.code)).toContain(code);
    const enforcer = createEnforcer({ rules, compat });
    expect(enforcer.warnings.map((warning) => warning.code)).toContain(code);
    expect(enforcer.can('a', admin, {})).toBe(allowed);
  });

  it.each(['a: true', 'a: 7', 'a: !role:admin', 'a: ["@", 7]'])(
    'refuses %j in both modes, as oslo.policy refuses the whole file',
    (rule) => {
      for (const mode of [{}, { compat }]) {
        const problems = problemsOf({ rules: `${rule}\nb: "@"`, ...mode });
        expect(problems.map((problem) => problem.code)).toEqual(['invalid-value']);
      }
    },
  );

  it('takes an old name that points to the new one in quotes for no override', () => {
    const defaults = [{ name: 'a', rule: '@', deprecated: { name: 'old', rule: '!' } }];
    const can = (old) => createEnforcer({ defaults, rules: { old }, compat }).can('a', {});
    expect([can("'rule:a'"), can("'rule:b'")]).toEqual([true, false]);
  });

  it.each(['\x85', '\u2028', '\u2029'])('ends a line at %j outside quotes, with compat', (end) => {
    const can = (rules) => createEnforcer({ rules, compat }).can('a', admin);
    expect(can(`a: "@"\n# note${end}a: "!"`)).toBe(false);
    expect(can(`b: ${end}a:${end}`)).toBe(true);
    expect(() => can(`b: role:other${end}a: role:admin`)).toThrow(/invisible character/);
    expect(can(`{"a": "! or${end}role:admin"}`)).toBe(true);
  });

  it('sees the cycle that a typo makes through the default rule', () => {
    const enforcer = createEnforcer({ rules: { default: 'not rule:typo' }, compat });
    expect(enforcer.can('a', admin, {})).toBe(false);
  });
});

describe('answers that differ', () => {
  it.each([
    ['project_id:%(owner)s', { project_id: null }, { owner: null }, false, true],
    ['project_id:%(owner)s', { project_id: null }, { owner: 'None' }, false, true],
    ['None:%(owner)s', {}, { owner: null }, true, true],
    ['true:%(x)s', {}, { x: true }, true, false],
    ['1:%(x)s', {}, { x: 'true' }, true, false],
    ['False:%(x)s', {}, { x: 0 }, true, false],
    ['False:%(x)s', {}, { x: null }, false, false],
    ['False:%(x)s', {}, { x: '' }, false, false],
    ["'1':%(x)s", {}, { x: true }, false, false],
    ['is_admin:true', { is_admin: true }, {}, true, false],
    ['is_admin:1', { is_admin: true }, {}, true, false],
    ['is_admin:True', { is_admin: 1 }, {}, true, false],
    ['is_admin:1', { is_admin: 'yes' }, {}, false, false],
    ['user_id:%(x)s', { user_id: 1 }, { x: true }, false, false],
    ['"a string":%(x)s', {}, { x: 'a string' }, true, false],
    ["('a (b): or' : %(x)s)", {}, { x: 'a (b): or' }, true, false],
    ['user_id : %(x)s and role : admin', { user_id: 'u', ...admin }, { x: 'u' }, true, false],
    [
      'user_id:%(target.user.id)s',
      { user_id: 'u' },
      { target: { user: { id: 'u' } } },
      true,
      false,
    ],
    ['user_id:%(a.b)s', { user_id: 'u' }, { 'a.b': 'other', a: { b: 'u' } }, false, false],
    ['tenant:%(owner)s', { project_id: 'p' }, { owner: 'p' }, true, false],
    ['owner:%(owner)s', { tenant_id: 'p', tenant: 'q' }, { owner: 'p' }, true, false],
    ['project_id:%(owner)s', { tenant: 'p' }, { owner: 'p' }, true, false],
    ['tenant:%(owner)s', { tenant: 'q', project_id: 'p' }, { owner: 'p' }, false, false],
    ['tenant:%(owner)s', { tenant: null, project_id: 'p' }, { owner: 'p' }, false, false],
    ['project_id:%(owner)s', { owner: 'p' }, { owner: 'p' }, false, false],
    ['not True:%(protected)s', {}, undefined, false, true],
    ['not True:%(protected)s', {}, null, false, true],
    ['not True:%(protected)s', {}, {}, true, true],
    ['not True:%(protected)s or role:admin', admin, undefined, true, true],
    ['not (True:%(protected)s and role:other)', admin, undefined, true, true],
    ['user.id:u or role:admin', { user: null, ...admin }, {}, true, false],
    ['user.class:gold', { user: { class: 'gold' } }, {}, true, false],
  ])('%s for %j on %j: %j, and %j with compat', (rule, credentials, target, ours, theirs) => {
    expect(ask(rule, credentials, target)).toBe(ours);
    expect(ask(rule, credentials, target, { compat })).toBe(theirs);
  });
});
