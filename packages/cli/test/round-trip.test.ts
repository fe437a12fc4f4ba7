import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { project } from './harness.js';

const PROSE = 'No: "never" #1, \\n {a} [b]\n# c\n"d": \'@\'\u2028\x1b é';
const HARD = String.raw`'a: b #c' == target['x y'] or target.path like "it's \"\\\*" and
  (target.n in [1, 'two]'] or not(context.mfa?))`;
const RULES = {
  plain: HARD,
  full: { rule: HARD, description: PROSE, message: PROSE },
  told: { rule: 'some m in caller.teams (m.id == target.team)', message: 'null' },
  described: { rule: 'rule:plain on target.parent', description: 'Yes' },
  // The solver cannot settle these, which must not stop the proof.
  alternating: 'every a in target.as (some b in caller.bs (a == b))',
  pattern: 'target.path like caller.pattern',
};
const DEFAULTS = [
  { name: 'a', rule: HARD, description: PROSE, message: PROSE },
  { name: 'b', rule: 'target.open', message: 'Closed.', deprecated: { name: 'old', rule: HARD } },
  { name: 'c', rule: '@', description: 'No message.', deprecated: { name: 'old' } },
];

function messageOf(policy, action) {
  try {
    return createEnforcer({ ...policy, logger: { warn() {}, error() {} } }).enforce(action, {}, {});
  } catch (error) {
    return error.message;
  }
}

describe('convert', () => {
  it.each([
    ['JSON', JSON.stringify(RULES)],
    ['YAML', stringify(RULES, { lineWidth: 0 })],
  ])('keeps expressions and rule maps from %s', async (_, text) => {
    const { stdout, stderr } = await project({ 'policy.yaml': text }).bylaw('convert');
    expect(parse(stdout), stderr).toEqual(RULES);
  });

  it('keeps the comments of a rule map with it', async () => {
    const { bylaw } = project({
      'policy.yaml': `a: # One.
  rule: [[role:a, role:b]]
  # Two.
  message: |
    # No comment.
  description: D # Three.
# Four.
b: { message: M, rule: '@' }
`,
    });
    expect((await bylaw('convert')).stdout).toBe(`# One.
# Two.
# Three.
"a":
  rule: "role:a and role:b"
  description: "D"
  message: "# No comment."
# Four.
"b":
  rule: "@"
  message: "M"
`);
  });
});

describe('effective', () => {
  it('keeps them, and the messages of the defaults', async () => {
    const { bylaw } = project({
      'defaults.yaml': JSON.stringify(DEFAULTS),
      'policy.yaml': JSON.stringify(RULES),
    });
    const { stdout, stderr } = await bylaw('effective --no-enforce-new-defaults');
    expect(parse(stdout), stderr).toEqual({
      a: RULES.full,
      b: { rule: `(target.open) or (${HARD})`, message: 'Closed.' },
      c: '@',
      ...RULES,
    });
  });

  it('gives an override its own message, or none', async () => {
    const { bylaw } = project({
      'defaults.yaml': JSON.stringify(DEFAULTS),
      'policy.yaml': JSON.stringify({ a: '!', old: RULES.told }),
    });
    const { told } = RULES;
    expect(parse((await bylaw('effective')).stdout)).toEqual({
      a: '!',
      b: told,
      c: told,
      old: told,
    });
  });
});

it.each([
  ['JSON', JSON.stringify, JSON.parse],
  ['YAML', (rules) => stringify(rules, { lineWidth: 0 }), parse],
])('upgrade gives a rule map in %s to each new name', async (_, write, read) => {
  const { bylaw } = project({
    'defaults.yaml': JSON.stringify(DEFAULTS),
    'policy.yaml': write({ old: RULES.full, z: 'rule:old on target.parent' }),
  });
  const { stdout, stderr } = await bylaw('upgrade');
  const { full } = RULES;
  expect(read(stdout), stderr).toEqual({
    b: full,
    c: full,
    old: full,
    z: 'rule:old on target.parent',
  });
});

it('sample keeps the messages once it is uncommented', async () => {
  const { bylaw } = project({ 'd.mjs': `export default ${JSON.stringify(DEFAULTS)};` });
  const rules = (await bylaw('sample d.mjs')).stdout.replace(/^#(?=")/gm, '');
  expect(parse(rules).a).toEqual({ rule: HARD, message: PROSE });
  expect(messageOf({ defaults: DEFAULTS, rules }, 'b')).toBe('Closed.');
});

it.each(['sample', 'effective'])('%s writes no rule map for oslo.policy', async (command) => {
  const { bylaw } = project({ 'defaults.yaml': '- { name: a, rule: role:a, message: Ask Ann. }' });
  const { stdout, stderr } = await bylaw(`${command} --compat oslo`);
  expect(stdout).toMatch(/# Message: Ask Ann\.\n#?"a": "role:a"/);
  expect(stderr).toContain('the message of "a" is only a comment');
});
