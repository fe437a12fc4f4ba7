import { ConflictException, Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { writeAt } from '../subjects/revision.js';
import type { SubjectRevision } from '../subjects/subject.js';
import type { Member } from './member.js';

export const MAX_MEMBERS = 128;

@Injectable()
export class MemberStore {
  constructor(private readonly database: Database) {}

  list(subjectId: string): Promise<Member[]> {
    return listMembers(this.database, subjectId);
  }

  /** Adds and removes members in one step, and returns those that there are then. */
  change(
    at: SubjectRevision,
    { add = [], remove = [] }: { add?: readonly string[]; remove?: readonly string[] },
  ): Promise<Member[]> {
    return writeAt(this.database, at, async (transaction) => {
      await transaction
        .deleteFrom('members')
        .where('subject_id', '=', at.id)
        .where('member_id', 'in', remove)
        .execute();

      const now = new Date().toISOString();
      for (const member_id of add) {
        const row = { subject_id: at.id, member_id, created_at: now, updated_at: now };
        await transaction
          .insertInto('members')
          .values({ ...row, status: 'pending' })
          .execute();
      }

      const members = await listMembers(transaction, at.id);
      if (members.length > MAX_MEMBERS) {
        throw new ConflictException(`A subject can have at most ${MAX_MEMBERS} members.`);
      }
      return members;
    });
  }

  setStatus(at: SubjectRevision, memberId: string, status: Member['status']): Promise<Member> {
    return writeAt(this.database, at, (transaction) =>
      transaction
        .updateTable('members')
        .set({ status, updated_at: new Date().toISOString() })
        .where('subject_id', '=', at.id)
        .where('member_id', '=', memberId)
        .returningAll()
        .executeTakeFirstOrThrow(),
    );
  }
}

function listMembers(database: Database, subjectId: string): Promise<Member[]> {
  const query = database.selectFrom('members').selectAll().where('subject_id', '=', subjectId);
  return query.orderBy('member_id').execute();
}
