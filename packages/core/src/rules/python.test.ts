import { describe, expect, it } from 'vitest';
import { ask } from '../../test/support.js';
import { createEnforcer } from '../index.js';

const compat = 'oslo';

/** Whether a check lets the decision go on. In a list it may hold spaces and parentheses. */
const goesOn = (left) => ask([`${left}:x`, '@'], {}, {}, { compat });

describe('the left side of a check, as Python reads it', () => {
  it.each([
    ['...', 'Ellipsis'],
    ['(7)', '7'],
    ['-(1.5)', '-1.5'],
    ["('a' 'b')", 'ab'],
    ['\n7\n', '7'],
    ['\f7 # why', '7'],
    ['2j', '2j'],
    ['-1j', '(-0-1j)'],
    ['1+2j', '(1+2j)'],
    ['(-1.5)-0j', '(-1.5+0j)'],
    ["b'a'", "b'a'"],
    [String.raw`b'\'\xe9\n\u0061'`, String.raw`b"'\xe9\n\\u0061"`],
    [String.raw`'\U0010ffff'`, '\u{10ffff}'],
    [String.raw`'\X61'`, String.raw`\X61`],
  ])('%j is the constant %j', (left, text) => {
    expect(ask([`${left}:%(x)s`], {}, { x: text }, { compat })).toBe(true);
    expect(ask([`${left}:%(x)s`], {}, { x: 'other' }, { compat })).toBe(false);
  });

  it.each([
    ...['a if b else c', 'a not in b', 'a is not b', 'await a', '(yield)', 'a(b=1)', 'a(*b,)'],
    ...['1()', '[1][0]', '[1+1]', '[a,]', '-(1+2j)', '--1', '1or a', 'a+\\\nb', '(a\n)', "f'a'"],
  ])('%j is a path', (left) => {
    expect(goesOn(left)).toBe(true);
  });

  it.each([
    ...['a+not b', 'a.(b)', 'a[]', 'a(b=1,c)', '(*a)', '0or a', 'a\nb', '\n a', 'a+\n\\\nb'],
    ...[String.raw`'\x6'`, "b'é'", "'a' b'a'", "f'{'", `${'('.repeat(201)}a${')'.repeat(201)}`],
  ])('%j is a syntax error, which denies', (left) => {
    expect(goesOn(left)).toBe(false);
  });

  it.each(['[]', '1,', '{1}', 'set()', '[set()]', "f'{a}'", String.raw`'\N{DASH}'`])(
    '%j is not supported, and denies with a warning',
    (left) => {
      const enforcer = createEnforcer({ rules: { a: [`${left}:x`, '@'] }, compat });
      expect(enforcer.can('a', {}, {})).toBe(false);
      expect(enforcer.warnings.map(({ code }) => code)).toEqual(['invalid-rule']);
    },
  );

  it.each(['2fa', 'user.class', 'set'])('%j stays a path in the default mode', (left) => {
    expect(ask(`${left}:x`, { '2fa': 'x', user: { class: 'x' }, set: 'x' })).toBe(true);
  });
});

it('gives a large number the same digits in %d as in %s', () => {
  expect(ask('id:%(id)d', { id: 2 ** 60 }, { id: 2 ** 60 })).toBe(true);
});
