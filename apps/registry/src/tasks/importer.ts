import type { Access } from '@bylaw/core';
import {
  type BeforeApplicationShutdown,
  HttpException,
  Injectable,
  Logger,
  type OnModuleInit,
} from '@nestjs/common';
import { Copier, STOPPED } from '../data/copier.js';
import { admitData, COPY_ACTIONS, Transfers } from '../data/transfers.js';
import { problemOf } from '../http/problem.filter.js';
import { createdSubject, targetOf, v2 } from '../subjects/versions.js';
import type { Task } from './task.js';
import { TaskStore } from './task.store.js';

/** Each import holds its data in memory until it is stored. */
const MAX_RUNNING = 16;

@Injectable()
export class Importer implements OnModuleInit, BeforeApplicationShutdown {
  private readonly logger = new Logger('Importer');
  private readonly running = new Set<Promise<void>>();

  constructor(
    private readonly tasks: TaskStore,
    private readonly copier: Copier,
    private readonly transfers: Transfers,
  ) {}

  /** A task cannot be resumed after a crash: its caller's credentials are never stored. */
  onModuleInit(): Promise<void> {
    return this.tasks.failUnfinished(STOPPED);
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.running);
  }

  /** Creates the subject now and fetches its data later, under the same checks as by hand. */
  async start(task: Task, body: object, access: Access): Promise<void> {
    const stored = { ...v2.fillIn(task.owner, body), id: task.subject_id };
    await access.enforceAsync('add_subject', v2.resource.target({ ...body, ...stored }));
    const { value } = await access.writeAsync(v2.resource, { mode: 'create', stored, body });
    const subject = createdSubject(v2, value);
    await admitData(access, COPY_ACTIONS, targetOf(subject));
    this.copier.check(task.import_from);
    if (this.running.size >= MAX_RUNNING) {
      throw new HttpException(`${MAX_RUNNING} imports are running. Try again later.`, 429);
    }

    await this.tasks.create(task, subject);
    const run: Promise<void> = this.run(task, access)
      .catch((error: unknown) => this.logger.error(error))
      .finally(() => this.running.delete(run));
    this.running.add(run);
  }

  private async run(task: Task, access: Access): Promise<void> {
    let failure: string | null = null;
    try {
      const data = await this.copier.copy(task.import_from);
      const upload = { id: task.subject_id, project: task.owner, data };
      await this.transfers.attach(upload, access, COPY_ACTIONS);
    } catch (error) {
      const problem = problemOf(error);
      if (!problem) this.logger.error(error);
      failure = problem?.detail ?? 'The import failed. The log has the cause.';
    }
    await this.tasks.finish(task.id, failure);
  }
}
