import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { Subject } from '../subjects/subject.js';
import { insertSubject } from '../subjects/subject.store.js';
import type { Task } from './task.js';

@Injectable()
export class TaskStore {
  constructor(private readonly database: Database) {}

  async find(id: string): Promise<Task | undefined> {
    const query = this.database.selectFrom('tasks').selectAll().where('id', '=', id);
    const row = await query.executeTakeFirst();
    if (!row) return undefined;
    const { position, ...task } = row;
    return task;
  }

  async create(task: Task, subject: Subject): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      await insertSubject(transaction, subject);
      await transaction.insertInto('tasks').values(task).execute();
    });
  }

  /** Ends a task: in success, or with the reason that it failed. */
  async finish(id: string, message: string | null): Promise<void> {
    const status = message === null ? 'success' : 'failure';
    await this.database
      .updateTable('tasks')
      .set({ status, message, updated_at: new Date().toISOString() })
      .where('id', '=', id)
      .execute();
  }

  async failUnfinished(message: string): Promise<void> {
    await this.database
      .updateTable('tasks')
      .set({ status: 'failure', message, updated_at: new Date().toISOString() })
      .where('status', '=', 'processing')
      .execute();
  }

  async remove(id: string): Promise<void> {
    await this.database.deleteFrom('tasks').where('id', '=', id).execute();
  }
}
