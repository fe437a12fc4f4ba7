import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { SqliteDialect } from 'kysely';
import Database from 'libsql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { toSql } from '../src/index.js';
import { columns, rowsOf } from './support/cases.js';
import {
  checkDrizzle,
  checkKysely,
  checkPrisma,
  checkSql,
  checkTypeOrm,
} from './support/clients.js';
import { among, filterOf, not } from './support/filters.js';
import { createTables } from './support/tables.js';
import { itReadsPathsIntoJson } from './support/unreadable.js';

const directory = mkdtempSync(join(tmpdir(), 'bylaw-query-'));
const file = join(directory, 'test.db');
const db = new Database(file);
const rows = rowsOf(undefined, [Infinity, -Infinity]);
const query = (sql, params) => db.prepare(sql).all(params);

function select(start, filter, columns) {
  const { sql, params } = toSql(filter, { dialect: 'sqlite', columns });
  return query(`${start} WHERE ${sql}`, params);
}

beforeAll(() => {
  db.exec('PRAGMA synchronous = OFF');
  return createTables('sqlite', rows, (sql, params) => db.prepare(sql).run(params));
});
afterAll(() => {
  db.close();
  rmSync(directory, { recursive: true });
});

describe('selects the rows that `can` allows', () => {
  it('toSql', () => checkSql('sqlite', rows, query));
  it('Kysely', () => checkKysely('sqlite', rows, new SqliteDialect({ database: db })));
  it('Drizzle', () => {
    const client = drizzle(async (sql, params) => ({ rows: db.prepare(sql).raw().all(params) }));
    return checkDrizzle('sqlite', rows, client, sqliteTable('loose', { id: integer('id') }));
  });
  it('TypeORM', () =>
    checkTypeOrm('sqlite', rows, { type: 'better-sqlite3', driver: Database, database: file }));
  it('Prisma', () => checkPrisma('sqlite', rows, new PrismaLibSql({ url: `file:${file}` })));
});

it.each(['owner', 'size', 'ref'])('uses the index on %s', (property) => {
  const filter = filterOf(`tenant:%(${property})s`, { tenant: 7 });
  const [step] = select('EXPLAIN QUERY PLAN SELECT * FROM loose', filter, columns);
  expect(step.detail).toContain(`SEARCH loose USING INDEX loose_${property}`);
});

it('goes by what is stored, whatever the affinity', () => {
  db.exec(`CREATE TABLE odd (v string); INSERT INTO odd VALUES ('07'), ('x'), (x'78')`);
  const types = (filter) =>
    select('SELECT typeof(v) AS type FROM odd', filter, { v: 'text' }).map((row) => row.type);
  expect(types(among('v', '07'))).toEqual([]);
  expect(types(among('v', '7', 7))).toEqual(['integer']);
  expect(types(not(among('v', 'x')))).toEqual(['integer', 'blob']);
});

it('takes a stored 2 for neither true nor false', () => {
  const from = 'SELECT * FROM (SELECT 2 AS flag)';
  for (const filter of [among('flag', true), not(among('flag', true)), not(among('flag', false))])
    expect(select(from, filter, columns)).toEqual([]);
});

it('fails on a column that does not exist, rather than comparing its name', () => {
  expect(() => select('SELECT id FROM loose', not(among('ownr', 'a')), { ownr: 'text' })).toThrow(
    'no such column',
  );
});

it('reads the last of two equal keys, from a column of any name', () => {
  const from = `SELECT 1 FROM (SELECT '{"os":"a","os":"b"}' AS value)`;
  const json = { os: { type: 'json', column: 'value' } };
  expect(select(from, among('os', 'a'), json)).toHaveLength(0);
  expect(select(from, among('os', 'b'), json)).toHaveLength(1);
});

it('takes a caller with thousands of groups and roles', () => {
  const many = Array.from({ length: 1500 }, (_, index) => `x${index}`);
  const filter = filterOf('role:%(name)s or groups:%(owner)s', {
    roles: many,
    groups: [...many, 'a'],
  });
  expect(select('SELECT id FROM loose', filter, columns)).toHaveLength(
    rows.filter((row) => row.owner === 'a').length,
  );
});

it.each(['target.v != null', "target.v != 'x'", 'target.v != caller.id'])(
  'leaves out bytes under %s',
  (rule) => {
    const from = `SELECT v FROM (SELECT x'61' AS v UNION SELECT 'a' UNION SELECT -9223372036854775808)`;
    expect(select(from, filterOf(rule, { id: 7 }), { v: 'text' })).toHaveLength(2);
  },
);

it('leaves out a text in a column for numbers, where the rule spells out a number', () => {
  const from = `SELECT v FROM (SELECT 'x' AS v UNION SELECT 5 UNION SELECT 6)`;
  expect(select(from, filterOf('target.v != 5'), { v: 'integer' })).toEqual([{ v: 6 }]);
});

itReadsPathsIntoJson('sqlite', query);
