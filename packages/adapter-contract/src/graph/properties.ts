import { describe, expect, it } from 'vitest';
import type { Sending } from '../client.js';
import type { Harness } from '../harness.js';
import { admin, ann, answering, crud, denial, eve, ownUser, patching } from './fixture.js';
import { publicUser, ROLE_MESSAGE, serveGraph, support, user, userRoute } from './fixture.js';

/** Each way to give a stored property a value. */
const CHANGES: [string, string, (name: string, value: unknown) => Sending][] = [
  ['a merge', 'PATCH', (name, value) => ({ body: { [name]: value } })],
  ['a replace', 'PUT', (name, value) => ({ body: { id: 'ann', name: 'Ann', [name]: value } })],
  ['a JSON Patch', 'PATCH', (name, value) => patching({ op: 'add', path: `/${name}`, value })],
];

/** A property, a caller who may change it if anyone may, one who may not, and what refuses them. */
const WRITERS: [string, object | undefined, object, string | undefined][] = [
  ['role', admin, ann, 'assign_role'],
  ['email', support, eve, 'see_contact'],
  ['password', ann, admin, 'is_self'],
  ['notes', support, ann, 'is_staff'],
  ['handle', undefined, admin, undefined],
  ['token', undefined, admin, undefined],
];

export function propertyCases(harness: Harness): void {
  const { id, ...withoutId } = user;
  const app = serveGraph(harness, [
    ...crud(userRoute, '/users'),
    userRoute('GET /projected/:id', answering(withoutId)),
    userRoute('GET /another/:id', answering({ ...user, id: 'bob' })),
  ]);
  const line = `PATCH /users/${id}`;

  describe('a read', () => {
    it.each([
      ['a stranger', eve, publicUser],
      ['the user', ann, ownUser],
      ['support', support, { ...publicUser, email: user.email, notes: user.notes }],
      ['an administrator', admin, { ...publicUser, notes: user.notes }],
    ])('shows %s what the rules allow', async (_who, as, expected) => {
      expect(await app.read('GET /users/ann', { as })).toEqual(expected);
    });

    it('is decided on the object that is sent, and not on the loaded one', async () => {
      expect(await app.read('GET /another/ann', { as: ann })).toEqual({ ...publicUser, id: 'bob' });
    });

    it('hides a property if the handler left out what its rule needs', async () => {
      const shown = await app.read('GET /projected/ann', { as: ann });
      expect(shown).toEqual({ ...publicUser, id: undefined });
    });
  });

  describe('a create', () => {
    it('sets what `create` allows, and answers without what may not be read', async () => {
      const open = { name: 'Bo', handle: 'b', address: {}, phones: [{}] };
      const body = {
        ...open,
        email: 'e',
        password: 'p',
        address: { street: 's' },
        phones: [{ number: 'n' }],
      };
      expect(await app.read('POST /users', { body })).toEqual(open);
      expect(app.calls[0]?.state.change?.data).toEqual(body);
    });

    it.each([
      ['`write`', 'role', admin, 'assign_role'],
      ['`read`', 'notes', support, 'is_staff'],
    ])('falls back to %s', async (_rule, name, as, action) => {
      const body = { [name]: 'x' };
      expect(await app.refusal('POST /users', { body })).toEqual(denial(name, action));
      expect((await app.write('POST /users', { as, body })).data).toEqual(body);
    });

    it('cannot set what nobody may read or write', async () => {
      const sending = { as: admin, body: { token: 'x' } };
      expect(await app.refusal('POST /users', sending)).toEqual(denial('token'));
    });
  });

  describe.each(CHANGES)('%s', (_mode, method, setting) => {
    const path = `${method} /users/ann`;

    it.each(WRITERS)('changes %s as its rules say', async (name, allowed, refused, action) => {
      const sending = setting(name, 'new');
      expect(await app.refusal(path, { as: refused, ...sending })).toEqual(denial(name, action));
      if (!allowed) return;
      const { data, value } = await app.write(path, { as: allowed, ...sending });
      expect([data, value]).toEqual([{ [name]: 'new' }, { ...user, [name]: 'new' }]);
    });

    it('accepts a readable value that comes back unchanged', async () => {
      expect((await app.write(path, setting('role', user.role))).data).toEqual({});
    });

    it('answers a right guess at a hidden value as it does a wrong one', async () => {
      const right = await app.refusal(path, setting('email', user.email));
      expect(right).toEqual(denial('email', 'see_contact'));
      expect(await app.refusal(path, setting('email', 'wrong'))).toEqual(right);
    });

    it('counts any value of a write-only property as a change, and never shows it', async () => {
      const sending = { as: ann, ...setting('password', user.password) };
      expect(await app.read(path, sending)).toEqual(ownUser);
      expect(app.calls[0]?.state.change?.data).toEqual({ password: user.password });
    });
  });

  it.each([
    ['a merge', (name: string) => ({ body: { [name]: null } })],
    ['a JSON Patch', (name: string) => patching({ op: 'remove', path: `/${name}` })],
  ])('needs `write` to remove a property in %s', async (_mode, removing) => {
    expect(await app.refusal(line, removing('role'))).toEqual(denial('role', 'assign_role'));
    expect(await app.refusal(line, removing('password'))).toEqual(denial('password', 'is_self'));
    const byAdmin = await app.write(line, { as: admin, ...removing('role') });
    const byAnn = await app.write(line, { as: ann, ...removing('password') });
    expect([byAdmin.data, byAnn.data]).toEqual([{ role: null }, { password: null }]);
  });

  it.each([
    { op: 'test', path: '/password', value: user.password },
    { op: 'test', path: '/password', value: 'wrong' },
    { op: 'copy', from: '/password', path: '/name' },
    { op: 'move', from: '/password', path: '/name' },
  ])('refuses a JSON Patch that would read a write-only property: %j', async (operation) => {
    const refusal = await app.refusal(line, { as: ann, ...patching(operation) });
    expect(refusal).toMatchObject({ status: 403, properties: ['password'] });
  });

  it.each(['POST /users', line])('gives the rule of a property `next` in %s', async (one) => {
    expect((await app.write(one, { body: { quota: 100 } })).data).toEqual({ quota: 100 });
    expect(await app.refusal(one, { body: { quota: 101 } })).toEqual(denial('quota', 'set_quota'));
  });

  describe('a denial', () => {
    it("has the message of the action's rule", async () => {
      const { detail } = await app.refusal(line, { body: { role: 'admin' } });
      expect(detail).toBe(ROLE_MESSAGE);
    });

    it('otherwise says the path and the action', async () => {
      const { detail } = await app.refusal(line, { body: { address: { street: 'x' } } });
      expect(detail).toMatch(/"is_self".*"address\.street"/);
    });

    it('names each refused property, and the first action', async () => {
      const body = { name: 'A', role: 'admin', id: 'x', password: 'x' };
      expect(await app.refusal(line, { body })).toMatchObject({
        action: 'assign_role',
        properties: ['role', 'id', 'password'],
      });
    });
  });
}
