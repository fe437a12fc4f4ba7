import { describe, expect, it } from 'vitest';
import { problemsOf } from '../../test/support.js';
import { createEnforcer } from '../index.js';

const chain = (length, link = (next) => `rule:${next}`, last = 'role:x') =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, i) => [`r${i}`, i < length ? link(`r${i + 1}`) : last]),
  );
const nested = (depth, inner = 'role:x') => '('.repeat(depth) + inner + ')'.repeat(depth);
const caller = { roles: ['x'] };

describe('limits on a policy', () => {
  it.each([
    ['parentheses', (n) => ({ r0: nested(n) })],
    ['not', (n) => ({ r0: `${'not '.repeat(n)}role:${n % 2 ? 'y' : 'x'}` })],
    ['references', (n) => chain(n)],
  ])('allows 100 levels of %s, and more by option', (_, rules) => {
    expect(createEnforcer({ rules: rules(100) }).can('r0', caller)).toBe(true);
    expect(problemsOf({ rules: rules(101) })).toMatchObject([
      { code: 'limit', message: expect.stringContaining('100 (limits.depth)') },
    ]);
    expect(problemsOf({ rules: rules(20_000), compat: 'oslo' })).toMatchObject([{ code: 'limit' }]);
    expect(createEnforcer({ rules: rules(1000), limits: { depth: 1000 } }).can('r0', caller)).toBe(
      true,
    );
  });

  it('refuses nesting and references that together would exhaust the stack', () => {
    const rules = chain(99, (next) => `${'not '.repeat(98)}rule:${next}`);
    expect(problemsOf({ rules })).toMatchObject([{ code: 'limit' }]);
  });

  it('decides and explains rules that refer to the next twice at every level', () => {
    const enforcer = createEnforcer({ rules: chain(99, (next) => `rule:${next} or rule:${next}`) });
    expect(enforcer.can('r0', {})).toBe(false);
    expect(String(enforcer.for({}).explain('r0')).split('\n')).toHaveLength(300);
  });

  it('loads a dense knot of cycles with compat, and denies', () => {
    const names = Array.from({ length: 40 }, (_, i) => `r${i}`);
    const rule = names.map((name) => `rule:${name}`).join(' or ');
    const rules = Object.fromEntries(names.map((name) => [name, rule]));
    expect(createEnforcer({ rules, compat: 'oslo' }).can('r39', caller)).toBe(false);
  });

  it.each([['{"a": "@", "b": "@", "c": "@"}'], ['a: []\nb: []\nc: []']])(
    'counts the rules of %j',
    (rules) => {
      expect(problemsOf({ rules, limits: { rules: 2 } })).toMatchObject([{ code: 'limit' }]);
      expect(createEnforcer({ rules, limits: { rules: 3 } }).can('c', {})).toBe(true);
    },
  );

  it('reads a word of millions of letters outside Latin-1', () => {
    const word = 'ж'.repeat(7_000_000);
    expect(createEnforcer({ rules: `a: role:${word}` }).can('a', { roles: [word] })).toBe(true);
    expect(problemsOf({ rules: `a: ${word}:x` })).toMatchObject([{ code: 'invalid-rule' }]);
  });

  it('reports the problems of an anchor once, however many aliases it has', () => {
    const rules = 'a: &a rule:typo or junk\nb: *a\nc: *a\nd: rule:typo or junk';
    expect(problemsOf({ rules }).map(({ line }) => line)).toEqual([1, 1, 4, 4]);
  });

  it('finds a mistake behind any number of warnings', () => {
    const rules = { a: `${'roel:"x" or '.repeat(500)}junk` };
    expect(problemsOf({ rules })).toMatchObject([{ message: expect.stringContaining('"junk"') }]);
  });

  it('reads comments alone as no content, also where a list is due', () => {
    expect(createEnforcer({ defaults: '# none yet', rules: '---\n# none' }).can('a', {})).toBe(
      false,
    );
  });

  it('measures a file in bytes', () => {
    const rules = 'a: role:ééé';
    expect(problemsOf({ rules, limits: { fileSize: 13 } })).toMatchObject([{ code: 'limit' }]);
    expect(createEnforcer({ rules, limits: { fileSize: 14 } }).can('a', { roles: ['ÉÉÉ'] })).toBe(
      true,
    );
  });

  it('refuses YAML aliases that multiply, and deep YAML', () => {
    const levels = Array.from({ length: 50 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`);
    expect(problemsOf({ rules: ['a0: &a0 role:x', ...levels].join('\n') })).toMatchObject([
      { code: 'limit' },
    ]);
    expect(problemsOf({ rules: `a: ${'['.repeat(100_000)}` })).toMatchObject([{ code: 'limit' }]);
  });
});
