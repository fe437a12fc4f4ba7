import { describe, expect, it } from 'vitest';
import { DEFAULTS, POLICY, project, protections, statements } from './harness.js';

describe('lint', () => {
  const name = 'my policy,1.yaml';
  const broken = { [name]: 'a: "@"\na: rule:b%c\n' };

  it('exits with 0 when clean, 1 on findings and 2 on a file that it cannot read', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY, 'b.yaml': 'a: role:x and not role:x' });
    expect(await bylaw('lint policy.yaml')).toMatchObject({ status: 0, stdout: 'No findings.\n' });
    expect((await bylaw('lint b.yaml')).status).toBe(1);
    expect((await bylaw('lint missing.yaml')).status).toBe(2);
  });

  it('reports the errors and the warnings of a policy that does not load', async () => {
    const { bylaw, json } = project(broken);
    expect((await bylaw('lint', name)).status).toBe(1);
    const codes = async (line) => (await json(line, name)).findings.map(({ code }) => code);
    expect(await codes('lint')).toEqual(['unknown-rule', 'duplicate-rule']);
    expect(await codes('lint --ignore unknown-rule,duplicate-rule')).toEqual(['unknown-rule']);
  });

  it('writes GitHub annotations and SARIF', async () => {
    const { bylaw } = project(broken);
    expect((await bylaw('lint --format github', name)).stdout.split('\n')[0]).toBe(
      '::error file=my policy%2C1.yaml,line=2,col=4,title=unknown-rule::unknown rule "b%25c"%0ADefine it, or correct the name.',
    );
    const { version, runs } = JSON.parse((await bylaw('lint --format sarif', name)).stdout);
    expect(version).toBe('2.1.0');
    expect(runs[0].results[0]).toMatchObject({
      ruleId: runs[0].tool.driver.rules[0].id,
      level: 'error',
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: 'my%20policy%2C1.yaml' },
            region: { startLine: 2, startColumn: 4 },
          },
        },
      ],
    });
  });
});

describe('diff', () => {
  const files = { 'a.yaml': 'x: role:a', 'ab.yaml': 'x: role:b or role:a', 'b.yaml': 'x: role:b' };

  it('gives witnesses that check confirms', async () => {
    const { bylaw, json } = project(files);
    const { changes } = await json('diff a.yaml ab.yaml');
    const gained = { credentials: expect.any(Object), target: expect.any(Object) };
    expect(changes).toEqual([{ action: 'x', verdict: 'wider', gained }]);
    const credentials = JSON.stringify(changes[0].gained.credentials);
    expect((await bylaw('check x a.yaml --credentials', credentials)).status).toBe(1);
    expect((await bylaw('check x ab.yaml --credentials', credentials)).status).toBe(0);
  });

  it.each([
    ['a.yaml ab.yaml', 0, 'wider: x'],
    ['a.yaml ab.yaml --fail-on wider', 1, 'wider: x'],
    ['a.yaml b.yaml --fail-on wider', 1, 'both: x'],
    ['ab.yaml a.yaml --fail-on wider', 0, 'narrower: x'],
    ['ab.yaml a.yaml --fail-on any', 1, 'narrower: x'],
    ['a.yaml a.yaml --fail-on any', 0, 'No change'],
    ['ab.yaml plan.yaml --check-kind plan --fail-on wider', 1, 'unknown: x'],
  ])('%s exits with %i', async (line, status, text) => {
    const { bylaw } = project({ ...files, 'plan.yaml': 'x: role:a or role:b or plan:gold' });
    expect(await bylaw(`diff ${line}`)).toMatchObject({
      status,
      stdout: expect.stringContaining(text),
    });
  });

  it('compares each kind, with shared sources, and a setting', async () => {
    const { json } = project({
      'a.conf': protections(),
      'b.conf': protections('admin, billing'),
      'a.yaml': statements(),
      'b.yaml': statements('admin'),
      'd.yaml': DEFAULTS,
      'none.yaml': '{}',
      'same.yaml': 'get_subject: role:reader',
    });
    const verdicts = async (line) => (await json(`diff ${line}`)).changes.map((one) => one.verdict);
    expect(await verdicts('a.conf b.conf')).toEqual(['wider']);
    expect(await verdicts('a.conf b.conf --old a.yaml --new b.yaml')).toEqual(['wider', 'both']);
    expect(await verdicts('none.yaml same.yaml --defaults d.yaml')).toEqual([]);
    expect(await verdicts('d.yaml --switch new-defaults')).toEqual(['narrower', 'narrower']);
  });
});

