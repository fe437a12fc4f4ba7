import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { DEFAULTS, POLICY, project } from './harness.js';

describe('convert', () => {
  it('turns JSON and lists into YAML, with the comments', async () => {
    const { bylaw } = project({
      'policy.json': `{
  # Who deletes.
  "delete": [["role:admin"], ["role:a", "role:b#c"]], # Since May.

  "no": [[]],
  "7": [],
  "spaced": [["role:site admin"]]
}`,
    });
    expect(await bylaw('convert policy.json')).toMatchObject({
      status: 0,
      stdout: `# Who deletes.
# Since May.
"delete": "role:admin or (role:a and role:b#c)"

"no": "!"
"7": "@"
"spaced": [["role:site admin"]]
`,
    });
  });
});

describe('effective', () => {
  it('merges the layers, with their comments and places', async () => {
    const { bylaw } = project({
      'defaults.yaml': DEFAULTS,
      'policy.yaml': 'get_subject: role:a',
      'policy.d/1.yaml': '# Ticket 7.\nget_subject: role:b',
    });
    expect(
      (await bylaw('effective --no-enforce-new-defaults')).stdout.split('\n').slice(1),
    ).toEqual([
      '# Ticket 7.',
      '"get_subject": "role:b" # policy.d/1.yaml:2; scope: project',
      '"list_subjects": "(role:reader) or (@)" # defaults.yaml:6',
      '',
    ]);
  });

  it('writes nothing that is not proved to mean the same', async () => {
    // Alone this rule does not parse, and denies. In parentheses it would let two roles in.
    const defaults = '- { name: a, rule: "role:a) or (role:b", deprecated: { rule: "role:c" } }';
    const { bylaw, read } = project({ 'defaults.yaml': defaults });
    const { status, stderr } = await bylaw(
      'effective --compat oslo --no-enforce-new-defaults -o out',
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('not proved')]);
    expect(() => read('out')).toThrow('ENOENT');
  });

  it('writes out what a deprecated name decides', async () => {
    const { bylaw } = project({ 'defaults.yaml': DEFAULTS, 'policy.yaml': 'show: role:a' });
    expect(parse((await bylaw('effective')).stdout)).toEqual({
      get_subject: 'role:a',
      list_subjects: 'role:a',
      show: 'role:a',
    });
  });
});

describe('upgrade', () => {
  it('changes only the names, and keeps the link and the mode of the file', async () => {
    const text = '# Mine.\r\nshow: role:a # Why.\r\nother: "@"\r\n';
    const { bylaw, read, cwd } = project({ 'd.yaml': DEFAULTS, 'real.yaml': text });
    chmodSync(join(cwd, 'real.yaml'), 0o640);
    symlinkSync('real.yaml', join(cwd, 'p.yaml'));
    const { stdout } = await bylaw('upgrade p.yaml d.yaml');
    expect(stdout).toBe(text.replace('show', '"get_subject": "role:a"\r\n"list_subjects"'));
    expect(read('p.yaml')).toBe(text);
    await bylaw('upgrade p.yaml d.yaml --write');
    expect(read('real.yaml')).toBe(stdout);
    expect(lstatSync(join(cwd, 'p.yaml')).isSymbolicLink()).toBe(true);
    expect(statSync(join(cwd, 'p.yaml')).mode & 0o777).toBe(0o640);
  });

  it('keeps JSON as JSON, and an old name that a rule uses', async () => {
    const rules = { show: 'role:a', list_subjects: 'rule:show' };
    const { bylaw } = project({ 'd.yaml': DEFAULTS, 'p.json': JSON.stringify(rules) });
    expect(JSON.parse((await bylaw('upgrade p.json d.yaml')).stdout)).toEqual({
      ...rules,
      get_subject: 'role:a',
    });
  });
});

describe('sample', () => {
  it('is the defaults once it is uncommented, whatever the descriptions hold', async () => {
    const description = 'a\n"b": "@"\r"c": "@"\u2028"d": "@"\x85\0\x1b\nbylaw-format: 9\n```\n---';
    const defaults = [
      {
        name: 'a: "b" #c',
        rule: "'x':%(y)s",
        description,
        deprecated: { reason: description, rule: '' },
      },
      {
        name: 'no',
        rule: [['role:a', 'role:b']],
        operations: [{ method: 'GET', path: description }],
      },
    ];
    const { bylaw } = project({ 'd.mjs': `export default ${JSON.stringify(defaults)};` });
    const { stdout } = await bylaw('sample d.mjs');
    expect(parse(stdout)).toBeNull();
    for (const mark of [/^#(?=")/gm, /^#/gm]) {
      const rules = stdout.replace(mark, '');
      expect(parse(rules)).toEqual(
        Object.fromEntries(defaults.map(({ name, rule }) => [name, rule])),
      );
      expect(createEnforcer({ rules }).warnings).toEqual([]);
    }
  });
});

describe('types', () => {
  it('escapes names', async () => {
    const { bylaw } = project({ 'policy.yaml': `'a";\\b': '@'\nc: '@'` });
    expect((await bylaw('types')).stdout).toContain('type Action =\n  | "a\\";\\\\b"\n  | "c";\n');
  });
});

describe('init', () => {
  it('writes files that pass lint and test', async () => {
    const { bylaw } = project();
    expect((await bylaw('init')).status).toBe(0);
    expect(await bylaw('lint')).toMatchObject({ status: 0, stdout: 'No findings.\n' });
    expect(await bylaw('test .')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('4 passed'),
    });
  });
});

describe('a file that exists', () => {
  it.each([
    'init',
    ...['sample', 'effective', 'upgrade', 'convert', 'types'].map(
      (name) => `${name} -o protections.conf d.yaml p.yaml`,
    ),
  ])('is replaced by "%s" only with --force', async (line) => {
    const { bylaw, read } = project({
      'd.yaml': DEFAULTS,
      'p.yaml': POLICY,
      'protections.conf': 'mine',
    });
    expect((await bylaw(line)).status).toBe(2);
    expect(read('protections.conf')).toBe('mine');
    expect((await bylaw(`${line} --force`)).status).toBe(0);
    expect(read('protections.conf')).not.toBe('mine');
  });
});
