import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { folder, load, next } from '../../test/folder.js';
import { problemsOf, SEED } from '../../test/support.js';
import { createEnforcer, PolicyError } from '../index.js';

const base = { id: 'faulty', principal: 'r', action: 'read' };
const attach = { action: '__attach__', relation_property: 'a', target_condition: [] };
const reads = (enforcer) => enforcer.for({ roles: ['r'] }).grant('read', '/') !== undefined;

describe('statement files', () => {
  const list = '\n- principal: r\n  action: read\n';

  it.each([
    list,
    `policy:${list}`,
    `schemas: [{ id: ignored }]\nextensions: []\npolicies:${list}`,
    JSON.stringify({ policies: [base] }, null, '\t'),
  ])('reads %j', (statements) => {
    const enforcer = createEnforcer({ statements });
    expect([reads(enforcer), enforcer.warnings]).toEqual([true, []]);
  });

  it('names the file, the line and the id in an error', async () => {
    const { path } = folder({
      'p.yaml': `policies:${list}- id: second\n  principal: r\n  action: read\n  condition:\n  - is_onwer`,
    });
    await expect(load({ statementFiles: [path('p.yaml')] })).rejects.toMatchObject({
      diagnostics: [
        {
          file: path('p.yaml'),
          line: 8,
          column: 5,
          message: 'statement "second": unknown condition "is_onwer"',
          hint: 'Did you mean "is_owner"?',
        },
      ],
    });
  });

  it('follows several files', async () => {
    const { path, write } = folder({ a: list, b: '{}' });
    const enforcer = await load({
      statementFiles: [path('a'), path('b')],
      watch: { settleTime: 20 },
    });
    const { version } = enforcer;
    expect(reads(enforcer)).toBe(true);
    write('b', `${list}  effect: deny`);
    await next(enforcer, 'reload');
    expect([reads(enforcer), enforcer.version === version]).toEqual([false, false]);
  });

  it.each([
    `polices:${list}`,
    'principal: r\naction: read',
    'policies: text',
    'policies:\n- id: a\nprincipal: r',
  ])('refuses %j', (statements) => {
    expect(problemsOf({ statements })).not.toEqual([]);
  });

  it('counts statements against the limit', () => {
    expect(problemsOf({ statements: [base, base], limits: { rules: 1 } })).toMatchObject([
      { code: 'limit' },
    ]);
  });

  it.each([
    [{ conditions: ['is_owner'] }, 'Did you mean "condition"?'],
    [{ principal: undefined }, 'lacks "principal"'],
    [{ action: undefined }, 'lacks "action"'],
    [{ action: 'Delete' }, 'Did you mean "delete"?'],
    [{ action: 'read, update' }, 'one action'],
    [{ action: ['read'] }, 'must be text'],
    [{ tenant_id: 'a', tenant_name: 'b' }, 'both'],
    [{ tenant_id: 'a)|(b' }, 'bad pattern'],
    [{ scope: [] }, 'no scope'],
    [{ scope: ['project'] }, 'unknown scope'],
    [{ resource: null }, 'must be a mapping'],
    [{ resource: { paths: '/a' } }, 'Did you mean "path"?'],
    [{ resource: { path: '' } }, 'must be text'],
    [{ resource: { path: '*' } }, 'bad pattern'],
    [{ resource: { path: '/a(?!b)' } }, 'no lookaround'],
    [{ resource: { properties: null } }, 'list of properties'],
    [{ condition: null }, 'list of conditions'],
    [{ condition: 'is_owner' }, 'list of conditions'],
    [{ condition: [{}] }, 'is empty'],
    [{ condition: [{ or: [] }] }, 'list of conditions'],
    [{ condition: [{ not: ['is_owner'] }] }, 'unknown key "not"'],
    [{ condition: ['same_tenancy'] }, 'related resource'],
    [{ condition: [{ type: 'belong_to' }] }, 'Did you mean "belongs_to"?'],
    [{ condition: ['is_owner', { type: 'belongs_to' }] }, 'exactly one'],
    [{ condition: [{ or: [{ type: 'belongs_to', tenant_id: 'a' }] }] }, 'Move it out'],
    [{ condition: [{ type: 'property', match: { a: { b: 'c' } } }] }, 'only for update'],
    [{ condition: [{ type: 'property', match: {} }] }, 'must map'],
    [{ condition: [{ match: { property: 'a', type: 'gt', value: 1 } }] }, 'eq or neq'],
    [
      { condition: [{ match: { property: 'a', type: 'eq', value: null } }] },
      'no property equals null',
    ],
    [{ relation_property: 'a' }, 'only an __attach__'],
    [{ ...attach, target_condition: undefined }, 'lacks "target_condition"'],
    [{ ...attach, relation_property: 'a[].b' }, 'cannot read the relation'],
  ])('refuses a statement with %j', (keys, words) => {
    const [problem, ...more] = problemsOf({
      statements: [
        { ...base, id: 'fine' },
        { ...base, ...keys },
      ],
    });
    expect(`${problem.line} ${problem.message} ${problem.hint}`).toMatch(/^2 statement "faulty": /);
    expect([`${problem.message} ${problem.hint}`, more]).toEqual([
      expect.stringContaining(words),
      [],
    ]);
  });

  it.each([
    [{ effect: 'denny' }, true],
    [{ effect: 'deny', condition: ['is_owner'] }, false],
    [{ condition: [{ type: 'belongs_to', tenant_id: 'a' }] }, true],
    [{ action: 'raed' }, false],
    [{ principal: 'nobody' }, false],
    [{ principal: 'Nobody' }, true],
    [{ principal: 'Nobody', effect: 'deny' }, false],
  ])('warns of a statement with %j', (keys, allowed) => {
    const enforcer = createEnforcer({ statements: [{ ...base, ...keys }] });
    expect([enforcer.warnings.length, reads(enforcer)]).toEqual([1, allowed]);
  });

  it('throws only PolicyError, whatever a statement holds', () => {
    const keys = fc.constantFrom(
      'type',
      'match',
      'and',
      'or',
      'property',
      'value',
      'action',
      'path',
      'tenant_id',
      'properties',
    );
    const words = fc.constantFrom(
      'is_owner',
      'property',
      'belongs_to',
      'eq',
      'update',
      '*',
      '(',
      '',
      1,
      true,
      null,
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        words,
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(keys, tie('value'), { maxKeys: 3 }),
      ),
    }));
    const field = fc.constantFrom(
      'condition',
      'condition',
      'resource',
      'scope',
      'effect',
      'id',
      'target_condition',
    );
    const property = fc.property(field, value, (key, given) => {
      try {
        const access = createEnforcer({ statements: [{ ...base, action: '*', [key]: given }] }).for(
          { roles: ['r'] },
        );
        expect(access.explainGrant('update', '/', {}, {}).allowed).toBe(
          access.grant('update', '/')?.allows({}, {}) ?? false,
        );
      } catch (error) {
        if (!(error instanceof PolicyError)) throw error;
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });
});
