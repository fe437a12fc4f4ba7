import { createEnforcer } from '@bylaw/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lint, matrix, whoCan } from '../src/index.js';

const SHARED = { own: 'target.owner == caller.id', small: 'target.n < 5' };
const logger = { warn: () => undefined, error: () => undefined };
const enforcerOf = (rules) => createEnforcer({ rules: { ...SHARED, ...rules }, logger });

describe('whoCan', () => {
  it.each([
    [
      'target.n < 5 and (target.n > 9 or role:a)',
      ["the target's n is less than 5, and the caller has the role a"],
    ],
    ['target.n > 9 or target.n > 5', ["the target's n is greater than 5"]],
    [
      'target.a == 1 or target.a != 1',
      ["the target's a is 1", "the target's a is known not to be 1"],
    ],
    ['target.a in [] or some x in target.xs (x < 5 and x > 9)', []],
    [
      'context.mfa and target.t > now - 15m and next.org == target.org',
      [
        "the context's mfa is true, and the target's t is later than 15 minutes ago, and the write keeps the target's org",
      ],
    ],
    [
      'rule:small or rule:small on target.doc',
      [
        "the target's n is less than 5",
        "the target's doc is an object where (the target's doc's n is less than 5)",
      ],
    ],
    [
      'some m in caller.ms (m.org == target.org and role:a)',
      [
        "the caller's ms has an item m where (m's org is the target's org, and the caller has the role a)",
      ],
    ],
  ])('gives the ways of %s, each with an example that is allowed', (act, expected) => {
    const enforcer = enforcerOf({ act });
    const { ways, complete } = whoCan(enforcer, 'act');
    expect([ways.map(({ text }) => text), complete]).toEqual([expected, true]);
    for (const { example } of ways) {
      const { credentials, target, next, now } = example;
      const context = { ...example.context, ...(now && { now: new Date(now) }) };
      expect(enforcer.can('act', credentials, target, { context, next })).toBe(true);
    }
  });
});

describe('on random rules', () => {
  const CHECKS = [
    ...['role:a', 'rule:own', 'target.n < 5', 'target.n >= 5', 'target.n > 9', 'target.n? == null'],
    ...['next.n == target.n', 'next.n != 7', 'rule:small on target.doc', 'caller.id in target.xs'],
    ...['some x in target.xs (x == caller.id or role:a)', "every x in target.xs (x == 'u')"],
    ...['target.n in []', 'id:%(owner)s'],
  ];
  const { rule } = fc.letrec((tie) => ({
    rule: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...CHECKS),
      tie('rule').map((inner) => `not ${inner}`),
      fc
        .tuple(tie('rule'), fc.constantFrom('and', 'or'), tie('rule'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
  }));
  const personas = { guest: {}, user: { id: 'u' }, admin: { id: 'v', roles: ['a'] } };
  const targets = [undefined, null, 1, 7, 10].flatMap((n, at) =>
    [undefined, [], ['u'], ['w']].flatMap((xs, index) =>
      [undefined, 'u'].map((owner) => ({
        n,
        xs,
        owner,
        doc: [undefined, null, { n: 1 }, { n: 7 }][(at + index) % 4],
      })),
    ),
  );
  const writes = [{}, { n: 1 }, { n: 7 }];
  const answersOf = (enforcer, credentials, among = targets, action = 'act') =>
    among.flatMap((target) =>
      writes.map((next) => enforcer.can(action, credentials, target, { next })),
    );
  const holds = (numRuns, check) =>
    fc.assert(
      fc.property(rule, (act) => check(enforcerOf({ act: `not not ${act}` }))),
      { numRuns, seed: Number(process.env.SEED ?? 1) },
    );
  const RUNS = Number(process.env.BYLAW_ROUNDS ?? 1);

  it('a cell that does not depend holds for every target and write', () => {
    holds(60 * RUNS, (enforcer) => {
      for (const target of [undefined, ...targets.filter((_, at) => at % 7 === 0)]) {
        const [{ cells }] = matrix(enforcer, { personas, actions: ['act'], target }).rows;
        for (const [at, credentials] of Object.values(personas).entries()) {
          if (cells[at] === 'depends') continue;
          expect(answersOf(enforcer, credentials, target && [target])).not.toContain(
            cells[at] === 'denied',
          );
        }
      }
    });
  });

  it('lint calls no rule constant that is not', () => {
    holds(60 * RUNS, (enforcer) => {
      const answers = Object.values(personas).flatMap((one) => answersOf(enforcer, one));
      const codes = lint(enforcer).map(({ code }) => code);
      if (answers.includes(true)) expect(codes).not.toContain('never-passes');
      if (answers.includes(false)) expect(codes).not.toContain('always-passes');
    });
  });

  it('the ways are complete, and allow exactly whom the rule allows', () => {
    holds(40 * RUNS, (enforcer) => {
      const { ways, complete } = whoCan(enforcer, 'act');
      const texts = ways.map(({ requirements }) =>
        ['@', ...requirements.map(({ check, passes }) => (passes ? check : `not ${check}`))].join(
          ' and ',
        ),
      );
      const rebuilt = enforcerOf({ act: ['!', ...texts].join(' or ') });
      expect([complete, ways.every(({ example }) => example)]).toEqual([true, true]);
      for (const one of Object.values(personas))
        expect(answersOf(rebuilt, one)).toEqual(answersOf(enforcer, one));
    });
  });
});
