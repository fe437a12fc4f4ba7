import { ConflictException } from '@nestjs/common';
import type { Database } from '../database/database.js';
import type { SubjectRevision } from './subject.js';

/**
 * Runs `write` in a transaction, if the subject is still as the policy saw it. Every write to a
 * stored subject goes through here, so none acts on a stale decision or undoes another.
 */
export function writeAt<Result>(
  database: Database,
  { id, revision }: SubjectRevision,
  write: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return database.transaction().execute(async (transaction) => {
    const { numUpdatedRows } = await transaction
      .updateTable('subjects')
      .set({ revision: revision + 1, updated_at: new Date().toISOString() })
      .where('id', '=', id)
      .where('revision', '=', revision)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows === 0n) {
      throw new ConflictException(
        'The subject changed during this request, so nothing was written. Send it again.',
      );
    }
    return write(transaction);
  });
}
