import { defineResource } from '@bylaw/core';
import { expect } from 'vitest';
import type { Sending } from '../client.js';
import type { AnyRequest, ReplyRoute } from '../harness.js';
import { done, type App } from '../serve.js';

export const definition = {
  name: 'task',
  core: ['id', 'owner', 'status', 'amount', 'reviewer'],
  readOnly: ['id'],
};
export const tasks = defineResource(definition);

export const ann = { id: 'ann', roles: ['member'] };
export const eve = { id: 'eve', roles: ['member'] };
export const task = Object.freeze({
  id: '1',
  owner: 'ann',
  status: 'draft',
  amount: 10,
  reviewer: 'bob',
});

export const MFA = { 'x-mfa': 'yes' };
export const JSON_PATCH = 'application/json-patch+json';
export const FORM = 'application/x-www-form-urlencoded';

export function contextOf({ headers }: AnyRequest): object {
  return { mfa: headers['x-mfa'] === 'yes' };
}

/** A route such as `PATCH /tasks/:id`, about `task`. */
export function route(line: string, actions: string, rest: Partial<ReplyRoute> = {}): ReplyRoute {
  const [method = '', path = ''] = line.split(' ');
  return {
    method: method.toLowerCase() as ReplyRoute['method'],
    path,
    actions,
    resource: tasks,
    load: ({ params }) => (params.id === task.id ? task : undefined),
    handle: done,
    ...rest,
  };
}

/** Sends as `ann` by default, and checks that the handler ran unless there was a refusal. */
export async function statusOf(app: App, line: string, sending?: Sending): Promise<number> {
  const before = app.calls.length;
  const { status } = await app.send(line, { as: ann, ...sending });
  expect(app.calls.length - before, `handlers run for ${status}`).toBe(status < 400 ? 1 : 0);
  return status;
}

/** A protection of `x_secret` by a rule, in the `policies` format. `open` decides the rest. */
export function protectedBy(rule: string): string {
  const section = (pattern: string, name: string): string =>
    `[${pattern}]\ncreate = ${name}\nread = ${name}\nupdate = ${name}\ndelete = ${name}\n`;
  return section('^x_secret', rule) + section('.*', 'open');
}
