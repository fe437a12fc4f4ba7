import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { diff, prove } from '../src/index.js';
import { quiet } from './random.js';

const RULES = { own: 'target.owner == caller.id' };
const NOW = '2030-01-01T12:00:00.000Z';

const enforcerOf = (act, { rules, ...options } = {}) =>
  createEnforcer({ rules: { ...RULES, ...rules, act }, logger: quiet, ...options });
const changeOf = (before, after, options) =>
  diff(enforcerOf(before, options), enforcerOf(after, options)).changes.find(
    ({ action }) => action === 'act',
  );
const many = (count, make, between) =>
  Array.from({ length: count }, (_, at) => make(at)).join(between);

describe('diff of expressions', () => {
  it.each([
    ['target.amount < 50000', 'target.amount <= 50000', { target: { amount: 50000 } }],
    ['caller.age >= 18', 'caller.age > 17', { credentials: { age: 17.5 } }],
    ['target.n in [5, 6]', '@', { target: { n: 4 } }],
    [
      'target.n < 9007199254740993',
      'target.n <= 9007199254740993',
      { target: { n: '9007199254740993' } },
    ],
    [
      'target.at > now - 15m',
      'target.at > now - 30m',
      { target: { at: '2030-01-01T11:45:00Z' }, now: NOW },
    ],
    ["now < '2030-01-01T12:00:00Z'", "now <= '2030-01-01T12:00:00Z'", { now: NOW }],
    ["target.path like '/app/*'", "target.path like '/app*'", { target: { path: '/appa' } }],
    ['not target.locked', '@', { target: { locked: true } }],
    ['target.gone == null', 'target.gone? == null', {}],
    ['context.mfa', '@', { context: { mfa: false } }],
    ['next.org == target.org', '@', { target: { org: 'id-2' }, next: { org: 'id-1' } }],
    [
      "next.role != 'admin'",
      "next.role != 'admin' or next.role == 'Admin'",
      { next: { role: 'Admin' } },
    ],
    [
      '!',
      'caller.id in target.members.id',
      { credentials: { id: 'id-1' }, target: { members: [{ id: 'id-1' }] } },
    ],
    [
      '!',
      'rule:own on target.doc',
      { credentials: { id: 'id-1' }, target: { doc: { owner: 'id-1' } } },
    ],
    [
      "some m in caller.teams (m.id == target.team and m.role == 'admin')",
      "some m in caller.teams (m.id == target.team and m.role in ['admin', 'owner'])",
      { credentials: { teams: [{ id: 'id-1', role: 'owner' }] }, target: { team: 'id-1' } },
    ],
    [
      "next.a == target.a and target.a == 'x'",
      "next.a == 'x' and target.a == 'x'",
      { target: { a: 'x' }, isNew: true },
    ],
  ])('shows what %s gains as %s', (before, after, witness) => {
    const gained = { credentials: {}, target: {}, ...witness };
    expect(changeOf(before, after)).toEqual({
      action: 'act',
      kind: 'action',
      verdict: 'wider',
      gained,
    });
  });

  it.each([
    ['not target.n < 5', 'target.n >= 5'],
    ['target.n < 5 and target.n < 7', '5.0 > target.n'],
    ['target.at > now - 60m', 'now - 1h < target.at'],
    ['target.a == 1 or target.a == 2', 'target.a in [2, 1]'],
    ["target.p like 'a*' or target.p like 'ab*'", "target.p like 'a**'"],
    ['some m in target.editors (m == caller.id)', 'caller.id in target.editors'],
    ['not some m in target.l (m.on)', 'every x in target.l (x.on != true)'],
    ['some m in target.l (m.a or m.b)', 'some m in target.l (m.a) or some m in target.l (m.b)'],
    ['rule:own on target', 'rule:own'],
    [
      'every x in target.l (some y in target.l (x < y)) and role:a',
      'role:a and every a in target.l (some b in target.l (a < b))',
    ],
    ["now <= '2030-06-01T23:59:59.999Z'", "now < '2030-06-02'"],
    ['target.doc.owner == caller.id', 'rule:own on target.doc'],
    ['target.p like caller.p and (role:a or role:a)', 'role:a and target.p like caller.p'],
  ])('proves that %s means %s', (before, after) => {
    expect(changeOf(before, after)).toBeUndefined();
  });

  it('tells an expression from the older check that looks the same', () => {
    expect(changeOf("'admin' in caller.roles", 'role:admin')).toMatchObject({
      verdict: 'both',
      gained: { credentials: { roles: ['Admin'] } },
    });
    expect(changeOf('rule:own', 'id:%(owner)s')?.verdict).toBe('both');
    expect(changeOf("'a':%(x)s", "target.x == 'a'")).toBeUndefined();
  });

  it('finds a value between two close limits', () => {
    expect(changeOf('target.v > 0.3', 'target.v >= 0.30000000000000004')?.verdict).toBe('narrower');
    const times = ["target.t <= '2030-06-01T23:59:59.999Z'", "target.t < '2030-06-02'"];
    expect(changeOf(...times)?.verdict).toBe('wider');
  });

  it('asks only the protection of a create about a new object', () => {
    const protections = '[.*]\ncreate = r\nread = @\nupdate = r\ndelete = r';
    const [before, after] = ['next.a == 1', 'next.a == 2'].map((r) =>
      createEnforcer({ rules: { r }, protections, protectionFormat: 'policies' }),
    );
    const changes = diff(before, after).changes.filter(({ kind }) => kind === 'property');
    expect(changes).toMatchObject([{ operation: 'create', gained: { isNew: true } }]);
  });

  it('counts credentials that an older check cannot read', () => {
    const change = changeOf('not role:a or (role:a and target.open)', 'not role:a or target.open');
    expect(change).toMatchObject({ verdict: 'wider', gained: { target: { open: true } } });
  });

  it('says what keeps an answer open', () => {
    expect(changeOf('target.a? == null or target.a? != null', '@')?.reason).toBe(
      'it may show if target.a is a value that cannot be read, such as a promise, which JSON cannot hold',
    );
    expect(
      changeOf('!', 'some x in target.l (@) and every x in target.l (some y in target.l (x < y))')
        ?.reason,
    ).toBe('it depends on quantifiers that alternate');
    expect(
      changeOf('!', "target.p like caller.p and caller.p like 'a*' and not target.p like 'a*'")
        ?.reason,
    ).toBe('it depends on a pattern from the request');
  });

  it('gives a custom check one answer for each related object', () => {
    const options = { checks: { paid: () => true }, rules: { paid: 'paid:plan' } };
    expect(
      changeOf('rule:paid on target.a', 'rule:paid on target.a and target.a != null', options),
    ).toBeUndefined();
    expect(
      changeOf(
        'rule:paid on target.a and rule:paid on target.b',
        'rule:paid on target.a and rule:own on target.b',
        options,
      ),
    ).toMatchObject({
      verdict: 'unknown',
      reason: 'it depends on a custom or remote check',
    });
  });

  it('finds the one new number among hundreds', () => {
    const among = (count) => `target.n in [${many(count, String, ', ')}]`;
    expect(changeOf(among(300), among(301))?.gained?.target).toEqual({ n: 300 });
  });

  it('does not unfold a rule that reaches 2 ** 30 related objects', () => {
    const level = (at) => [`r${at + 1}`, `rule:r${at} on target.a and rule:r${at} on target.b`];
    const rules = {
      r0: 'rule:own',
      ...Object.fromEntries(Array.from({ length: 30 }, (_, at) => level(at))),
    };
    const [before, after] = ['rule:r30 and role:a', 'role:a and rule:r30'].map((act) =>
      enforcerOf(act, { rules }),
    );
    expect(diff(before, after).changes).toEqual([]);
    expect(prove(before, 'act', 'role:b', { budget: 50_000 })).toEqual({
      verdict: 'unknown',
      reason: 'the search went past its budget',
    });
  });

  it('gives the context and the time for a protection, which has no next', () => {
    const protections = '[^x_]\ncreate = @\nread = act\nupdate = @\ndelete = @';
    const changesOf = (before, after) => {
      const [a, b] = [before, after].map((act) =>
        enforcerOf(act, { protections, protectionFormat: 'policies' }),
      );
      return diff(a, b).changes.filter(({ operation }) => operation === 'read');
    };
    expect(
      changesOf('context.mfa and target.until > now', 'context.mfa and target.until >= now'),
    ).toMatchObject([
      {
        verdict: 'wider',
        gained: {
          property: 'x_',
          context: { mfa: true },
          target: { until: '2030-01-01T12:00:00Z' },
          now: NOW,
        },
      },
    ]);
    expect(changesOf('!', 'next.a != target.a')).toEqual([]);
  });
});

