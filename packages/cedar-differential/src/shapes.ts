/** A `path` is a text too, with case and stars in it, for `like`. */
export type ScalarType = 'text' | 'path' | 'integer' | 'decimal' | 'boolean' | 'time';

/** Cedar has no null, so there a value that is `absent` in either way is left out. */
export type Shape = { readonly absent?: 'null' | 'missing' } & (
  | { readonly type: ScalarType }
  | { readonly type: 'set'; readonly of: 'text' | 'integer' }
  | { readonly type: 'list'; readonly of: Shape }
  | { readonly type: 'record'; readonly fields: Fields; readonly isDocument?: true }
);

type Fields = Readonly<Record<string, Shape>>;

/** Cedar cannot go through a list, so a rule is written out for this many items. */
export const LONGEST_LIST = 3;

const MEMBER: Shape = {
  type: 'record',
  fields: {
    id: { type: 'text' },
    level: { type: 'integer' },
    until: { type: 'time', absent: 'missing' },
    tags: { type: 'set', of: 'text' },
  },
};

const DOCUMENT: Fields = {
  owner: { type: 'text' },
  reviewer: { type: 'text', absent: 'null' },
  path: { type: 'path' },
  link: { type: 'path', absent: 'null' },
  size: { type: 'integer' },
  price: { type: 'decimal' },
  locked: { type: 'boolean' },
  hidden: { type: 'boolean', absent: 'missing' },
  created: { type: 'time' },
  deleted: { type: 'time', absent: 'null' },
  editors: { type: 'set', of: 'text' },
  codes: { type: 'set', of: 'integer', absent: 'null' },
  members: { type: 'list', of: MEMBER },
};

/** What `on` takes as a target. */
export const RELATED: Shape = { type: 'record', fields: DOCUMENT, isDocument: true };

export const TARGET: Shape = {
  type: 'record',
  fields: { ...DOCUMENT, parent: { ...RELATED, absent: 'null' } },
};

/** Relations are missing from `next`. */
export const NEXT: Shape = { type: 'record', fields: DOCUMENT };

export const CALLER: Shape = {
  type: 'record',
  fields: {
    id: { type: 'text' },
    team: { type: 'text', absent: 'missing' },
    groups: { type: 'set', of: 'text' },
    memberships: { type: 'list', of: MEMBER },
    plan: {
      type: 'record',
      fields: {
        seats: { type: 'integer' },
        limit: { type: 'decimal' },
        trial: { type: 'record', absent: 'missing', fields: { ends: { type: 'time' } } },
      },
    },
  },
};

export const CONTEXT: Shape = {
  type: 'record',
  fields: {
    mfa: { type: 'boolean' },
    route: { type: 'path' },
    attempts: { type: 'integer', absent: 'missing' },
    now: { type: 'time' },
  },
};
