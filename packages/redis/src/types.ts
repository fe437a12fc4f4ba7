import type { EnforcerOptions } from '@bylaw/core';

/** What is published: the texts of a policy, and the settings that change their meaning. */
export type PolicySources = Omit<EnforcerOptions, 'checks' | 'remote' | 'limits' | 'logger'>;

/** One entry in the history of a policy. */
export interface Publication {
  readonly name: string;
  /** Greater than that of every earlier publication. Versions are not consecutive. */
  readonly version: number;
  /** SHA-256 of the content. A rollback has that of the publication which it restores. */
  readonly hash: string;
  /** By the clock of Redis, in ISO 8601. */
  readonly publishedAt: string;
  /** The version that a rollback restores. */
  readonly restores: number | null;
  readonly signed: boolean;
}
