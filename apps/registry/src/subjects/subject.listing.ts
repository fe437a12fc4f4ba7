import type { Access, Filter, PropertyFilter } from '@bylaw/core';
import type { Column } from '@bylaw/query';
import { type RawBuilder, sql } from 'kysely';
import type { CoreTypes, Listing, Paging } from '../lists/listing.js';
import { type SubjectRow, toSubject } from './subject.store.js';
import type { SubjectView, Version } from './versions.js';

export type SubjectList<Item = SubjectView> = Paging & { readonly subjects: Item[] };

type Row = SubjectRow & { is_public: 0 | 1 };

export const SUBJECT_TYPES = {
  id: 'text',
  name: 'text',
  owner: 'text',
  visibility: 'text',
  is_public: 'boolean',
  protected: 'boolean',
  status: 'text',
  size: 'integer',
  checksum: 'text',
  revision: 'integer',
  membership: 'text',
  created_at: 'text',
  updated_at: 'text',
} satisfies Record<keyof SubjectView, CoreTypes[string]>;

/** The subjects, with a column for each core property as `project` sees it. */
function subjectsFor(project: string): RawBuilder<Row> {
  return sql`
    SELECT *, visibility = 'public' AS is_public, (
      SELECT status FROM members WHERE subject_id = subjects.id AND member_id = ${project}
    ) AS membership
    FROM subjects`;
}

/** Every meta property is a string, so a name with a dot is one key and never a path. */
export function metaColumn(name: string): Column | undefined {
  // As a key of `columns`, a star would stand for every property.
  return name === '*' ? undefined : { type: 'json', column: 'properties', key: name };
}

export function subjectListing(
  version: Version,
  project: string,
  access: Access,
  filter: Filter,
): Listing<Row, SubjectView> {
  return {
    access,
    filter,
    action: 'get_subject',
    core: SUBJECT_TYPES,
    aliases: version.resource.aliases,
    hasMeta: true,
    columnOf: ({ property, meta }: PropertyFilter) => (meta ? metaColumn(property) : undefined),
    source(wanted, toSql) {
      const unshared = withoutMembership(wanted);
      if (unshared === wanted) return sql`(${subjectsFor(project)})`;
      // No index covers `membership`, so the filter alone would read every row. This follows from
      // the filter, and each side of it can use an index.
      return sql`(
        SELECT * FROM (${subjectsFor(project)})
        WHERE ${toSql(unshared)} OR id IN (SELECT subject_id FROM members WHERE member_id = ${project})
      )`;
    },
    toItem: ({ is_public, ...row }) => version.view(toSubject(row)),
    targetOf: (subject) => version.resource.target(subject),
  };
}

/** A filter that decides alike for subjects that the caller is no member of. */
function withoutMembership(filter: Filter): Filter {
  if (filter.kind === 'or') {
    const filters = filter.filters.map(withoutMembership);
    return filters.every((one, index) => one === filter.filters[index])
      ? filter
      : { kind: 'or', filters };
  }
  const needsOne =
    filter.kind === 'in' && filter.property === 'membership' && !filter.values.includes(null);
  return needsOne ? { kind: 'none' } : filter;
}
