import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { toSql } from '../src/index.js';
import { rowsOf } from './support/cases.js';
import { checkDrizzle, checkSql } from './support/clients.js';
import { caseOf } from './support/composition/nodes.js';
import { among } from './support/filters.js';
import { createTables } from './support/tables.js';
import { itReadsPathsIntoJson } from './support/unreadable.js';

const db = new PGlite({ extensions: { citext } });
const rows = rowsOf((text) => !text.includes('\0'), [Infinity, -Infinity, NaN]);
const query = async (sql, params) => (await db.query(sql, params)).rows;

beforeAll(() => createTables('postgres', rows, query));
afterAll(() => db.close());

describe('selects the rows that `can` allows', () => {
  it('toSql', () => checkSql('postgres', rows, query));
  it('Drizzle', () =>
    checkDrizzle('postgres', rows, drizzle(db), pgTable('loose', { id: integer('id') })));
});

const json = { type: 'json', column: 'v' };
it.each([
  [`CAST('a' AS char(3))`, 'text', 'a  ', 'a'],
  [`CAST('a' AS "State")`, 'enum', 'a', 'no label'],
  [`CAST('{"v": 1e999}' AS jsonb)`, json, Infinity, 7],
  [`CAST('{"v": 1e-999}' AS jsonb)`, json, 0, 7],
  [`CAST('{"v": 7.00000000000000000001}' AS jsonb)`, json, 7, '7'],
])('compares %s as a driver reads it', async (stored, v, equal, unequal) => {
  const select = (value) => {
    const { sql, params } = toSql(among('v', value), { dialect: 'postgres', columns: { v } });
    return query(`SELECT 1 FROM (SELECT ${stored} AS v) AS t WHERE ${sql}`, params);
  };
  expect(await select(equal)).toHaveLength(1);
  expect(await select(unequal)).toHaveLength(0);
});

itReadsPathsIntoJson('postgres', query);

it.each(['not 7:%(size)s', 'not 7:%(size)d', 'not None:%(size)s', '7:%(size)d'])(
  'agrees with %s on NaN',
  async (rule) => {
    const table = `(VALUES (CAST('NaN' AS float8)), (7), (8), (NULL)) AS t (size)`;
    const { filter, can } = caseOf(rule);
    const { sql, params } = toSql(filter, { dialect: 'postgres', columns: { size: 'number' } });
    const all = await query(`SELECT * FROM ${table}`);
    expect(await query(`SELECT * FROM ${table} WHERE ${sql}`, params)).toEqual(all.filter(can));
  },
);
