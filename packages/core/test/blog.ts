import { createEnforcer, defineResource } from '../src/index.js';
import { recordingLogger } from './support.js';

export const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'email', 'role', 'password', 'address', 'phones'],
  closed: true,
  readOnly: ['id'],
  aliases: { user_id: 'id' },
  properties: {
    email: { read: 'see_contact', create: true },
    role: { write: 'assign_role' },
    password: { read: false, create: true, write: 'is_self' },
    'address.street': { read: 'is_self', create: true },
    'phones.number': 'is_self',
    'phones.verified': { write: 'assign_role' },
  },
  relations: { posts: { resource: () => posts, each: 'read_post' } },
});

export const posts = defineResource({
  name: 'post',
  core: ['id', 'title', 'author_id', 'draft'],
  closed: true,
  readOnly: ['id', 'author_id'],
  aliases: { owner: 'author_id' },
  relations: { author: users },
});

export const RULES = {
  default: '@',
  is_self: 'target.id == caller.id',
  see_contact: 'rule:is_self or role:support',
  assign_role: 'role:admin',
  read_post: 'not target.draft or target.author_id == caller.id',
};

export function blog(rules = {}, options = {}) {
  const logger = recordingLogger();
  const enforcer = createEnforcer({ rules: { ...RULES, ...rules }, logger, ...options });
  return {
    enforcer,
    logger,
    ann: enforcer.for({ id: 1, roles: [] }),
    bob: enforcer.for({ id: 2, roles: [] }),
    support: enforcer.for({ id: 3, roles: ['support'] }),
    admin: enforcer.for({ id: 4, roles: ['admin'] }),
  };
}

export const storedAnn = () => ({
  id: 1,
  name: 'Ann',
  email: 'ann@example.com',
  role: 'member',
  password: 'hash',
  reset_token: 'token',
  address: { street: 'Main', city: 'Oslo' },
  phones: [
    { kind: 'home', number: '111' },
    { kind: 'work', number: '222' },
  ],
});
