import { createEnforcer, defineResource } from '@bylaw/core';
import { parsed } from '../race.js';
import { byHand, RULE, type Caller, type Subject } from '../requests.js';

export type Stored = Subject & Record<string, unknown>;

export const subjects = defineResource({
  name: 'subject',
  core: ['id', 'name', 'owner', 'visibility', 'protected', 'size'],
  readOnly: ['id', 'owner'],
});

const section = (pattern: string, roles: string): string =>
  `[${pattern}]\ncreate = ${roles}\nread = ${roles}\nupdate = ${roles}\ndelete = ${roles}\n`;

export const enforcer = createEnforcer({
  rules: { get_subject: RULE },
  protections: section('^x_billing_', 'admin, billing') + section('.*', '@'),
});

const STORE = new Map<string, Stored>(
  ['mine', 'theirs'].map((id) => {
    const core = {
      id,
      name: 'Debian 12',
      owner: id,
      visibility: 'private',
      protected: false,
      size: 348_127_232,
    };
    const meta = {
      os_distro: 'debian',
      os_version: '12',
      architecture: 'x86_64',
      hw_disk_bus: 'scsi',
    };
    return [id, parsed({ ...core, ...meta, x_billing_code: 'A-7', x_billing_rate: 3 })];
  }),
);

/** The cheapest loader and authentication that there can be, so that Bylaw's share is the largest. */
export function load(id: string | undefined): Promise<Stored | undefined> {
  return Promise.resolve(STORE.get(id ?? ''));
}

export function authenticate(): Caller {
  return { user_id: 'user', project_id: 'mine', roles: ['member', 'reader'] };
}

/** The hand-written checks: the status of a refusal, or what to send. */
export function checkByHand(caller: Caller, stored: Stored | undefined): number | object {
  if (!stored) return 404;
  if (!byHand(caller, stored)) return 403;
  const seesBilling = caller.roles.includes('admin') || caller.roles.includes('billing');
  const shown: Record<string, unknown> = {};
  for (const name of Object.keys(stored)) {
    if (seesBilling || !name.startsWith('x_billing_')) shown[name] = stored[name];
  }
  return shown;
}
