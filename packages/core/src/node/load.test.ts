import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { folder, load } from '../../test/folder.js';
import { recordingLogger, section } from '../../test/support.js';

const as = (...roles) => ({ roles });
const problems = (options) =>
  load(options).then(
    () => [],
    (error) => error.diagnostics,
  );

describe('loadEnforcer', () => {
  it('loads a policy file and a protections file, and logs their warnings', async () => {
    const { path } = folder({
      'policy.json': '{"a": "!", "a": "role:x"}',
      'p.conf': section('.*', 'x'),
    });
    const logger = recordingLogger();
    const enforcer = await load({
      policyFile: pathToFileURL(path('policy.json')),
      protectionFile: path('p.conf'),
      logger,
    });
    expect([enforcer.can('a', as('x')), enforcer.for({}).canProperty('read', 'p')]).toEqual([
      true,
      false,
    ]);
    expect(logger.lines).toEqual([expect.stringContaining(`${path('policy.json')}:1:12`)]);
  });

  it('lists the problems of every file', async () => {
    const { path } = folder({ 'd/a.yaml': 'a: "@"\nb: rule:c', big: 'a'.repeat(101) });
    const options = {
      policyFile: path('absent'),
      policyDirs: [path('d'), path('nowhere'), path('big')],
      protectionFile: path('d'),
    };
    expect(await problems(options)).toMatchObject([
      { file: path('absent'), code: 'missing-file', line: 1, column: 1 },
      { file: path('nowhere'), code: 'missing-file' },
      { file: path('big'), code: 'unreadable-file' },
      { file: path('d'), code: 'unreadable-file' },
      { file: path('d/a.yaml'), code: 'unknown-rule', line: 2, column: 4 },
    ]);
    expect(await problems({ policyFile: path('big'), limits: { fileSize: 100 } })).toMatchObject([
      { code: 'limit' },
    ]);
  });

  it('layers defaults, the file and each directory, without dot files and subfolders', async () => {
    const { path } = folder({
      'policy.yaml': 'b: role:file\nc: role:file\nd: role:file\ne: role:file',
      'one/10': 'c: role:ten\nd: role:ten\ne: role:ten',
      'one/9.JSON': '{"d": "role:nine"}',
      'one/.hidden': 'a: "@"',
      'one/sub/x.yaml': 'a: "@"',
      elsewhere: 'e: role:linked',
      'two/old.bak': '# nothing',
    });
    symlinkSync(path('elsewhere'), path('two/link'));
    const defaults = [...'ab'].map((name) => ({ name, rule: 'role:code' }));
    const enforcer = await load({
      defaults,
      policyFile: path('policy.yaml'),
      policyDirs: [path('one'), path('two')],
    });
    const roles = ['code', 'file', 'ten', 'nine', 'linked'];
    expect(
      [...'abcde'].map((action) => roles.filter((role) => enforcer.can(action, as(role))).join()),
    ).toEqual(roles);
    expect(enforcer.warnings).toMatchObject([{ code: 'leftover-file' }]);
  });

  it('starts on an empty file, with a warning', async () => {
    const { path } = folder({ p: '' });
    expect((await load({ policyFile: path('p') })).warnings).toMatchObject([
      { code: 'empty-file' },
    ]);
  });
});

