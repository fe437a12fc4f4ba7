import { defineResource } from '@bylaw/core';
import { type SubjectView, v2 } from '../subjects/versions.js';
import type { MemberStatus } from './member-status.js';

/** A project that a subject is shared with. */
export interface Member {
  readonly subject_id: string;
  readonly member_id: string;
  readonly status: MemberStatus;
  readonly created_at: string;
  readonly updated_at: string;
}

/** A membership that exists, or one that a request would create. */
export type Membership = { readonly subject: SubjectView; readonly invitee: string | null } & (
  Member | { readonly subject_id: string; readonly member_id: null; readonly status: null }
);

export const members = defineResource({
  name: 'member',
  core: ['subject_id', 'member_id', 'invitee', 'status', 'created_at', 'updated_at'],
  parent: { at: 'subject', resource: v2.resource },
});

/**
 * `member_id` is null until the membership exists. Otherwise a rule that lets members answer their
 * invitations, `tenant:%(member_id)s`, would let anyone invite themselves.
 */
export function membershipOf(
  subject: SubjectView,
  invitee: string | null,
  member?: Member,
): Membership {
  const vacant = { subject_id: subject.id, member_id: null, status: null };
  return { ...(member ?? vacant), invitee, subject };
}

export function toMember({ subject, invitee, ...member }: Membership): Member | undefined {
  return member.member_id === null ? undefined : member;
}
