import { createEnforcer } from '@bylaw/core';
import { describe, expect, it, vi } from 'vitest';
import { diff } from '../src/index.js';
import { quiet } from './random.js';

const changes = (old, edited, options) =>
  diff(...[old, edited].map((one) => createEnforcer({ ...one, logger: quiet })), options).changes;
const verdicts = (...given) =>
  changes(...given).map(({ action, verdict }) => `${action}: ${verdict}`);
const rule = (act, more) => ({ rules: { act }, ...more });

describe('diff of rules', () => {
  it('gives small witnesses for both directions', () => {
    expect(changes(rule('role:admin'), rule('tenant:%(owner)s and True:%(open)s'))).toEqual([
      {
        action: 'act',
        kind: 'action',
        verdict: 'both',
        gained: { credentials: { project_id: 'id-1' }, target: { owner: 'id-1', open: true } },
        lost: { credentials: { roles: ['admin'] }, target: {} },
      },
    ]);
  });

  it.each([
    ['role:a or user.id:%(x)s', 'user.id:%(x)s or role:A'],
    ['not (role:a and True:%(x)s)', 'not role:a or not true:%(x)s'],
    [[['role:a'], ['role:b', 'c:1']], 'role:a or role:b and c:1'],
    ["'a':%(x)s and 'b':%(x)s", '!'],
    ["'a':%(x)s and role:%(x)s", "'a':%(x)s and role:a"],
    ["'a-b':%(x)s-%(y)s", "'a':%(x)s and 'b':%(y)s"],
    ['role:a or not role:a', '@'],
  ])('proves %j the same as %j', (old, edited) => {
    expect(changes(rule(old), rule(edited))).toEqual([]);
  });

  it('uses a list as a credential only where one value cannot do', () => {
    const gained = (text) => changes(rule('!'), rule(text))[0].gained;
    expect(gained('group:a and group:b').credentials).toEqual({ group: ['a', 'b'] });
    expect(gained('group:a and group:%(x)s')).toEqual({
      credentials: { group: 'a' },
      target: { x: 'a' },
    });
  });

  it('follows the fall to the default rule', () => {
    const old = { rules: { default: 'role:a', gone: '!', same: 'role:a or role:b' } };
    const edited = { rules: { default: 'role:a or role:b', added: '!' } };
    expect(verdicts(old, edited)).toEqual([
      'default: wider',
      'added: narrower',
      'gone: wider',
      '(any other action): wider',
    ]);
  });

  it('sees scopes', () => {
    const defaults = [{ name: 'act', rule: '@', scopeTypes: ['project', 'domain'] }];
    expect(changes({ defaults }, { defaults, enforceScope: false })).toMatchObject([
      { verdict: 'wider', gained: { credentials: { system_scope: 'all' } } },
    ]);
  });

  it('counts a call without a target when the mode changes', () => {
    const text = 'not None:%(parent)s';
    expect(changes(rule(text), rule(text, { compat: 'oslo' }))).toMatchObject([
      { verdict: 'wider', gained: { credentials: {}, target: null } },
    ]);
  });

  it("sees that a fault makes order matter in oslo.policy's mode", () => {
    const [old, edited] = ['user.id:u or a:1', 'a:1 or user.id:u'].map((text) =>
      rule(text, { compat: 'oslo' }),
    );
    expect(changes(old, edited)).toMatchObject([
      { verdict: 'wider', gained: { credentials: { user: null, a: 1 } } },
    ]);
  });

  it('keeps a name such as __proto__ as data', () => {
    const [{ gained }] = changes(rule('!'), rule('__proto__.a:%(__proto__)s'));
    expect(JSON.stringify(gained)).toBe(
      '{"credentials":{"__proto__":{"a":"id-1"}},"target":{"__proto__":"id-1"}}',
    );
  });

  it('never asks a custom check, and says what depends on one', () => {
    const checks = { plan: vi.fn(() => true) };
    const compare = (old, edited) => changes(rule(old, { checks }), rule(edited, { checks }));
    expect(compare('plan:x or role:a', 'role:a or plan:x')).toEqual([]);
    expect(compare('plan:x', 'plan:y')).toMatchObject([
      { verdict: 'unknown', reason: 'it depends on a custom or remote check' },
    ]);
    expect(compare('role:a and plan:x', 'role:a and plan:x or role:b')).toMatchObject([
      { verdict: 'wider', gained: { credentials: { roles: ['b'] } } },
    ]);
    // A check that reads a missing target is unknown in one mode only.
    const modes = [undefined, 'oslo'].map((compat) => rule('not plan:x', { checks, compat }));
    expect(verdicts(...modes)).toEqual(['act: unknown']);
    expect(checks.plan).not.toHaveBeenCalled();
  });

  it('says unknown past its budget', () => {
    expect(verdicts(rule('role:a'), rule('role:b'), { budget: 0 })).toEqual(['act: unknown']);
    expect(() => changes({}, {}, { budget: NaN })).toThrow('"budget" must be a number');
  });

  it('proves a rewrite of rules that double at every level', () => {
    const tower = (write) => {
      const rules = { r0: 'role:base' };
      for (let n = 1; n <= 40; n += 1) rules[`r${n}`] = write(`rule:r${n - 1}`, n);
      return { rules };
    };
    const old = tower((below, n) => `(${below} and role:a${n}) or (${below} and role:b${n})`);
    const edited = tower((below, n) => `${below} and (role:b${n} or role:a${n})`);
    expect(changes(old, edited)).toEqual([]);
  });
});

