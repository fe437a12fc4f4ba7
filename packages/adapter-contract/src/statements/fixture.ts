import { createEnforcer, defineResource } from '@bylaw/core';
import type { Collection } from '@bylaw/core/http';
import { expect } from 'vitest';
import type { Sending } from '../client.js';
import type { AnyRequest, Harness, ReplyRoute, StatementSpec } from '../harness.js';
import { serve, type App, type Settings } from '../serve.js';

export const member = { roles: ['Member'], project_id: 'acme' };
export const admin = { roles: ['admin'], project_id: 'ops', token_scope: 'admin' };

const core = ['id', 'name', 'tenant_id', 'status'];
export const network = defineResource({ name: 'network', core, readOnly: ['id'] });
export const server = defineResource({ name: 'server', core, readOnly: ['id'] });

export const own = Object.freeze({
  id: '1',
  name: 'One',
  tenant_id: 'acme',
  status: 'UP',
  vlan: 7,
});
export const down = Object.freeze({ ...own, id: '2', status: 'DOWN' });
export const foreign = Object.freeze({ ...own, id: '3', tenant_id: 'other' });
export const shared = Object.freeze({ ...foreign, id: '4', shared: true });
export const rows = [own, down, foreign, shared];

export function load(ids: string[]): object[] {
  return rows.filter(({ id }) => ids.includes(id));
}

export const networks: Collection<AnyRequest> = { resource: network, path: '/v2.0/networks', load };

export const OWN_OR_SHARED = {
  or: ['is_owner', { match: { property: 'shared', type: 'eq', value: true } }],
};

/** A statement for members. `resource` is laid over the path. */
export function statement(action: string, path: string, rest: object = {}, resource = {}): object {
  return {
    id: `${action} ${path}`,
    principal: 'Member',
    action,
    resource: { path, ...resource },
    ...rest,
  };
}

/** A route such as `GET /v2.0/networks`, which answers with `body`. */
export function route(line: string, body?: object): ReplyRoute {
  const [method = '', path = ''] = line.split(' ');
  return {
    method: method.toLowerCase() as ReplyRoute['method'],
    path,
    handle: () => (body ? { body } : { status: 204 }),
  };
}

/** The routes of a collection. Each answers with whole rows, whoever asks. */
export function crud(name: string): ReplyRoute[] {
  const path = `/v2.0/${name}s`;
  const one: ReplyRoute['handle'] = ({ state }) => ({
    body: { [name]: state.change?.value ?? state.target ?? own },
  });
  return [
    route(`GET ${path}`, { [`${name}s`]: rows }),
    { method: 'post', path, handle: one },
    ...(['get', 'put', 'patch'] as const).map((method) => ({
      method,
      path: `${path}/:id`,
      handle: one,
    })),
    route(`DELETE ${path}/:id`),
  ];
}

export interface Api extends App {
  /** Sends as a member by default, and checks that the handler ran unless there was a refusal. */
  status(line: string, sending?: Sending): Promise<number>;
}

interface ApiSettings extends StatementSpec, Pick<Settings, 'parsers'> {
  readonly rules?: Record<string, string>;
  readonly protections?: string;
}

export function serveApi(
  harness: Harness,
  statements: readonly object[],
  routes: readonly ReplyRoute[],
  { rules, protections, parsers, ...spec }: ApiSettings = {},
): Api {
  const app = serve(harness, routes, () => ({
    options: {
      enforcer: createEnforcer({ statements: JSON.stringify(statements), rules, protections }),
    },
    parsers,
    statements: spec,
  }));
  return Object.assign(app, {
    async status(line: string, sending?: Sending) {
      const before = app.calls.length;
      const { status } = await app.send(line, { as: member, ...sending });
      expect(app.calls.length - before, `handlers run for ${status}`).toBe(status < 400 ? 1 : 0);
      return status;
    },
  });
}