describe.each([
  [
    'policyFile',
    'a: "role:chef_d’équipe"\nb: "!"\n',
    (enforcer, caller) => enforcer.can('a', caller),
  ],
  [
    'policyFile',
    '{\n\t"a": ["role:chef_d’équipe"]\n}\n',
    (enforcer, caller) => enforcer.can('a', caller),
  ],
  [
    'protectionFile',
    section('^größe', 'chef_d’équipe'),
    (enforcer, caller) => enforcer.for(caller).canProperty('delete', 'größe'),
  ],
])('a %s as people save it', (option, text, decide) => {
  const utf16 = (one) => Buffer.from(one, 'utf16le');

  it.each([
    ['UTF-8 with a mark', `\ufeff${text}`],
    ['UTF-16', utf16(`\ufeff${text}`)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['Windows-1252', Buffer.from(text.replaceAll('’', '\x92'), 'latin1')],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['trailing spaces', text.replaceAll('\n', ' \t\n')],
    ['no final newline', text.trimEnd()],
  ])('decides the same in %s', async (_, content) => {
    const enforcer = await load({ [option]: folder({ FILE: content }).path('FILE') });
    expect([decide(enforcer, as('chef_d’équipe')), decide(enforcer, as('other'))]).toEqual([
      true,
      false,
    ]);
  });

  it.each([
    ['mixed encodings', Buffer.concat([Buffer.from(text), Buffer.from('# é', 'latin1')])],
    ['cut UTF-16', utf16(`\ufeff${text}`).subarray(0, -1)],
    ['UTF-32', Buffer.from(Uint32Array.from(`\ufeff${text}`, (one) => one.codePointAt(0)).buffer)],
  ])('refuses %s', async (_, content) => {
    expect(await problems({ [option]: folder({ file: content }).path('file') })).toMatchObject([
      { code: 'encoding' },
    ]);
  });
});

describe('configFile', () => {
  const defaults = [
    { name: 'scoped', rule: '@', scopeTypes: ['system'] },
    { name: 'changed', rule: '!', deprecated: { rule: '@' } },
  ];

  it('supplies the options, with paths relative to itself, and ignores the rest', async () => {
    const { path } = folder({
      'etc/api.conf': [
        '[DEFAULT]',
        'rules_dir = rules',
        'log = %(asctime)s ${unset} “x”',
        'log = again',
        'property_protection_file = "p.conf"',
        'property_protection_rule_format = Policies',
        '[oslo_policy]',
        'policy_file = absent.yaml',
        'policy_dirs = one.d',
        '[database]',
        'policy_file = other',
        '[oslo_policy]',
        'policy_file = $rules_dir/main.yaml',
        'policy_dirs = two.d',
        'policy_default_rule = otherwise',
        'enforce_scope = False',
        'enforce_new_defaults: no',
      ].join('\n'),
      'etc/rules/main.yaml': 'otherwise: role:main',
      'etc/one.d/a': 'one: "@"',
      'etc/two.d/a': 'two: "@"',
      'etc/policy.d/a': 'one: "!"',
      'etc/p.conf': section('.*', 'otherwise'),
    });
    const enforcer = await load({ defaults, configFile: path('etc/api.conf') });
    expect(
      ['one', 'two', 'scoped', 'changed', 'other'].map((action) => enforcer.can(action, {})),
    ).toEqual([true, true, true, true, false]);
    expect([
      enforcer.can('other', as('main')),
      enforcer.for(as('main')).canProperty('read', 'p'),
    ]).toEqual([true, true]);
    expect(enforcer.warnings).toEqual([]);
    const overridden = await load({
      defaults,
      configFile: path('etc/api.conf'),
      enforceScope: true,
    });
    expect(overridden.can('scoped', {})).toBe(false);
  });

  it.each([
    [{}, []],
    [{ 'policy.json': '{"json": "@"}' }, ['json']],
    [
      { 'policy.json': '{"json": "@"}', 'policy.yaml': 'yaml: "@"', 'policy.d/a': 'dir: "@"' },
      ['yaml', 'dir'],
    ],
  ])('finds the usual files, if they are there: %j', async (files, allowed) => {
    const enforcer = await load({
      configFile: folder({ conf: '[DEFAULT]', ...files }).path('conf'),
    });
    expect(['json', 'yaml', 'dir'].filter((action) => enforcer.can(action, {}))).toEqual(allowed);
  });

  it.each([
    ['[oslo_policy]\npolicy_file = policy.yaml', 'missing-file'],
    ['[oslo_policy]\npolicy_dirs = policy.d', 'missing-file'],
    ['[DEFAULT]\nproperty_protection_file = p.conf', 'missing-file'],
    ['[oslo_policy]\nremote_ssl_ca_crt_file = conf', 'invalid-certificate'],
    ['[oslo_policy]\nenforce_scope = maybe', 'invalid-value'],
    ['[oslo_policy]\nremote_timeout = soon', 'invalid-value'],
    ['[oslo_policy]\npolicy_default_rule = $policy_default_rule', 'invalid-value'],
    ['[oslo_policy]\npolicy_default_rule = {{ name }}', 'template'],
    ['[DEFAULT]\nproperty_protection_rule_format = rules', 'invalid-value'],
    ['[DEFAULT]\ndebug = true\n  property_protection_file = p.conf', 'syntax'],
    ['[DEFAULT]\nproperty_protection_file\u200b = p.conf', 'invisible-character'],
    ['[oslo_policy\npolicy_file = x', 'syntax'],
  ])('refuses %j', async (conf, code) => {
    expect(await problems({ configFile: folder({ conf }).path('conf') })).toMatchObject([{ code }]);
  });

  it.each([
    '[DEFAULT]\npolicy_file = old.json',
    '[DEFAULT]\nproperty_protections_file = p.conf',
    '[oslo_policy]\nremote_ssl_verify_server_crt = false',
  ])('warns that it ignores %j', async (conf) => {
    const enforcer = await load({ configFile: folder({ conf }).path('conf') });
    expect(enforcer.warnings).toMatchObject([{ code: 'ignored-option', line: 2 }]);
  });
});
