import { createEnforcer, defineResource } from '@bylaw/core';
import { BylawModule } from '../src/index.js';
import { credentials } from './fixture.js';

export const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'email', 'role', 'password', 'address', 'signature'],
  closed: true,
  readOnly: ['id'],
  properties: {
    email: { read: 'see_contact', create: true },
    role: { write: 'assign_role' },
    password: { read: false, create: true, write: 'is_self' },
    'address.street': { read: 'is_self', create: true },
  },
  relations: { posts: { resource: () => posts, each: 'read_post' } },
});

export const comments = defineResource({
  name: 'comment',
  core: ['id', 'text', 'flagged'],
  closed: true,
  readOnly: ['id'],
  properties: { flagged: 'moderate' },
  relations: { author: users },
});

export const posts = defineResource({
  name: 'post',
  core: ['id', 'title', 'author_id', 'draft'],
  closed: true,
  readOnly: ['id', 'author_id'],
  relations: { author: users, comments: { resource: comments, each: 'read_comment' } },
});

export const rules = {
  browse: '@',
  is_self: 'target.id == caller.id',
  see_contact: 'rule:is_self or role:support',
  assign_role: 'role:admin',
  moderate: 'role:admin',
  edit_user: 'rule:is_self or role:admin',
  read_post: 'not target.draft or target.author_id == caller.id',
  edit_post: 'target.author_id == caller.id',
  read_comment: 'not target.flagged or role:admin',
};

/** The same policy, in which each answer has to be waited for. */
export function slowEnforcer() {
  const slow = Object.entries(rules).map(([action, rule]) => [action, `(${rule}) and later:yes`]);
  return createEnforcer({ rules: Object.fromEntries(slow), checks: { later: async () => true } });
}

export function blog(options = {}) {
  return BylawModule.forRoot({ enforcer: createEnforcer({ rules }), credentials, ...options });
}

export const ann = { id: 1, roles: [] };
export const bob = { id: 2, roles: [] };
export const admin = { id: 9, roles: ['admin'] };

/** What anyone sees of Ann, and what she sees herself. */
export const publicAnn = { id: 1, name: 'Ann', role: 'member', address: { city: 'Oslo' } };
export const ownAnn = {
  ...publicAnn,
  email: 'ann@example.com',
  address: { city: 'Oslo', street: 'Main' },
};

export const storedAnn = () => ({
  ...structuredClone(ownAnn),
  password: 'hash',
  reset_token: 'token',
});
export const storedComments = () => [
  { id: 5, text: 'Fine', flagged: false, ip: '10.0.0.1', author: storedAnn() },
  { id: 6, text: 'Spam', flagged: true, ip: '10.0.0.2', author: storedAnn() },
];
export const barePost = { id: 3, title: 'Hello', author_id: 1, draft: false };
export const draft = { ...barePost, id: 4, draft: true };
export const storedPost = () => ({
  ...barePost,
  score: 7,
  author: storedAnn(),
  comments: storedComments(),
});
export const publicPost = {
  ...barePost,
  author: publicAnn,
  comments: [{ id: 5, text: 'Fine', author: publicAnn }],
};
