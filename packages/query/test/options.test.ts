import { createEnforcer } from '@bylaw/core';
import { describe, expect, it, vi } from 'vitest';
import { toSql, widen } from '../src/index.js';
import { applyFilter as applyToKysely } from '../src/kysely.js';
import { toPrisma } from '../src/prisma.js';
import { applyFilter as applyToTypeOrm } from '../src/typeorm.js';
import { columns, things } from './support/cases.js';
import { among, filterOf, not } from './support/filters.js';

const options = { dialect: 'postgres', columns };

describe('toSql', () => {
  it('compares a column only once if exactText vouches for it', () => {
    const sqlFor = (exactText) =>
      toSql(
        { kind: 'in', property: 'owner', meta: false, values: ['p'] },
        { dialect: 'postgres', columns: { owner: { type: 'text', nullable: false } }, exactText },
      ).sql;
    expect([true, ['owner']].map(sqlFor)).toEqual(['("owner" = $1)', '("owner" = $1)']);
    for (const doubtful of [undefined, false, ['other'], 'owner'])
      expect(sqlFor(doubtful)).toContain('COLLATE "C"');
  });

  it('writes all and none', () => {
    expect(toSql({ kind: 'all' }, options)).toEqual({ sql: '(1 = 1)', params: [] });
    expect(toSql({ kind: 'none' }, options)).toEqual({ sql: '(1 = 0)', params: [] });
  });

  it.each([
    ['postgres', '("t""1"."a`""b" = $3)', [true]],
    ['mysql', '(`t"1`.`a``"b` = ?)', [1]],
    ['sqlite', '(`t"1`.`a``"b` = ?)', [1]],
  ])('quotes names and binds values for %s', (dialect, sql, params) => {
    const columns = { flag: { type: 'boolean', column: 'a`"b', table: 't"1', nullable: false } };
    expect(toSql(among('flag', true), { dialect, columns, table: 'other', offset: 2 })).toEqual({
      sql,
      params,
    });
  });

  it.each(['postgres', 'mysql', 'sqlite'])(
    'keeps values and keys out of the SQL for %s',
    (dialect) => {
      const filter = filterOf(
        'role:%(zzz)s or tenant:%(owner)s',
        { roles: ['zzz'], tenant: 'zzz' },
        things,
      );
      expect(toSql(filter, { dialect, columns }).sql).not.toContain('zzz');
    },
  );

  it.each([
    ['a core property', among('id', 1)],
    ['a name that every object has', among('constructor', 1)],
    ['a property when no resource says that it is meta', filterOf("'a':%(os)s")],
    ['a name that may be a path', filterOf("not 'a':%(os.name)s", {}, things)],
    [
      'a property that the rest makes needless',
      { kind: 'and', filters: [among('size', 'x'), among('id', 1)] },
    ],
  ])('finds no column for %s', (_, filter) => {
    expect(() => toSql(filter, options)).toThrow(/property ".+", which has no column/);
  });

  it.each([
    [{ dialect: 'pg' }, 'dialect must be'],
    [{ columns: undefined }, 'columns must map'],
    [{ columns: { a: 'varchar' } }, 'columns["a"] has the type varchar'],
    [{ columns: { a: { type: 'text', name: 'b' } } }, 'unknown setting "name"'],
    [{ columns: { a: { type: 'text', key: 'b' } } }, 'must be "json"'],
    [{ columns: { a: 'json' } }, 'needs the JSON column'],
    [{ columns: { a: { type: 'text', column: '' } } }, 'not a name'],
    [{ columns: { '*': 'text' } }, 'columns["*"] must be'],
    [{ offset: '1' }, 'offset must be'],
    [{ limit: NaN }, 'limit must be'],
  ])('refuses %j for every caller', (given, message) => {
    expect(() => toSql({ kind: 'all' }, { ...options, ...given })).toThrow(message);
  });

  it.each([undefined, {}, Promise.resolve({ kind: 'none' })])(
    'refuses %s as a filter',
    (filter) => {
      expect(() => toSql(filter, options)).toThrow('Expected the result of filter()');
      expect(() => widen(filter, { check: () => true })).toThrow('Expected the result of filter()');
    },
  );

  it('stops at a filter that unfolds exponentially', () => {
    let filter = among('size', 1);
    for (let level = 0; level < 90; level += 1)
      filter = { kind: level % 2 ? 'and' : 'or', filters: [filter, filter] };
    expect(() => toSql(widen(filter, { check: () => true }).filter, options)).toThrow(
      'more than 10000',
    );
  });

  it('has a limit that can be raised', () => {
    const filter = among('size', ...Array(10_000).keys());
    expect(() => toSql(filter, options)).toThrow('raise limit');
    expect(toSql(filter, { ...options, limit: 20_000 }).params).toHaveLength(10_000);
  });
});

