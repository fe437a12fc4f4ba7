import { defineResource, type Resource } from '@bylaw/core';
import { identifier, isRecord, line, validate } from 'bylaw-example-kit';
import { z } from 'zod';
import { newSubject, type Subject, type SubjectEdit } from './subject.js';

/**
 * Both versions show `is_public` and `visibility`, so a rule about either decides the same in
 * both. Each version writes only its own.
 */
export type SubjectView = Omit<Subject, 'properties'> & { readonly is_public: boolean };

/** How one version of the API presents the stored subjects. */
export interface Version {
  readonly resource: Resource;
  view(subject: Subject): SubjectView;
  /** Validates the result of a write. */
  edit(value: Record<string, unknown>): SubjectEdit;
  /** All that the server adds to the body of a create, so that rules see the subject to be. */
  fillIn(owner: string, body: unknown): Record<string, unknown>;
}

const SERVER_SET = [
  'id',
  'owner',
  'status',
  'size',
  'checksum',
  'revision',
  'membership',
  'created_at',
  'updated_at',
];
const CORE = [...SERVER_SET, 'name', 'protected', 'visibility', 'is_public'];
const aliases = { project_id: 'owner' };

/** Names that mean something else in either version, or in the target of a member. */
const RESERVED = new Set([
  ...CORE,
  ...Object.keys(aliases),
  ...['properties', 'subject', 'subject_id', 'member_id', 'invitee'],
]);

const properties = z
  .record(z.string(), z.string().max(4096))
  .superRefine((record, context) => {
    for (const name of Object.keys(record)) {
      const fault = RESERVED.has(name)
        ? 'this name is reserved'
        : identifier.safeParse(name).error?.issues[0]?.message;
      if (fault) context.addIssue({ code: 'custom', path: [name], message: fault });
    }
  })
  .refine((record) => Object.keys(record).length <= 128, 'expected at most 128 meta properties');

const common = z.object({ name: line.max(255).nullable().default(null), protected: z.boolean() });
const v1Fields = common.extend({ is_public: z.boolean(), properties: properties.default({}) });
const v2Fields = common.extend({ visibility: z.enum(['private', 'public']) });

function coreView({ properties, ...core }: Subject): SubjectView {
  return { ...core, is_public: core.visibility === 'public' };
}

function defaultsFor(
  owner: string,
  visibility: Subject['visibility'],
  { readOnly }: Resource,
  body: unknown,
): Record<string, unknown> {
  const sent = (key: string): boolean => isRecord(body) && Object.hasOwn(body, key);
  const defaults = Object.entries(coreView({ ...newSubject(owner), visibility }));
  return Object.fromEntries(defaults.filter(([key]) => readOnly.includes(key) || !sent(key)));
}

/** Meta properties under `properties`, and `is_public`. */
export const v1: Version = {
  resource: defineResource({
    name: 'subject',
    core: CORE,
    meta: 'properties',
    readOnly: [...SERVER_SET, 'visibility'],
    aliases,
    triggers: [{ property: 'is_public', becomes: true, enforce: 'publicize_subject' }],
  }),
  view: (subject) => ({ ...coreView(subject), properties: subject.properties }),
  edit(value) {
    const { is_public, ...fields } = validate(v1Fields, value, 'subject');
    return { ...fields, visibility: is_public ? 'public' : 'private' };
  },
  fillIn(owner, body) {
    const isPublic = isRecord(body) && body.is_public === true;
    return defaultsFor(owner, isPublic ? 'public' : 'private', v1.resource, body);
  },
};

/** Meta properties beside the core ones, and `visibility`. */
export const v2: Version = {
  resource: defineResource({
    name: 'subject',
    core: CORE,
    readOnly: [...SERVER_SET, 'is_public'],
    aliases,
    triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize_subject' }],
  }),
  view(subject) {
    const core = coreView(subject);
    // Core first for the reader's sake, and last so that no meta property can stand in for it.
    return { ...core, ...subject.properties, ...core };
  },
  edit(value) {
    const meta = Object.fromEntries(Object.entries(value).filter(([key]) => !CORE.includes(key)));
    return {
      ...validate(v2Fields, value, 'subject'),
      properties: validate(properties, meta, 'subject'),
    };
  },
  fillIn(owner, body) {
    const isPublic = isRecord(body) && body.visibility === 'public';
    return defaultsFor(owner, isPublic ? 'public' : 'private', v2.resource, body);
  },
};

/** The subject that an allowed create describes. */
export function createdSubject(version: Version, value: Record<string, unknown>): Subject {
  const { id, owner } = value as Pick<Subject, 'id' | 'owner'>;
  return { ...newSubject(owner), id, ...version.edit(value) };
}

/** What rules see of a subject, which is the same in both versions. */
export function targetOf(subject: Subject): Record<string, unknown> {
  return v2.resource.target(v2.view(subject));
}
