import { describe, expect, it, vi } from 'vitest';
import { matches } from '../../src/client.js';
import { AsyncCheckError, createEnforcer, defineResource } from '../../src/index.js';
import { problemsOf, recordingLogger, section } from '../support.js';
import { NOON } from './support.js';

function setUp(rules, options = {}) {
  const logger = recordingLogger();
  return { enforcer: createEnforcer({ rules, logger, ...options }), lines: logger.lines };
}
const explained = (rules, caller, target, { context, next } = {}) =>
  String(setUp(rules).enforcer.for(caller, { context }).explain('a', target, { next }))
    .split('\n')
    .slice(2)
    .map((line) => line.slice(2));
const range = (length) => Array.from({ length }, (_, index) => index);

describe('the options of a question', () => {
  const { enforcer } = setUp({ a: 'context.mfa and next.n > target.n' });
  const [context, target, next] = [{ mfa: true }, { n: 1 }, { n: 2 }];

  it('reach every method', async () => {
    const access = enforcer.for({}, { context });
    expect([
      enforcer.can('a', {}, target, { context, next }),
      await enforcer.canAsync('a', {}, target, { context, next }),
      access.can('a', target, { next }),
      await access.canAsync('a', target, { next }),
      access.explain('a', target, { next }).allowed,
    ]).toEqual(Array(5).fill(true));
    enforcer.enforce('a', {}, target, { context, next });
    await enforcer.enforceAsync('a', {}, target, { context, next });
    access.enforce('a', target, { next });
    await access.enforceAsync('a', target, { next });
    expect([access.can('a', target), enforcer.can('a', {}, target, { next })]).toEqual([
      false,
      false,
    ]);
  });

  it.each([
    [() => enforcer.can('a', {}, {}, { contxt: {} }), 'Did you mean "context"'],
    [() => enforcer.can('a', {}, {}, { context: Promise.resolve({}) }), 'await it'],
    [() => enforcer.can('a', {}, {}, Promise.resolve({})), 'await it'],
    [() => enforcer.can('a', {}, {}, { next: 'id' }), '"next" must be an object'],
    [() => enforcer.for({}, { next }), 'access.can('],
    [() => enforcer.for({}).can('a', {}, { context }), 'enforcer.for('],
  ])('are checked in %s', (call, message) => expect(call).toThrow(message));

  it('are not the index that an array method passes', () => {
    const open = setUp({ a: 'target.open' }).enforcer;
    const [access] = [{}].map(open.for, open);
    expect([{ open: false }, { open: true }].findIndex(access.can.bind(access, 'a'))).toBe(1);
  });

  it('give custom checks the context', () => {
    const checks = { from: (match, { context }) => context.ip === match };
    const office = setUp({ a: 'from:office' }, { checks }).enforcer;
    expect([office.can('a', {}, {}, { context: { ip: 'office' } }), office.can('a', {})]).toEqual([
      true,
      false,
    ]);
  });

  it('let allowedActions ask about a write that changes nothing', async () => {
    const access = setUp({ keep: 'next.n == target.n', raise: 'next.n > target.n' }).enforcer.for(
      {},
    );
    expect(await access.allowedActions(['keep', 'raise'], target)).toEqual(['keep']);
  });
});

describe('the clock', () => {
  it('is read once a decision, also in generated code, and once a filter', () => {
    const { enforcer } = setUp({
      a: 'target.t < now and target.t < now + 1s and some t in target.ts (t < now)',
    });
    const clock = vi.spyOn(Date, 'now');
    const target = { t: new Date(0), ts: [new Date(0)] };
    const answers = range(200).map(() => enforcer.can('a', {}, target));
    enforcer.for({}).filter('a');
    const calls = clock.mock.calls.length;
    clock.mockRestore();
    expect([answers.every(Boolean), calls]).toEqual([true, 201]);
  });

  it('ends a protection for a caller whose access is kept', () => {
    const options = { protections: section('.*', 'trial'), protectionFormat: 'policies' };
    const access = setUp({ trial: 'caller.until > now' }, options).enforcer.for({ until: NOON });
    const notes = defineResource({ name: 'note', core: ['id'] });
    const clock = vi.spyOn(Date, 'now');
    const seen = [NOON - 1, +NOON].map((time) => {
      clock.mockReturnValue(time);
      return access.read(notes, { id: 1, x: 2 });
    });
    clock.mockRestore();
    expect(seen).toEqual([{ id: 1, x: 2 }, { id: 1 }]);
  });
});

