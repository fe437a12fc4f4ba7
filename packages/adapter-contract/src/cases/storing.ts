import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { admin, core, load, owner, rules, SECRET, stored, subjects, visible } from '../fixture.js';
import type { Call, Harness, Reply, RouteSpec } from '../harness.js';
import { done, serve } from '../serve.js';

const FORM = 'application/x-www-form-urlencoded';
const modify = { actions: 'modify_subject', resource: subjects, load, handle: done };

export function storingCases(harness: Harness): void {
  describe('names and forms', () => nameCases(harness));
  describe('a validator after the guard', () => validatorCases(harness));
  describe('an entity whose toJSON hides a password', () => entityCases(harness));
  describe('an entity whose toJSON masks a card and hides a part', () => partCases(harness));
}

function nameCases(harness: Harness): void {
  const typed = { ...stored, id: 7, x_billing: false };
  const app = serve(harness, [
    { ...modify, method: 'patch', path: '/subjects/:id' },
    { ...modify, method: 'put', path: '/typed/:id', load: () => typed },
    { ...modify, method: 'patch', path: '/typed/:id', load: () => typed },
    { ...modify, method: 'post', path: '/subjects', actions: 'share_subject' },
    { ...modify, method: 'post', path: '/subjects/:id/notes' },
    { ...modify, method: 'post', path: '/subjects/:id/touch' },
    { ...modify, method: 'post', path: '/subjects/:id/rename', options: { mode: 'merge' } },
  ]);

  it.each([
    [{ 'owner.id': 'other' }, 403],
    [{ OWNER: 'other' }, 403],
    [{ 'visibility.0': 'public' }, 403],
    [{ $set: { visibility: 'public' } }, 400],
    [{ 'com.example.tag': 1, $schema: 'a' }, 204],
  ])('answers %j with %i', async (body, status) => {
    expect((await app.send('PATCH /subjects/1', { as: owner, body })).status).toBe(status);
  });

  it.each([
    [{ protected: false, otherName: true }, 204],
    [{ protected: false, PROTECTED: true }, 403],
    [{ 'protected.0': true }, 403],
  ])('decides the create %j on what may be stored, as %i', async (body, status) => {
    expect((await app.send('POST /subjects', { as: owner, body })).status).toBe(status);
  });

  it.each(['PUT', 'PATCH'])(
    'takes back in the form of a %s what may not change',
    async (method) => {
      const send = async (body: string): Promise<number> =>
        (await app.send(`${method} /typed/7`, { as: owner, type: FORM, body })).status;
      expect(await send('id=7&x_billing=false&name=New&os=linux')).toBe(204);
      expect(app.calls[0]?.state.change?.data).toEqual({ name: 'New' });
      expect(app.calls[0]?.body).toMatchObject({ id: 7, x_billing: false });
      expect([await send('id=8'), await send('x_billing=true')]).toEqual([403, 403]);
    },
  );

  it('logs, once and with both fixes, a POST that only its parameters make a merge', async () => {
    await app.send('POST /subjects/1/touch', { as: owner });
    await app.send('POST /subjects/1/rename', { as: owner, body: { name: 'New' } });
    expect(app.log).toEqual([]);
    for (const name of ['One', 'Two']) {
      await app.send('POST /subjects/1/notes', { as: owner, body: { name } });
    }
    expect(app.log).toEqual([expect.stringMatching(/mode: 'create'.*mode: 'merge'/)]);
  });
}

function validatorCases(harness: Harness): void {
  const refusing = (
    path: string,
    reply: (body: object) => Reply,
    restore?: boolean,
  ): RouteSpec => ({
    ...modify,
    method: 'put',
    path: `${path}/:id`,
    options: { restore },
    handle: ({ body }) => ({ status: 400, ...reply(body as object) }),
  });
  const text = { 'content-type': 'text/plain' };
  const app = serve(harness, [
    refusing('/whole', (body) => ({ body: { received: body } })),
    refusing('/names', (body) => ({ body: { unknown: Object.keys(body) } })),
    refusing('/values', (body) => ({ headers: text, body: Object.values(body).join() })),
    refusing('/own', (body) => ({ body: { taken: (body as typeof core).name } })),
    refusing('/as-sent', (body) => ({ body: { received: body } }), false),
  ]);

  it.each(['/whole', '/names', '/values'])(
    'shows nothing hidden in the error of %s',
    async (path) => {
      const answer = await app.send(`PUT ${path}/1`, { as: owner, body: visible });
      expect(answer.status).toBe(400);
      expect(answer.text).not.toMatch(/x_secret|classified/);
      expect(answer.json).toMatchObject({ status: 400 });
      expect(app.log.join()).toContain('restore: false');
      const whole = await app.send(`PUT ${path}/1`, { as: admin, body: stored });
      expect(whole.text).toMatch(/x_secret|classified/);
    },
  );

  it.each(['One', SECRET])(
    'passes an error that quotes only the name %j, as it was sent',
    async (name) => {
      const answer = await app.send('PUT /own/1', { as: owner, body: { name } });
      expect(answer.json).toEqual({ taken: name });
    },
  );

  it('withholds it from a caller who has guessed the name, too', async () => {
    const body = { name: `x_secret ${SECRET}` };
    expect((await app.send('PUT /whole/1', { as: owner, body })).json).not.toHaveProperty(
      'received',
    );
  });

  it('leaves the body as it was sent with `restore: false`', async () => {
    const answer = await app.send('PUT /as-sent/1', { as: owner, body: { name: 'New' } });
    expect(answer.json).toEqual({ received: { name: 'New' } });
    expect(app.calls[0]?.state.change?.value).toMatchObject({ x_secret: SECRET });
  });
}

