import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { runPolicyTests } from './run.js';

const POLICY = {
  rules: {
    is_owner: 'project_id:%(project_id)s',
    get_thing: 'role:admin or rule:is_owner',
    export: 'role:admin or (plan:%(tier)s and https://licences.example.com/%(id)s)',
    default: '!',
  },
  checks: { plan: () => expect.unreachable() },
  protections:
    '[^x_]\ncreate=admin\nread=admin\nupdate=@\ndelete=admin\n[.*]\ncreate=@\nread=@\nupdate=@\ndelete=@',
  statements: [
    {
      ...{ id: 'own', principal: 'member', action: '*', condition: ['is_owner'] },
      resource: { path: '/things', blacklistProperties: ['host'] },
    },
    {
      ...{ id: 'attach', principal: 'member', action: '__attach__' },
      ...{ relation_property: 'box_id', target_condition: ['is_owner'] },
    },
  ],
};
const HEAD = `version: 1
personas: { admin: { roles: [admin] }, owner: { roles: [member], project_id: p }, guest: {} }
resources: { thing: { core: [id, owner, tenant_id, host], aliases: { project_id: owner } } }
targets: { thing: { id: a/b, owner: p, tenant_id: p, host: h, tier: gold, x_cost: 1 } }
`;
const run = (text, options?) => runPolicyTests(createEnforcer(POLICY), text, 't.yaml', options);
const runCase = (fields) => run(`${HEAD}cases:\n  - { ${fields} }`);
const mistakes = (promise) => promise.then(expect.unreachable, (error) => error.diagnostics);

describe('a case', () => {
  const asked = "'plan:gold': true, 'https://licences.example.com/a%2Fb'";

  it.each([
    'as: [admin, owner], target: thing, allow: get_thing, deny: default',
    'as: { project_id: q }, target: { owner: p }, deny: [get_thing]',
    'as: guest, deny: [get_thing]',
    'as: admin, allow: [export]',
    `as: owner, target: thing, answers: { ${asked}: true }, allow: [export]`,
    `as: owner, target: thing, answers: { ${asked}: error }, deny: [export]`,
    "as: owner, target: thing, answers: { 'plan:gold': false }, deny: [export]",
    'as: owner, allow: [update property tier], deny: [update property x_cost]',
    'as: owner, target: thing, visible: [id, owner, tenant_id, host, tier]',
    'as: owner, target: thing, allow: [read /things/1], hidden: [host, x_cost]',
    'as: owner, target: thing, body: { tier: tin }, allow: [update /things/1]',
    'as: owner, target: thing, body: { host: other }, deny: [update /things/1]',
    'as: owner, target: thing, body: { tenant_id: q }, deny: [update /things/1, create /things]',
    'as: owner, body: { tenant_id: p }, related: { box_id: thing }, allow: [create /things]',
    'as: owner, target: thing, related: { box_id: { tenant_id: q } }, deny: [create /things]',
    'as: { project_id: "12345678901234567891" }, target: { owner: 12345678901234567891 }, allow: get_thing',
  ])('passes: %s', async (fields) => {
    expect(await runCase(fields)).toMatchObject({ passed: true, results: [{ failures: [] }] });
  });

  it.each([
    [
      'as: [admin, guest], target: thing, allow: get_thing',
      'guest: get_thing is denied, but should be allowed',
    ],
    ['as: admin, deny: get_thing', 'admin: get_thing is allowed, but should be denied'],
    ['as: owner, deny: get_thing', 'owner: get_thing depends on the target, and the case has none'],
    [
      'as: owner, deny: read /things',
      'owner: read /things depends on the target, and the case has none',
    ],
    [
      'as: owner, target: thing, deny: export',
      'owner: the policy asks "plan:gold", which is not under "answers"',
    ],
    [
      'as: admin, target: thing, hidden: [x_cost]',
      'admin: x_cost is visible, but should be hidden',
    ],
    [
      'as: owner, target: thing, visible: [id, owner, tenant_id, host]',
      'owner: tier is visible, but should be hidden',
    ],
    [
      'as: owner, target: thing, visible: [id, owner, tenant_id, host, tier, x_cost]',
      'owner: x_cost is hidden, but should be visible',
    ],
  ])('fails: %s', async (fields, message) => {
    expect(await runCase(fields)).toMatchObject({
      passed: false,
      results: [{ failures: [{ message }] }],
    });
  });

  it('fails with a place and an explanation', async () => {
    const { results } = await runCase('name: Guests, as: guest, target: thing, allow: [get_thing]');
    expect(results).toMatchObject([{ kind: 'case', name: 'Guests', line: 6, column: 5 }]);
    const explanation = expect.stringContaining('role:admin');
    expect(results[0].failures).toMatchObject([{ line: 6, column: 55, explanation }]);
  });

  it('may ask for an action without a rule once that is declared', async () => {
    const { passed } = await run(`${HEAD}actions: [other]\ncases: [{ as: admin, deny: other }]`);
    expect(passed).toBe(true);
  });
});

