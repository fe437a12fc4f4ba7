import type { ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createEnforcer, type EnforcerOptions } from '@bylaw/core';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { admin, core, guest, owner, show, stored, visible } from '../fixture.js';
import type { Harness, Host, RouteSpec } from '../harness.js';
import { listen } from '../listen.js';
import { done, serve, type App } from '../serve.js';

const protections = `
[^x_secret]
create = asked
read = asked
update = asked
delete = asked

[.*]
create = browse
read = browse
update = browse
delete = browse
`;

const items = [core, { ...core, id: '2' }];
const open = { ...show, actions: 'browse' };
const routes: RouteSpec[] = [
  { ...show, path: '/action/:id', actions: 'asked', handle: done },
  {
    ...open,
    path: '/items',
    options: { list: { each: 'asked' } },
    handle: () => ({ body: items }),
  },
  { ...open, path: '/subjects/:id', handle: () => ({ body: stored }) },
  { ...open, path: '/subjects/:id', method: 'patch', handle: done },
];

/** The places where a policy can ask, each with a request and what comes of a yes and of a no. */
const PLACES = [
  { place: "the action's rule", line: 'GET /action/1', yes: 204, no: 403 },
  { place: '`list.each`', line: 'GET /items', yes: items, no: [] },
  {
    place: 'a trigger',
    line: 'PATCH /subjects/1',
    body: { visibility: 'public' },
    yes: 204,
    no: 403,
  },
  { place: 'a protection, on a read', line: 'GET /subjects/1', yes: stored, no: visible },
  {
    place: 'a protection, on a write',
    line: 'PATCH /subjects/1',
    body: { x_secret: 'new' },
    yes: 204,
    no: 403,
  },
];

async function outcome(
  app: App,
  { line, body }: (typeof PLACES)[number],
  as: object,
): Promise<unknown> {
  const answer = await app.send(line, { as, body });
  // A refused request must not have reached its handler.
  expect(app.calls).toHaveLength(answer.status === 403 ? 0 : 1);
  return answer.status === 200 ? answer.json : answer.status;
}

export function asynchronousCases(harness: Harness): void {
  /** The ids that were asked about, and the answer for each. It throws to fail. */
  let asked: string[];
  let decide: (id: string) => boolean;
  let fail: (response: ServerResponse) => unknown;
  let authority: Host;

  function ask(id: string): boolean {
    asked.push(id);
    return decide(id);
  }

  function broken(): never {
    throw new Error('The directory is down.');
  }

  beforeEach(() => {
    asked = [];
    fail = (response) => response.writeHead(500).end('True');
  });
  beforeAll(async () => {
    authority = await listen((request, response) => {
      try {
        response.end(ask(request.url?.slice(1) ?? '') ? 'True' : 'False');
      } catch {
        fail(response);
      }
    });
  });
  afterAll(() => authority.close());

  const remote = (): string =>
    `http://127.0.0.1:${(authority.server.address() as AddressInfo).port}/%(id)s`;

  function serveWith(check: () => string, limits?: EnforcerOptions['limits']): App {
    const styled = harness.styles.map((style, index): RouteSpec => {
      return { ...open, path: `/style${index}/:id`, style, handle: () => ({ body: stored }) };
    });
    return serve(harness, [...routes, ...styled], () => {
      // The slow check comes first, so that the order of the rule is not what spares it.
      const rule = `(${check()} and role:member) or role:admin`;
      const enforcer = createEnforcer({
        rules: { browse: '@', asked: rule, publicize_subject: rule },
        protections,
        protectionFormat: 'policies',
        checks: { directory: async (id) => ask(await Promise.resolve(id)) },
        limits,
        logger: { warn() {}, error() {} },
      });
      return { options: { enforcer } };
    });
  }

  describe.each([
    ['a remote check', remote],
    ['an asynchronous custom check', () => 'directory:%(id)s'],
  ])('%s', (_kind, check) => {
    const app = serveWith(check);

    describe.each(PLACES)('in $place', (place) => {
      it.each([
        ['allows on a yes', () => true, place.yes],
        ['denies on a no', () => false, place.no],
        ['denies on a failure', broken, place.no],
      ])('%s', async (_what, answer, expected) => {
        decide = answer;
        expect(await outcome(app, place, owner)).toEqual(expected);
        expect(asked).toContain('1');
      });

      it.each([
        ['allow', admin, place.yes],
        ['deny', guest, place.no],
      ])('is not asked when the local checks %s', async (_what, as, expected) => {
        decide = () => as === guest;
        expect(await outcome(app, place, as)).toEqual(expected);
        expect(asked).toEqual([]);
      });
    });

    it('decides each item of a list by itself, once', async () => {
      decide = (id) => id === '2' || broken();
      expect((await app.send('GET /items', { as: owner })).json).toEqual([items[1]]);
      expect(asked).toEqual(['1', '2']);
    });

    it.each(harness.styles)('holds back a response sent with %s', async (style) => {
      const line = `GET /style${harness.styles.indexOf(style)}/1`;
      decide = () => false;
      expect((await app.send(line, { as: owner })).json).toEqual(visible);
      decide = () => true;
      expect((await app.send(line, { as: owner })).json).toEqual(stored);
    });
  });

  describe.each([
    ['cuts the connection', (response: ServerResponse) => response.destroy()],
    ['never answers', () => undefined],
  ])('a server that %s', (_how, failure) => {
    const app = serveWith(remote, { remoteTimeout: 25 });

    it.each(PLACES)('denies in $place', async (place) => {
      [decide, fail] = [broken, failure];
      expect(await outcome(app, place, owner)).toEqual(place.no);
    });
  });
}
