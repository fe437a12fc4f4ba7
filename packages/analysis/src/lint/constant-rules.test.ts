import { createEnforcer } from '@bylaw/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint } from './lint.js';

const { rule } = fc.letrec((tie) => ({
  rule: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('role:a', 'role:b', "'x':%(v)s", "'y':%(v)s", '@', '!'),
    tie('rule').map((inner) => `not ${inner}`),
    fc
      .tuple(tie('rule'), fc.constantFrom('and', 'or'), tie('rule'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));

it('calls a rule constant exactly if every caller and target get the same answer', () => {
  fc.assert(
    fc.property(rule, (text) => {
      const enforcer = createEnforcer({ rules: { act: `not not ${text}` } });
      const answers = [[], ['a'], ['b'], ['a', 'b']].flatMap((roles) =>
        ['x', 'y', 'z'].map((v) => enforcer.can('act', { roles }, { v })),
      );
      const constant = answers[0] ? 'always-passes' : 'never-passes';
      expect(lint(enforcer).map(({ code }) => code)).toEqual(
        new Set(answers).size === 1 ? [constant] : [],
      );
    }),
    { numRuns: 1000, seed: Number(process.env.SEED ?? 1) },
  );
});

it('says so if a rule is too large to check, and still checks the others', () => {
  const many = Array.from({ length: 1000 }, (_, n) => `role:r${n}`).join(' or ');
  const rules = { many, a: 'role:x and not rule:many', b: 'role:x and not role:x' };
  const codes = lint(createEnforcer({ rules })).map(({ code }) => code);
  expect(codes).toEqual(['not-checked', 'never-passes']);
});