describe('a mistake in the file', () => {
  it.each([
    ['as: admn, deny: get_thing', 'unknown-persona', 11, '"admin"'],
    ['as: admin, deny: get_thnig', 'unknown-action', 24, '"get_thing"'],
    ['as: admin, deny: raed /things', 'unknown-action', 24, '"read"'],
    ['as: admin, deny: updat property a', 'unknown-operation', 24, '"update"'],
    ['as: admin, denny: get_thing', 'unknown-key', 18, '"deny"'],
    ['as: admin, target: thnig, deny: get_thing', 'unknown-target', 26, '"thing"'],
    ['as: admin, resource: thnig, deny: get_thing', 'unknown-resource', 28, '"thing"'],
    ['as: admin, target: thing, hidden: x_cots', 'unknown-property', 41, '"x_cost"'],
    [
      'as: admin, related: { bx_id: thing }, deny: create /things',
      'unknown-relation',
      29,
      '"box_id"',
    ],
    ["as: admin, answers: { 'pln:x': true }, deny: export", 'unknown-check', 29, 'plan:'],
    ['as: admin', 'missing-key', 5, '"allow"'],
    ['as: [], deny: get_thing', 'invalid-value', 11, 'persona'],
    ['as: admin, body: {}, deny: get_thing', 'invalid-value', 24, 'create /path'],
    ['as: { role: admin }, deny: get_thing', 'invalid-value', 11, 'roles:'],
    ['as: admin, target: { owner:p }, deny: get_thing', 'invalid-value', 28, 'space'],
    ['as: admin, deny: read /a/../b', 'invalid-value', 24, '400'],
  ])('is an error: %s', async (fields, code, column, hint) => {
    expect(await mistakes(runCase(fields))).toMatchObject([
      { code, file: 't.yaml', line: 6, column, hint: expect.stringContaining(hint) },
    ]);
  });

  it.each([
    ['cases: []', 'format-version'],
    ['version: 2\nsuites: []', 'format-version'],
    ['version: 1\npersonas: { a: {}, a: {} }', 'duplicate-key'],
    ['version: 1\nresources: { a: { core: [id], readOnly: [di] } }', 'invalid-value'],
    ['version: 1\ninvariants: [get_thing]', 'invalid-value'],
    ['version: 1\ninvariants: [get_thnig implies role:admin]', 'unknown-action'],
    ['version: 1\ninvariants: [get_thing implies rule:is_onwer]', 'unknown-rule'],
  ])('is an error: %j', async (text, code) => {
    expect(await mistakes(run(text))).toMatchObject([{ code, file: 't.yaml' }]);
  });
});

it.each(['', '# nothing yet', 'version: 1', 'version: 1\ncases: []'])('fails %j', async (text) => {
  expect(await run(text)).toMatchObject({ passed: false, results: [] });
});

describe('an invariant', () => {
  const prove = async (claim, options?) =>
    (await run(`version: 1\ninvariants:\n  - ${claim}`, options)).results[0];

  it('passes if it is proved', async () => {
    const name = 'get_thing implies rule:is_owner or role:admin';
    expect(await prove(name)).toMatchObject({ kind: 'invariant', name, passed: true });
  });

  it('fails with a caller who breaks it', async () => {
    const { passed, failures } = await prove(
      '{ name: Admins, prove: get_thing implies role:admin }',
    );
    const { credentials, target } = failures[0].counterexample;
    expect(passed).toBe(false);
    expect(createEnforcer(POLICY).can('get_thing', credentials, target)).toBe(true);
    expect(credentials.roles ?? []).not.toContain('admin');
  });

  it('fails if it is left open', async () => {
    const { passed, failures } = await prove('get_thing implies role:admin', { budget: 1 });
    expect([passed, failures[0].message]).toEqual([
      false,
      expect.stringContaining('cannot be proved'),
    ]);
  });
});

it('reports what the cases leave out, and counts no check that a decision skipped', async () => {
  const { coverage } = await runCase(
    'as: admin, target: thing, allow: [get_thing, read property x_cost], deny: read /things',
  );
  expect(coverage).toMatchObject({
    rules: { covered: 1, total: 4 },
    branches: { covered: 1, total: 12 },
    statements: { covered: 0, total: 2 },
    sections: { covered: 1, total: 2 },
  });
  expect(coverage.gaps.filter(({ name }) => name === 'get_thing')).toMatchObject([
    { kind: 'branch', file: '<rules>', line: 2, message: 'in "get_thing", role:admin never fails' },
    { message: 'in "get_thing", rule:is_owner never passes' },
    { message: 'in "get_thing", rule:is_owner never fails' },
  ]);
});