describe('prove with expressions', () => {
  it.each([
    ['target.amount < caller.limit and caller.limit <= 100', 'target.amount < 100'],
    ["target.at > now - 1h and now > '2030-01-02'", "target.at > '2030-01-01T23:00:00Z'"],
    ["next.path like '/app/*'", "next.path != '/etc'"],
    ["every m in target.l (m.role == 'a') and caller.id in target.l.id", "'a' in target.l.role"],
    ['every x in target.l (x in caller.l) and caller.id in target.l', 'some x in caller.l (@)'],
    ["next.tags == target.tags and 'a' in target.tags", "'a' in next.tags"],
    ["caller.id == 'a'", 'id:a'],
    ['id:k-%(x)s and caller.id == target.x', '!'],
  ])('proves that %s implies %s', (act, invariant) => {
    expect(prove(enforcerOf(act), 'act', invariant)).toEqual({ verdict: 'proved' });
  });

  it('gives a counterexample that the enforcer allows', () => {
    const enforcer = enforcerOf('context.mfa and next.due > now + 1d');
    const { counterexample } = prove(enforcer, 'act', 'next.due > now + 2d');
    const { credentials, target, context, next, now } = counterexample;
    expect(
      enforcer.can('act', credentials, target, {
        context: { ...context, now: new Date(now) },
        next,
      }),
    ).toBe(true);
  });
});
