import { Access, Change, Enforce, Filter, Resource, Target } from '@bylaw/nestjs';
import { Controller, Delete, Get, Head, HttpCode, Post, Put, Req, Res } from '@nestjs/common';
import type { StreamableFile } from '@nestjs/common';
import type { Request, Response } from 'express';
import { callerOf, ownProject } from '../auth/authenticate.js';
import { DataCache } from '../data/data-cache.js';
import { Transfers } from '../data/transfers.js';
import { Lister } from '../lists/lister.js';
import { type SubjectList, subjectListing } from './subject.listing.js';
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
    private readonly lister: Lister,
    private readonly transfers: Transfers,
    private readonly cache: DataCache,
  ) {}

  // No `each`: a brief has too few properties to be decided on once more.
  @Get()
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects' } })
  async list(@Req() request: Request, @Access() access: Access): Promise<SubjectList<Brief>> {
    const filter = access.filter('get_subject', v1.resource);
    const { subjects, ...paging } = await this.detail(request, access, filter);
    const briefs = subjects.map(({ id, name, size, checksum }) => ({ id, name, size, checksum }));
    return { subjects: briefs, ...paging };
  }

  @Get('detail')
  @Enforce('get_subjects', { target: ownProject, list: { at: 'subjects', each: 'get_subject' } })
  async detail(
    @Req() request: Request,
    @Access() access: Access,
    @Filter() filter: Filter,
  ): Promise<SubjectList> {
    const listing = subjectListing(v1, callerOf(request).project_id, access, filter);
    const { items, ...paging } = await this.lister.list(request, listing);
    return { subjects: items, ...paging };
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
