import { defineResource, type Access, type Change, type Write } from '@bylaw/core';
import type { BylawState } from '@bylaw/core/http';
import { expectTypeOf, test } from 'vitest';
import type { Prisma, PrismaClient } from '../../node_modules/.cache/prisma-types/client.js';

type User = Prisma.UserGetPayload<{ include: { posts: true; country: true; _count: true } }>;
type Post = Prisma.PostGetPayload<{ include: { author: { include: { posts: true } } } }>;

declare const prisma: PrismaClient, access: Access, write: Write, plain: BylawState;
const extended = prisma.$extends({});
const where = { id: 1 };

const users = defineResource<User>({
  name: 'user',
  core: ['id', 'name', 'email', 'role', 'born', 'balance', 'address', 'settings'],
  closed: true,
  properties: { email: 'see_contact', 'address.street': false, 'settings.a.b.c.d.e': false },
  relations: { posts: () => posts },
});
const posts = defineResource<Post>({
  name: 'post',
  core: ['id', 'title', 'authorId'],
  relations: { author: users },
});

test('names are those of the payload', () => {
  // @ts-expect-error -- no such column
  defineResource<User>({ name: 'user', core: ['emial'] });
  // @ts-expect-error -- a decimal has no parts
  defineResource<User>({ name: 'user', core: ['balance'], properties: { 'balance.d': false } });
  // @ts-expect-error -- no such relation
  defineResource<Post>({ name: 'post', core: [], relations: { writer: users } });
});

test('`data` goes into update', () => {
  const { data } = access.write(users, write);
  prisma.user.update({ where, data });
  prisma.user.updateMany({ where, data });
  extended.user.update({ where, data });
  prisma.post.update({ where, data: access.write(posts, write).data });
  extended.post.update({ where, data: access.write(posts, write).data });
});

test('so does the `data` of a resource without a type', () => {
  prisma.user.update({ where, data: plain.change.data });
  extended.user.update({ where, data: plain.change.data });
});

test('`data` has the columns with their types, and no relations', () => {
  type Data = Change<User>['data'];
  expectTypeOf<keyof Data>().toEqualTypeOf<Prisma.UserScalarFieldEnum>();
  expectTypeOf<Data['email']>().toEqualTypeOf<string | null | undefined>();
  expectTypeOf<Data['born']>().toEqualTypeOf<Date | null | undefined>();
  expectTypeOf<Data['balance']>().toEqualTypeOf<Prisma.Decimal | undefined>();
  expectTypeOf<Data['role']>().toEqualTypeOf<'member' | 'admin' | undefined>();
  expectTypeOf<Data['tags']>().toEqualTypeOf<string[] | undefined>();
  expectTypeOf<keyof Change<Post>['data']>().toEqualTypeOf<Prisma.PostScalarFieldEnum>();
});

test('a create must show that it has the required columns', () => {
  const { data } = access.write(posts, write);
  // @ts-expect-error -- the body may have had no title
  prisma.post.create({ data });
  prisma.post.create({ data: { ...data, title: data.title ?? 'Untitled', authorId: 1 } });
});
