import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { DEFAULTS, POLICY, project, protections, statements } from './harness.js';

describe('the command line', () => {
  it('has help with examples and --json for every command', async () => {
    const { bylaw } = project();
    const names = (await bylaw('--help')).stdout.match(/(?<=^ {2})(?!help|bylaw)[a-z][a-z-]+/gm);
    expect(names).toHaveLength(17);
    expect(await bylaw('help diff')).toMatchObject({ status: 0, stderr: '' });
    for (const name of names) {
      const { status, stdout } = await bylaw(`${name} --help`);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`--json[^]*Examples:\n  bylaw ${name}`));
    }
  });

  it.each([
    ['chekc', 'Did you mean check?'],
    ['check --polcy x', 'Did you mean --policy?'],
    ['status --name a --ulr=redis://:secret@host', 'redis://***@host'],
    ['check a', 'No policy is named'],
    ['check a broken.yaml', 'broken.yaml:1:4  unknown rule "b"'],
    ['check a --defaults throws.mjs', 'Cannot load throws.mjs: no database'],
    ['check a broken.yaml --limit deep=1', 'Unknown limit "deep"'],
    ['check a broken.yaml --check-kind role', 'built in'],
    ['check read s.yaml --path /a/../b', 'path'],
    ['diff broken.yaml', 'broken.yaml'],
    ['lint a.test.yaml', 'looks like a test file'],
    ['diff s.yaml', 'Name an old and a new policy'],
    ['types s.yaml --output missing/a.ts', 'Cannot write'],
  ])('answers "%s" with 2 and the cause', async (line, cause) => {
    const { bylaw, json } = project({
      'broken.yaml': 'a: rule:b',
      'throws.mjs': 'throw new Error("no database");',
      's.yaml': statements(),
    });
    const { status, stdout, stderr } = await bylaw(line);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect((await json(line)).error.message).toContain(cause);
  });

  it('keeps control characters from the terminal', async () => {
    const { bylaw } = project({ 'policy.yaml': '"a\\e[2J\\nallowed: b": "!"' });
    const { stdout, stderr } = await bylaw('check --compat oslo');
    expect(stdout).toBe('denied: a\\u001b[2J\\u000aallowed: b\n');
    expect(stderr).not.toContain('\x1b');
  });

  it('writes all of a long answer, and keeps its status when the reader leaves', async () => {
    const rules = Array.from({ length: 5000 }, (_, index) => `${'a'.repeat(200)}${index}: '!'`);
    const { bylaw, start } = project({ 'policy.yaml': rules.join('\n') });
    expect((await bylaw('check')).stdout.split('\n')).toHaveLength(5001);
    const child = start('check');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await Promise.all([text(child.stderr), once(child, 'close')])).toEqual(['', [1, null]]);
  });
});

describe('sources', () => {
  it('tells files apart by their content', async () => {
    const { bylaw } = project({
      './1': Buffer.from(`\ufeff${DEFAULTS}`, 'utf16le'),
      './2': '{"policy": [["role:a"]], "cases": "role:a", "personas": "role:a"}',
      './3': protections(),
      './4': statements(),
      './5': '[{"principal": "admin", "action": "*", "id": "all"}]',
      './6/z': 'get_subject: role:a',
    });
    const all = 'check ./1 ./2 ./3 ./4 ./5 ./6 --role a';
    expect(await bylaw(all)).toMatchObject({
      stderr: '',
      stdout: `allowed: get_subject
denied: list_subjects
allowed: policy
allowed: cases
allowed: personas
`,
    });
    expect((await bylaw(`${all} update --property x_a`)).status).toBe(1);
    expect((await bylaw(`${all},admin delete --path /a`)).status).toBe(0);
  });

  it("follows a service's configuration, also from its directory", async () => {
    const { bylaw } = project({
      'etc/api.conf': '[DEFAULT]\ndebug = true\n[oslo_policy]\npolicy_file = rules.yaml',
      'etc/rules.yaml': 'a: "!"\nb: "@"',
      'etc/unused.yaml': 'b: "!"',
      'etc/policy.d/1.yaml': 'a: "@"',
    });
    for (const source of ['etc/api.conf', '--config etc/api.conf', './etc']) {
      expect((await bylaw(`check ${source}`)).stdout).toBe('allowed: a\nallowed: b\n');
    }
  });

  it('reads defaults from a module, and rules from standard input', async () => {
    const list = '[{ name: "a", rule: "@" }]';
    const { bylaw, pipe } = project({
      'd.mjs': `export const DEFAULTS = await ${list}; export const other = [{ name: "b", rule: "@" }];`,
      'd.cjs': `module.exports = ${list};`,
    });
    expect((await bylaw('check d.mjs')).stdout).toBe('allowed: a\n');
    expect((await bylaw('check d.mjs#other')).stdout).toBe('allowed: b\n');
    expect((await bylaw('check --defaults d.cjs')).stdout).toBe('allowed: a\n');
    expect((await pipe(POLICY, 'check get_subject - --role admin')).status).toBe(0);
  });
});
