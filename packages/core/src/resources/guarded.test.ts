import { describe, expect, it } from 'vitest';
import { blog, posts, storedAnn, users } from '../../test/blog.js';
import { section, thrownBy } from '../../test/support.js';
import { defineResource } from '../index.js';

const { ann, bob, support, admin } = blog();
const stored = storedAnn();
const write = (access, mode, body, object = stored, resource = users) =>
  access.write(resource, { mode, stored: mode === 'create' ? undefined : object, body });
const refusal = (...args) => {
  const { status, action, properties } = thrownBy(() => write(...args));
  return { status, action, properties };
};

describe('a definition', () => {
  it.each([
    [{ properties: { emial: false } }, /"emial" in "properties" is no core property.*"email"/],
    [{ properties: { 'phones.0.number': false } }, /runs through lists/],
    [{ properties: { 'phones.*': false } }, /runs through lists/],
    [{ properties: { 'phones.': false } }, /no name/],
    [{ properties: { email: { raed: false } } }, /no option "raed"/],
    [{ properties: { email: { read: undefined } } }, /"read" must be the name of an action/],
    [{ properties: { email: undefined } }, /the property "email"/],
    [{ properties: { 'posts.title': false }, relations: { posts } }, /to the related resource/],
    [{ relations: { posts: undefined } }, /write \(\) => resource/],
    [{ relations: { posts: { each: 'read' } } }, /"resource" must be/],
    [{ relations: { posts }, parent: { at: 'posts', resource: posts } }, /of the parent/],
    [{ closed: true, meta: 'tags' }, /takes no "meta"/],
    [{ closed: true, triggers: [{ property: 'other', enforce: 'a' }] }, /not a core property/],
  ])('refuses %j', (options, message) => {
    const define = () => defineResource({ name: 'user', core: ['email', 'phones'], ...options });
    expect(define).toThrow(TypeError);
    expect(define).toThrow(message);
  });
});

describe('a read', () => {
  it('shows each caller what the rules open', () => {
    const { password: _, reset_token: __, ...own } = stored;
    const open = {
      ...own,
      address: { city: 'Oslo' },
      phones: [{ kind: 'home' }, { kind: 'work' }],
    };
    expect(ann.read(users, stored)).toStrictEqual(own);
    expect(support.read(users, stored)).toStrictEqual(open);
    expect({ ...bob.read(users, stored), email: own.email }).toStrictEqual(open);
    expect(bob.read(users, stored)).not.toHaveProperty('email');
    expect(stored).toEqual(storedAnn());
  });

  it.each(['not True:%(private)s', 'not target.private', 'not rule:is_private'])(
    'hides a property if the object lacks what %s needs, also once the rule is compiled',
    (rule) => {
      const profiles = defineResource({
        name: 'profile',
        core: ['email', 'private'],
        properties: { email: 'see' },
      });
      const access = blog({ see: rule, is_private: 'True:%(private)s' }).bob;
      for (let count = 0; count < 150; count += 1) {
        expect(access.read(profiles, { email: 'e', private: false })).toHaveProperty('email');
        expect(access.read(profiles, { email: 'e' })).toEqual({});
      }
    },
  );

  it('does not let an action without a rule fall to the default', () => {
    const notes = defineResource({
      name: 'note',
      core: ['id', 'text'],
      properties: { text: 'unnamed' },
      relations: { posts: { resource: posts, each: 'unnamed' } },
    });
    expect(admin.can('unnamed')).toBe(true);
    expect(admin.read(notes, { id: 1, text: 't', posts: [{ id: 1 }] })).toEqual({
      id: 1,
      posts: [],
    });
    expect(admin.readable(notes)).toEqual(['id']);
    expect(refusal(admin, 'create', { text: 't' }, undefined, notes).action).toBe('unnamed');
  });

  it('hides JSON text that may hold a hidden path', () => {
    const row = { id: 1, address: JSON.stringify(stored.address) };
    expect(ann.read(users, row)).toEqual(row);
    expect(bob.read(users, row)).toEqual({ id: 1 });
    expect(refusal(bob, 'merge', { address: { city: 'X' } }, row).status).toBe(403);
    expect(refusal(bob, 'merge', { address: row.address }, { id: 1 }).status).toBe(403);
  });
});