class User {
  id = '1';
  name = 'Ann';
  owner = 'acme';
  password = 'hash-of-ann';

  toJSON(): object {
    return { id: this.id, name: this.name, owner: this.owner };
  }
}

/** An entity without `toJSON`, in a circle that the `toJSON` of a related one cuts. */
function withCircle(value: object | undefined): object {
  const entity = { ...value, team: {} };
  entity.team = { members: [entity], toJSON: () => undefined };
  return entity;
}

class Customer extends User {
  card = '4242-1234';
  reset: string | null = null;
  profile = { bio: 'Hi', ssn: 'hidden-ssn', toJSON: (): object => ({ bio: 'Hi' }) };

  override toJSON(): object {
    return { ...super.toJSON(), card: '****-1234', profile: this.profile };
  }
}

function partCases(harness: Harness): void {
  const patch = (path: string, answer: (call: Call) => unknown): RouteSpec => ({
    ...modify,
    method: 'patch',
    path: `${path}/:id`,
    load: () => new Customer(),
    handle: (call) => ({ body: answer(call) as object }),
  });
  const app = serve(harness, [
    patch('/part', ({ state }) => ({ ...(state.change?.value.profile as object), seen: true })),
    patch('/two', ({ state }) => [
      state.change?.value,
      { ...state.change?.value, id: '2', card: '****-9' },
    ]),
    patch('/body', ({ body }) => body),
  ]);

  it('does not send what a merged part hides', async () => {
    const body = { profile: { bio: 'New' } };
    expect((await app.send('PATCH /part/1', { as: owner, body })).json).toEqual({
      bio: 'New',
      seen: true,
    });
  });

  it('sends each object with its own mask, and nothing that was hidden while it was null', async () => {
    const answer = await app.send('PATCH /two/1', { as: owner, body: { reset: 'token' } });
    expect(answer.json).toMatchObject([{ card: '****-1234' }, { card: '****-9' }]);
    expect(answer.text).not.toMatch(/token|hash|ssn/);
  });

  it('takes a mask that comes back out of the body of a merge', async () => {
    await app.send('PATCH /body/1', { as: owner, body: { name: 'Bo', card: '****-1234' } });
    expect(app.calls[0]?.body).toEqual({ name: 'Bo' });
  });
}

function entityCases(harness: Harness): void {
  const ANSWERS: Record<string, (call: Call) => object | undefined> = {
    value: ({ state }) => state.change?.value,
    copy: ({ state }) => ({ ...state.change?.value, password: 'rehashed' }),
    wrapped: ({ state }) => ({ data: [structuredClone(state.change?.value)] }),
    circular: ({ state }) => withCircle(state.change?.value),
    body: ({ body }) => body as object,
  };
  const routes = Object.entries(ANSWERS).map(([name, answer]): RouteSpec => ({
    ...modify,
    method: 'put',
    path: `/${name}/:id`,
    load: () => new User(),
    handle: (call) => ({ body: answer(call) }),
  }));

  describe.each([
    ['with protections', undefined],
    ['without protections', { options: { enforcer: createEnforcer({ rules }) } }],
  ])('%s', (_name, settings) => {
    const app = serve(harness, routes, settings);

    it.each(Object.keys(ANSWERS))('keeps it, and does not send it in the %s', async (name) => {
      const answer = await app.send(`PUT /${name}/1`, { as: owner, body: { name: 'Bo' } });
      const shown = { id: '1', name: 'Bo', owner: 'acme' };
      expect(answer.json).toEqual(name === 'wrapped' ? { data: [shown] } : shown);
      expect(app.calls[0]?.state.change?.value).toEqual({ ...shown, password: 'hash-of-ann' });
    });
  });
}
