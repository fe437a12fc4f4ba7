import type { Access } from '@bylaw/core';
import {
  BadRequestException,
  ConflictException,
  HttpException,
  Inject,
  Injectable,
  NotFoundException,
  StreamableFile,
  UnsupportedMediaTypeException,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Action } from '../defaults.js';
import { SETTINGS, type Settings } from '../settings.js';
import type { Subject } from '../subjects/subject.js';
import { SubjectStore } from '../subjects/subject.store.js';
import { targetOf } from '../subjects/versions.js';
import { Copier } from './copier.js';
import { DataCache } from './data-cache.js';
import { readBytes } from './read-bytes.js';

const BINARY = 'application/octet-stream';

/** A copy is an upload too, or denying `upload_subject` would not keep data out. */
export const COPY_ACTIONS: readonly Action[] = ['copy_from', 'upload_subject'];

/** Moves the binary data of subjects in and out. */
@Injectable()
export class Transfers {
  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly subjects: SubjectStore,
    private readonly cache: DataCache,
    private readonly copier: Copier,
  ) {}

  async download(id: string, response: Response): Promise<StreamableFile | undefined> {
    const data = await this.cache.read(id);
    if (!data) response.status(204);
    return data && new StreamableFile(data, { type: BINARY });
  }

  async upload(request: Request): Promise<Buffer> {
    if (request.get('content-type')?.split(';')[0]?.trim().toLowerCase() !== BINARY) {
      throw new UnsupportedMediaTypeException(`Send data with "Content-Type: ${BINARY}".`);
    }
    if ((request.get('content-encoding') ?? 'identity') !== 'identity') {
      throw new UnsupportedMediaTypeException('Send data without a Content-Encoding.');
    }
    try {
      // The request must outlive a refusal, or the client would get no answer.
      const chunks = request.iterator({ destroyOnReturn: false });
      return await readBytes(chunks, this.settings.maxDataBytes);
    } catch (cause) {
      request.resume();
      if (cause instanceof HttpException) throw cause;
      throw new BadRequestException('The upload was cut short.', { cause });
    }
  }

  /** The data that a v1 write carries or points to, if any, once the policy allows it. */
  async receiveV1(
    request: Request,
    access: Access,
    target: Record<string, unknown>,
  ): Promise<Buffer | undefined> {
    const source = request.get('x-glance-api-copy-from');
    const sendsData = request.body === undefined && hasContent(request);
    if (source === undefined && !sendsData) return undefined;

    if (source === undefined) {
      await admitData(access, ['upload_subject'], target);
      return this.upload(request);
    }
    await admitData(access, COPY_ACTIONS, target);
    if (sendsData) throw new BadRequestException('Send either data or a source, not both.');
    return this.copier.copy(source);
  }

  /** Stores data that took a while to arrive, so it decides again on the subject as it is now. */
  async attach(
    { id, project, data }: { id: string; project: string; data: Buffer },
    access: Access,
    actions: readonly Action[],
  ): Promise<Subject> {
    const subject = await this.subjects.find(id, project);
    if (!subject) throw new NotFoundException('The subject was deleted.');
    await admitData(access, actions, targetOf(subject));
    return this.subjects.update(subject, project, { data });
  }
}

export async function admitData(
  access: Access,
  actions: readonly Action[],
  target: Record<string, unknown>,
): Promise<void> {
  for (const action of actions) await access.enforceAsync(action, target);
  expectNoData(target);
}

export function expectNoData({ status }: { readonly status?: unknown }): void {
  if (status !== 'queued') {
    throw new ConflictException('The subject already has data, which cannot be replaced.');
  }
}

function hasContent({ headers }: Request): boolean {
  return headers['transfer-encoding'] !== undefined || Number(headers['content-length']) > 0;
}