describe('widen', () => {
  const access = createEnforcer({
    rules: { a: 'True:%(flag)s and not locked:x' },
    checks: { locked: async (_, { target }) => target.size > 1 },
  }).for({});

  it('is the only way past a check that a query cannot express', async () => {
    expect(() => toSql(access.filter('a'), options)).toThrow('cannot express the check "locked:x"');
    const wide = widen(access.filter('a'), { check: (row) => access.canAsync('a', row) });
    expect([wide.needsCheck, toSql(wide.filter, options).sql]).toEqual([
      true,
      '(("flag" = $1 AND NULLIF("flag" IS NULL, TRUE) IS NOT NULL))',
    ]);
    const rows = [1, 2].map((size) => ({ flag: true, size }));
    expect(await wide.keep(rows)).toEqual([rows[0]]);
  });

  it('asks nothing when the query is exact', async () => {
    const check = vi.fn();
    const wide = widen(among('size', 1), { check });
    expect([wide.needsCheck, await wide.keep([1]), check.mock.calls]).toEqual([false, [1], []]);
  });

  it('skips properties, also under not', () => {
    const filter = filterOf("not 'a':%(os)s and (7:%(size)s or 7:%(big)s)", {}, things);
    const without = (...skip) => widen(filter, { check: () => true, skip }).filter;
    expect(without('*')).toEqual(filterOf('7:%(size)s or 7:%(big)s'));
    expect(without('os', 'big')).toEqual({ kind: 'all' });
  });

  it('needs a check, and keeps a row only for true', async () => {
    expect(() => widen(access.filter('a'))).toThrow('needs check');
    expect(await widen(access.filter('a'), { check: () => 'no' }).keep([{}])).toEqual([]);
  });
});

describe('toPrisma', () => {
  it('compares text only where it is told that this is exact', () => {
    const exact = { ...options, exactText: ['owner'] };
    expect(toPrisma(among('owner', 'a'), exact).AND).toEqual([{ owner: { in: ['a'] } }]);
    expect(() => toPrisma(among('name', 'a'), exact)).toThrow('exactText');
    expect(() => toPrisma(among('owner', 'a'), options)).toThrow('exactText');
  });

  it.each([
    [not(among('os', 'a')), { os: { type: 'json', column: 'meta' } }, 'JSON key'],
    [among('state', 'a'), { state: 'enum' }, 'labels'],
    [among('size', 1), { size: { type: 'integer', table: 't' } }, 'another table'],
    [filterOf('role:%(owner)s', { roles: ['administrator'] }), columns, 'spellings'],
  ])('refuses what it cannot express: %j', (filter, columns, reason) => {
    expect(() => toPrisma(filter, { ...options, columns, exactText: true })).toThrow(reason);
  });
});

it.each([applyToKysely, applyToTypeOrm])(
  'applyFilter refuses what is no query builder: %#',
  (apply) => {
    for (const query of [undefined, {}, Promise.resolve([])])
      expect(() => apply(query, { kind: 'none' }, options)).toThrow('builder of a select');
  },
);

it('takes a property that no row has, such as the domain that is_owner reads', () => {
  const options = { dialect: 'postgres', columns: { domain_id: 'missing', tenant_id: 'integer' } };
  const owned = (caller) =>
    createEnforcer({ statements: [{ principal: 'r', action: 'read', condition: ['is_owner'] }] })
      .for({ roles: ['r'], ...caller })
      .grant('read', '/')
      .filter();
  expect(toSql(owned({ project_id: 7 }), options)).toEqual({
    sql: '(("tenant_id" = CAST($1 AS bigint) AND NULLIF("tenant_id" IS NULL, TRUE) IS NOT NULL))',
    params: ['7'],
  });
  expect(toSql(owned({ domain_id: 'd' }), options).sql).toBe('(1 = 0)');
  expect(toSql(not(among('domain_id', null)), options).sql).toBe('(1 = 1)');
  expect(toPrisma(owned({ domain_id: 'd' }), options).AND).toEqual([{ tenant_id: { in: [] } }]);
});
