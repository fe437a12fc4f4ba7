import { startMariaDb } from '@bylaw/test-servers';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { int, mysqlTable } from 'drizzle-orm/mysql-core';
import { drizzle } from 'drizzle-orm/mysql2';
import { MysqlDialect } from 'kysely';
import mysql from 'mysql2/promise';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { toSql } from '../../src/index.js';
import { columns, rowsOf, UUID } from '../support/cases.js';
import {
  checkDrizzle,
  checkKysely,
  checkPrisma,
  checkSql,
  checkTypeOrm,
} from '../support/clients.js';
import { describeDrizzleComposition } from '../support/composition/drizzle.js';
import { describeKyselyComposition } from '../support/composition/kysely.js';
import { describePrismaComposition } from '../support/composition/prisma.js';
import { describeSqlComposition } from '../support/composition/sql.js';
import { describeTypeOrmComposition } from '../support/composition/typeorm.js';
import { among, filterOf } from '../support/filters.js';
import { createTables } from '../support/tables.js';
import { itReadsPathsIntoJson } from '../support/unreadable.js';

const rows = rowsOf();
let server, pool;
const query = async (sql, params?) => (await pool.query(sql, params))[0];
const execute = async (sql, params) => (await pool.execute(sql, params))[0];

beforeAll(async () => {
  server = await startMariaDb();
  pool = mysql.createPool(server.url);
  await createTables('mysql', rows, query);
  await query('CREATE TABLE large LIKE loose');
  await query(`INSERT INTO large (id, owner, name, state, ref, size, big, score)
    SELECT seq, seq, seq, 'a', uuid(), seq, seq, seq FROM seq_1_to_5000`);
  await query('ANALYZE TABLE large');
});
afterAll(async () => {
  await pool?.end();
  await server?.stop();
});

describe('selects the rows that `can` allows', () => {
  it('toSql, filled in by the driver', () => checkSql('mysql', rows, query));
  it('toSql, as a prepared statement', () => checkSql('mysql', rows, execute));
  it('Kysely', () => checkKysely('mysql', rows, new MysqlDialect({ pool: pool.pool })));
  it('Drizzle', () =>
    checkDrizzle('mysql', rows, drizzle(pool), mysqlTable('loose', { id: int('id') })));
  it('TypeORM', () => checkTypeOrm('mysql', rows, { type: 'mariadb', url: server.url }));
  it('Prisma', () => checkPrisma('mysql', rows, new PrismaMariaDb(server.url)));
});

it.each([
  ['owner', ['é', '😀']],
  ['name', [7, 8]],
  ['state', 'public'],
  ['ref', UUID],
  ['size', 7],
  ['big', 2n ** 60n],
  ['score', 7],
])('uses the index on %s', async (property, groups) => {
  const { sql, params } = toSql(filterOf(`groups:%(${property})s`, { groups }), {
    dialect: 'mysql',
    columns: { ...columns, owner: { type: 'text', charset: 'utf8mb4' } },
  });
  const [step] = await query(`EXPLAIN SELECT * FROM large WHERE ${sql}`, params);
  expect(step).toMatchObject({
    key: `loose_${property}`,
    type: expect.stringMatching(/^(ref|range)$/),
  });
});

it.each([
  ['os', '{"os": "\\u0061"}', 1],
  ['é😀', '{"\\u00e9\\ud83d\\ude00": "a"}', 1],
  ['', '{"": "a"}', 1],
  ['a\nb', '{"a\\nb": "a"}', 1],
  ['a.b', '{"a": {"b": "a"}}', 0],
  ['os', '{"os ": "a", "o": "a", "osx": "a"}', 0],
  ['os', '[{"os": "a"}]', 0],
])('reads the key %j of %s as JSON.parse does', async (key, stored, count) => {
  const { sql, params } = toSql(among('v', 'a'), {
    dialect: 'mysql',
    columns: { v: { type: 'json', column: 'meta', key } },
  });
  const found = await query(`SELECT 1 FROM (SELECT ? AS meta) AS t WHERE ${sql}`, [
    stored,
    ...params,
  ]);
  expect(found).toHaveLength(count);
});

describeSqlComposition('mysql', query, query);
describeKyselyComposition('mysql', query, () => new MysqlDialect({ pool: pool.pool }));
describeDrizzleComposition('mysql', query, {
  table: mysqlTable,
  integer: int,
  connect: () => drizzle(pool),
});
describeTypeOrmComposition('mysql', query, () => ({ type: 'mariadb', url: server.url }));
describePrismaComposition('mysql', query, () => new PrismaMariaDb(server.url));

itReadsPathsIntoJson('mysql', query);
