import { Access, Change, Enforce, Filter, Resource, Target } from '@bylaw/nestjs';
import { Controller, Delete, Get, HttpCode, Patch, Post, Put, Req, Res } from '@nestjs/common';
import type { StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { callerOf, ownProject } from '../auth/authenticate.js';
import { DataCache } from '../data/data-cache.js';
import { expectNoData, Transfers } from '../data/transfers.js';
import type { Action } from '../defaults.js';
import { Lister } from '../lists/lister.js';
import { actionsOn } from './subject-actions.js';
import { type SubjectList, subjectListing } from './subject.listing.js';
import { V2SubjectLoader } from './subject.loaders.js';
import { SubjectStore } from './subject.store.js';
import { createdSubject, type SubjectView, v2 } from './versions.js';

@Controller('v2/subjects')
@Resource(v2.resource, { load: V2SubjectLoader })
export class V2SubjectsController {
  constructor(
    private readonly subjects: SubjectStore,
    private readonly lister: Lister,
    private readonly transfers: Transfers,
    private readonly cache: DataCache,
  ) {}

  @Get()
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects', each: 'get_subject' } })
  async list(
    @Req() request: Request,
    @Access() access: Access,
    @Filter() filter: Filter,
  ): Promise<SubjectList> {
    const listing = subjectListing(v2, callerOf(request).project_id, access, filter);
    const { items, ...paging } = await this.lister.list(request, listing);
    return { subjects: items, ...paging };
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

  @Get(':id/actions')
  @Enforce('get_subject', { filter: false })
  async actions(
    @Target() subject: SubjectView,
    @Access() access: Access,
  ): Promise<{ actions: Action[] }> {
    return { actions: await actionsOn(subject, access) };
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
