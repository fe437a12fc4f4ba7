/* eslint-disable @typescript-eslint/no-extraneous-class -- the ORM gives them their properties */
import { EntitySchema, MikroORM } from '@mikro-orm/libsql';
import { embeddedRowsIn } from './model.js';
import { openDatabase } from './sqlite.js';

class Address {}
class Account {}
class Note {}

const text = { type: 'string', nullable: true };
const id = { type: 'number', primary: true };
const entities = [
  new EntitySchema({ class: Address, embeddable: true, properties: { street: text, city: text } }),
  new EntitySchema({
    class: Account,
    properties: {
      id,
      name: text,
      ownerId: { ...text, fieldName: 'ownerId' },
      visibility: text,
      password: { ...text, hidden: true },
      plan: { type: 'json', nullable: true },
      address: { kind: 'embedded', entity: () => Address },
      secret: text,
      fixed: text,
      token: text,
      notes: { kind: '1:m', entity: () => Note, mappedBy: 'author' },
    },
  }),
  new EntitySchema({
    class: Note,
    properties: { id, text, author: { kind: 'm:1', entity: () => Account, ref: true } },
  }),
];

export async function withMikroOrm() {
  const { db, file, remove } = openDatabase();
  const rows = embeddedRowsIn(db, 'address_street', 'address_city');
  db.exec(`CREATE TABLE note (id INTEGER PRIMARY KEY, text TEXT, author_id INTEGER);
    INSERT INTO note VALUES (5, 'Hello', 1)`);
  const orm = await MikroORM.init({ dbName: file, entities, colors: false });
  await orm.em.execute('PRAGMA synchronous = OFF');
  let em;
  return {
    ...rows,
    hidesPassword: true,
    load: (options) => (em = orm.em.fork()).findOne(Account, 1, options),
    loadWithoutPassword: () => orm.em.fork().findOne(Account, 1, { exclude: ['password'] }),
    loadNote: (options) => orm.em.fork().findOne(Note, 5, options),
    save(row, data) {
      em.assign(row, data, { mergeEmbeddedProperties: false });
      return em.flush();
    },
    close: () => orm.close().then(remove),
  };
}
