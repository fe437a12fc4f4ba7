import { describe, expect, it, vi } from 'vitest';
import { ask, recordingLogger, thrownBy } from '../../test/support.js';
import { AsyncCheckError, createEnforcer, ForbiddenError } from '../index.js';

describe('custom checks', () => {
  it('gets the filled text, the action, the credentials and the target', () => {
    const seen = [];
    const checks = { plan: (match, context) => seen.push(match, { ...context }) > 0 };
    expect(ask('plan:tier-%(tier)s', { user_id: 'u' }, { tier: 2 }, { checks })).toBe(true);
    expect(seen).toEqual([
      'tier-2',
      { action: 'action', context: {}, credentials: { user_id: 'u' }, target: { tier: 2 } },
    ]);
  });

  it('is false, unasked, if the target lacks a slot', () => {
    const plan = vi.fn(() => true);
    expect(ask('plan:%(tier)s', {}, {}, { checks: { plan } })).toBe(false);
    expect(plan).not.toHaveBeenCalled();
  });

  it('is unknown if it reads a target that was not passed', () => {
    const checks = { locked: (_, { target }) => target.locked === true, never: () => false };
    expect(ask('not locked:x', {}, undefined, { checks })).toBe(false);
    expect(ask('not locked:x', {}, {}, { checks })).toBe(true);
    expect(ask('not never:x', {}, undefined, { checks })).toBe(true);
  });

  it.each([undefined, 1, 'True', {}])('denies the whole decision for the result %j', (result) => {
    const checks = { odd: () => result };
    expect(ask('odd:x', {}, {}, { checks })).toBe(false);
    expect(ask('not odd:x or @', {}, {}, { checks })).toBe(false);
  });

  it('logs a throw, and gives it as the cause of the denial', () => {
    const [logger, failure] = [recordingLogger(), new Error('no database')];
    const broken = () => {
      throw failure;
    };
    const enforcer = createEnforcer({ rules: { a: 'not broken:x' }, checks: { broken }, logger });
    expect(thrownBy(() => enforcer.enforce('a', {}, {}))).toMatchObject({
      status: 403,
      cause: failure,
    });
    expect(logger.lines).toEqual([
      'Bylaw denied "a", since the check broken:x failed: no database',
    ]);
  });

  it('does not take a name on Object.prototype for a check', () => {
    expect(ask('toString:x', {}, {}, { checks: {} })).toBe(false);
  });
});

describe('enforce', () => {
  it('throws a ForbiddenError that names the action and no rule', () => {
    const enforcer = createEnforcer({ rules: { a: 'role:secret' } });
    const error = thrownBy(() => enforcer.enforce('a', {}));
    expect(error).toBeInstanceOf(ForbiddenError);
    expect(error).toMatchObject({ name: 'ForbiddenError', status: 403, action: 'a' });
    expect(error.message + JSON.stringify(error)).not.toContain('secret');
    expect(enforcer.enforce('a', { roles: ['secret'] })).toBeUndefined();
  });
});

describe('explain', () => {
  const rules = [
    'is_owner: tenant:%(owner)s',
    'delete_subject: role:admin or (rule:is_owner and not True:%(protected)s)',
    'default: rule:is_owner',
  ].join('\n');
  const access = createEnforcer({ rules }).for({ roles: ['member'], project_id: 'p1' });

  it('prints the tree with places and values', () => {
    expect(String(access.explain('delete_subject', { owner: 'p1', protected: true }))).toBe(
      [
        'delete_subject: denied',
        '✗ rule:delete_subject  <rules>:2',
        '  ✗ or',
        '    ✗ role:admin  (caller\'s roles are ["member"])',
        '    ✗ and',
        '      ✓ rule:is_owner  <rules>:1',
        '        ✓ tenant:%(owner)s  (caller\'s tenant is "p1", target\'s owner is "p1")',
        '      ✗ not',
        "        ✓ True:%(protected)s  (target's protected is true)",
      ].join('\n'),
    );
  });

  it('says when the default decides, and when the target is missing', () => {
    const explanation = access.explain('other');
    expect(explanation).toMatchObject({ allowed: false, tree: { result: 'unknown' } });
    expect(String(explanation)).toMatch(
      /no rule has this name, so "default" decides[^]*there is no target/,
    );
  });

  it('asks no check that the decision skips', () => {
    const costly = vi.fn(() => true);
    const enforcer = createEnforcer({ rules: { a: '@ or costly:x' }, checks: { costly } });
    expect(String(enforcer.for({}).explain('a'))).toContain('? costly:x  (not asked)');
    expect(costly).not.toHaveBeenCalled();
  });
});

it('throws AsyncCheckError where a call cannot wait', () => {
  const access = createEnforcer({
    rules: { a: 'slow:x' },
    protections: '[.*]\ncreate = a\nread = a\nupdate = a\ndelete = a',
    protectionFormat: 'policies',
    checks: { slow: async () => true },
  }).for({});
  expect(() => access.can('a', {})).toThrow(AsyncCheckError);
  expect(() => access.canProperty('read', 'p')).toThrow(AsyncCheckError);
});