describe('an explanation', () => {
  it('shows the values that each test saw', () => {
    const a =
      'caller.id in target.members.id and target.at > now - 15m and not target.locked and next.n == target.n';
    const target = { members: range(12).map((id) => ({ id })), at: NOON, n: [1] };
    expect(
      explained({ a }, { id: 3 }, target, { context: { now: NOON }, next: { n: null } }),
    ).toEqual([
      '✗ and',
      '  ✓ caller.id in target.members.id  (caller.id is 3, target.members.id is [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, ...])',
      '  ✓ target.at > now - 15m  (target.at is 2030-06-01T12:00:00.000Z, now is 2030-06-01T12:00:00.000Z)',
      '  ? not',
      '    ? target.locked  (unknown since target.locked is missing)',
      '  ✗ next.n == target.n  (next.n is null, target.n is [1])',
    ]);
  });

  const a = "some m in caller.memberships (m.org == target.org and m.role == 'admin')";

  it('shows the item that matched', () => {
    const memberships = [{ org: 1 }, { org: 2, role: 'admin' }];
    expect(explained({ a }, { memberships }, { org: 2 })).toEqual([
      '✓ some m in caller.memberships  (caller.memberships[1] matches)',
      '  ✓ m is caller.memberships[1]',
      '    ✓ and',
      '      ✓ m.org == target.org  (m.org is 2, target.org is 2)',
      `      ✓ m.role == 'admin'  (m.role is "admin")`,
    ]);
  });

  it('shows why none did, and an item that is unknown before those that fail', () => {
    const memberships = [...range(8).map((org) => ({ org, role: 'guest' })), { org: 2 }];
    const lines = explained({ a }, { memberships }, { org: 2 });
    expect(lines[0]).toBe(
      '? some m in caller.memberships  (caller.memberships has 9 items, the answer is open for 1, 5 are shown)',
    );
    expect(lines[4]).toBe(`      ✗ m.role == 'admin'  (m.role is "guest")`);
    expect(lines.at(-1)).toBe(`      ? m.role == 'admin'  (unknown since m.role is missing)`);
    expect(explained({ a }, { memberships: [] }, {})).toEqual([
      '✗ some m in caller.memberships  (caller.memberships is empty)',
    ]);
  });

  it('writes a rule out for each object that it is asked about', () => {
    const rules = { a: 'rule:b or rule:b on target.doc', b: 'target.open' };
    expect(explained(rules, {}, { open: false, doc: { open: true } })).toEqual([
      '✓ or',
      '  ✗ rule:b  <rules>:2',
      '    ✗ target.open  (target.open is false)',
      '  ✓ rule:b on target.doc  (target.doc is an object)',
      '    ✓ rule:b  <rules>:2',
      '      ✓ target.open  (target.open is true)',
    ]);
  });
});

