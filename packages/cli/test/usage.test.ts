import { describe, expect, it } from 'vitest';
import { DEFAULTS, POLICY, project, protections } from './harness.js';

describe('other spellings', () => {
  it.each([
    [
      'check --action get_subject --roles admin --rules=policy.yaml',
      'check get_subject --role admin',
    ],
    ['check --all --policy-file policy.yaml', 'check'],
    ['--json who-can get_subject', 'who-can get_subject --json'],
    ['diff policy.yaml policy.yaml --format json', 'diff policy.yaml policy.yaml --json'],
    ['matrix missing.yaml --role a -f json', 'matrix missing.yaml --role a --json'],
    ['matrix --role a --format md', 'matrix --role a --markdown'],
    ['lint --sarif', 'lint --format sarif'],
  ])('reads "%s" as "%s"', async (line, usual) => {
    const { bylaw } = project({ 'policy.yaml': POLICY });
    const [result, expected] = await Promise.all([bylaw(line), bylaw(usual)]);
    expect(result).toEqual(expected);
    expect(result.stdout + result.stderr).not.toContain('unknown option');
  });

  it('leaves the value of an option as it is', async () => {
    const { bylaw } = project({ 'policy.yaml': 'a: role:--rules' });
    expect(await bylaw('check a --role --rules')).toMatchObject({ status: 0 });
  });
});

describe('a dash', () => {
  it('is standard output, and no file', async () => {
    const { bylaw, read } = project({ 'policy.yaml': POLICY });
    expect((await bylaw('types -o -')).stdout).toContain('export type Action');
    expect(() => read('-')).toThrow('ENOENT');
  });

  it('cannot be both sides of a diff, which would always be unchanged', async () => {
    expect(await project().pipe(POLICY, 'diff - -')).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('a diff of directories', () => {
  it.each(['personas', 'invariants'])('sees a file with a rule named %s', async (name) => {
    const { json } = project({
      'old/policy.json': `{"${name}": [["role:a"]]}`,
      'new/policy.json': `{"${name}": []}`,
      'old/protections.conf': protections(),
      'new/protections.conf': protections(),
    });
    expect((await json('diff old new')).changes).toMatchObject([
      { action: name, verdict: 'wider' },
    ]);
  });
});

describe('the personas of a matrix', () => {
  it.each([
    [''],
    ['--personas {"a":["admin"]}'],
    ['--personas {"a":{"credentials":{"roles":["admin"]}}}'],
  ])('can be given as "%s"', async (more) => {
    const { json } = project({
      'policy.yaml': 'act: role:admin',
      'policy.test.yaml': 'personas: { a: { roles: [admin] } }',
    });
    expect((await json(`matrix ${more}`)).rows).toMatchObject([{ cells: ['allowed'] }]);
  });
});

describe('an answer that could mislead', () => {
  it('points a token in --credentials to --token', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY });
    const { stderr } = await bylaw('check --credentials {"token":{"roles":[]}}');
    expect(stderr).toContain('--token');
  });

  it('does not show an empty list of ways past the budget', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY });
    expect((await bylaw('who-can get_subject --budget 1')).stdout).toContain('not settled');
  });
});

describe('a directory of directories', () => {
  it('is no empty policy', async () => {
    const { bylaw } = project({ 'old/etc/policy.yaml': 'a: "!"', 'new/etc/policy.yaml': 'a: "@"' });
    expect(await bylaw('diff old new --fail-on wider')).toMatchObject({ status: 2, stdout: '' });
  });
});

describe('upgrade', () => {
  it('never brings back a rule that the old name overrode', async () => {
    const { bylaw, read } = project({
      'd.yaml': DEFAULTS,
      'base.yaml': 'show: "@"\n',
      'site.yaml': 'show: "!"\n',
      'twice.yaml': 'show: "@"\nshow: "!"\n',
    });
    expect(await bylaw('upgrade d.yaml base.yaml site.yaml --write')).toMatchObject({ status: 0 });
    expect(read('site.yaml')).toContain('get_subject');
    await bylaw('upgrade d.yaml twice.yaml --write');
    for (const files of ['base.yaml site.yaml', 'twice.yaml']) {
      expect((await bylaw(`check show d.yaml ${files}`)).stdout).toBe('denied: show\n');
    }
  });
});
