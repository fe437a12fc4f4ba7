import type { Server } from 'node:http';
import { createEnforcer } from '@bylaw/core';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { send, type Answer, type Sending } from './client.js';
import { protections, rules } from './fixture.js';
import type { AppSpec, Call, Harness, Host, ParserPlace, Reply, RouteSpec } from './harness.js';

export interface Settings {
  readonly options?: Partial<AppSpec['options']>;
  readonly parsers?: ParserPlace;
  readonly statements?: AppSpec['statements'];
}

export interface App {
  readonly server: Server;
  /** What handlers have seen in the running test. */
  readonly calls: readonly Call[];
  /** Every line logged since the app was built. */
  readonly log: readonly string[];
  send(line: string, sending?: Sending): Promise<Answer>;
}

/** A handler with nothing to say. */
export function done(): Reply {
  return { status: 204 };
}

export function specOf(
  routes: readonly RouteSpec[],
  { options, parsers = 'before', statements }: Settings = {},
): AppSpec {
  return {
    options: { enforcer: createEnforcer({ rules, protections }), ...options },
    authenticate: ({ 'x-user': user, 'x-auth': auth }) => ({
      ...(typeof user === 'string' && { user: JSON.parse(user) as object }),
      ...(typeof auth === 'string' && { auth: JSON.parse(auth) as object }),
    }),
    parsers,
    routes,
    statements,
  };
}

/** Runs one app for all the tests of the enclosing `describe`. A function is called as it starts. */
export function serve(
  harness: Harness,
  routes: readonly RouteSpec[],
  given?: Settings | (() => Settings),
): App {
  const calls: Call[] = [];
  const log: string[] = [];
  const record = (line: string): void => void log.push(line);
  let host: Host;

  function recorded(route: RouteSpec): RouteSpec {
    if ('raw' in route) return route;
    return {
      ...route,
      handle(call) {
        calls.push(call);
        return route.handle(call);
      },
    };
  }

  beforeAll(async () => {
    const settings = typeof given === 'function' ? given() : given;
    const options = { logger: { warn: record, error: record }, ...settings?.options };
    host = await harness.start(specOf(routes.map(recorded), { ...settings, options }));
  });
  beforeEach(() => void calls.splice(0));
  afterAll(() => host.close());

  return {
    get server() {
      return host.server;
    },
    calls,
    log,
    send: (line, sending) => send(host.server, line, sending),
  };
}