describe('diff of protections', () => {
  const file = (...sections) => ({
    protections: sections
      .map(
        ([pattern, read, rest = '!']) =>
          `[${pattern}]\nread=${read}\ncreate=!\nupdate=${rest}\ndelete=!`,
      )
      .join('\n'),
  });

  it('lays a change to the section that was removed, and knows that update needs read', () => {
    const found = changes(
      file(['^x_billing_', 'admin', '@'], ['.*', '@', '@']),
      file(['.*', '@', '@']),
    );
    expect(found).toMatchObject([
      {
        action: 'property read [^x_billing_]',
        verdict: 'wider',
        gained: { property: 'x_billing_' },
      },
      { action: 'property update [^x_billing_]', verdict: 'wider' },
    ]);
  });

  it('proves patterns equal, and order idle where they do not overlap', () => {
    expect(changes(file(['^(a|b)_.*', '@']), file(['^[ab]_', '@']))).toEqual([]);
    expect(changes(file(['^a', 'x'], ['^b', 'y']), file(['^b', 'y'], ['^a', 'x']))).toEqual([]);
    expect(verdicts(file(['a', 'x'], ['b', '@']), file(['b', '@'], ['a', 'x']))).toEqual([
      'property read [b]: wider',
    ]);
  });

  it('finds a witness for a lookaround, but proves nothing of one', () => {
    expect(changes(file(['^(?!secret_)', '@']), file(['.*', '@']))).toMatchObject([
      { gained: { property: 'secret_' } },
    ]);
    expect(changes(file(['^(?=a)', '@']), file(['^a', '@']))).toContainEqual(
      expect.objectContaining({ verdict: 'unknown' }),
    );
  });

  it('opens everything when the file goes', () => {
    expect(verdicts(file(['^a', '@']), {})).toContain('property read (any name): wider');
  });

  it('follows the rules that the policies format names', () => {
    const policy = (text) => ({
      ...file(['.*', 'act']),
      protectionFormat: 'policies',
      ...rule(text),
    });
    expect(verdicts(policy('role:a'), policy('@'))).toEqual([
      'act: wider',
      'property read [.*]: wider',
    ]);
  });
});

describe('diff of statements', () => {
  const base = {
    id: 'nets',
    principal: 'member',
    action: 'read',
    resource: { path: '/v2.0/networks' },
  };
  const of = (...statements) => ({ statements: statements.map((one) => ({ ...base, ...one })) });

  it('gives a request as the witness', () => {
    expect(changes(of({ condition: ['is_owner'] }), of({}))).toEqual([
      {
        action: 'statement nets',
        kind: 'statement',
        statement: 'nets',
        verdict: 'wider',
        gained: {
          credentials: { roles: ['member'] },
          target: {},
          action: 'read',
          path: '/v2.0/networks',
        },
      },
    ]);
  });

  it('lays a change to the deny, wherever it stands', () => {
    const deny = { id: 'block', effect: 'deny', tenant_id: 'evil' };
    expect(changes(of({}, deny), of(deny, {}))).toEqual([]);
    expect(changes(of({}, deny), of({}))).toMatchObject([
      { statement: 'block', verdict: 'wider', gained: { credentials: { project_id: 'evil' } } },
    ]);
  });

  it('sees a new transition', () => {
    const moves = (to) =>
      of({
        action: 'update',
        condition: [{ type: 'property', action: 'update', match: { status: { ON: to } } }],
      });
    expect(changes(moves(['ON']), moves(['ON', 'OFF']))).toMatchObject([
      { verdict: 'wider', gained: { target: { status: 'ON' }, next: { status: 'OFF' } } },
    ]);
  });

  it('sees a custom action that is opened by the path of its collection', () => {
    const any = { action: '*', resource: { path: '/servers$' } };
    expect(changes(of(any), of(any, { ...any, id: 'boot', action: 'reboot' }))).toMatchObject([
      { statement: 'boot', verdict: 'wider', gained: { action: 'reboot', collection: '/servers' } },
    ]);
  });

  it('sees a response that a read statement no longer cuts', () => {
    const [read, boot] = [
      { resource: { blacklistProperties: ['key'] } },
      { id: 'boot', action: 'reboot' },
    ];
    expect(changes(of(read, boot), of(boot))).toMatchObject([
      { statement: 'boot', verdict: 'wider', gained: { property: 'key', response: true } },
      { statement: 'nets', verdict: 'narrower' },
    ]);
  });

  it('finds the one edit among hundreds', () => {
    const many = (edited) =>
      of(
        ...Array.from({ length: 300 }, (_, n) => ({
          id: `s${n}`,
          principal: `role${n % 7}`,
          resource: { path: `/v2.0/things${n}/[^/]+$` },
          condition: n === edited ? [] : ['is_owner'],
        })),
      );
    expect(verdicts(many(-1), many(200))).toEqual(['statement s200: wider']);
  });
});
