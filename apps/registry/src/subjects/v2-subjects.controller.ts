import { Access, Change, Enforce, Resource, Target } from '@bylaw/nestjs';
import { Controller, Delete, Get, HttpCode, Patch, Post, Put, Req, Res } from '@nestjs/common';
import type { StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { callerOf, ownProject } from '../auth/authenticate.js';
import { DataCache } from '../data/data-cache.js';
import { expectNoData, Transfers } from '../data/transfers.js';
import { type SubjectList, SubjectLister } from './subject.lister.js';
import { V2SubjectLoader } from './subject.loaders.js';
import { SubjectStore } from './subject.store.js';
import { createdSubject, type SubjectView, v2 } from './versions.js';

@Controller('v2/subjects')
@Resource(v2.resource, { load: V2SubjectLoader })
export class V2SubjectsController {
  constructor(
    private readonly subjects: SubjectStore,
    private readonly lister: SubjectLister,
    private readonly transfers: Transfers,
    private readonly cache: DataCache,
  ) {}

  @Get()
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects' } })
  list(@Req() request: Request, @Access() access: Access): Promise<SubjectList> {
    return this.lister.list(v2, request, access);
  }

  @Post()
  @Enforce('add_subject', {
    target: (request: Request) => v2.fillIn(callerOf(request).project_id, request.body),
  })
  async create(@Change() change: Change): Promise<SubjectView> {
    return v2.view(await this.subjects.create(createdSubject(v2, change.value)));
  }

  @Get(':id')
  @Enforce('get_subject')
  show(@Target() subject: SubjectView): SubjectView {
    return subject;
  }

  @Put(':id')
  @Enforce('modify_subject')
  replace(
    @Target() subject: SubjectView,
    @Change() change: Change,
    @Req() request: Request,
  ): Promise<SubjectView> {
    return this.update(subject, change, request);
  }

  @Patch(':id')
  @Enforce('modify_subject')
  async update(
    @Target() subject: SubjectView,
    @Change() change: Change,
    @Req() request: Request,
  ): Promise<SubjectView> {
    const edit = v2.edit(change.value);
    return v2.view(await this.subjects.update(subject, callerOf(request).project_id, { edit }));
  }

  @Delete(':id')
  @Enforce('delete_subject')
  @HttpCode(204)
  async remove(@Target() subject: SubjectView): Promise<void> {
    await this.subjects.remove(subject);
    this.cache.evict(subject.id);
  }

  @Get(':id/file')
  @Enforce('download_subject', { filter: false })
  download(
    @Target() subject: SubjectView,
    @Res({ passthrough: true }) response: Response,
  ): Promise<StreamableFile | undefined> {
    return this.transfers.download(subject.id, response);
  }

  @Put(':id/file')
  @Enforce('upload_subject', { mode: false })
  @HttpCode(204)
  async upload(
    @Target() subject: SubjectView,
    @Access() access: Access,
    @Req() request: Request,
  ): Promise<void> {
    expectNoData(subject);
    const data = await this.transfers.upload(request);
    const project = callerOf(request).project_id;
    await this.transfers.attach({ id: subject.id, project, data }, access, ['upload_subject']);
  }
}
