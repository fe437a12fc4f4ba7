import { createEnforcer, defineResource, type Change, type EnforcerOptions } from '@bylaw/core';
import type { Resource } from '@bylaw/core';
import { expect } from 'vitest';
import type { Sending } from '../client.js';
import type { Harness, Reply, ReplyRoute, RouteSpec } from '../harness.js';
import { serve, type App, type Settings } from '../serve.js';

export const ROLE_MESSAGE = 'Only an administrator can assign a role.';

export const rules = {
  open: '@',
  is_self: 'target.id == caller.id',
  is_staff: 'role:support or role:admin',
  see_contact: 'rule:is_self or role:support',
  assign_role: { rule: 'role:admin', message: ROLE_MESSAGE },
  set_quota: 'next.quota <= 100',
  read_post: 'target.draft == false or target.author_id == caller.id',
  read_comment: 'target.spam == false or role:admin',
  edit_post: 'target.author_id == caller.id',
};

export const comments: Resource = defineResource({
  name: 'comment',
  core: ['id', 'text', 'spam', 'ip'],
  closed: true,
  readOnly: ['id'],
  properties: { ip: 'is_staff' },
  relations: {
    author: () => users,
    post: { resource: () => posts, each: 'read_post' },
    replies: { resource: () => comments, each: 'read_comment' },
  },
});

export const users: Resource = defineResource({
  name: 'user',
  core: 'id name handle email role quota password notes token address phones'.split(' '),
  closed: true,
  readOnly: ['id'],
  properties: {
    handle: { create: true, write: false },
    email: { read: 'see_contact', create: true },
    role: { write: 'assign_role' },
    quota: { write: 'set_quota' },
    password: { read: false, create: true, write: 'is_self' },
    notes: 'is_staff',
    token: false,
    'address.street': { read: 'is_self', create: true },
    'phones.number': { read: 'is_self', create: true },
  },
  relations: { posts: { resource: () => posts, each: 'read_post' } },
});

export const posts: Resource = defineResource({
  name: 'post',
  core: ['id', 'title', 'author_id', 'draft'],
  closed: true,
  readOnly: ['id', 'author_id'],
  relations: { author: users, comments: { resource: comments, each: 'read_comment' } },
});

export const ann = { id: 'ann', roles: ['member'] };
export const eve = { id: 'eve', roles: ['member'] };
export const support = { id: 'sam', roles: ['member', 'support'] };
export const admin = { id: 'ada', roles: ['member', 'admin'] };

/** So that an adapter which changes a stored object fails whichever case it happens in. */
export function frozen<Value extends object>(value: Value): Value {
  for (const inner of Object.values(value)) if (inner instanceof Object) frozen(inner as object);
  return Object.freeze(value);
}

/** Ann as anyone sees her. */
export const publicUser = frozen({
  id: 'ann',
  name: 'Ann',
  handle: 'a1',
  role: 'member',
  quota: 10,
  address: { city: 'Oslo' },
  phones: [
    { id: 1, label: 'home' },
    { id: 2, label: 'work' },
  ],
});
/** Ann as she sees herself. */
export const ownUser = frozen({
  ...publicUser,
  email: 'hidden-ann@example.com',
  address: { city: 'Oslo', street: 'hidden-street' },
  phones: publicUser.phones.map((phone) => ({ ...phone, number: `hidden-${phone.id}` })),
});
/** Each value that someone may not see starts with `hidden`. No resource lists `reset_code`. */
export const user = frozen({
  ...ownUser,
  password: 'hidden-hash',
  notes: 'hidden-notes',
  token: 'hidden-token',
  reset_code: 'hidden-code',
});

export const publicComment = frozen({ id: 'c1', text: 'Nice', spam: false });
export const comment = frozen({ ...publicComment, ip: 'hidden-ip', score: 'hidden-score' });
export const spam = frozen({ ...comment, id: 'c2', text: 'hidden-spam', spam: true });

export const barePost = frozen({ id: 'p1', title: 'Hello', author_id: 'ann', draft: false });
export const draft = frozen({ ...barePost, id: 'p2', title: 'hidden-draft', draft: true });
export const post = frozen({
  ...barePost,
  views: 'hidden-views',
  author: user,
  comments: [comment, spam],
});
export const publicPost = frozen({ ...barePost, author: publicUser, comments: [publicComment] });