describe('the log', () => {
  it.each([
    ['not target.a', {}, 'target.a is missing', 'write target.a? in the rule'],
    ['target.a == caller.b', { a: 1 }, 'caller.b is missing', 'Add it to the credentials'],
    ['target.a == caller.id', { a: ['secret'] }, 'target.a is a list', 'value in target.a'],
    ['target.a == caller.id', { a: { id: 'secret' } }, 'target.a is an object', 'target.a.id'],
    ['target.a.id == 1', { a: 'secret' }, 'target.a.id runs through text', 'Load the object'],
    ['target.a.length > 0', { a: [] }, 'runs through a list', 'cannot count'],
    ['caller.id in target.a', { a: 'secret' }, 'not a list', 'Pass an array'],
    ['caller.id in target.a', { a: [{}] }, 'target.a holds an object', 'target.a.id'],
    ['some x in target.a (@)', { a: Promise.resolve() }, 'a promise', 'Await it'],
    ['target.a < now', { a: null }, 'target.a is null', 'target.a != null and'],
    ['target.a < now', { a: 5 }, 'a number and the other side is a time', 'as a Date'],
    ['next.a', {}, 'has no "next"', 'Pass { next }'],
    ['rule:b on target.a', { a: 5 }, '"on" takes an object', 'in place of its id'],
  ])('tells once of %s for %o', (a, target, reason, fix) => {
    const { enforcer, lines } = setUp({ a, b: '@' });
    for (let call = 0; call < 150; call += 1)
      expect(enforcer.can('a', { id: 'secret' }, target)).toBe(false);
    expect(lines).toEqual([expect.stringContaining('in the rule "a" (<rules>:1)')]);
    expect(lines[0]).toContain(reason);
    expect(lines[0]).toContain(fix);
    expect(lines[0]).not.toContain('secret');
  });

  it('tells of a filter without `next`, of a broken clock, and of a path after a client has varied it', () => {
    const { enforcer, lines } = setUp({ a: "next.role != 'admin'", b: "now > '2020-01-01'" });
    enforcer.can('a', { id: 1 }, {}, { next: { role: 'Admin' } });
    enforcer.for({ id: 1 }).filter('a');
    enforcer.can('b', { id: 1 }, {}, { context: { now: new Date(NaN) } });
    const reasons = [
      'differs from the other side',
      'has no "next"',
      'context.now is an invalid date',
    ];
    expect(lines).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
  });

  it('says nothing of an anonymous caller, nor of a test that is settled', () => {
    const { enforcer, lines } = setUp({ a: 'target.owner == caller.id', b: "'x' in target.tags" });
    for (const caller of [{}, { id: null, roles: [] }]) enforcer.can('a', caller, { owner: 1 });
    enforcer.can('b', { id: 1 }, { tags: [{}, 'x'] });
    enforcer.can('a', { id: 1 });
    expect(lines).toEqual([]);
  });
});

describe('custom checks under `on`', () => {
  const rules = {
    a: 'some d in target.docs (rule:open on d and rule:open on d) and not rule:open',
    open: 'open:x',
  };

  it('are asked about each object, also if a getter gives a new one each time', async () => {
    const open = vi.fn(async (_, { target }) => target.id === 2);
    const { enforcer } = setUp(rules, { checks: { open } });
    const target = Object.defineProperty({ id: 0 }, 'docs', {
      get: () => [{ id: 1 }, { id: 2 }, { id: 3 }],
    });
    expect(() => enforcer.can('a', {}, target)).toThrow(AsyncCheckError);
    expect(await enforcer.canAsync('a', {}, target)).toBe(true);
    expect(open.mock.calls.map(([, { target }]) => target.id)).toEqual([1, 2, 2, 0]);
  });

  it('do not have the list read again for each answer', async () => {
    const checks = { open: async () => true };
    const { enforcer } = setUp(
      { a: 'every d in target.docs (rule:b on d)', b: 'open:x' },
      { checks },
    );
    const get = vi.fn(() => range(50).map((id) => ({ id })));
    expect(await enforcer.canAsync('a', {}, Object.defineProperty({}, 'docs', { get }))).toBe(true);
    expect(get.mock.calls.length).toBeLessThan(10);
  });

  it('lend no answer to a shadow policy that asks about the target itself', () => {
    const checks = { open: (_, { target }) => target.id === 2 };
    const { enforcer } = setUp({ a: 'rule:open on target.doc', open: 'open:x' }, { checks });
    const found = [];
    enforcer.shadow(
      setUp({ a: 'open:x' }, { checks }).enforcer,
      (one) => found.push(one.candidate),
      { unknown: true },
    );
    enforcer.can('a', {}, { id: 1, doc: { id: 2 } });
    expect(found).toEqual(['unknown']);
  });
});

