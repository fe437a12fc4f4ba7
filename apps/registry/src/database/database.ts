import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Generated, Kysely, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import type { Member } from '../members/member.js';
import type { Subject } from '../subjects/subject.js';
import type { Task } from '../tasks/task.js';
import { migrate } from './migrations.js';

export interface Tables {
  subjects: Omit<Subject, 'protected' | 'properties' | 'membership'> & {
    position: Generated<number>;
    protected: 0 | 1;
    /** A JSON object. */
    properties: string;
  };
  subject_data: { subject_id: string; bytes: Uint8Array | ArrayBuffer };
  members: Member;
  tasks: Task & { position: Generated<number> };
}

export class Database extends Kysely<Tables> {}

export function openDatabase(dataDir: string): { database: Database; isNew: boolean } {
  const file = join(dataDir, 'registry.db');
  let sqlite: Sqlite.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    sqlite = new Sqlite(file);
    sqlite.exec('PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON');
    const isNew = migrate(sqlite) === 0;
    return { database: new Database({ dialect: new SqliteDialect({ database: sqlite }) }), isNew };
  } catch (cause) {
    sqlite?.close();
    throw new Error(`Cannot open ${file}. ${(cause as Error).message}`, { cause });
  }
}
