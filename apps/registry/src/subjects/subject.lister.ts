import type { Access } from '@bylaw/core';
import { Injectable } from '@nestjs/common';
import { identifier, line, pageQuery, validate } from 'bylaw-example-kit';
import type { Request } from 'express';
import { z } from 'zod';
import { callerOf } from '../auth/authenticate.js';
import { readPage } from '../http/paging.js';
import { SubjectStore } from './subject.store.js';
import { type SubjectView, targetOf, type Version } from './versions.js';

export interface SubjectList {
  readonly subjects: SubjectView[];
  readonly next: string | undefined;
}

// Core properties only: a filter on a meta property would let a caller guess a hidden value.
const listQuery = pageQuery.extend({
  name: line.optional(),
  owner: identifier.optional(),
  status: z.enum(['queued', 'active']).optional(),
  visibility: z.enum(['private', 'public']).optional(),
});

@Injectable()
export class SubjectLister {
  constructor(private readonly subjects: SubjectStore) {}

  async list(version: Version, request: Request, access: Access): Promise<SubjectList> {
    const { limit, marker, ...filter } = validate(listQuery, request.query, 'query');
    const project = callerOf(request).project_id;
    const { items, next } = await readPage(
      request,
      { limit, marker },
      {
        read: (before, count) => this.subjects.list(project, filter, before, count),
        positionOf: (id) => this.subjects.positionOf(id),
        allows: (subject) => access.canAsync('get_subject', targetOf(subject)),
      },
    );
    return { subjects: items.map((subject) => version.view(subject)), next };
  }
}
