import { createEnforcer, defineResource } from '@bylaw/core';
import { BylawModule } from '../src/index.js';

export const rules = {
  browse: '@',
  manage: 'role:admin',
  get_subject: 'role:admin or project_id:%(owner)s',
  modify_subject: 'role:admin or project_id:%(owner)s',
  publicize_subject: 'role:admin',
};

const section = (pattern, roles) =>
  `[${pattern}]\ncreate = ${roles}\nread = ${roles}\nupdate = ${roles}\ndelete = ${roles}\n`;
export const protections = section('^x_secret', 'admin') + section('.*', '@');

export const subjects = defineResource({
  name: 'subject',
  core: ['id', 'name', 'owner', 'visibility'],
  readOnly: ['id', 'owner'],
  triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize_subject' }],
});

export const admin = { roles: ['admin'], project_id: 'ops' };
export const owner = { roles: ['member'], project_id: 'acme' };
export const stranger = { roles: ['member'], project_id: 'other' };

export const SECRET = 'classified';
export const visible = { id: '1', name: 'One', owner: 'acme', os: 'linux' };
export const stored = Object.freeze({ ...visible, x_secret: SECRET });
export const foreign = Object.freeze({ ...stored, id: '2', owner: 'other' });

export const load = ({ params }) => [stored, foreign].find(({ id }) => id === params.id);
export const credentials = ({ headers }) => headers['x-user'] && JSON.parse(headers['x-user']);

export function bylaw(options = {}) {
  const enforcer = createEnforcer({ rules, protections });
  return BylawModule.forRoot({ enforcer, credentials, ...options });
}
