import { describe, expect, it } from 'vitest';
import { problemsOf, section, thrownBy } from '../../test/support.js';
import { createEnforcer } from '../index.js';

describe('policy files', () => {
  it.each([
    ['JSON', '{"a": "role:x or role:y", "b": "!"}'],
    ['JSON with tabs', '{\n\t"a":\t"role:x or role:y",\n\t"b":\t[\n\t\t["!"]\n\t]\n}'],
    ['comments and a trailing comma', '# one\n{ # two\n"a": "role:x or role:y",\n"b": "!",\n}\n'],
    ['a string over two lines', '{"a": "role:x or\nrole:y", "b": "!"}'],
    ['the same beside a list', '{"a": "role:x or\n    role:y", "b": ["!",],}'],
    ['a comment after a list', '{"a": ["role:y"], "b": "!"\n# last\n}'],
    ['escapes', '{"\\u0061": "role:x\\tor role:\\u0079", "b": "!"}'],
    ['plain YAML', 'a: role:x or role:y  # why\nb: "!"'],
    ['a plain string over two lines', 'a: role:x or\n  role:y\nb: "!"'],
    ['an unindented second line', '"a": "role:x or\nrole:y"\n"b": \'!\''],
    ['a folded block', '---\na: >-\n  role:x or\n  role:y\nb: "!"\n...\n'],
    ['a list', 'a:\n  - role:x\n  - [role:y]\nb: [[]]'],
    ['tabs for indentation', 'a:\n\t- role:x\n\t- - role:y\n\t  - "@"\nb: >-\n\t!'],
    ['anchors', 'c: &either role:x or role:y\na: *either\nb: "!"'],
    ['a merge key', '<<: [{a: "role:y", b: "@"}, {a: "!"}]\nb: "!"'],
    ['a mark and CRLF', '\ufeffa: role:x or role:y\r\nb: "!"\r\n'],
    ['a format version', '# bylaw-format: 1\na: role:y\nb: "!"'],
  ])('reads %s', (_, rules) => {
    const enforcer = createEnforcer({ rules });
    const caller = { roles: ['y'] };
    expect([enforcer.can('a', caller), enforcer.can('a', {}), enforcer.can('b', caller)]).toEqual([
      true,
      false,
      false,
    ]);
    expect(enforcer.warnings).toEqual([]);
  });

  it.each(['', '\n', '# only\n# comments', '{}', '---\n'])('finds no rules in %j', (rules) => {
    expect(createEnforcer({ rules }).can('a', {})).toBe(false);
  });

  it('lets the last of two names win, with a warning', () => {
    const enforcer = createEnforcer({ rules: 'a: "@"\na: "!"' });
    expect(enforcer.can('a', {})).toBe(false);
    expect(enforcer.warnings).toMatchObject([
      { code: 'duplicate-rule', line: 2, severity: 'warning' },
    ]);
  });

  it.each(['a: role:ge\u0301rant', 'a: role:\uff41dmin'])(
    'warns of the lookalike in %j',
    (rules) => {
      expect(createEnforcer({ rules }).warnings).toMatchObject([{ code: 'lookalike' }]);
      expect(createEnforcer({ rules: `# ${rules}` }).warnings).toEqual([]);
    },
  );

  it('takes __proto__ as a name like any other', () => {
    expect(createEnforcer({ rules: '{"__proto__": "@"}' }).can('__proto__', {})).toBe(true);
  });

  it('gives the same policy the same version, and another policy another', () => {
    const [one, same, other] = ['a: "@"\n', 'a: "@"\r\n', 'a: "!"\n'].map(
      (rules) => createEnforcer({ rules }).version,
    );
    expect(one).toBe(same);
    expect(one).not.toBe(other);
  });
});

