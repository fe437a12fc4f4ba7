import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { DEFAULTS, POLICY, project, protections, statements } from './harness.js';

describe('check', () => {
  it('decides one action, or all', async () => {
    const { bylaw, json } = project({ 'p.yaml': POLICY, 'c.json': '{"project_id": "p1"}' });
    expect(await bylaw('check delete_subject --policy p.yaml --role admin')).toEqual({
      status: 0,
      stdout: 'allowed: delete_subject\n',
      stderr: '',
    });
    expect(await bylaw('check p.yaml --credentials c.json --target {"owner":"p1"}')).toMatchObject({
      status: 1,
      stdout: 'denied: default\nallowed: is_owner\nallowed: get_subject\ndenied: delete_subject\n',
    });
    expect(await json('check --policy p.yaml --rule get_subject --credentials c.json')).toEqual({
      allowed: false,
      decisions: [{ action: 'get_subject', allowed: false }],
    });
  });

  it('says when an action has no rule, and does not pass a policy without rules', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY, 'none.yaml': '# None.' });
    expect((await bylaw('check get_subjcet')).stderr).toContain('Did you mean "get_subject"?');
    expect((await bylaw('check none.yaml')).status).toBe(2);
  });

  it('asks protections and statements', async () => {
    const { bylaw } = project({ a: protections(), b: statements() });
    expect((await bylaw('check ./a --property x_code')).stdout).toBe(
      'denied: create\nallowed: read\ndenied: update\ndenied: delete\n',
    );
    const read = 'check read ./b --path /networks --role member --credentials {"project_id":"p1"}';
    expect((await bylaw(read, '--target', '{tenant_id: p1}')).status).toBe(0);
    expect((await bylaw(read, '--target', '{tenant_id: p2}')).status).toBe(1);
  });

  it('never reads a custom check as a credential', async () => {
    const { bylaw } = project({
      'policy.yaml': 'export: not plan:free or role:admin',
      'checks.mjs': 'export const checks = { plan: (match) => match === "gold" };',
    });
    expect((await bylaw('check export --check-kind plan')).status).toBe(1);
    expect((await bylaw('check export --check-kind plan --role admin')).status).toBe(0);
    expect((await bylaw('check export --checks checks.mjs')).status).toBe(0);
  });

  it('does not exit with 0 when a check never answers', async () => {
    const { bylaw } = project({
      'policy.yaml': 'export: plan:gold',
      'checks.mjs': 'export default { plan: () => new Promise(() => {}) };',
    });
    expect((await bylaw('check export --checks checks.mjs')).status).toBe(2);
  });

  it('applies the settings', async () => {
    const { bylaw } = project({ 'd.yaml': DEFAULTS });
    const status = async (flags) => (await bylaw(`check get_subject d.yaml ${flags}`)).status;
    const system = '--role reader --credentials {"system_scope":"all"}';
    const flags = ['', '--no-enforce-new-defaults', system, `${system} --no-enforce-scope`];
    expect(await Promise.all(flags.map(status))).toEqual([1, 0, 1, 0]);
  });
});

describe('check --access', () => {
  const token = { user: { id: 'u1' }, roles: [{ name: 'admin' }], system: { all: true } };
  const files = {
    't.json': JSON.stringify({ token }),
    'p.yaml': `alias: '@'
b:own: system.all:True
b:copy: system:all
a:user: user_id:%(user.id)s or is_admin:True
c:raises: role:none or user.id.x:1
`,
  };

  it("prints oslopolicy-checker's lines, and exits as it does", async () => {
    const { bylaw } = project(files);
    const check = 'check --policy p.yaml --access t.json';
    expect(await bylaw(check)).toMatchObject({
      status: 0,
      stdout: `failed: a:user
failed: b:copy
passed: b:own
string indices must be integers, not 'str'
exception: (role:none or user.id.x:1)
`,
    });
    for (const more of ['--is_admin', '--target {"user":{"id":"u1"}}']) {
      expect((await bylaw(`${check} --rule a:user ${more}`)).stdout).toBe('passed: a:user\n');
    }
    expect((await bylaw(`${check} --rule missing`)).status).toBe(1);
    expect((await bylaw(`${check} --role admin`)).status).toBe(2);
  });

  it('takes only the settings for remote checks from --enforcer_config', async () => {
    const server = createServer((request, response) =>
      response.end(request.headers['content-type'] === 'application/json' ? 'True' : 'False'),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const { bylaw } = project({
      ...files,
      'p.yaml': `a:b: http://127.0.0.1:${server.address().port}/`,
      'e.conf': '[oslo_policy]\nremote_content_type = application/json\npolicy_dirs = missing',
    });
    const check = 'check --policy p.yaml --access t.json';
    expect((await bylaw(check)).stdout).toBe('failed: a:b\n');
    expect((await bylaw(`${check} --enforcer_config e.conf`)).stdout).toBe('passed: a:b\n');
  });
});

describe('explain', () => {
  it('shows the values, and the file and line of each rule', async () => {
    const { bylaw } = project({ 'p.yaml': POLICY });
    const { status, stdout } = await bylaw('explain get_subject p.yaml --target {"owner":"p1"}');
    expect(status).toBe(1);
    expect(stdout).toContain('✗ rule:is_owner  p.yaml:2');
    expect(stdout).toContain(`caller's project_id is missing, target's owner is "p1"`);
  });

  it('shows that an update needs read', async () => {
    const { json } = project({ 'p.conf': protections().replace('read = @', 'read = !') });
    const { allowed, tree } = await json('explain update p.conf --property x_a --role admin');
    expect([allowed, ...tree.children.map(({ result }) => result)]).toEqual([
      false,
      'fail',
      'pass',
    ]);
  });
});

describe('credentials and targets', () => {
  it.each([
    ['UTF-16', Buffer.from('\ufeff{"roles": ["admin"]}', 'utf16le')],
    ['YAML', '# Ana\r\nroles:\r\n- admin\r\n'],
    ['a trailing comma', '\ufeff{\n\t"roles": ["admin",],\n}'],
  ])('reads %s', async (_, content) => {
    const { bylaw } = project({ 'policy.yaml': POLICY, c: content });
    expect((await bylaw('check get_subject --credentials c')).status).toBe(0);
  });

  it.each([
    ['{“roles”: [“admin”]}', 'curly quote'],
    ['{\n// Ana\n"roles": []\n}', 'a comment must start with "#"'],
    ['{project_id:p1}', 'has no value'],
    ['["admin"]', 'takes an object'],
    ['missing.json', 'no such file'],
  ])('refuses %s', async (given, cause) => {
    const { bylaw } = project({ 'policy.yaml': POLICY });
    const { status, stderr } = await bylaw('check get_subject --credentials', given);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });

  it('does not round long ids', async () => {
    const { bylaw } = project({ 'policy.yaml': POLICY });
    const check = 'check is_owner --credentials {"project_id":9007199254740993} --target';
    expect((await bylaw(check, '{"owner":9007199254740992}')).status).toBe(1);
    expect((await bylaw(check, '{"owner":"9007199254740993"}')).status).toBe(0);
  });
});
