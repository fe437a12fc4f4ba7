import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { credentials, rule, target } from '../../test/arbitraries.js';
import { recordingLogger, SEED } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const subjects = defineResource({
  name: 'subject',
  core: ['owner', 'protected'],
  aliases: { project_id: 'owner' },
});
const filterOf = (a, caller = {}, options = {}) =>
  createEnforcer({ rules: { a }, ...options })
    .for(caller)
    .filter('a', subjects);
const among = (property, values, meta = false) => ({ kind: 'in', property, meta, values });

const COMPARABLE = {
  kind: 'type',
  property: 'owner',
  meta: false,
  types: ['missing', 'null', 'string', 'number', 'boolean'],
};

function valueAt(row, property) {
  const [name, below] = property.split('.');
  const value = row[name];
  if (below === undefined) return value;
  if (value == null) return undefined;
  const isPlain = (value.constructor ?? Object) === Object && !value.then;
  return isPlain ? value[below] : { isOutOfReach: true };
}

function typeOf(value) {
  if (value == null) return value === null ? 'null' : 'missing';
  const isOther = ['object', 'function'].includes(typeof value) || Number.isNaN(value);
  return isOther ? 'other' : typeof value;
}

/** What the type `Filter` says that a filter means. */
function matches(filter, row) {
  const value = filter.property && valueAt(row, filter.property);
  const type = typeOf(value);
  return {
    all: () => true,
    none: () => false,
    external: () => true,
    and: () => filter.filters.every((one) => matches(one, row)),
    or: () => filter.filters.some((one) => matches(one, row)),
    not: () => !matches(filter.filter, row),
    in: () => filter.values.includes(value),
    caseless: () => type === 'string' && filter.texts.includes(value.toLowerCase()),
    whole: () => type === 'number' && Math.trunc(value) === filter.value,
    type: () => filter.types.includes(type),
  }[filter.kind]();
}

