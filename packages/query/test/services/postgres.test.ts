import { startPostgres } from '@bylaw/test-servers';
import { PrismaPg } from '@prisma/adapter-pg';
import { drizzle } from 'drizzle-orm/node-postgres';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { PostgresDialect } from 'kysely';
import pg from 'pg';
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

const rows = rowsOf((text) => !text.includes('\0'), [Infinity, -Infinity, NaN]);
let server, pool;
const query = async (sql, params?) => (await pool.query(sql, params)).rows;

function select(start, filter) {
  const { sql, params } = toSql(filter, { dialect: 'postgres', columns });
  return query(`${start} WHERE ${sql}`, params);
}

beforeAll(async () => {
  server = await startPostgres();
  // A connection that is still closing hears of the server's end.
  pool = new pg.Pool({ connectionString: server.url }).on('error', () => {});
  await createTables('postgres', rows, query);
  await query(`
    CREATE TABLE large (LIKE loose INCLUDING INDEXES);
    INSERT INTO large (id, owner, name, state, ref, size, big, score)
      SELECT n, n % 1000, n % 1000, 'a', gen_random_uuid(), n, n, n FROM generate_series(1, 20000) n;
    ANALYZE large`);
});
afterAll(async () => {
  await pool?.end();
  await server?.stop();
});

describe('selects the rows that `can` allows', () => {
  it('toSql', () => checkSql('postgres', rows, query));
  it('Kysely', () => checkKysely('postgres', rows, new PostgresDialect({ pool })));
  it('Drizzle', () =>
    checkDrizzle('postgres', rows, drizzle(pool), pgTable('loose', { id: integer('id') })));
  it('TypeORM', () => checkTypeOrm('postgres', rows, { type: 'postgres', url: server.url }));
  it('Prisma', () => checkPrisma('postgres', rows, new PrismaPg({ connectionString: server.url })));
});

it.each([
  ['owner', 7],
  ['name', [7, 8]],
  ['state', 'public'],
  ['ref', UUID],
  ['size', 7],
  ['big', 2n ** 60n],
  ['score', 7],
])('uses the index on %s', async (property, groups) => {
  const plan = await select(
    'EXPLAIN SELECT * FROM large',
    filterOf(`groups:%(${property})s`, { groups }),
  );
  expect(JSON.stringify(plan)).toMatch(new RegExp(`Index Scan (using|on) large_${property}_idx`));
});

it("leaves the planner's estimate as it is for a plain comparison", async () => {
  const [row] = await select('EXPLAIN (FORMAT JSON) SELECT * FROM large', among('name', '7'));
  expect(row['QUERY PLAN'][0].Plan['Plan Rows']).toBe(20);
});

it('is exact under a collation that ignores case', async () => {
  await query(`
    CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    CREATE TABLE blurred (owner text COLLATE blind);
    INSERT INTO blurred VALUES ('a'), ('A'), ('á')`);
  const owners = async (filter) =>
    (await select('SELECT * FROM blurred', filter)).map((row) => row.owner);
  expect(await owners(among('owner', 'a'))).toEqual(['a']);
  expect(await owners(filterOf('role:%(owner)s', { roles: ['a'] }))).toEqual(['a', 'A']);
});

describeSqlComposition('postgres', query, query);
describeKyselyComposition('postgres', query, () => new PostgresDialect({ pool }));
describeDrizzleComposition('postgres', query, {
  table: pgTable,
  integer,
  connect: (schema) => drizzle(pool, { schema }),
});
describeTypeOrmComposition('postgres', query, () => ({ type: 'postgres', url: server.url }));
describePrismaComposition('postgres', query, () => new PrismaPg({ connectionString: server.url }));
