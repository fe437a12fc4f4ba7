import { describe, expect, it } from 'vitest';
import { createEnforcer, ForbiddenError } from '../../src/index.js';
import { ask, problemsOf, thrownBy } from '../support.js';
import { resultOf } from './support.js';

const said = ({ message, hint }) => `${message}. ${hint}`;
const warningsOf = (rules, options = {}) =>
  createEnforcer({ rules, ...options }).warnings.map(said);

describe('an expression', () => {
  it.each([
    'not target.a == 2',
    'not(target.a==2) and (role:a)',
    'role:b or(target.a<=1 and role:a)',
    '((target.a) and (1 == target.a))',
    "target.a\n  not  in\t[ 2, 'x', ]",
    'some x in target.list(role:a and a:%(a)s)',
    "'12:30' == target.time and target.time=='12:30'",
    "'a : b' != target.time",
    'some role in target.list (role:a and role == 1)',
    'target.a > -1.5 and target.a < 1e3',
  ])('may be written as %j', (rule) => {
    const request = { caller: { roles: ['a'], a: 1 }, target: { a: 1, list: [1], time: '12:30' } };
    expect(resultOf(rule, request)).toBe(true);
  });

  it('is not what has a colon outside quotes', () => {
    expect(ask('target.user.id:x', { target: { user: { id: 'x' } } }, {})).toBe(true);
    expect(ask('target.user.id:x', {}, { user: { id: 'x' } })).toBe(false);
    expect(ask("role:it's", { roles: ["it's"] })).toBe(true);
  });

  it('needs no header, and takes that of version 2', () => {
    expect(
      createEnforcer({ rules: '# bylaw-format: 2\na: target.open' }).can('a', {}, { open: true }),
    ).toBe(true);
  });
});

