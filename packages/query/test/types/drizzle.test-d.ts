import { defineResource, type Access, type Change, type Write } from '@bylaw/core';
import type { BylawState } from '@bylaw/core/http';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, jsonb, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import { expectTypeOf, test } from 'vitest';

const table = pgTable('users', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  name: text().notNull(),
  email: text(),
  role: text({ enum: ['member', 'admin'] })
    .notNull()
    .default('member'),
  born: timestamp(),
  tags: text().array(),
  settings: jsonb(),
  labels: jsonb().$type<Record<string, unknown>>(),
  address: jsonb().$type<{ street: string; floor?: number }>(),
  phones: jsonb().$type<{ id: string; number: string }[]>(),
});
type Row = typeof table.$inferSelect;
type User = Row & { posts: { id: number; title: string }[] };

declare const db: NodePgDatabase, access: Access, write: Write, plain: BylawState;

const users = defineResource<User>({
  name: 'user',
  core: ['id', 'name', 'settings', 'labels', 'address', 'phones'],
  properties: {
    'settings.a.b': false,
    'labels.team': false,
    'address.floor': false,
    'phones.number': false,
  },
});

test('names are those of the row', () => {
  // @ts-expect-error -- no such column
  defineResource<Row>({ name: 'user', core: ['nmae'] });
  // @ts-expect-error -- the column's type has no such key
  defineResource<Row>({ name: 'user', core: ['address'], properties: { 'address.zip': false } });
});

test('`data` goes into update, with a type or without', () => {
  db.update(table).set(access.write(users, write).data);
  db.update(table).set(plain.change.data);
  // @ts-expect-error -- the data of another table
  db.update(table).set({} as Change<{ name: number }>['data']);
});

test('`data` has the columns with their types, and no relations', () => {
  const { data } = access.write(users, write);
  expectTypeOf(data.born).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(data.address).toEqualTypeOf<Row['address'] | undefined>();
  expectTypeOf(data).not.toHaveProperty('posts');
});

test('a create must show that it has the required columns', () => {
  const { data } = access.write(users, write);
  // @ts-expect-error -- the body may have had no name
  db.insert(table).values(data);
  db.insert(table).values({ ...data, name: data.name ?? '' });
});
