import { describe, expect, it } from 'vitest';
import { ask, section, thrownBy } from '../../test/support.js';
import { createEnforcer, defineResource } from '../index.js';

const access = createEnforcer({
  protections: section('^password$', '@', { update: '!' }) + section('.*', '@'),
}).for({});
const users = defineResource({
  name: 'user',
  core: ['id', 'name', 'address', 'roles', 'card'],
  readOnly: ['id', 'roles'],
});
const write = (mode, stored, body, resource = users) =>
  access.write(resource, { mode, stored, body });
const json = (value) => JSON.parse(JSON.stringify(value));
const shown = (value) => json(access.read(users, value));

class Address {
  street = 'Main';
  city = 'A';
  toString() {
    return `${this.street}, ${this.city}`;
  }
}
class Sealed {
  #street = 'Main';
  get street() {
    return this.#street;
  }
  get city() {
    return 'A';
  }
}
class Located extends Address {
  geo = 'hidden-geo';
  toJSON() {
    return { street: this.street, city: this.city, label: String(this) };
  }
}

describe.each([
  ['a class instance', () => new Address()],
  ['an instance with private fields', () => new Sealed()],
  [
    'an instance with a private field and a public one',
    () =>
      new (class {
        #street = 'Main';
        city = 'A';
        get street() {
          return this.#street;
        }
        toJSON() {
          return { street: this.#street, city: this.city };
        }
      })(),
  ],
  ['a Map', () => new Map(Object.entries(new Address()))],
  ['an object without a prototype', () => Object.assign(Object.create(null), new Address())],
])('a nested value that is %s', (_, make) => {
  const stored = { id: 1, address: make() };

  it.each([
    ['plain', { city: 'B' }],
    ['a DTO', Object.assign(new Address(), { street: undefined, city: 'B' })],
    ['a Map', new Map([['city', 'B']])],
  ])('keeps its other parts through a merge that is %s', (_kind, address) => {
    expect(write('merge', stored, { address }).data).toEqual({
      address: { street: 'Main', city: 'B' },
    });
  });

  it.each(['merge', 'replace'])('comes back unchanged in a %s', (mode) => {
    const change = write(mode, stored, shown(stored));
    expect([change.data, change.updated]).toEqual([{}, []]);
    expect(change.value.address).toBe(stored.address);
  });
});

it('does not purge meta properties in a Map, which JSON shows as empty', () => {
  const nested = defineResource({ name: 'user', core: ['id'], meta: 'labels' });
  const stored = { id: 1, labels: new Map([['os', 'linux']]) };
  expect(write('replace', stored, json(stored), nested).value).toEqual(stored);
  expect(write('replace', stored, { labels: { a: 1 } }, nested).deleted).toEqual(['os']);
});

it("sets a part that an embedded class loses to null, since that is a column's way", () => {
  const { value, data } = write('merge', { address: new Address() }, { address: { city: null } });
  expect([value.address, data.address]).toEqual([
    { street: 'Main' },
    { street: 'Main', city: null },
  ]);
});

describe('what a nested toJSON hides', () => {
  const stored = { id: 1, address: new Located(), stops: [new Located(), new Located()] };
  stored.stops[1].city = 'Z';
  stored.stops[1].geo = 'hidden-last';
  const [first, last] = json(stored.stops);

  it.each([
    ['merge', { address: { city: 'B' } }],
    ['replace', { address: { ...first, city: 'B' } }],
    ['patch', [{ op: 'replace', path: '/address/city', value: 'B' }]],
  ])('is kept by a %s, and not shown', (mode, body) => {
    const { value } = write(mode, stored, body);
    expect(value.address).toEqual({ street: 'Main', city: 'B', geo: 'hidden-geo' });
    expect(JSON.stringify(shown(value))).not.toContain('hidden');
  });

  it('stays with its item in a list that is reordered, shortened or edited', () => {
    const geos = (stops) => write('merge', stored, { stops }).data.stops.map(({ geo }) => geo);
    expect(geos([last, first])).toEqual(['hidden-last', 'hidden-geo']);
    expect(geos([last])).toEqual(['hidden-last']);
    expect(geos([first, { ...last, city: 'Y' }])).toEqual(['hidden-geo', 'hidden-last']);
    expect(geos([first, last, { city: 'New' }])).toEqual(['hidden-geo', 'hidden-last', undefined]);
  });

  it('stays with an item that differs only further in, and is refused where it cannot', () => {
    const hook = (url, key) => ({ to: { url }, key, toJSON: () => ({ to: { url } }) });
    const holder = { hooks: [hook('a', 'KA'), hook('b', 'KB')] };
    const keys = (...urls) =>
      write('merge', holder, { hooks: urls.map((url) => ({ to: { url } })) }).data.hooks.map(
        (one) => one.key,
      );
    expect(keys('b')).toEqual(['KB']);
    expect(thrownBy(() => keys('edited', 'b', 'new')).status).toBe(409);
  });

  it('is kept where it is a whole item', () => {
    const notes = [{ text: 'a' }, { text: 'internal' }, { text: 'b' }];
    const holder = { id: 1, notes, toJSON: () => ({ id: 1, notes: [notes[0], notes[2]] }) };
    const { value } = write('merge', holder, { notes: [{ text: 'b' }] });
    expect([value.notes, shown(value).notes]).toEqual([[notes[2], notes[1]], [notes[2]]]);
  });

  it.each(['copy', 'move'])('does not travel with a %s', (op) => {
    const { data } = write('patch', stored, [{ op, from: '/address', path: '/name' }]);
    expect(data.name).toStrictEqual(first);
  });

  it('can be removed by name', () => {
    expect(write('merge', stored, { address: { geo: null } }).data.address.geo).toBeNull();
  });
});

describe.each([
  [
    'as its own properties',
    class {
      id = 1;
      password = 'hash';
      card = '4242-1234';
      toJSON() {
        return { id: this.id, card: '****-1234', initials: 'A' };
      }
    },
  ],
  [
    'behind accessors',
    class {
      #password = 'hash';
      get id() {
        return 1;
      }
      get card() {
        return '4242-1234';
      }
      get password() {
        return this.#password;
      }
      set password(value) {
        this.#password = value;
      }
      toJSON() {
        return { id: 1, card: '****-1234', initials: 'A' };
      }
    },
  ],
])('an entity that holds what it hides or masks %s', (_, User) => {
  it('loses none of it to a round trip, and shows none of it', () => {
    const { value, data } = write('replace', new User(), { ...shown(new User()), name: 'Ann' });
    expect(data).toEqual({ name: 'Ann' });
    expect(json(value)).toMatchObject({ password: 'hash', card: '4242-1234' });
    expect(shown(value)).toMatchObject({ card: '****-1234', name: 'Ann' });
    expect(shown(value)).not.toHaveProperty('password');
  });

  it.each(['hash', 'other'])('needs update for the password %j, and not create', (password) => {
    expect(thrownBy(() => write('merge', new User(), { password })).status).toBe(403);
  });

  it('lets a patch copy only the mask', () => {
    const copy = (from) => write('patch', new User(), [{ op: 'copy', from, path: '/name' }]);
    expect(copy('/card').data).toEqual({ name: '****-1234' });
    expect(thrownBy(() => copy('/password')).properties).toEqual(['password']);
  });
});

describe('values from a validator', () => {
  it.each([
    ['a URL', new URL('https://example.com/a')],
    ['a Date', new Date(7)],
    ['a Set', new Set(['a'])],
    ['a file', new Blob(['a'])],
    ['a pattern', /a/],
  ])('stores %s as it is', (_, name) => {
    for (const mode of ['create', 'merge', 'replace']) {
      const stored = mode === 'create' ? undefined : { name: { was: 1 } };
      expect(write(mode, stored, { name }).data.name).toBe(name);
    }
  });

  it.each([
    ['another Set', new Set(['a']), new Set(['admin'])],
    ['a Set for an empty object', {}, new Set(['admin'])],
    ['a promise', {}, Promise.resolve(['admin'])],
    ['another file', new Blob(['a']), new Blob(['b'])],
    ['a DTO whose toJSON hides the change', json(new Located()), new Located()],
    ['a flag as text', false, 'false'],
  ])('does not take %s for the stored value', (_, roles, sent) => {
    expect(thrownBy(() => write('merge', { roles }, { roles: sent })).status).toBe(403);
  });

  it('takes a read-only id back as text, and keeps its type', () => {
    expect(write('replace', { id: 7 }, { id: '7' }).value).toEqual({ id: 7 });
    expect(write('replace', { id: '12.50' }, { id: 12.5 }).value).toEqual({ id: '12.50' });
    expect(thrownBy(() => write('replace', { id: 7 }, { id: '07' })).status).toBe(403);
  });
});

it('does not take an entity that prints itself for its id', () => {
  const printing = (fields, text) => Object.assign(Object.create({ toString: () => text }), fields);
  const owns = (author, id) => ask('id:%(author)s', { id }, { author });
  expect(owns(printing({ id: 7, name: 'ann' }, 'ann'), 'ann')).toBe(false);
  expect(owns(printing({ id: 7 }, '7'), 7)).toBe(true);
  expect(owns(printing({ id: 7, type: 'user' }, 'user:7'), 'user:7')).toBe(true);
});