export const JSON_PATCH = 'application/json-patch+json';
export const FORM = 'application/x-www-form-urlencoded';

/** Answers with what a write leaves, or else with what was loaded. */
export const echo: ReplyRoute['handle'] = ({ state }) => ({
  body: state.change?.value ?? (state.target as object),
});

export function answering(body: Reply['body']): Pick<ReplyRoute, 'handle'> {
  return { handle: () => ({ body }) };
}

/** Gives a function for routes such as `PATCH /users/:id`, which let everyone in and load `stored`. */
export function routesOf(resource: Resource, stored: object) {
  return (line: string, rest: Partial<ReplyRoute> = {}): ReplyRoute => {
    const [method = '', path = ''] = line.split(' ');
    return {
      method: method.toLowerCase() as ReplyRoute['method'],
      path,
      actions: 'open',
      resource,
      load: () => stored,
      handle: echo,
      ...rest,
    };
  };
}

export const userRoute = routesOf(users, user);
export const postRoute = routesOf(posts, post);

/** The routes that read, create and change at a path such as `/users`. */
export function crud(route: typeof userRoute, path: string): ReplyRoute[] {
  const lines = ['GET', 'PUT', 'PATCH'].map((method) => `${method} ${path}/:id`);
  return [...lines, `POST ${path}`].map((line) => route(line));
}

/** A refusal, in the words of RFC 9457 whichever the adapter uses. */
interface Refusal {
  readonly status: number;
  readonly detail: string;
  readonly action?: string;
  readonly properties?: readonly string[];
}

/** Each method sends as `eve` by default. */
export interface GraphApp extends App {
  /** The body of a request that must succeed. */
  read(line: string, sending?: Sending): Promise<unknown>;
  /** What the handler gets of a write that must succeed. */
  write(line: string, sending: Sending): Promise<Change & { readonly body: unknown }>;
  /** The answer to a request that must not reach its handler, nor show a hidden value. */
  refusal(line: string, sending: Sending): Promise<Refusal>;
  /** Checks that a request gets 500, and that this shows no hidden value. */
  expectFailure(line: string, sending?: Sending): Promise<void>;
}

export function enforcerWith(policy?: EnforcerOptions): Settings['options'] & object {
  const logger = { warn: () => undefined, error: () => undefined };
  return { enforcer: createEnforcer({ rules, logger, ...policy }) };
}

export function serveGraph(
  harness: Harness,
  routes: readonly RouteSpec[],
  settings: Settings | (() => Settings) = () => ({ options: enforcerWith() }),
): GraphApp {
  const app = serve(harness, routes, settings);
  const send: App['send'] = (line, sending) => app.send(line, { as: eve, ...sending });
  const read: GraphApp['read'] = async (line, sending) => {
    const answer = await send(line, sending);
    expect(answer.status, answer.text).toBe(200);
    return answer.json;
  };
  return Object.assign(app, {
    read,
    async write(line: string, sending: Sending) {
      await read(line, sending);
      const call = app.calls.at(-1);
      return { ...(call?.state.change as Change), body: call?.body };
    },
    async refusal(line: string, sending: Sending) {
      const before = app.calls.length;
      const { status, text, json } = await send(line, sending);
      expect(app.calls.length - before, `handlers run for ${status}`).toBe(0);
      expect(text).not.toContain('hidden-');
      const { detail, message, action, properties } = json as Refusal & { message: string };
      return { status, detail: harness.problems ? detail : message, action, properties };
    },
    async expectFailure(line: string, sending?: Sending) {
      const { status, text } = await send(line, sending);
      expect([status, text]).toEqual([500, expect.not.stringContaining('hidden-')]);
    },
  });
}

/** What a refusal of one property must equal. */
export function denial(path: string, action?: string): object {
  return { status: 403, detail: expect.any(String) as unknown, action, properties: [path] };
}

/** What a refusal of a malformed body must equal. */
export function invalid(text: string): object {
  return { status: 400, detail: expect.stringContaining(text) as unknown };
}

export function patching(...body: object[]): Sending {
  return { type: JSON_PATCH, body };
}