describe('shadow mode', () => {
  it('gives the candidate the context, `next` and the same time', () => {
    const { enforcer } = setUp({ a: 'context.mfa and next.n < 5 and target.at <= now' });
    const found = [];
    enforcer.shadow(
      setUp({ a: 'context.mfa and next.n <= 5 and target.at <= now' }).enforcer,
      (one) => found.push(one.candidate),
    );
    for (const n of [4, 5, 6])
      enforcer.can('a', {}, { at: NOON }, { context: { mfa: true, now: NOON }, next: { n } });
    expect(found).toEqual([true]);
  });
});

describe('a filter', () => {
  const docs = defineResource({
    name: 'doc',
    core: ['owner', 'team'],
    aliases: { author: 'owner', group: 'team' },
  });
  const filterOf = (a, caller = {}, options = {}) =>
    setUp({ a }, options)
      .enforcer.for(caller, { context: { now: NOON } })
      .filter('a', docs);
  const among = (property, values) => ({ kind: 'in', property, meta: false, values });

  it('has the older kinds where they can say it', () => {
    expect(filterOf('target.author == caller.id', { id: 'u' })).toEqual(among('owner', ['u']));
    expect(filterOf('target.team in caller.teams', { teams: ['a', 7] })).toEqual(
      among('team', ['a', 7, '7']),
    );
    const memberships = [
      { team: 'a', role: 'admin' },
      { team: 'b', role: 'guest' },
      { team: 'c', role: 'admin' },
    ];
    const manages = "some m in caller.memberships (m.team == target.team and m.role == 'admin')";
    expect(filterOf(manages, { memberships })).toEqual(among('team', ['a', 'c']));
    expect(filterOf('target.owner != caller.id')).toEqual({ kind: 'none' });
    expect(filterOf('next.owner == target.owner')).toEqual({ kind: 'none' });
  });

  it('holds any other test in an external node, with aliases and the time resolved', () => {
    const filter = filterOf('target.group.since < now');
    expect(filter).toEqual({
      kind: 'external',
      text: 'target.group.since < now',
      test: expect.any(Object),
    });
    expect(
      [NOON - 1, +NOON].map((time) => matches(filter, { team: { since: new Date(time) } })),
    ).toEqual([true, false]);
  });

  it("resolves a parent's aliases under its key", () => {
    const pages = defineResource({
      name: 'page',
      core: ['id'],
      parent: { at: 'doc', resource: docs },
    });
    const rules = {
      mine: 'target.author == caller.id',
      a: 'not rule:mine on target.doc',
      b: 'target.doc.author != caller.id',
    };
    const access = setUp(rules).enforcer.for({ id: 'u' });
    for (const action of ['a', 'b']) {
      const rows = [{ doc: { owner: 'u' } }, { doc: { owner: 'v' } }];
      expect(rows.map((row) => access.can(action, pages.target(row)))).toEqual([false, true]);
      expect(rows.map((row) => matches(access.filter(action, pages), row))).toEqual([false, true]);
    }
  });

  it('matches no row by a check that only `can` can answer', () => {
    const checks = { open: (_, { target }) => target.open };
    const row = { open: true };
    expect(['open:x', 'not open:x'].map((a) => matches(filterOf(a, {}, { checks }), row))).toEqual([
      false,
      false,
    ]);
    expect(() => matches(filterOf('@'), Promise.resolve(row))).toThrow('await');
  });

  it('follows a dotted name only where `can` does', () => {
    const row = { a: { b: 'x' } };
    expect(
      [undefined, 'oslo'].map((compat) => matches(filterOf("'x':%(a.b)s", {}, { compat }), row)),
    ).toEqual([true, false]);
  });
});