describe('a write', () => {
  it('takes a write-only value, and counts the stored one as a change', () => {
    for (const password of ['new', 'hash'])
      for (const mode of ['merge', 'replace']) {
        expect(write(ann, mode, { password })).toMatchObject({ updated: ['password'] });
        expect(write(ann, mode, { password }).data).toEqual({ password });
        expect(refusal(bob, mode, { password })).toEqual({
          status: 403,
          action: 'is_self',
          properties: ['password'],
        });
      }
  });

  it('asks for create, else write, else read', () => {
    const body = { email: 'e', password: 'p', address: { street: 's' } };
    expect(write(bob, 'create', body).data).toEqual(body);
    expect(refusal(bob, 'create', { role: 'admin' }).action).toBe('assign_role');
    expect(refusal(bob, 'create', { phones: [{ number: '1' }] }).action).toBe('is_self');
    expect(write(support, 'merge', { email: 'e' }).data).toEqual({ email: 'e' });
    expect(refusal(bob, 'merge', { email: 'e' }, { id: 1 }).action).toBe('see_contact');
  });

  it('gives the rule of a property next, and its message to the refusal', () => {
    const rule = { rule: "next.role in ['member', 'guest']", message: 'Ask an admin.' };
    const access = blog({ assign_role: rule }).ann;
    expect(write(access, 'merge', { role: 'guest' }).data).toEqual({ role: 'guest' });
    expect(write(access, 'create', { role: 'guest' }).data).toEqual({ role: 'guest' });
    expect(() => write(access, 'merge', { role: 'admin' })).toThrow('Ask an admin.');
  });

  it('does not show by a trigger what a hidden value is', () => {
    const flags = defineResource({
      name: 'flag',
      core: ['level'],
      properties: { level: { read: false, write: true } },
      triggers: [{ property: 'level', becomes: 'high', enforce: 'assign_role' }],
    });
    for (const level of ['high', 'low'])
      expect(refusal(bob, 'merge', { level: 'high' }, { level }, flags).status).toBe(403);
  });

  it('keeps what is unlisted or hidden', () => {
    const { value, data } = write(bob, 'replace', { address: { city: 'Bergen' } });
    expect(data).toEqual({ address: { street: 'Main', city: 'Bergen' } });
    expect(value).toEqual({ ...stored, ...data });
    expect(ann.read(users, value).address).toEqual(data.address);
  });

  it.each([
    [null],
    ['text'],
    [[]],
    [{ street: 'Main' }],
    [{ street: null }],
    [{ 'street.name': 'x' }],
    [{ set: { street: 'x' } }],
  ])('refuses %j for an object with a hidden path', (address) => {
    for (const mode of ['merge', 'replace'])
      expect(refusal(bob, mode, { address })).toEqual({
        status: 403,
        action: 'is_self',
        properties: ['address.street'],
      });
  });

  const [home, work] = [{ kind: 'home' }, { kind: 'work' }];
  it.each([
    [
      [home, { kind: 'cell' }],
      ['111', '222'],
    ],
    [
      [home, work, { kind: 'cell' }],
      ['111', '222', undefined],
    ],
    [
      [{ kind: 'cell' }, home, work],
      [undefined, '111', '222'],
    ],
    [[work, home], 403],
    [[home], 403],
    [[{ kind: 'a' }, { kind: 'b' }], 403],
    [[home, { kind: 'a' }, { kind: 'b' }], 403],
    [[home, { ...work, verified: true }], 403],
  ])('answers the list %j with %j', (phones, expected) => {
    if (expected === 403) expect(refusal(bob, 'merge', { phones }).status).toBe(403);
    else
      expect(write(bob, 'merge', { phones }).data.phones.map((one) => one.number)).toEqual(
        expected,
      );
  });

  it('lets a caller reorder a list of which they see everything', () => {
    const row = { id: 1, phones: [{ number: '1', verified: true }, { number: '2' }] };
    const phones = row.phones.toReversed();
    expect(write(ann, 'merge', { phones }, row).data).toEqual({ phones });
    const moved = [{ number: '1' }, { number: '2', verified: true }];
    expect(refusal(ann, 'merge', { phones: moved }, row).properties).toEqual(['phones.verified']);
  });

  it('refuses a reorder of write-only values, unless it brings them all', () => {
    const rings = defineResource({
      name: 'ring',
      core: ['keys'],
      properties: { 'keys.secret': { read: false, write: true } },
    });
    const row = {
      keys: [
        { id: 1, secret: 'a' },
        { id: 2, secret: 'b' },
      ],
    };
    const swap = (extra) => ({
      keys: [
        { id: 2, ...extra },
        { id: 1, ...extra },
      ],
    });
    expect(refusal(bob, 'merge', swap({}), row, rings).properties).toEqual(['keys.secret']);
    expect(write(bob, 'merge', swap({ secret: 'c' }), row, rings).data).toEqual(
      swap({ secret: 'c' }),
    );
    expect(write(bob, 'merge', { keys: [{ id: 2 }] }, row, rings).data).toEqual({
      keys: [row.keys[1]],
    });
  });

  it.each(['reset_token', 'unknown', '$set', 'address.city', 'user', 'NAME'])(
    'answers 400 to %s on a closed resource, in every mode',
    (name) => {
      const bodies = { patch: [{ op: 'add', path: `/${name}`, value: {} }] };
      for (const mode of ['create', 'merge', 'replace', 'patch']) {
        const error = thrownBy(() => write(admin, mode, bodies[mode] ?? { [name]: {} }));
        expect([error.status, error.message]).toEqual([400, `The user has no property "${name}".`]);
      }
    },
  );

  it.each(['ROLE', 'role.name', 'role[0]', 'Posts', 'posts.title'])(
    'refuses %s on an open resource, which a database may take for a guarded name',
    (name) => {
      const open = defineResource({
        name: 'user',
        core: ['id', 'role'],
        properties: { role: { write: 'assign_role' } },
        relations: { posts },
      });
      const access = blog({}, { protections: section('.*', '@') }).bob;
      expect(refusal(access, 'merge', { [name]: 'admin' }, { id: 1 }, open).properties).toEqual([
        name,
      ]);
    },
  );
});

