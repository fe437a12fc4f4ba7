/* eslint-disable @typescript-eslint/no-extraneous-class -- the ORM gives them their properties */
import Database from 'libsql';
import {
  Column,
  DataSource,
  Entity,
  JoinTable,
  ManyToMany,
  ManyToOne,
  PrimaryColumn,
} from 'typeorm';
import { embeddedRowsIn } from './model.js';
import { openDatabase } from './sqlite.js';

class Address {}
class Team {}
class Account {
  toJSON() {
    const { password, ...shown } = this;
    return shown;
  }
}

// The decorators, called by hand, since only they give an embedded value its class.
const text = Column('text', { nullable: true });
for (const name of ['street', 'city']) text(Address.prototype, name);
for (const name of ['name', 'ownerId', 'visibility', 'password', 'secret', 'fixed', 'token']) {
  text(Account.prototype, name);
}
PrimaryColumn('integer')(Account.prototype, 'id');
Column('simple-json', { nullable: true })(Account.prototype, 'plan');
Column(() => Address)(Account.prototype, 'address');
Entity('account')(Account);
PrimaryColumn('integer')(Team.prototype, 'id');
ManyToOne(() => Account)(Team.prototype, 'lead');
ManyToMany(() => Account)(Team.prototype, 'members');
JoinTable({ name: 'member' })(Team.prototype, 'members');
Entity('team')(Team);

/** libsql takes a lone null for an object of named parameters. */
class Driver extends Database {
  prepare(sql) {
    const statement = super.prepare(sql);
    const run = statement.run.bind(statement);
    return Object.assign(statement, { run: (...parameters) => run(parameters) });
  }
}

export async function withTypeOrm() {
  const { db, file, remove } = openDatabase();
  const rows = embeddedRowsIn(db, 'addressStreet', 'addressCity');
  db.exec(`CREATE TABLE team (id INTEGER PRIMARY KEY, leadId INTEGER);
    CREATE TABLE member (teamId INTEGER, accountId INTEGER);
    INSERT INTO team VALUES (7, 1); INSERT INTO member VALUES (7, 1)`);
  const source = await new DataSource({
    type: 'better-sqlite3',
    driver: Driver,
    database: file,
    entities: [Account, Team],
  }).initialize();
  await source.query('PRAGMA synchronous = OFF');
  const repository = source.getRepository(Account);
  return {
    ...rows,
    hidesPassword: true,
    load: () => repository.findOneBy({ id: 1 }),
    loadTeam: (options) => source.getRepository(Team).findOne({ where: { id: 7 }, ...options }),
    save: (row, data) => repository.update(row.id, data),
    close: () => source.destroy().then(remove),
  };
}
