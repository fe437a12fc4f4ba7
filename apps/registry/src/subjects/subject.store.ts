import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import { Database, type Tables } from '../database/database.js';
import { writeAt } from './revision.js';
import type { Subject, SubjectEdit, SubjectRevision } from './subject.js';

export type SubjectRow = Selectable<Tables['subjects']> & Pick<Subject, 'membership'>;

/** `project` is always the caller's: it decides the `membership` of what is returned. */
@Injectable()
export class SubjectStore {
  constructor(private readonly database: Database) {}

  async find(id: string, project: string): Promise<Subject | undefined> {
    const row = await select(this.database, project).where('id', '=', id).executeTakeFirst();
    return row && toSubject(row);
  }

  create(subject: Subject, data?: Buffer): Promise<Subject> {
    return this.database
      .transaction()
      .execute((transaction) => insertSubject(transaction, subject, data));
  }

  update(
    at: SubjectRevision,
    project: string,
    { edit, data }: { edit?: SubjectEdit; data?: Buffer | undefined },
  ): Promise<Subject> {
    return writeAt(this.database, at, async (transaction) => {
      if (edit) {
        const update = transaction.updateTable('subjects').set(toColumns(edit));
        await update.where('id', '=', at.id).execute();
      }
      if (data) await insertData(transaction, at.id, data);
      return reread(transaction, at.id, project);
    });
  }

  async remove(at: SubjectRevision): Promise<void> {
    await writeAt(this.database, at, (transaction) =>
      transaction.deleteFrom('subjects').where('id', '=', at.id).execute(),
    );
  }

  async readData(id: string): Promise<Buffer | undefined> {
    const row = await this.database
      .selectFrom('subject_data')
      .select('bytes')
      .where('subject_id', '=', id)
      .executeTakeFirst();
    // libsql takes a Buffer and gives back an ArrayBuffer.
    return row && Buffer.from(row.bytes as ArrayBuffer);
  }
}

export async function insertSubject(
  transaction: Database,
  { membership, ...subject }: Subject,
  data?: Buffer,
): Promise<Subject> {
  const row = { ...subject, ...toColumns(subject) };
  await transaction.insertInto('subjects').values(row).execute();
  if (data) await insertData(transaction, subject.id, data);
  return reread(transaction, subject.id, subject.owner);
}

async function insertData(transaction: Database, id: string, bytes: Buffer): Promise<void> {
  const checksum = createHash('sha256').update(bytes).digest('hex');
  await transaction.insertInto('subject_data').values({ subject_id: id, bytes }).execute();
  await transaction
    .updateTable('subjects')
    .set({ status: 'active', size: bytes.length, checksum })
    .where('id', '=', id)
    .execute();
}

async function reread(transaction: Database, id: string, project: string): Promise<Subject> {
  const query = select(transaction, project).where('id', '=', id);
  return toSubject(await query.executeTakeFirstOrThrow());
}

function select(
  database: Database,
  project: string,
): SelectQueryBuilder<Tables, 'subjects', SubjectRow> {
  return database
    .selectFrom('subjects')
    .selectAll()
    .select((query) =>
      query
        .selectFrom('members')
        .select('members.status')
        .whereRef('subject_id', '=', 'subjects.id')
        .where('member_id', '=', project)
        .as('membership'),
    );
}

function toColumns(edit: SubjectEdit): Pick<SubjectRow, keyof SubjectEdit> {
  return {
    name: edit.name,
    visibility: edit.visibility,
    protected: edit.protected ? 1 : 0,
    properties: JSON.stringify(edit.properties),
  };
}

export function toSubject({ position, ...row }: SubjectRow): Subject {
  const properties = JSON.parse(row.properties) as Subject['properties'];
  return { ...row, protected: row.protected === 1, properties };
}
