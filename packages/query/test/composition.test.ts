import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
import { SqliteDialect } from 'kysely';
import Database from 'libsql';
import { afterAll } from 'vitest';
import { describeDrizzleComposition } from './support/composition/drizzle.js';
import { describeKyselyComposition } from './support/composition/kysely.js';
import { describePrismaComposition } from './support/composition/prisma.js';
import { describeSqlComposition } from './support/composition/sql.js';
import { describeTypeOrmComposition } from './support/composition/typeorm.js';

const directory = mkdtempSync(join(tmpdir(), 'bylaw-query-'));
const file = join(directory, 'test.db');
const db = new Database(file);
const run = (sql) => db.exec(sql);

run('PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF');
afterAll(() => {
  db.close();
  rmSync(directory, { recursive: true });
});

async function proxy(sql, params, method) {
  const statement = db.prepare(sql);
  if (method !== 'run') return { rows: statement.raw().all(params) };
  statement.run(params);
  return { rows: [] };
}

describeSqlComposition('sqlite', run, (sql, params) => db.prepare(sql).all(params));
describeKyselyComposition('sqlite', run, () => new SqliteDialect({ database: db }));
describeDrizzleComposition('sqlite', run, {
  table: sqliteTable,
  integer,
  connect: (schema) => drizzle(proxy, { schema }),
});
describeTypeOrmComposition('sqlite', run, () => ({
  type: 'better-sqlite3',
  driver: Database,
  database: file,
}));
describePrismaComposition('sqlite', run, () => new PrismaLibSql({ url: `file:${file}` }));
