import { Enforce } from '@bylaw/nestjs';
import {
  ConflictException,
  Controller,
  Delete,
  Get,
  HttpCode,
  NotFoundException,
  Put,
  Req,
} from '@nestjs/common';
import type { Request } from 'express';
import { pathParameter } from '../http/path-parameter.js';
import { type CacheEntry, DataCache } from './data-cache.js';

@Controller('v1/cached_subjects')
@Enforce('manage_subject_cache')
export class CacheController {
  constructor(private readonly cache: DataCache) {}

  @Get()
  list(): { cached_subjects: CacheEntry[] } {
    return { cached_subjects: this.cache.list() };
  }

  @Put(':id')
  @HttpCode(204)
  async prefetch(@Req() request: Request): Promise<void> {
    const id = pathParameter(request, 'id');
    if (!(await this.cache.read(id))) throw new NotFoundException('No such subject has data.');
    if (!this.cache.has(id)) throw new ConflictException('The data is larger than the cache.');
  }

  @Delete(':id')
  @HttpCode(204)
  evict(@Req() request: Request): void {
    if (!this.cache.evict(pathParameter(request, 'id'))) {
      throw new NotFoundException('The subject is not in the cache.');
    }
  }

  @Delete()
  @HttpCode(204)
  clear(): void {
    this.cache.clear();
  }
}
