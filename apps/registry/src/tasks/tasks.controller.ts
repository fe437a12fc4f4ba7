import { Access, Enforce, Filter, Resource, Target } from '@bylaw/nestjs';
import { ConflictException, Controller, Delete, Get, HttpCode, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { ownProject } from '../auth/authenticate.js';
import { Lister } from '../lists/lister.js';
import type { Paging } from '../lists/listing.js';
import { Importer } from './importer.js';
import { newTask, readTaskBody, type Task, tasks } from './task.js';
import { taskListing } from './task.listing.js';
import { TaskLoader } from './task.loader.js';
import { TaskStore } from './task.store.js';

@Controller('v2/tasks')
@Resource(tasks, { load: TaskLoader })
export class TasksController {
  constructor(
    private readonly store: TaskStore,
    private readonly importer: Importer,
    private readonly lister: Lister,
  ) {}

  @Get()
  @Enforce('get_tasks', { target: ownProject, list: { at: 'tasks', each: 'get_task' } })
  async list(
    @Req() request: Request,
    @Access() access: Access,
    @Filter() filter: Filter,
  ): Promise<Paging & { tasks: Task[] }> {
    const { items, ...paging } = await this.lister.list(request, taskListing(access, filter));
    return { tasks: items, ...paging };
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
