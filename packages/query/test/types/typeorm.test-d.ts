import { defineResource, type Access, type Write } from '@bylaw/core';
import type { BylawState } from '@bylaw/core/http';
import { BaseEntity, type Relation, type Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';

declare class Address {
  street: string;
  city: string | null;
  format(): string;
}
declare class User extends BaseEntity {
  private salt: string;
  id: number;
  name: string;
  bio?: string;
  email: string | null;
  born: Date | null;
  avatar: Buffer;
  address: Address;
  settings: unknown;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as apps declare JSON columns
  legacy: any;
  labels: Record<string, unknown> | null;
  history: { at: string; detail: unknown }[];
  manager?: Relation<User> | null;
  posts: Promise<Post[]>;
  drafts: Post[];
  checkPassword(text: string): boolean;
}
declare class Post {
  id: number;
  title: string;
  author: Relation<User>;
}

declare const repository: Repository<User>, access: Access, write: Write, plain: BylawState;

const users = defineResource<User>({
  name: 'user',
  core: ['id', 'name', 'bio', 'address', 'settings', 'history'],
  properties: { 'address.street': false, 'settings.a': false, 'history.detail.a': false },
  relations: { manager: () => users, posts: () => posts, drafts: () => posts },
});
const posts = defineResource<Post>({ name: 'post', core: ['id'], relations: { author: users } });

test('a method is not a property', () => {
  // @ts-expect-error -- the entity's own
  defineResource<User>({ name: 'user', core: ['checkPassword'] });
  // @ts-expect-error -- BaseEntity's
  defineResource<User>({ name: 'user', core: ['save'] });
  // @ts-expect-error -- that of an embedded class
  defineResource<User>({ name: 'user', core: [], properties: { 'address.format': false } });
});

test('`data` goes into update and into a create, with a type or without', () => {
  const { data } = access.write(users, write);
  repository.update(1, data);
  repository.insert(data);
  repository.save(repository.create(data));
  repository.update(1, plain.change.data);
  repository.save(repository.create(plain.change.data));
});

test('`data` has the columns with their types, and no relations', () => {
  const { data } = access.write(users, write);
  type Others = 'id' | 'name' | 'bio' | 'avatar' | 'settings' | 'legacy' | 'labels' | 'history';
  expectTypeOf<keyof typeof data>().toEqualTypeOf<'email' | 'born' | 'address' | Others>();
  expectTypeOf(data.email).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(data.born).toEqualTypeOf<Date | null | undefined>();
  expectTypeOf(data.address).toEqualTypeOf<Address | undefined>();
});