describe('limits', () => {
  const nested = (depth) =>
    `${range(depth)
      .map((level) => `some x${level} in target.a (`)
      .join('')}@${')'.repeat(depth)}`;

  it('`some` and `every` nest 4 deep', () => {
    expect(setUp({ a: nested(4) }).enforcer.can('a', {}, { a: [1] })).toBe(true);
    expect(problemsOf({ rules: { a: nested(5) } })).toMatchObject([
      { code: 'limit', message: expect.stringContaining('limit of 4') },
    ]);
  });

  it('a path has as many steps as a rule may nest', () => {
    expect(problemsOf({ rules: { a: `target${'.a'.repeat(101)}` } })).toMatchObject([
      { code: 'limit' },
    ]);
  });

  it.each([
    ['not not not not not not not not not not not not not not not not not not rule:NEXT', 99],
    ['(role:x or (role:a and (role:x or (role:a and rule:NEXT))))', 390],
    ['some a in target.l (some b in target.l (rule:NEXT on b))', 79],
  ])('the deepest policy of %s fits the stack', (link, length) => {
    const chain = (count) => ({
      ...Object.fromEntries(
        range(count).map((at) => [`r${at}`, link.replace('NEXT', `r${at + 1}`)]),
      ),
      [`r${count}`]: 'target.open or next.open',
    });
    const limits = { depth: 1000 };
    expect(problemsOf({ rules: chain(length + 12), limits })[0].code).toBe('limit');
    const access = setUp(chain(length), { limits }).enforcer.for({ roles: ['a'] });
    const target = { open: true };
    target.l = [target];
    expect([
      access.can('r0', target),
      access.explain('r0', target).allowed,
      matches(access.filter('r0'), target),
      !access.isDeniedForEveryTarget('r0'),
    ]).toEqual([true, true, true, true]);
  });

  it('copies a Set once a decision', () => {
    const ids = new Set(range(50));
    const copy = vi.spyOn(ids, Symbol.iterator);
    expect(
      setUp({ a: 'every x in target.l (x in caller.ids)' }).enforcer.can(
        'a',
        { ids },
        { l: range(50) },
      ),
    ).toBe(true);
    expect(copy).toHaveBeenCalledOnce();
  });

  it('a decision visits 1,000,000 items, also in generated code', () => {
    const { enforcer, lines } = setUp({ a: "'x' not in target.a and 'y' not in target.b" });
    const can = (a, b) => enforcer.can('a', {}, { a: Array(a).fill('z'), b: Array(b).fill('z') });
    for (let round = 0; round < 2; round += 1) {
      expect([can(600_000, 400_000), can(600_000, 400_001)]).toEqual([true, false]);
      range(100).forEach(() => can(1, 1));
    }
    expect(lines).toEqual([
      expect.stringMatching(
        /more than 1,000,000 items, at target.b. The whole decision is a denial/,
      ),
    ]);
  });

  it('past that it is denied whatever else the rule says, and so is a filter', () => {
    const { enforcer, lines } = setUp({
      a: 'some x in caller.a (some y in caller.a (!)) or role:admin',
    });
    const access = enforcer.for({ roles: ['admin'], a: range(1001) });
    expect([access.can('a', {}), access.filter('a').kind]).toEqual([false, 'none']);
    expect(String(access.explain('a', {}))).toContain('more items than a decision may');
    expect(lines).toHaveLength(1);
  });

  it('counts related objects, so that a cycle of them cannot hang a decision', () => {
    const rules = Object.fromEntries(
      range(60).map((level) => [
        `r${level}`,
        `rule:r${level + 1} on target.a or rule:r${level + 1} on target.b`,
      ]),
    );
    const { enforcer, lines } = setUp({ ...rules, r60: 'target.open' });
    const target = { open: false };
    target.a = target.b = target;
    expect([
      enforcer.can('r0', {}, target),
      matches(enforcer.for({}).filter('r0'), target),
    ]).toEqual([false, false]);
    expect(lines[0]).toContain('1,000,000');
  });
});
