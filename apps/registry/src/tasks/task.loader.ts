import type { Loader } from '@bylaw/nestjs';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { pathParameter } from '../http/path-parameter.js';
import type { Task } from './task.js';
import { TaskStore } from './task.store.js';

@Injectable()
export class TaskLoader implements Loader<Request> {
  constructor(private readonly tasks: TaskStore) {}

  load(request: Request): Promise<Task | undefined> {
    return this.tasks.find(pathParameter(request, 'id'));
  }
}