describe('a JSON Patch', () => {
  it('sets and removes a write-only property', () => {
    const patch = (op) => write(ann, 'patch', [{ op, path: '/password', value: 'new' }]);
    expect(patch('add').data).toEqual({ password: 'new' });
    expect(patch('replace').data).toEqual({ password: 'new' });
    expect(patch('remove')).toMatchObject({ data: { password: null }, deleted: ['password'] });
  });

  it.each([
    [{ op: 'test', path: '/address/street', value: 'Main' }, 'address.street'],
    [{ op: 'test', path: '/phones/0/number', value: '111' }, 'phones.number'],
    [{ op: 'copy', from: '/address/street', path: '/name' }, 'address.street'],
    [{ op: 'copy', from: '/address', path: '/name' }, 'address.street'],
    [{ op: 'move', from: '/password', path: '/name' }, 'password'],
    [{ op: 'remove', path: '/address/street' }, 'address.street'],
    [{ op: 'remove', path: '/password' }, 'password'],
    [{ op: 'replace', path: '/phones/1/number', value: '222' }, 'phones.number'],
  ])('is refused %j, whether or not the value is stored', (operation, path) => {
    const bare = { id: 1, name: 'Ann', address: {}, phones: [{}, {}] };
    for (const object of [stored, bare])
      expect(refusal(bob, 'patch', [operation], object)).toMatchObject({
        status: 403,
        properties: [path],
      });
  });

  it('keeps the hidden parts of what it edits', () => {
    const patch = [{ op: 'replace', path: '/phones/0/kind', value: 'cell' }];
    expect(write(bob, 'patch', patch).data).toEqual({
      phones: [{ kind: 'cell', number: '111' }, stored.phones[1]],
    });
  });
});

