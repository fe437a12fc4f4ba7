import { Inject, Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { SETTINGS, type Settings } from '../settings.js';
import { SubjectStore } from '../subjects/subject.store.js';

export interface CacheEntry {
  readonly subject_id: string;
  readonly size: number;
  readonly hits: number;
}

/** Keeps recent downloads in memory. Data is written once, so an entry is never out of date. */
@Injectable()
export class DataCache {
  private readonly entries: LRUCache<string, { data: Buffer; hits: number }>;

  constructor(
    @Inject(SETTINGS) { cacheBytes }: Settings,
    private readonly subjects: SubjectStore,
  ) {
    this.entries = new LRUCache({
      maxSize: cacheBytes,
      sizeCalculation: ({ data }) => Math.max(data.length, 1),
    });
  }

  async read(id: string): Promise<Buffer | undefined> {
    const entry = this.entries.get(id);
    if (entry) {
      entry.hits += 1;
      return entry.data;
    }
    const data = await this.subjects.readData(id);
    if (data) this.entries.set(id, { data, hits: 0 });
    return data;
  }

  has(id: string): boolean {
    return this.entries.has(id);
  }

  list(): CacheEntry[] {
    return [...this.entries].map(([subject_id, { data, hits }]) => ({
      subject_id,
      size: data.length,
      hits,
    }));
  }

  evict(id: string): boolean {
    return this.entries.delete(id);
  }

  clear(): void {
    this.entries.clear();
  }
}