describe('a slip', () => {
  it.each([
    ['target.a = 1', '=', 'Write "=="'],
    ['target.a === 1', '===', 'Write "=="'],
    ['target.a !== 1', '!==', 'Write "!="'],
    ['target.a<>1', '<>', 'Write "!="'],
    ['target.a => 1', '=>', 'Write ">="'],
    ['target.a≠1', '≠', 'Write "!="'],
    ['target.a && target.b', '&&', 'Did you mean "and"'],
    ['target.a == 1||target.b', '||target.b', 'Did you mean "or"'],
    ['!target.locked', '!', 'not target.locked'],
    ['role:a and !(target.locked)', '!', 'Write: not'],
    ['! target.locked', 'target.locked', 'write "not"'],
    ['target.editors.includes(caller.id)', '(caller.id)', 'caller.id in target.editors'],
    ["target.path.startsWith('/a')", "('/a')", "target.path like '/a*'"],
    ["target.tags contains 'a'", 'contains', 'value in target.tags'],
    ['target.a exists', 'exists', 'target.a? != null'],
    ['target.a is null', 'is', 'target.a == null'],
    ["target.a not like 'x'", 'not like', 'not target.a like'],
    ['user.id == target.owner', 'user', 'caller.id'],
    ['caller.id == resource.id', 'resource', 'target.id'],
    ['taget.locked', 'taget', 'target.locked'],
    ['some m in target.a (@) and m.b', 'm', 'or at a name that'],
    ['target.status == draft', 'draft', "'draft'"],
    ['target.status in [draft]', 'draft', "'draft'"],
    ['owner == caller.id', 'owner', 'target.owner'],
    ['target.a == True', 'True', 'Write true'],
    ['target.a != undefined', 'undefined', 'Write null'],
    ["'target.a' == 1", "'target.a' == 1", 'two literals'],
    ["'a' in ['a']", "'a' in ['a']", 'two literals'],
    ['target.a < null', 'target.a < null', '!= null'],
    ['target.a < true', 'target.a < true', 'neither'],
    ["target.role >= 'editor'", "target.role >= 'editor'", 'For ranks'],
    ["target.a > '2030-06-01 12:00'", "target.a > '2030-06-01 12:00'", '2030-06-01T12:00:00Z'],
    ['target.a > 2030-06-01', '2030-06-01', "'2030-06-01'"],
    ['now > 5', 'now > 5', 'only be compared with a time'],
    ['target.a > now - 15', '15', '30s, 15m'],
    ['target.a > now - 1w', '1w', '30s, 15m'],
    ['target.a > now – 15m', '–', 'This is a dash'],
    ['target.a > now()', '()', 'now alone'],
    ['target.a > now + 999999d', '999999d', 'thousand years'],
    ['target.a + 15m > now', '+', 'no arithmetic'],
    ['target.first-name == 1', '-name', "target['first-name']"],
    ['target.a == 007', '007', "'007'"],
    ['target.a < 0.12345678901234567890123', '0.12345678901234567890123', 'exactly'],
    ['1 < target.a < 3', '<', 'join them with "and"'],
    ['target.a?.b', '?.', 'may only end a path'],
    ['target.a[0] == 1', '0]', 'look into a list'],
    ["target.a == ['x']", "['x']", "path in ['a', 'b']"],
    ["target.a in ('x')", "('x')", 'square brackets'],
    ["target.a in 'x'", "'x'", 'square brackets'],
    ['target.a in [caller.id]', 'caller.id', 'only literals'],
    ['target.a ==', '=', 'the rule ends'],
    [String.raw`target.a == 'a\n'`, '\\n', 'unknown escape'],
    [String.raw`target.a == 'a\*'`, '\\*', 'unknown escape'],
    ['caller.path like target.a', 'caller.path like target.a', 'cannot come from target'],
    ['some p in next.a (caller.b like p)', 'caller.b like p', 'cannot come from next'],
    ['some target in caller.a (@)', 'target', 'already has a meaning'],
    ['some x in target.a (some x in target.b (@))', 'x', 'already has a meaning'],
    ['some x in target.a x.b', 'x.b', 'round brackets'],
    ['some m in target.a (not m.banned:true)', 'm.banned:true', 'm.banned == true'],
    ['some m in target.a (role:%(m.role)s)', 'role:%(m.role)s', 'm.role in caller.roles'],
    ['not(role:a or role:b', 'not(role:a', 'Put a space'],
    ['role:a on target.b', 'on', 'only a rule'],
    ['rule:a on target.parent', 'rule:a', 'cycle'],
    ['some x in target.a (rule:b on x)', 'rule:b', 'unknown rule'],
    ['admin', 'admin', 'role:admin'],
  ])('%s is refused at %s', (rule, place, hint) => {
    const problems = problemsOf({ rules: `a: |-\n  ${rule}` });
    expect(problems).toHaveLength(1);
    expect(said(problems[0])).toContain(hint);
    const underline = problems[0].excerpt.split('\n').at(-1).replace(/[^^]/g, '');
    expect(rule.substr(problems[0].column - 3, underline.length)).toBe(place);
  });

  it.each([
    "a: 'x' in target.tags",
    `a: "x" == target.tag`,
    "a: target.title == 'Re: x'",
    "a: target.colour == 'red #1'",
  ])('in the YAML %j is told to use double quotes', (rules) => {
    expect(problemsOf({ rules })[0].hint).toContain('double quotes');
  });

  it.each([
    ['age:<18', 'caller.age < 18'],
    ['level:>=%(level)s', 'caller.level >= target.level'],
    ["'/prod/*':%(path)s", "target.path like '/prod/*'"],
    ['target.locked:true', 'target.locked == true'],
    ['context.ip:local', "context.ip == 'local'"],
  ])('%s loads, with a warning to write %s', (a, meant) => {
    expect(warningsOf({ a })).toEqual([expect.stringContaining(`Did you mean ${meant}?`)]);
    expect(warningsOf({ a: meant })).toEqual([]);
    expect(warningsOf({ a }, { compat: 'oslo' })).toEqual([]);
  });

  it('is not seen in a star that stands for itself', () => {
    expect(warningsOf({ a: "'*':%(target_tenant)s or scope:read:*" })).toEqual([]);
  });
});

