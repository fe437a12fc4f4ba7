import { Access, Change, Enforce, Resource, Target } from '@bylaw/nestjs';
import { Controller, Delete, Get, Head, HttpCode, Post, Put, Req, Res } from '@nestjs/common';
import type { StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { callerOf, ownProject } from '../auth/authenticate.js';
import { DataCache } from '../data/data-cache.js';
import { Transfers } from '../data/transfers.js';
import { type SubjectList, SubjectLister } from './subject.lister.js';
import { V1SubjectLoader } from './subject.loaders.js';
import { SubjectStore } from './subject.store.js';
import { v1Body, v1Headers, v1Mode } from './v1-headers.js';
import { createdSubject, type SubjectView, targetOf, v1 } from './versions.js';

type Brief = Pick<SubjectView, 'id' | 'name' | 'size' | 'checksum'>;

@Controller('v1/subjects')
@Resource(v1.resource, { load: V1SubjectLoader })
export class V1SubjectsController {
  constructor(
    private readonly subjects: SubjectStore,
    private readonly lister: SubjectLister,
    private readonly transfers: Transfers,
    private readonly cache: DataCache,
  ) {}

  @Get()
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects' } })
  async list(
    @Req() request: Request,
    @Access() access: Access,
  ): Promise<{ subjects: Brief[]; next: string | undefined }> {
    const { subjects, next } = await this.lister.list(v1, request, access);
    const briefs = subjects.map(({ id, name, size, checksum }) => ({ id, name, size, checksum }));
    return { subjects: briefs, next };
  }

  @Get('detail')
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects' } })
  detail(@Req() request: Request, @Access() access: Access): Promise<SubjectList> {
    return this.lister.list(v1, request, access);
  }

  @Post()
  @Enforce('add_subject', {
    at: 'subject',
    body: v1Body,
    target: (request: Request) => v1.fillIn(callerOf(request).project_id, v1Body(request)),
  })
  async create(
    @Change() change: Change,
    @Access() access: Access,
    @Req() request: Request,
  ): Promise<{ subject: SubjectView }> {
    const subject = createdSubject(v1, change.value);
    const data = await this.transfers.receiveV1(request, access, targetOf(subject));
    return { subject: v1.view(await this.subjects.create(subject, data)) };
  }

  // Before the GET, which Express would otherwise use for a HEAD as well.
  @Head(':id')
  @Enforce('get_subject', { filter: false })
  async describe(
    @Target() subject: SubjectView,
    @Access() access: Access,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    // Bylaw filters bodies. What goes into headers has to be filtered here.
    response.set(v1Headers(await access.readAsync(v1.resource, subject)));
  }

  @Get(':id')
  @Enforce(['get_subject', 'download_subject'], { filter: false })
  async download(
    @Target() subject: SubjectView,
    @Access() access: Access,
    @Res({ passthrough: true }) response: Response,
  ): Promise<StreamableFile | undefined> {
    await this.describe(subject, access, response);
    return this.transfers.download(subject.id, response);
  }

  @Put(':id')
  @Enforce('modify_subject', { at: 'subject', mode: v1Mode, body: v1Body })
  async update(
    @Target() subject: SubjectView,
    @Change() change: Change,
    @Access() access: Access,
    @Req() request: Request,
  ): Promise<{ subject: SubjectView }> {
    const edit = v1.edit(change.value);
    const data = await this.transfers.receiveV1(request, access, v1.resource.target(subject));
    const project = callerOf(request).project_id;
    return { subject: v1.view(await this.subjects.update(subject, project, { edit, data })) };
  }

  @Delete(':id')
  @Enforce('delete_subject', { filter: false })
  @HttpCode(204)
  async remove(@Target() subject: SubjectView): Promise<void> {
    await this.subjects.remove(subject);
    this.cache.evict(subject.id);
  }
}
