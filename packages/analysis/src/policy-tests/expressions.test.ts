import { createEnforcer } from '@bylaw/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { runPolicyTests } from './run.js';

const POLICY = {
  rules: {
    is_author: 'target.author == caller.id',
    edit: 'rule:is_author and target.created > now - 15m',
    move: 'role:admin or (rule:is_author and next.tenant == target.tenant)',
    claim: 'next.author == caller.id',
    file: 'next.folder.id == 1',
    clear: 'next.tenant == null',
    secret: 'context.mfa',
    noon: "now == '2030-06-01T12:00:00Z'",
    paid: 'plan:%(tier)s and https://example.com/%(tier)s',
    export: 'some d in target.docs (rule:paid on d)',
    manage: "some m in caller.teams (m.id == target.team and m.role == 'lead')",
  },
  checks: { plan: () => expect.unreachable() },
  protectionFormat: 'policies',
  protections: '[^x_]\ncreate=@\nread=secret\nupdate=claim\ndelete=!\n',
  statements: [{ principal: 'admin', action: 'read', resource: { path: '/docs' } }],
};
const HEAD = `version: 1
personas: { ann: { id: ann, teams: [{ id: 1, role: guest }, { id: 2, role: lead }] }, guest: {} }
contexts: { strong: { mfa: true }, late: { now: 2031-01-01 } }
targets: { doc: &doc { author: ann, tenant: a, created: 2030-06-01T11:50:00Z, x_key: 1 } }
now: 2030-06-01T12:00:00Z
`;
const RESOURCE = 'resource: { core: [author, tenant, created, folder] }';
const run = (text) => runPolicyTests(createEnforcer(POLICY), text, 't.yaml');
const runCase = (fields) => run(`${HEAD}cases:\n  - { ${fields} }`);
const mistakes = (promise) => promise.then(expect.unreachable, (error) => error.diagnostics);

afterEach(() => vi.useRealTimers());

describe('a case', () => {
  it.each([
    'as: ann, target: doc, allow: edit',
    'as: ann, target: doc, now: 2030-06-01T12:05:00Z, deny: edit',
    'as: ann, target: doc, context: late, deny: edit',
    'as: ann, target: doc, context: late, now: 2030-06-01, allow: edit',
    'as: ann, context: strong, allow: [secret, read property x_key]',
    'as: ann, context: { mfa: false }, deny: secret',
    'as: ann, deny: [secret, read property x_key]',
    `as: ann, target: doc, ${RESOURCE}, context: strong, visible: [author, tenant, created, x_key]`,
    `as: ann, target: doc, ${RESOURCE}, hidden: [x_key]`,
    'as: ann, target: doc, next: doc, allow: move',
    'as: ann, target: doc, next: { <<: *doc, tenant: b }, deny: move',
    'as: { roles: [admin] }, allow: move',
    'as: { id: bob }, target: doc, deny: move',
    'as: guest, deny: [move, claim]',
    'as: ann, target: doc, create: true, allow: claim, deny: move',
    'as: ann, target: doc, context: strong, next: doc, allow: claim, deny: update property x_key',
    'as: ann, target: doc, next: { folder: { id: 1 } }, allow: file, deny: clear',
    `as: ann, target: doc, ${RESOURCE}, next: { folder: { id: 1 } }, allow: clear, deny: file`,
    `as: ann, target: { docs: [{ tier: a }, { tier: b }, { tier: c }] }, allow: export, answers:
      { 'plan:a': false, 'plan:b': true, 'plan:c': false, 'https://example.com/b': true }`,
  ])('passes: %s', async (fields) => {
    expect((await runCase(fields)).results).toMatchObject([{ failures: [] }]);
  });

  it.each([
    ['as: ann, target: doc, deny: move', 'move depends on "next", and the case has none'],
    ['as: ann, deny: claim', 'claim depends on "next", and the case has none'],
    ['as: ann, deny: move', 'move depends on the target, and the case has none'],
    ['as: ann, deny: export', 'export depends on the target, and the case has none'],
    [
      'as: ann, target: { docs: [{ tier: a }] }, deny: export',
      'the policy asks "plan:a", which is not under "answers"',
    ],
  ])('fails: %s', async (fields, message) => {
    expect((await runCase(fields)).results).toMatchObject([
      { failures: [{ message: `ann: ${message}` }] },
    ]);
  });

  it('explains a failure with the values and the time that it saw', async () => {
    const { results } = await runCase(
      'as: ann, target: { <<: *doc, team: 1 }, now: 2030-07-01, allow: [edit, manage]',
    );
    const [edit, manage] = results[0].failures.map(({ explanation }) => explanation);
    expect(edit).toContain('now is 2030-07-01T00:00:00.000Z');
    expect(manage).toContain('caller.teams has 2 items, none matches');
  });

  it('reads the clock once if it states no time', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-06-01T12:00:00Z') });
    const running = run('version: 1\ncases: [{ as: [{}, { id: a }], allow: [noon, noon] }]');
    vi.setSystemTime(new Date('2031-01-01'));
    expect((await running).passed).toBe(true);
  });

  it.each([
    '"2030-06-01T14:00+02:00"',
    '"2030-06-01 12:00:00Z"',
    '2030-06-01T14:00:00+0200',
    '2030-06-01 12:00:00',
    '2030-6-1t7:00:00.000 -5',
    '2030-06-01 17:30:00 +05:30',
  ])('takes the time %s', async (time) => {
    expect((await runCase(`as: guest, now: ${time}, allow: noon`)).passed).toBe(true);
  });
});