describe('where expressions are not read', () => {
  it.each(['target.a == 1', 'target.open', "role:b or 'x' in target.tags", 'rule:b on target.doc'])(
    "compat: 'oslo' denies %s, and says why",
    (a) => {
      const enforcer = createEnforcer({ rules: { a, b: '@' }, compat: 'oslo' });
      expect(enforcer.can('a', {}, { a: 1, open: true, tags: ['x'], doc: {} })).toBe(false);
      expect(enforcer.warnings.map(said)).toEqual([
        expect.stringMatching(/expression, which compat/),
      ]);
    },
  );

  it('the list form says so', () => {
    expect(problemsOf({ rules: { a: [['role:a', 'target.a == 1']] } }).map(said)).toEqual([
      expect.stringContaining('the list form'),
    ]);
  });

  it("compat: 'oslo' takes no rule map", () => {
    const enforcer = createEnforcer({
      rules: { a: { rule: '@', message: 'No.' } },
      compat: 'oslo',
    });
    expect(enforcer.can('a', {})).toBe(false);
    expect(said(enforcer.warnings[0])).toContain("not with compat: 'oslo'");
  });
});

describe('a message', () => {
  const refusal = (options, action = 'a') =>
    thrownBy(() => createEnforcer(options).enforce(action, {}));

  it('is that of the error, for the action that refused', () => {
    const rules =
      'a:\n  rule: rule:b\n  description: For the manual.\n  message: “Nur” für Autoren.\nb: { rule: "!", message: Inner. }\nc: rule:a';
    expect(refusal({ rules })).toBeInstanceOf(ForbiddenError);
    expect(refusal({ rules })).toMatchObject({ message: '“Nur” für Autoren.', action: 'a' });
    expect(refusal({ rules }, 'c').message).toBe('The policy does not allow the action "c".');
  });

  it('comes from the rule in force', () => {
    const defaults = [{ name: 'a', rule: '!', message: 'By default.', scopeTypes: ['system'] }];
    expect(refusal({ defaults }).message).toBe('By default.');
    expect(refusal({ defaults, rules: { a: 'role:x' } }).message).toMatch(/^The policy/);
    expect(
      refusal({ defaults, rules: { a: { rule: [['role:x']], message: 'Mine.' } } }).message,
    ).toBe('Mine.');
    expect(refusal({ rules: { default: { rule: '!', message: 'No rule.' } } }).message).toBe(
      'No rule.',
    );
  });

  it.each([
    [{ message: 'x' }, 'lacks "rule"'],
    [{ rule: '@', mesage: 'x' }, 'Did you mean "message"'],
    [{ rule: '@', message: ['x'] }, 'must be text'],
    [{ rule: null }, 'is not a rule'],
    [{ rule: { rule: '@' } }, 'whole value'],
    [{ role: 'admin' }, 'no space after a colon'],
  ])('does not load in %j', (a, problem) => {
    expect(problemsOf({ rules: { a } }).map(said)).toEqual([expect.stringContaining(problem)]);
  });
});

describe('remote: false', () => {
  it.each([undefined, 'oslo'])('makes a remote check a load error, with compat %s', (compat) => {
    const rules = { a: 'role:a or https://example.com/%(id)s', b: [['http://example.com']] };
    expect(
      problemsOf({ rules, compat, remote: false }).map(({ code, line }) => [code, line]),
    ).toEqual([
      ['remote-check', 1],
      ['remote-check', 2],
    ]);
    expect(createEnforcer({ rules: { a: '@' }, compat, remote: false }).can('a', {})).toBe(true);
  });
});
