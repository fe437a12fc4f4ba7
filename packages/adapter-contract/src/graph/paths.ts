import { expect, it } from 'vitest';
import type { Sending } from '../client.js';
import type { Harness } from '../harness.js';
import { ann, crud, denial, patching, publicUser, serveGraph, user, userRoute } from './fixture.js';

const [home, work] = publicUser.phones;
const [storedHome, storedWork] = user.phones;
const [STREET, NUMBER] = ['address.street', 'phones.number'];

export function pathCases(harness: Harness): void {
  const unnumbered = { ...user, phones: user.phones.map(({ id, ...phone }) => phone) };
  const app = serveGraph(harness, [
    ...crud(userRoute, '/users'),
    userRoute('PATCH /unnumbered/:id', { load: () => unnumbered }),
  ]);
  const replacing = (path: string, value: unknown): Sending =>
    patching({ op: 'replace', path, value });

  it.each<[string, Sending]>([
    ['PATCH', { body: { address: { city: 'Rome' } } }],
    ['PUT', { body: { ...publicUser, address: { city: 'Rome' } } }],
    ['PATCH', replacing('/address/city', 'Rome')],
    ['PATCH', replacing('/address', { city: 'Rome' })],
  ])('keeps a hidden path of an object in a %s of %j', async (method, sending) => {
    const shown = await app.read(`${method} /users/ann`, sending);
    expect(shown).toEqual({ ...publicUser, address: { city: 'Rome' } });
    expect(app.calls[0]?.state.change?.data).toEqual({
      address: { ...user.address, city: 'Rome' },
    });
  });

  it.each<[string, Sending]>([
    ['PATCH', { body: { phones: [home, { ...work, label: 'desk' }] } }],
    ['PUT', { body: { ...publicUser, phones: [home, { ...work, label: 'desk' }] } }],
    ['PATCH', replacing('/phones/1/label', 'desk')],
  ])('keeps a hidden path in each item of a list in a %s of %j', async (method, sending) => {
    const { data } = await app.write(`${method} /users/ann`, sending);
    expect(data).toEqual({ phones: [storedHome, { ...storedWork, label: 'desk' }] });
  });

  it('takes a new item beside those with hidden paths', async () => {
    const added = { id: 3, label: 'boat' };
    const { data } = await app.write('PATCH /users/ann', { body: { phones: [home, work, added] } });
    expect(data).toEqual({ phones: [...user.phones, added] });
  });

  it.each<[string, string, Sending]>([
    ['changes', STREET, { body: { address: { street: 'x' } } }],
    ['guesses', STREET, { body: { address: { street: user.address.street } } }],
    ['removes', STREET, { body: { address: { street: null } } }],
    ['loses with its object', STREET, { body: { address: null } }],
    ['overwrites with text', STREET, { body: { address: 'none' } }],
    ['patches', STREET, replacing('/address/street', 'x')],
    ['patches away', STREET, patching({ op: 'remove', path: '/address' })],
    ['changes', NUMBER, { body: { phones: [{ ...home, number: 'x' }, work] } }],
    ['loses with its item', NUMBER, { body: { phones: [home] } }],
    ['loses with its list', NUMBER, { body: { phones: [] } }],
    ['patches away', NUMBER, patching({ op: 'remove', path: '/phones/0' })],
  ])('refuses a stranger who %s %s, and not the user', async (_how, path, sending) => {
    expect(await app.refusal('PATCH /users/ann', sending)).toEqual(denial(path, 'is_self'));
    expect((await app.send('PATCH /users/ann', { as: ann, ...sending })).status).toBe(200);
  });

  it.each([
    ['/users', [work, home]],
    ['/unnumbered', [{ label: 'work' }, { label: 'home' }]],
    ['/unnumbered', [{ label: 'one' }, { label: 'two' }]],
  ])('refuses a list at %s whose hidden paths cannot be kept exactly: %j', async (at, phones) => {
    const refusal = await app.refusal(`PATCH ${at}/ann`, { body: { phones } });
    expect(refusal).toMatchObject({ status: 403, properties: [NUMBER] });
  });

  it('lets a caller who sees all of a list reorder it', async () => {
    const body = { phones: [storedWork, storedHome] };
    expect((await app.write('PATCH /users/ann', { as: ann, body })).data).toEqual(body);
  });

  it.each([
    [STREET, { op: 'test', path: '/address/street', value: user.address.street }],
    [STREET, { op: 'copy', from: '/address/street', path: '/name' }],
    [STREET, { op: 'copy', from: '/address', path: '/name' }],
    [NUMBER, { op: 'move', from: '/phones/0/number', path: '/name' }],
  ])('refuses a JSON Patch that would read %s: %j', async (path, operation) => {
    const refusal = await app.refusal('PATCH /users/ann', patching(operation));
    expect(refusal).toMatchObject({ status: 403, properties: [path] });
  });
}