it.each([
  ['now: tomorrow', 'invalid-value', 21, '"tomorrow" is no time'],
  ['now: 2030-02-30', 'invalid-value', 21, 'is no time'],
  ['now: "2030-06-01T12:00:00"', 'invalid-value', 21, 'is no time'],
  ['now: 1906545600', 'invalid-value', 21, 'is no time'],
  ['now: [2030-06-01]', 'invalid-value', 21, 'must be a time'],
  ['context: { now: soon }', 'invalid-value', 32, '"soon" is no time'],
  ['context: strnog', 'unknown-context', 25, '"strnog"'],
  ['context: [mfa]', 'invalid-value', 25, 'must be a mapping'],
  ['next: dco, target: doc', 'unknown-target', 22, '"dco"'],
  ['next: doc', 'missing-key', 22, 'resource that is written'],
  ['create: true', 'missing-key', 24, 'resource that is written'],
  ['create: doc', 'invalid-value', 24, 'true or false'],
  ['next: doc, target: doc, create: true', 'invalid-value', 22, 'in a create'],
])('refuses %s', async (fields, code, column, message) => {
  expect(await mistakes(runCase(`as: ann, ${fields}, deny: move`))).toMatchObject([
    { code, line: 7, column, message: expect.stringContaining(message) },
  ]);
});

it.each(['next: doc', 'context: strong'])('refuses %s for statements alone', async (fields) => {
  const found = await mistakes(runCase(`as: ann, target: doc, ${fields}, deny: read /docs`));
  expect(found).toMatchObject([{ message: 'nothing in the case uses this' }]);
});

describe('coverage', () => {
  const gaps = async (fields, ...names) =>
    (await runCase(fields)).coverage.gaps.flatMap(({ name, message }) =>
      names.includes(name) ? message : [],
    );

  it('counts a quantifier, and its checks for the items that the decision came to', async () => {
    expect(await gaps('as: ann, target: { team: 1 }, deny: manage', 'manage')).toEqual([
      `in "manage", some m in caller.teams (m.id == target.team and m.role == 'lead') never passes`,
      `in "manage", m.role == 'lead' under "some m in caller.teams" never passes`,
    ]);
  });

  it('follows a rule to each related object', async () => {
    const answers = "{ 'plan:a': false, 'plan:b': true, 'https://example.com/b': true }";
    const fields = `as: ann, target: { docs: [{ tier: a }, { tier: b }] }, answers: ${answers}`;
    expect(await gaps(`${fields}, allow: export`, 'paid', 'export')).toEqual([
      'in "paid", https://example.com/%(tier)s never fails',
      'in "export", some d in target.docs (rule:paid on d) never fails',
    ]);
  });
});
