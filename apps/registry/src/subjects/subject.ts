import { randomUUID } from 'node:crypto';
import type { MemberStatus } from '../members/member-status.js';

/** What a client can write. */
export interface SubjectEdit {
  readonly name: string | null;
  readonly visibility: 'private' | 'public';
  readonly protected: boolean;
  readonly properties: Readonly<Record<string, string>>;
}

/** A subject as it was when a decision was made about it. */
export interface SubjectRevision {
  readonly id: string;
  /** Goes up with every write to the subject, its data or its members. */
  readonly revision: number;
}

export interface Subject extends SubjectEdit, SubjectRevision {
  readonly owner: string;
  /** `queued` until it has data. */
  readonly status: 'queued' | 'active';
  readonly size: number | null;
  /** The SHA-256 of the data, in hex. */
  readonly checksum: string | null;
  readonly created_at: string;
  readonly updated_at: string;
  /** The status of the caller's project as a member, so that rules can tell what is shared. */
  readonly membership: MemberStatus | null;
}

export function newSubject(owner: string): Subject {
  const now = new Date().toISOString();
  return {
    id: randomUUID(),
    name: null,
    owner,
    visibility: 'private',
    protected: false,
    status: 'queued',
    size: null,
    checksum: null,
    revision: 1,
    created_at: now,
    updated_at: now,
    membership: null,
    properties: {},
  };
}
