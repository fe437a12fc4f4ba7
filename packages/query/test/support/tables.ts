import { LABELS } from './cases.js';

const labels = LABELS.map((label) => `'${label}'`).join();
const REST = 'size int, big bigint, score double precision, ratio double precision, flag boolean';

/** `loose` compares text in every loose way that the engine has. `exact` is for Prisma. */
const SCHEMAS = {
  sqlite: [
    `CREATE TABLE loose (id int PRIMARY KEY, owner text COLLATE NOCASE, name text COLLATE RTRIM,
      state text, ref uuid, ${REST}, meta text)`,
    `CREATE TABLE exact (id int PRIMARY KEY, owner text, name text, state text, ref text, ${REST},
      meta jsonb)`,
  ],
  postgres: [
    'CREATE EXTENSION citext',
    `CREATE TYPE "State" AS ENUM (${labels})`,
    `CREATE TABLE loose (id int PRIMARY KEY, owner citext, name varchar(4), state "State", ref uuid,
      ${REST.replace('int', 'smallint')}, meta json)`,
    `CREATE TABLE exact (id int PRIMARY KEY, owner text, name text, state text, ref uuid, ${REST},
      meta jsonb)`,
  ],
  mysql: [
    `CREATE TABLE loose (id int PRIMARY KEY, owner varchar(20) COLLATE utf8mb4_unicode_ci,
      name varchar(20) CHARACTER SET latin1, state enum(${labels}) CHARACTER SET utf8mb3, ref uuid,
      ${REST}, meta json)`,
    `CREATE TABLE exact (id int PRIMARY KEY, owner varchar(20), name varchar(20), state varchar(20),
      ref char(36), ${REST}, meta json) COLLATE utf8mb4_nopad_bin`,
  ],
};

/** `run` executes a statement with parameters. */
export async function createTables(dialect, rows, run) {
  for (const statement of SCHEMAS[dialect]) await run(statement, []);
  const names = Object.keys(rows[0]);
  const marks = names.map((_, index) => (dialect === 'postgres' ? `$${index + 1}` : '?'));
  const bind = (value) => {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'boolean' && dialect !== 'postgres') return Number(value);
    return typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
  };
  for (const table of ['loose', 'exact']) {
    const insert = `INSERT INTO ${table} (${names}) VALUES (${marks})`;
    for (const row of rows) await run(insert, Object.values(row).map(bind));
    for (const name of ['owner', 'name', 'state', 'ref', 'size', 'big', 'score'])
      await run(`CREATE INDEX ${table}_${name} ON ${table} (${name})`, []);
  }
}
