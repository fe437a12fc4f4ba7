import type { Loader } from '@bylaw/nestjs';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { callerOf } from '../auth/authenticate.js';
import { pathParameter } from '../http/path-parameter.js';
import { SubjectStore } from './subject.store.js';
import { type SubjectView, v1, v2, type Version } from './versions.js';

@Injectable()
export class V2SubjectLoader implements Loader<Request> {
  protected readonly version: Version = v2;

  constructor(private readonly subjects: SubjectStore) {}

  async load(request: Request): Promise<SubjectView | undefined> {
    const id = pathParameter(request, 'id');
    const subject = await this.subjects.find(id, callerOf(request).project_id);
    return subject && this.version.view(subject);
  }
}

@Injectable()
export class V1SubjectLoader extends V2SubjectLoader {
  protected override readonly version: Version = v1;
}