describe('access.filter', () => {
  const rule = 'role:admin or (role:member and project_id:%(project_id)s)';

  it('is all, none, or what is left for the caller, with aliases resolved', () => {
    expect(filterOf(rule, { roles: ['admin'] })).toEqual({ kind: 'all' });
    expect(filterOf(rule, { project_id: 'p' })).toEqual({ kind: 'none' });
    expect(filterOf(rule, { roles: ['member'], project_id: null })).toEqual({ kind: 'none' });
    expect(filterOf(rule, { roles: ['member'], project_id: 'p' })).toEqual(among('owner', ['p']));
  });

  it.each([
    ['groups:%(owner)s', among('owner', ['7', 7, '07', '9007199254740993', 9007199254740993n])],
    ["None:%(owner)s or 'a':%(owner)s", among('owner', ['None', null, 'a'])],
    ['False:%(protected)s', among('protected', ['False', false, 'false', '0', 0])],
    ['label:team-%(os)s', among('os', ['a-b'], true)],
    ["'a':%(owner)s and 'b':%(owner)s", { kind: 'none' }],
    ['None:%(owner)s or not None:%(owner)s', { kind: 'all' }],
    [
      "not 'a':%(owner)s",
      { kind: 'and', filters: [{ kind: 'not', filter: among('owner', ['a']) }, COMPARABLE] },
    ],
    ["'a':%(owner)s or ('a':%(owner)s and 'b':%(os)s)", among('owner', ['a'])],
    ['not empty:%(owner)s', COMPARABLE],
    ['role:%(os)s', { kind: 'caseless', property: 'os', meta: true, texts: ['admin'] }],
  ])('turns %s into values of a row', (text, filter) => {
    const caller = {
      roles: ['Admin'],
      groups: [7, '07', 9007199254740993n],
      label: 'team-a-b',
      empty: [],
    };
    expect(filterOf(text, caller)).toEqual(filter);
  });

  it.each(['xσ', 'İ'])('does not lower the role %s a part at a time', (role) => {
    expect(filterOf('role:%(a)s%(b)s', { roles: [role] }).kind).toBe('external');
  });

  it('checks the scope', () => {
    const defaults = [{ name: 'a', rule: '@', scopeTypes: ['system'] }];
    expect(filterOf('@', {}, { defaults })).toEqual({ kind: 'none' });
  });

  it('marks what only a check of each row can answer, and asks no server', async () => {
    const checks = {
      reads: (_, { target }) => target.open,
      plain: () => true,
      slow: vi.fn(async () => false),
    };
    const external = (text) => ({ kind: 'external', text });
    expect(filterOf('not reads:x and plain:x', {}, { checks })).toEqual(external('reads:x'));
    expect(filterOf('plain:%(os)s or role:admin', { roles: ['admin'] }, { checks })).toEqual({
      kind: 'all',
    });
    expect(filterOf('http://127.0.0.1/never')).toEqual(external('http://127.0.0.1/never'));
    expect(filterOf('label:%(a)s%(b)s%(c)s', { label: 'x'.repeat(300) })).toEqual(
      external('label:%(a)s%(b)s%(c)s'),
    );

    const access = createEnforcer({ rules: { a: 'not slow:x' }, checks }).for({});
    expect([access.filter('a'), checks.slow.mock.calls]).toEqual([external('slow:x'), []]);
    expect(await access.filterAsync('a')).toEqual({ kind: 'all' });
  });

  it('stays small for rules that refer to the next twice at every level', () => {
    const rules = Object.fromEntries(
      Array.from({ length: 90 }, (_, i) => [`r${i}`, `rule:r${i + 1} or rule:r${i + 1}`]),
    );
    expect(
      createEnforcer({ rules: { ...rules, r90: "'a':%(owner)s" } })
        .for({})
        .filter('r0'),
    ).toEqual(among('owner', ['a']));
  });

  it('selects the rows that `can` allows', () => {
    const checks = { odd: (match) => match === 'p' };
    const extra = fc.constantFrom(
      '@',
      'level:%(x)s%(flag)s',
      'role:%(x)d',
      'level:%(flag)d%(x)s',
      'roles:%(x)s',
      'user.id.no:%(x)s',
    );
    const seen = new Set();
    const property = fc.property(
      ruleWith(extra),
      fc.constantFrom(undefined, 'oslo'),
      credentials,
      fc.array(target, { minLength: 8 }),
      (rules, compat, caller, rows) => {
        const access = createEnforcer({ rules, checks, compat, logger: recordingLogger() }).for(
          caller,
        );
        const filter = access.filter('a');
        seen.add(filter.kind);
        const isWide = JSON.stringify(filter).includes('external');
        for (const row of rows.map((one) => one ?? {})) {
          // A custom check that fails for a row denies it, which no filter can know.
          if (rules.a.includes('odd') && typeOf(row.x) === 'other') continue;
          // No stored row holds a promise, the one value of which it is unknown whether it is null.
          if (
            rules.a.includes('None') &&
            [row.owner, row.doc, row.doc?.id].some((one) => one?.then)
          )
            continue;
          // With compat, a name with a dot is no path.
          const seenRow = compat ? { ...row, doc: undefined } : row;
          if (!isWide || access.can('a', row))
            expect(matches(filter, seenRow)).toBe(access.can('a', row));
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 3000 });
    expect([...seen]).toEqual(
      expect.arrayContaining(['all', 'none', 'and', 'or', 'not', 'in', 'external']),
    );
  });
});

function ruleWith(shared) {
  return fc.record({ a: rule, shared });
}

describe('grant.filter', () => {
  const condition = [
    {
      or: [
        'is_owner',
        {
          and: [
            { match: { property: 'shared', type: 'eq', value: true } },
            { match: { property: 'state', type: 'neq', value: 'DOWN' } },
          ],
        },
      ],
    },
    { type: 'belongs_to', tenant_id: '7' },
  ];
  const grantFor = (caller) =>
    createEnforcer({ statements: [{ principal: 'r', action: 'read', condition }] })
      .for({ roles: ['r'], ...caller })
      .grant('read', '/');

  it('is all for the admin scope', () => {
    expect(grantFor({ token_scope: 'admin' }).filter()).toEqual({ kind: 'all' });
  });

  it('selects the rows that `allows` does', () => {
    const value = fc.constantFrom('t', 'd', 'None', 'True', '', 7, 1, true, null, 'DOWN', ['t']);
    const row = fc.record(
      { tenant_id: value, domain_id: value, shared: value, state: value },
      { requiredKeys: [] },
    );
    const caller = fc.record(
      { project_id: fc.constantFrom('t', 'None', 'True', 1), domain_id: fc.constant('d') },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(
        caller,
        row,
        (who, one) => matches(grantFor(who).filter(), one) === grantFor(who).allows(one),
      ),
      { seed: SEED, numRuns: 1000 },
    );
  });
});

it.each([undefined, 'oslo'])(
  'leaves out an infinity, which %%d cannot print (compat: %s)',
  (compat) => {
    const filter = filterOf('not 7:%(size)d', {}, { compat });
    const sizes = [7, 8, Infinity, -Infinity];
    expect(sizes.filter((size) => matches(filter, { size }))).toEqual([8]);
  },
);
