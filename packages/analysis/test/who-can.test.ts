import { createEnforcer, PolicyError } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { prove, whoCan } from '../src/index.js';

const enforcer = createEnforcer({
  rules: {
    is_owner: 'project_id:%(owner)s',
    delete_subject:
      '(rule:is_owner and False:%(protected)s) or role:admin or (role:admin and role:b)',
    archive: 'role:member and not True:%(protected)s',
    shelve: "'a':%(x)s and 'b':%(x)s",
    list: 'role:a or not role:a',
    export: 'plan:gold',
    wide: Array.from({ length: 30 }, (_, n) => `(role:a${n} or role:b${n})`).join(' and '),
    default: 'role:admin',
  },
  checks: { plan: () => expect.unreachable() },
});
const words = (action) => whoCan(enforcer, action).ways.map(({ text }) => text);

describe('whoCan', () => {
  it('gives the minimal ways, shortest first, each with an example', () => {
    expect(words('delete_subject')).toEqual([
      'the caller has the role admin',
      "the caller's project_id is the target's owner, and the target's protected is false",
    ]);
    expect(whoCan(enforcer, 'archive').ways).toMatchObject([
      {
        requirements: [
          { check: 'role:member', passes: true },
          {
            check: 'True:%(protected)s',
            passes: false,
            text: "the target's protected is not true",
          },
        ],
        example: { credentials: { roles: ['member'] }, target: {} },
      },
    ]);
  });

  it('knows no one, anyone and the default rule', () => {
    expect(whoCan(enforcer, 'shelve')).toMatchObject({ ways: [], complete: true });
    expect(words('list')).toEqual(['anyone']);
    expect(whoCan(enforcer, 'other').rule).toBe('default');
  });

  it('names a custom check, without an example', () => {
    const [way] = whoCan(enforcer, 'export').ways;
    expect([way.text, way.example]).toEqual(['the check plan:gold passes', undefined]);
  });

  it('stops at its limit, and says so', () => {
    const { ways, complete } = whoCan(enforcer, 'wide', { limit: 5 });
    expect([ways.length, complete]).toEqual([5, false]);
    expect(whoCan(enforcer, 'archive', { budget: 0 })).toMatchObject({ ways: [], complete: false });
  });
});

describe('prove', () => {
  it('proves, or gives a counterexample', () => {
    const invariant = 'role:admin or False:%(protected)s';
    expect(prove(enforcer, 'delete_subject', invariant)).toEqual({ verdict: 'proved' });
    expect(prove(enforcer, 'archive', invariant)).toEqual({
      verdict: 'refuted',
      counterexample: { credentials: { roles: ['member'] }, target: {} },
    });
  });

  it("reads the policy's rules and custom checks", () => {
    expect(prove(enforcer, 'delete_subject', 'rule:default or rule:is_owner').verdict).toBe(
      'proved',
    );
    expect(prove(enforcer, 'export', 'plan:gold').verdict).toBe('proved');
    expect(prove(enforcer, 'export', 'role:admin').verdict).toBe('unknown');
  });

  it('refuses an invariant that is no rule', () => {
    expect(() => prove(enforcer, 'archive', 'role:a or')).toThrow(PolicyError);
    expect(() => prove(enforcer, 'archive', 'rule:is_onwer')).toThrow('Did you mean "is_owner"?');
    expect(() => prove(enforcer, 'archive', '')).toThrow(TypeError);
  });
});