describe('load errors', () => {
  it('shows the place, the line and a hint', () => {
    const rules = '"is_owner": "tenant:%(owner)s"\n"delete_subject": "rule:is_onwer or role:admin"';
    expect(thrownBy(() => createEnforcer({ rules })).message).toBe(
      [
        'The policy has 1 problem:',
        '',
        '<rules>:2:20  unknown rule "is_onwer"',
        '  2 | "delete_subject": "rule:is_onwer or role:admin"',
        '    |                    ^^^^^^^^^^^^^',
        '  Did you mean "is_owner"?',
      ].join('\n'),
    );
  });

  it('lists every problem of every file', () => {
    const rules =
      'a: tenant%(owner)s\nb: "role:x or\n   rule:nowhere"\nc: tenant%(owner)s\nd: rule:e\ne: rule:d';
    expect(problemsOf({ rules, protections: section('(', 'admin') })).toMatchObject([
      { file: '<rules>', line: 1, column: 4, hint: 'Did you mean tenant:%(owner)s?' },
      { file: '<rules>', line: 3, column: 4, code: 'unknown-rule' },
      { file: '<rules>', line: 4, column: 4, code: 'invalid-rule' },
      { file: '<rules>', line: 5, column: 4, message: expect.stringContaining('d -> e -> d') },
      { file: '<protections>', line: 1, code: 'invalid-pattern' },
    ]);
  });

  it.each([
    ['{"a": "@" "b": "!"}', /not valid JSON or YAML/],
    ['{"a": "@"', /not valid JSON or YAML/],
    ['a: @', /double quotes/],
    ['a: role: admin', /double quotes/],
    ['{\n// no one\n"a": "!",\n"default": ""}', /comment must start with "#"/],
    ['{\n/* no one */ "a": "!"}', /comment must start with "#"/],
    ['{a": "!", "default": ""}', /name of a rule/],
    ['- role:admin', /maps names to rules/],
    ['a:role:admin', /maps names to rules/],
    ['a: "@"\n---\na: "!"', /second YAML document/],
    ['a: *nowhere', /unknown YAML alias/],
    ['a: &self [*self]', /unknown YAML alias/],
    ['“a”: “!”', /curly quote/],
    ['a: "‘public’:%(visibility)s"', /curly quote/],
    ['a: "not\u00a0role:x"', /no-break space/],
    ['a: "not role:x\u200b"', /invisible character \(U\+200B\)/],
    ['"a\u200b": "!"', /invisible character/],
    ['a:\n\t- x\n    y: z\n  w', /with spaces/],
    ['```yaml\na: "@"\n```', /code fence/],
    ['a: not role:g\ufffdrant', /wrong encoding/],
    ['a: {{ rule }}', /template/],
    ['a: "not role:{{role}}"', /template/],
    ['<<<<<<< HEAD\na: "@"\n=======\na: "!"\n>>>>>>> other', /merge conflict/],
    ['# bylaw-format: 3\na: "@"', /format version 3/],
    ['a: role:x && role:y', /Did you mean "and"/],
    ['a: "%(owner)s:tenant"', /slot belongs after the colon/],
    ['a: tenant:%(owner)', /not finished/],
    ['a: http://%(host)s/check', /choose the server/],
    ['a: http:nowhere', /not a URL/],
  ])('names the cause in %j', (rules, cause) => {
    expect(() => createEnforcer({ rules })).toThrow(cause);
  });

  it.each([['role:'], ["user_id:'me'"], ['Role:admin'], [['role:a or role:b']], [['role: a']]])(
    'warns of %j, which parses but misleads',
    (rule) => {
      expect(createEnforcer({ rules: { a: rule } }).warnings).toMatchObject([
        { code: 'doubtful-check' },
      ]);
    },
  );

  it.each([undefined, () => true, new Set(), 1n])('refuses the rule %o in every mode', (a) => {
    expect(problemsOf({ rules: { first: '@', a }, compat: 'oslo' })).toMatchObject([{ line: 2 }]);
  });

  it('refuses options that it does not know, or cannot use', () => {
    expect(() => createEnforcer({ protection: '' })).toThrow('Did you mean "protections"?');
    expect(() => createEnforcer({ compat: true })).toThrow('"compat" must be "oslo"');
    expect(() => createEnforcer({ rules: Buffer.from('a: "@"') })).toThrow(TypeError);
    expect(() => createEnforcer({ rules: new Map() })).toThrow(TypeError);
    expect(() => createEnforcer({ checks: { role: () => true } })).toThrow('built in');
    expect(() => createEnforcer({ limits: { depth: 0 } })).toThrow('limits.depth');
  });
});
