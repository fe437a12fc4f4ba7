import { Access, Enforce, Resource, Target } from '@bylaw/nestjs';
import { ConflictException, Controller, Delete, Get, HttpCode, Post, Req } from '@nestjs/common';
import { pageQuery, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { ownProject } from '../auth/authenticate.js';
import { readPage } from '../http/paging.js';
import { Importer } from './importer.js';
import { newTask, readTaskBody, type Task, tasks } from './task.js';
import { TaskLoader } from './task.loader.js';
import { TaskStore } from './task.store.js';

@Controller('v2/tasks')
@Resource(tasks, { load: TaskLoader })
export class TasksController {
  constructor(
    private readonly store: TaskStore,
    private readonly importer: Importer,
  ) {}

  @Get()
  @Enforce('get_tasks', { target: ownProject, list: { at: 'tasks' } })
  async list(
    @Req() request: Request,
    @Access() access: Access,
  ): Promise<{ tasks: Task[]; next: string | undefined }> {
    const { items, next } = await readPage(request, validate(pageQuery, request.query, 'query'), {
      read: (before, count) => this.store.list(before, count),
      positionOf: async (id) => (await this.store.find(id))?.position,
      allows: (task) => access.canAsync('get_task', tasks.target(task)),
    });
    return { tasks: items, next };
  }

  @Post()
  @Enforce('add_task', { target: newTask, mode: false })
  async create(
    @Target() task: Task,
    @Access() access: Access,
    @Req() request: Request,
  ): Promise<Task> {
    await this.importer.start(task, readTaskBody(request).input.subject_properties, access);
    return task;
  }

  @Get(':id')
  @Enforce('get_task')
  show(@Target() task: Task): Task {
    return task;
  }

  @Delete(':id')
  @Enforce('delete_task')
  @HttpCode(204)
  async remove(@Target() task: Task): Promise<void> {
    if (task.status === 'processing') throw new ConflictException('The task is still running.');
    await this.store.remove(task.id);
  }
}
