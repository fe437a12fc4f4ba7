import { join } from 'node:path';
import { openSqlite } from 'bylaw-example-kit';
import { type Generated, Kysely } from 'kysely';
import type { Member } from '../members/member.js';
import type { Subject } from '../subjects/subject.js';
import type { Task } from '../tasks/task.js';
import { FORMAT } from './migrations.js';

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
  const { dialect, isNew } = openSqlite(join(dataDir, 'registry.db'), FORMAT);
  return { database: new Database({ dialect }), isNew };
}