describe('a list of items that look alike', () => {
  const rings = defineResource({
    name: 'ring',
    core: ['id', 'keys'],
    properties: { 'keys.secret': { read: false, write: 'is_self' } },
  });
  const key = (secret, kind = 'api') => ({ kind, secret });
  const row = { id: 1, keys: [key('A'), key('B')] };
  const patch = (access, ...body) => write(access, 'patch', body, row, rings).data.keys;

  it('is patched by place', () => {
    const [remove, append] = [
      { op: 'remove', path: '/keys/0' },
      { op: 'add', path: '/keys/-', value: key('C') },
    ];
    expect(patch(ann, remove, append)).toEqual([key('B'), key('C')]);
    expect(patch(ann, { ...append, path: '/keys/0' })).toEqual([key('C'), key('A'), key('B')]);
    expect(() => patch(bob, remove, { ...append, value: { kind: 'api' } })).toThrow('keys.secret');
    const edits = [
      { op: 'replace', path: '/keys/0/kind', value: 'x' },
      { op: 'replace', path: '/keys/1', value: { kind: 'y' } },
    ];
    expect(patch(bob, ...edits)).toEqual([key('A', 'x'), key('B', 'y')]);
  });

  it('grows in a replace only at its end', () => {
    const replace = (...keys) => write(ann, 'replace', { keys }, row, rings).data.keys;
    expect(replace(key(), key(), key('C'))).toEqual([key('A'), key('B'), key('C')]);
    expect(() => replace(key('C'), key(), key())).toThrow('keys.secret');
    expect(replace(key(), key('C'))).toEqual([key('A'), key('C')]);
  });

  it('is patched by place if toJSON hides the values too', () => {
    class Key {
      constructor(fields) {
        Object.assign(this, fields);
      }
      toJSON() {
        return { id: this.id, kind: this.kind };
      }
    }
    const secrets = (access, keys, ...body) =>
      write(
        access,
        'patch',
        body,
        { id: 1, keys: keys.map((one) => new Key(one)) },
        rings,
      ).data.keys.map((one) => one.secret);
    const numbered = [{ id: 1, ...key('A') }];
    expect(secrets(ann, row.keys, { op: 'remove', path: '/keys/0' })).toEqual(['B']);
    expect(secrets(bob, numbered, { op: 'remove', path: '/keys/0/id' })).toEqual(['A']);
    expect(secrets(bob, numbered, { op: 'add', path: '/keys/0', value: { id: 1 } })).toEqual([
      undefined,
      'A',
    ]);
    expect(() => secrets(ann, numbered, { op: 'replace', path: '/keys/0/id', value: 9 })).toThrow(
      'keys.secret',
    );
  });

  it('takes an edit in a form, where numbers are text', () => {
    const object = { id: 1, keys: [key('A', 1), key('B', 2)] };
    const body = { keys: [{ kind: '1' }, { kind: '3' }] };
    const { data } = bob.write(rings, { mode: 'replace', stored: object, body, isForm: true });
    expect(data.keys.map((one) => one.secret)).toEqual(['A', 'B']);
  });

  it('takes no nested create of a guarded path', () => {
    const body = { keys: { create: [key('C')] } };
    expect(refusal(bob, 'create', body, undefined, rings).properties).toEqual(['keys.secret']);
  });
});

describe('readable and writable', () => {
  it('list what is open on an object', () => {
    expect(bob.readable(users, stored)).toEqual([
      'id',
      'name',
      'role',
      'address',
      'phones',
      'phones.verified',
    ]);
    expect(ann.writable(users, stored)).toEqual([
      'name',
      'email',
      'password',
      'address',
      'address.street',
      'phones',
      'phones.number',
    ]);
  });

  it('list without one what is open on every object, and wholly so for a read', () => {
    expect(ann.readable(users)).toEqual(['id', 'name', 'role', 'phones.verified']);
    expect(support.readable(users)).toContain('email');
    expect(admin.writable(users)).toEqual(['name', 'role', 'address', 'phones', 'phones.verified']);
    const lenient = blog(
      { see_contact: 'not True:%(private)s', is_self: '!', read_post: '@' },
      { compat: 'oslo' },
    );
    expect(lenient.bob.readable(users)).not.toContain('email');
  });
});
