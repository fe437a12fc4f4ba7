import type { Access } from '@bylaw/core';
import type { Column } from '@bylaw/query';
import { sql } from 'kysely';
import type { Listing } from '../lists/listing.js';
import { metaColumn, SUBJECT_TYPES } from '../subjects/subject.listing.js';
import type { SubjectView } from '../subjects/versions.js';
import { type Member, members, membershipOf } from './member.js';
import { MAX_MEMBERS } from './member.store.js';

type Row = Member & { position: number; properties: string };

/** The members of a subject. Rules see it as it was loaded, which is the column `properties`. */
export function memberListing(subject: SubjectView, access: Access): Listing<Row, Member> {
  return {
    access,
    action: 'get_member',
    filter: access.filter('get_member', members),
    core: {
      subject_id: 'text',
      member_id: 'text',
      status: 'text',
      created_at: 'text',
      updated_at: 'text',
    },
    order: { property: { name: 'member_id', isMeta: false }, direction: 'asc' },
    // All of them, for a client that reads the list in order to replace it.
    limit: MAX_MEMBERS,
    columnOf: ({ property }) => columnOf(property),
    source: () => sql`(
      SELECT rowid AS position, *, ${JSON.stringify(subject)} AS properties
      FROM members WHERE subject_id = ${subject.id}
    )`,
    toItem: ({ position, properties, ...member }) => member,
    targetOf: (member) => members.target(membershipOf(subject, member.member_id, member)),
  };
}

function columnOf(property: string): Column | undefined {
  if (property === 'invitee') return { type: 'text', column: 'member_id' };
  const nested = /^subject\.(.*)$/.exec(property)?.[1];
  if (nested !== undefined && Object.hasOwn(SUBJECT_TYPES, nested)) return metaColumn(nested);
  // The rest of `subject`, and other paths, are left to a check of each member.
  return property === 'subject' || property.includes('.') ? undefined : metaColumn(property);
}
