import { createEnforcer, defineResource } from '@bylaw/core';

/** A row as every ORM stores it. `password` is the one that the model's `toJSON` hides. */
export const ROW = {
  id: 1,
  name: 'Ann',
  ownerId: 'u1',
  visibility: 'private',
  password: 'hash-of-ann',
  plan: { tier: 'free' },
  address: { street: 'Main', city: 'A' },
  secret: 'classified',
  fixed: 'issued',
  token: 'abc',
};
export const COLUMNS = Object.keys(ROW);

const section = (pattern, all, rest = {}) =>
  [
    `[${pattern}]`,
    ...['create', 'read', 'update', 'delete'].map((one) => `${one} = ${rest[one] ?? all}`),
    '',
  ].join('\n');

export const log = [];
export const enforcer = createEnforcer({
  rules: {
    publicize: 'role:admin',
    own: 'id:%(ownerId)s',
    approve: 'not id:%(author)s',
    unlocked: 'not 1:%(locked)s',
  },
  protections: [
    section('^secret$', 'admin'),
    section('^fixed$', 'admin', { read: '@' }),
    section('^password$', '@', { update: 'admin' }),
    section('.*', '@'),
  ].join(''),
  logger: { warn: (line) => log.push(line), error: (line) => log.push(line) },
});
export const member = enforcer.for({ id: 'u1', roles: ['member'] });
export const admin = enforcer.for({ id: 'u9', roles: ['admin'] });

export const definition = {
  name: 'account',
  core: ['id', 'name', 'ownerId', 'visibility', 'plan', 'address'],
  readOnly: ['id', 'ownerId', 'plan'],
  triggers: [{ property: 'visibility', becomes: 'public', enforce: 'publicize' }],
};
export const accounts = defineResource(definition);

export const json = (value) => JSON.parse(JSON.stringify(value));

/** The table of the ORMs that keep `address` in a JSON column. */
export const TABLE = `CREATE TABLE account (
  id INTEGER PRIMARY KEY, name TEXT, ownerId TEXT, visibility TEXT, password TEXT, plan JSON,
  address JSON, secret TEXT, fixed TEXT, token TEXT)`;

/** Writes and reads rows with plain SQL, so that no ORM's view of them is trusted. */
export function rowsIn(db, toColumns = (row) => row, fromColumns = (row) => row) {
  const isJson = (name) => name === 'plan' || name === 'address';
  return {
    put(row) {
      const entries = Object.entries(toColumns(row));
      const values = entries.map(([name, one]) => (isJson(name) ? JSON.stringify(one) : one));
      const [names, marks] = [entries.map(([name]) => name), entries.map(() => '?')];
      db.prepare(`REPLACE INTO account (${names}) VALUES (${marks})`).run(values);
    },
    raw() {
      const [row] = db.prepare('SELECT * FROM account').all();
      const parse = ([name, one]) => [name, isJson(name) ? JSON.parse(one) : one];
      return fromColumns(Object.fromEntries(Object.entries(row).map(parse)));
    },
  };
}

/** For an ORM that keeps an embedded class in a column for each of its properties. */
export function embeddedRowsIn(db, street, city) {
  db.exec(TABLE.replace('address JSON', `${street} TEXT, ${city} TEXT`));
  return rowsIn(
    db,
    ({ address, ...rest }) => ({ ...rest, [street]: address.street, [city]: address.city }),
    ({ [street]: one, [city]: two, ...rest }) => ({ ...rest, address: { street: one, city: two } }),
  );
}
