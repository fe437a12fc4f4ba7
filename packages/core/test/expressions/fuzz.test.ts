import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createEnforcer, PolicyError } from '../../src/index.js';
import { sourceFromCode } from '../../src/source/from-code.js';
import { recordingLogger, SEED } from '../support.js';
import { expression } from './arbitraries.js';

const RUNS = Number(process.env.RUNS ?? 1500);
const pick = (...choices) => fc.constantFrom(...choices);

const TOKENS = [
  ...'target caller next context now some every in on like not and or null true m m.a'.split(' '),
  ...'target.a caller.a next.a target.a? rule:shared role:a a:%(a)s odd:a @ exists'.split(' '),
  ...'== != < <= > >= = === && || ! ? . , : ( ) ( ) [ ] + - * # \\ % \' " {'.split(' '),
  ...["'a'", '"a"', "'a:b'", "'a\\*'", "'\\", "['a']", "'2030-02-30'", '__proto__', 'constructor'],
  ...['7', '-0', '1e999', '1e-999', '0x7', '9'.repeat(101), '15m', `${'9'.repeat(400)}d`],
  ...[
    '\n',
    '\t',
    '\r',
    '\0',
    '\x1c',
    '\x85',
    '\u2028',
    '\ufeff',
    '\u200b',
    '\ud800',
    '😀',
    'é',
    '‘',
  ],
];
const token = pick(...TOKENS);

const soup = fc
  .array(fc.tuple(token, pick(' ', ' ', '')), { minLength: 1, maxLength: 12, size: 'max' })
  .map((parts) => parts.flat().join(''));

const mutated = fc
  .tuple(
    expression({ depth: 2 }),
    fc.array(fc.tuple(fc.nat(), pick(0, 1, 1, 5, Infinity), fc.oneof(token, pick('', ' '))), {
      minLength: 1,
      maxLength: 3,
    }),
  )
  .map(([valid, edits]) =>
    edits.reduce((text, [place, length, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + length);
    }, valid),
  );

/** The ways in which a text reaches the parser. In each, the rule starts on the second line. */
const WAYS = [
  (a) => ({ shared: '@', a }),
  (a) => ({ shared: '@', a: [[a]] }),
  (a) => ({ shared: '@', a: { rule: a, message: 'No.' } }),
  (a) => `shared: "@"\na: ${a}\n`,
  (a) => `shared: "@"\na: ${JSON.stringify(a)}\n`,
  (a) => `shared: "@"\na: '${a.replaceAll("'", "''")}'\n`,
  (a) => `shared: "@"\na: >-\n  ${a.replace(/ (and|or) /g, '\n  $1 ')}\n`,
];

/** The diagnostics of a policy. One that loads must also decide, explain and filter. */
function diagnosticsOf(rules, options) {
  let enforcer;
  try {
    const checks = { odd: () => true };
    enforcer = createEnforcer({ rules, checks, logger: recordingLogger(), ...options });
  } catch (error) {
    if (error instanceof PolicyError && error.diagnostics.length > 0) return error.diagnostics;
    throw error;
  }
  const access = enforcer.for({ roles: ['a'], a: 7, list: [{ a: 7, list: [1] }] });
  access.can('a', { a: 7, list: [7] });
  String(access.explain('a', { a: 'a', list: [{}] }));
  access.filter('a');
  return enforcer.warnings;
}

function expectSensible(rules, options = {}) {
  const { text } = sourceFromCode('rules', rules);
  // With compat, a YAML file may also be broken into lines where PyYAML does that.
  const readings = [text.split('\n'), options.compat ? text.split(/[\n\x85\u2028]/) : []];
  for (const diagnostic of diagnosticsOf(rules, options)) {
    const { line, column, message, hint } = diagnostic;
    const isInText = readings.some((lines) => column <= (lines[line - 1]?.length ?? -1) + 1);
    const isInRule = isInText && line >= 2 && column >= 1;
    if (!isInRule || !message || !hint || /\[object |\bundefined\b/.test(message + hint))
      expect.fail(inspect({ rules, options, diagnostic }, { maxStringLength: 300 }));
  }
}

describe('the parser throws only PolicyError, with a place in the rule', () => {
  it.each([
    ['a soup of tokens', soup],
    ['a valid expression with a slip', mutated],
  ])('for %s', (_, text) => {
    fc.assert(
      fc.property(text, pick(...WAYS), pick(undefined, undefined, 'oslo'), (a, way, compat) =>
        expectSensible(way(a), { compat }),
      ),
      { seed: SEED, numRuns: RUNS },
    );
  });

  it.each([
    ['', '(', 'target.a', ')'],
    ['', 'not ', 'target.a', ''],
    ['', 'not(', 'target.a', ')'],
    ['', 'some m in target.a (', 'm', ')'],
    ['', 'target.a or ', 'target.b', ''],
    ['', '(target.a)or', '(target.b)', ''],
    ['', "(target.a=='a:b')and", '(target.b)', ''],
    ['', 'rule:shared on target.a and ', '@', ''],
    ['target', '.a', '', ''],
    ['target', "['a']", '', ''],
    ['target.a in ', '[', '', ']'],
    ['target.a in [', "'a',", ']', ''],
    ["target.a like '", '*a', "'", ''],
    ["target.a == '", '\\\\', '', ''],
    ['target.a < ', '9', '', ''],
  ])('for %j, then %j thousands of times', (start, open, middle, close) => {
    const a = start + open.repeat(3000) + middle + close.repeat(3000);
    expectSensible(WAYS[0](a), { limits: { depth: 1000 } });
    expectSensible(WAYS[3](a));
    expectSensible(WAYS[1](a), { compat: 'oslo' });
  });

  it('for a million stars in a quote that is never closed', () => {
    expectSensible(WAYS[0](`'${'*'.repeat(1_000_000)}a:%(a)s`));
  });
});