describe('who-can', () => {
  it('lists the ways, and exits with 1 if there are none', async () => {
    const { bylaw } = project({ 'p.yaml': POLICY });
    const { status, stdout } = await bylaw('who-can delete_subject --policy p.yaml');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/- .*admin\n {2}- .*owner.*\n$/)]);
    expect(await bylaw('who-can default p.yaml')).toMatchObject({
      status: 1,
      stdout: 'No one can default.\n',
    });
  });
});

describe('matrix', () => {
  it('is a table', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY, 'who.yaml': 'ana: { project_id: p1 }' });
    expect(
      (await bylaw('matrix --personas who.yaml --role admin --action get_subject')).stdout,
    ).toBe('action       ana      admin\nget_subject  depends  allowed\n');
  });

  it('keeps names as text in CSV and Markdown', async () => {
    const { bylaw } = project({ 'policy.yaml': `'=1+1': '@'\n'a|<b>,"c"': '!'\n'007': '@'` });
    expect((await bylaw('matrix --role @x --format csv')).stdout).toBe(
      `action,'@x\n'=1+1,allowed\n"a|<b>,""c""",denied\n'007,allowed\n`,
    );
    expect((await bylaw('matrix --role a --format markdown')).stdout).toContain(
      '| a\\|\\<b\\>,"c" |',
    );
  });
});

describe('test', () => {
  const cases = (action) => `version: 1
personas:
  ana: { project_id: p1 }
cases:
  - name: <ana> & "hers"
    as: ana
    target: { owner: p1, protected: true }
    allow: [${action}]
`;

  it('passes, and reports coverage', async () => {
    const { bylaw } = project({ 'p.yaml': POLICY, 'cases.yaml': cases('get_subject') });
    const { status, stdout } = await bylaw('test cases.yaml --policy p.yaml --coverage');
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/of 4 rules[^]*p.yaml:4[^]*1 passed/),
    ]);
  });

  it('fails with the place, a counterexample and JUnit', async () => {
    const invariants = 'invariants:\n  - delete_subject implies role:admin\n';
    const { bylaw, read } = project({
      'policy.yaml': POLICY,
      'policy.test.yaml': cases('delete_subject') + invariants,
    });
    const { status, stdout } = await bylaw('test --junit out.xml');
    expect([status, stdout]).toEqual([1, expect.stringMatching(/test.yaml:8:[^]*credentials {/)]);
    expect(read('out.xml')).toContain('tests="2" failures="2"');
    expect(read('out.xml')).toContain('name="&#60;ana&#62; &#38; &#34;hers&#34;"');
    expect((await bylaw('test --junit out.xml')).status).toBe(2);
  });

  it('fails when it finds no cases', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY, 'cases.yaml': '# To do.' });
    expect((await bylaw('test')).status).toBe(1);
    expect(await bylaw('test cases.yaml --policy policy.yaml --format junit')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('failures="1"'),
    });
  });

  it('skips no file that it is given', async () => {
    const files = { 'policy.yaml': POLICY, 'a.yaml': cases('get_subject'), 'b.yaml': '# To do.' };
    expect((await project(files).bylaw('test a.yaml b.yaml --policy policy.yaml')).status).toBe(1);
  });
});
