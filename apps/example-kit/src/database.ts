import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { type Format, migrate } from './migrate.js';

/** Opens or creates a database at the latest format version, with foreign keys enforced. */
export function openSqlite(
  file: string,
  format: Format,
): { dialect: SqliteDialect; isNew: boolean } {
  let sqlite: Sqlite.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(file);
    sqlite.exec('PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON');
    const isNew = migrate(sqlite, format) === 0;
    return { dialect: new SqliteDialect({ database: sqlite }), isNew };
  } catch (cause) {
    sqlite?.close();
    throw new Error(`Cannot open ${file}. ${(cause as Error).message}`, { cause });
  }
}
