import { describe, expect, it } from 'vitest';
import { project } from './harness.js';

const RULES = `edit:
  rule: caller.id in target.editors and target.created_at > now - 15m
  message: "It is too late.\\nallowed: edit"
export: context.mfa
move: next.org == target.org
`;
const EDIT = [
  'edit --credentials {"id":7} --target',
  '{ editors: [7], created_at: 2026-03-02T09:00:00Z }',
];

describe('a question', () => {
  it('is decided at --now, and a denial shows the message', async () => {
    const { bylaw, json } = project({ 'policy.yaml': RULES });
    const [line, target] = EDIT;
    const [early, late, data, why] = await Promise.all([
      bylaw(`check ${line}`, target, '--now=2026-03-02T10:14:59+01:00'),
      bylaw(`check ${line}`, target, '--now=2026-03-02T09:15Z'),
      json(`check ${line}`, target, '--now=2026-03-03'),
      bylaw(`explain ${line}`, target, '--now=2026-03-03'),
    ]);
    expect(early).toEqual({ status: 0, stdout: 'allowed: edit\n', stderr: '' });
    expect(late.stdout).toBe('denied: edit\n  It is too late.\n  allowed: edit\n');
    expect(data.decisions).toEqual([
      { action: 'edit', allowed: false, message: 'It is too late.\nallowed: edit' },
    ]);
    expect(why.stdout).toMatch(/✗ target.created_at > now - 15m[^]*told:\n {2}It is too late/);
  });

  it.each(['yesterday', '2026-03-02T09:00', '02/03/2026', '2026-02-30', '1772442000'])(
    'refuses --now %s',
    async (time) => {
      const { status, stderr } = await project().bylaw('check edit --now', time);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/--now.*with its zone/)]);
    },
  );

  it('names a value that a rule cannot use, also without credentials', async () => {
    const { bylaw } = project({ 'policy.yaml': 'a: caller.id == 1 or context.since < now' });
    expect((await bylaw('check a --context {"since":"01/03/2026"}')).stderr).toBe(
      'note: "a" cannot use context.since. "bylaw explain" says why.\n',
    );
  });

  it('takes --context and --next, for rules and for protections', async () => {
    const { bylaw } = project({
      'policy.yaml': RULES,
      'context.yaml': 'mfa: true\nnow: 2026-03-02',
      'p.conf': '[.*]\ncreate = !\nread = export\nupdate = !\ndelete = !',
    });
    const property = 'read --property x policy.yaml p.conf --protection-format policies';
    const [rules, moved, checked, explained, oslo] = await Promise.all([
      bylaw('check export move --context context.yaml --target {"org":1} --next {"org":1}'),
      bylaw('explain move --target {"org":1} --next {"org":2}'),
      bylaw(`check ${property} --context {"mfa":true}`),
      bylaw(`explain ${property} --context {"mfa":true}`),
      bylaw('check --access token.json --context {}'),
    ]);
    expect(rules.stdout).toBe('allowed: export\nallowed: move\n');
    expect(rules.stderr).toContain('pass --now');
    expect(moved.stdout).toContain('✗ next.org == target.org');
    expect([checked.status, explained.status]).toEqual([0, 0]);
    expect(oslo.stderr).toContain('cannot be used with');
  });
});

it('gives matrix the context, the write and the time', async () => {
  const { json } = project({ 'policy.yaml': RULES });
  const { rows } = await json(
    'matrix --personas {"ann":{"id":7}} --context {"mfa":true} --next {"org":1} --now 2020-01-01',
    '--target={ org: 1, editors: [7], created_at: 2020-01-01 }',
  );
  expect(rows.flatMap(({ cells }) => cells)).toEqual(['allowed', 'allowed', 'allowed']);
});

it('prints witnesses that check can replay', async () => {
  const rule = (sign) => `pay: context.mfa and next.due ${sign} now + 1h and target.open`;
  const { bylaw } = project({ 'a.yaml': rule('<'), 'b.yaml': rule('<=') });
  const { stdout } = await bylaw('diff a.yaml b.yaml');
  const parts = [...stdout.matchAll(/^ {4}(\w+) +"?(.*?)"?$/gm)];
  expect(parts.map(([, name]) => name)).toEqual(expect.arrayContaining(['context', 'next', 'now']));
  const flags = parts.map(([, name, value]) => `--${name}=${value}`);
  const replays = await Promise.all(
    ['a', 'b'].map((one) => bylaw(`check pay ${one}.yaml`, ...flags)),
  );
  expect(replays.map(({ status }) => status)).toEqual([1, 0]);
});

it('decides a create with --is-new', async () => {
  const { bylaw } = project({ 'policy.yaml': "a: next.n == 1\nb: target.name != 'root'" });
  const { stdout } = await bylaw('check --is-new --target {"n":1,"name":"Root"}');
  expect(stdout).toBe('allowed: a\ndenied: b\n');
});

it('refuses a remote check with --no-remote', async () => {
  const { json } = project({ 'policy.yaml': 'get: https://checks.invalid/x' });
  expect((await json('lint --no-remote')).findings).toMatchObject([
    { severity: 'error', code: 'remote-check', line: 1 },
  ]);
});
