import { defineResource } from '@bylaw/core';
import type { AnyRequest } from './harness.js';

export const rules = {
  is_owner: 'role:member and project_id:%(project_id)s',
  browse: '@',
  manage_cache: 'role:admin',
  get_subjects: '@',
  get_subject: "role:admin or rule:is_owner or 'public':%(visibility)s",
  add_subject: 'role:admin or rule:is_owner',
  modify_subject: 'role:admin or rule:is_owner',
  delete_subject: 'role:admin or (rule:is_owner and not True:%(protected)s)',
  publicize_subject: 'role:admin',
  share_subject: 'not True:%(protected)s',
};

/** An owner cannot see `x_secret`, can only read `x_billing`, and may do anything to the rest. */
export const protections = `
[^x_secret]
create = admin
read = admin
update = admin
delete = admin

[^x_billing]
create = admin
read = admin,member
update = admin
delete = admin

[.*]
create = @
read = @
update = @
delete = @
`;

const definition = {
  core: ['id', 'name', 'owner', 'visibility', 'protected'],
  readOnly: ['id', 'owner'],
  aliases: { project_id: 'owner' },
  triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize_subject' }],
};
export const subjects = defineResource({ ...definition, name: 'subject' });
export const nestedSubjects = defineResource({ ...definition, name: 'nested', meta: 'properties' });

export const admin = { roles: ['admin'], project_id: 'ops' };
export const owner = { roles: ['member'], project_id: 'acme' };
export const stranger = { roles: ['member'], project_id: 'other' };
export const guest = { roles: [], project_id: 'acme' };

export const SECRET = 'classified';

export const core = {
  id: '1',
  name: 'One',
  owner: 'acme',
  visibility: 'private',
  protected: false,
};
/** Subject 1 as its owner sees it. */
export const visible = { ...core, os: 'linux', x_billing: 'B-7' };
// Frozen, so that an adapter which changes a stored object fails whichever case it happens in.
export const stored = Object.freeze({ ...visible, x_secret: SECRET });
export const locked = Object.freeze({ ...stored, id: '2', protected: true });
export const foreign = Object.freeze({ ...stored, id: '3', owner: 'other' });
export const shared = Object.freeze({ ...foreign, id: '4', visibility: 'public' });

export function load({ params }: AnyRequest): object | undefined {
  return [stored, locked, foreign, shared].find(({ id }) => id === params.id);
}

/** The usual guard of a route that shows one subject. */
export const show = { method: 'get', actions: 'get_subject', resource: subjects, load } as const;
