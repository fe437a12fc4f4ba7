import { createEnforcer } from '@bylaw/core';
import { beforeEach, expect, it } from 'vitest';
import type { AnyRequest, Harness } from '../harness.js';
import { serve, specOf } from '../serve.js';
import { ann, contextOf, MFA, protectedBy, route, statusOf, task } from './fixture.js';

const secret = { ...task, x_secret: 'classified' };
const foreign = { ...task, id: '2', owner: 'eve' };

/** What the app's `context` does, by the header `x-context`. */
const WAYS: Record<string, (request: AnyRequest) => unknown> = {
  promise: (request) => Promise.resolve(contextOf(request)),
  nothing: () => undefined,
  null: () => null,
  throws() {
    throw new Error('The session store is down.');
  },
  rejects: () => Promise.reject(new Error('The session store is down.')),
  text: () => 'mfa',
  false: () => false,
  list: () => [],
  past: () => ({ now: new Date('2000-01-01') }),
};

export function contextCases(harness: Harness): void {
  const [askedWith, checkedIn]: [unknown[], unknown[]] = [[], []];
  beforeEach(() => void (askedWith.length = checkedIn.length = 0));
  const enforcer = createEnforcer({
    rules: {
      open: '@',
      strong: 'context.mfa',
      unblocked: 'not context.blocked?',
      custom: 'asks:it',
      early: "now < '2001-01-01'",
      see: 'context.mfa or target.owner == caller.id',
    },
    checks: { asks: (_match, { context }) => checkedIn.push(context) > 0 },
    protections: protectedBy('strong'),
    protectionFormat: 'policies',
    logger: { warn: () => undefined, error: () => undefined },
  });
  const context = (request: AnyRequest, credentials: object): object => {
    askedWith.push(credentials);
    return (WAYS[String(request.headers['x-context'])] ?? contextOf)(request) as object;
  };
  const app = serve(
    harness,
    [
      ...['strong', 'unblocked', 'custom', 'early'].map((one) => route(`GET /${one}/:id`, one)),
      route('GET /anonymous/:id', 'strong', { options: { anonymous: true } }),
      route('GET /secret/:id', 'open', { handle: () => ({ body: secret }) }),
      route('PATCH /secret/:id', 'open'),
      route('GET /inside/:id', 'open', {
        handle: ({ state }) => ({ body: { may: state.access.can('strong') } }),
      }),
      route('GET /tasks', 'open', {
        options: { list: { at: 'tasks', each: 'see' } },
        handle: ({ state }) => ({ body: { tasks: [task, foreign], kind: state.filter().kind } }),
      }),
    ],
    { options: { enforcer, context } },
  );
  const bodyOf = async (line: string, headers = {}): Promise<unknown> =>
    (await app.send(line, { as: ann, headers })).json;

  it.each(['object', 'promise'])('is what the rule reads, given as %s', async (way) => {
    const headers = { 'x-context': way };
    expect(await statusOf(app, 'GET /strong/1', { headers: { ...headers, ...MFA } })).toBe(204);
    expect(await statusOf(app, 'GET /strong/1', { headers })).toBe(403);
  });

  it('is asked for once, with the credentials, and not before a 401', async () => {
    expect(await statusOf(app, 'GET /strong/1', { as: undefined, headers: MFA })).toBe(401);
    expect(await statusOf(app, 'PATCH /secret/1', { body: { amount: 1 } })).toBe(204);
    expect(await statusOf(app, 'GET /anonymous/1', { as: undefined, headers: MFA })).toBe(204);
    expect(askedWith).toEqual([ann, {}]);
  });

  it.each(['nothing', 'null'])('is empty if the app gives %s', async (way) => {
    const headers = { 'x-context': way, ...MFA };
    expect(await statusOf(app, 'GET /strong/1', { headers })).toBe(403);
    expect(await statusOf(app, 'GET /unblocked/1', { headers })).toBe(204);
  });

  it.each(['throws', 'rejects', 'text', 'false', 'list'])('fails the request: %s', async (way) => {
    expect(await statusOf(app, 'GET /unblocked/1', { headers: { 'x-context': way } })).toBe(500);
  });

  it('refuses before the load, so that no 404 tells what exists', async () => {
    expect(await statusOf(app, 'GET /strong/9')).toBe(403);
    expect(await statusOf(app, 'GET /strong/9', { headers: MFA })).toBe(404);
  });

  it('can set the clock', async () => {
    expect(await statusOf(app, 'GET /early/1', { headers: { 'x-context': 'past' } })).toBe(204);
    expect(await statusOf(app, 'GET /early/1')).toBe(403);
  });

  it("reaches custom checks, and the handler's own questions", async () => {
    await statusOf(app, 'GET /custom/1', { headers: MFA });
    expect(checkedIn).toEqual([{ mfa: true }]);
    expect(await bodyOf('GET /inside/1', MFA)).toEqual({ may: true });
    expect(await bodyOf('GET /inside/1')).toEqual({ may: false });
  });

  it('reaches the protections, for a read and for a write', async () => {
    expect(await bodyOf('GET /secret/1', MFA)).toEqual(secret);
    expect(await bodyOf('GET /secret/1')).toEqual(task);
    const body = { x_secret: 'mine' };
    expect(await statusOf(app, 'PATCH /secret/1', { body, headers: MFA })).toBe(204);
    expect(await statusOf(app, 'PATCH /secret/1', { body })).toBe(403);
  });

  it('reaches `list.each` and `filter()`', async () => {
    expect(await bodyOf('GET /tasks', MFA)).toEqual({ tasks: [task, foreign], kind: 'all' });
    expect(await bodyOf('GET /tasks')).toEqual({
      tasks: [task],
      kind: expect.not.stringMatching(/^(?:all|none)$/) as unknown,
    });
  });

  it('must be a function', async () => {
    const options = { enforcer, context: { mfa: true } as never };
    const started = harness.start(specOf([route('GET /:id', 'open')], { options }));
    await expect(started).rejects.toThrow('context');
  });
}
