import { expectTypeOf, test } from 'vitest';
import type { BylawState, Loaded } from '../../src/http.js';
import { defineResource } from '../../src/index.js';
import type {
  Access,
  Change,
  Grant,
  Resource,
  ResourceDefinition,
  Write,
} from '../../src/index.js';
import * as other from './cycle/users.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Tree {
  label: string;
  children: Tree[];
}
declare class User {
  readonly id: number;
  name: string;
  email: string | null;
  born?: Date;
  address?: { street: string; geo: { lat: number } | null } | null;
  phones: readonly { id: string; number: string; label: { short: string } }[];
  grid: { x: number }[][];
  settings: Json;
  extra: unknown;
  labels: Map<string, string>;
  tree: Tree;
  team: Team | null;
  posts: Promise<Post[]>;
  invitedBy: number | User;
  greet(): string;
}
interface Team {
  id: number;
  members: User[];
}
interface Post {
  id: number;
  title: string;
  author: User;
}

declare const access: Access, grant: Grant, write: Write, comments: Resource;
const base = { name: 'user', core: [] } as const;

const users = defineResource<User>({
  name: 'user',
  core: ['id', 'name', 'email', 'born', 'address', 'phones', 'settings', 'extra'],
  closed: true,
  readOnly: ['id'],
  aliases: { user_id: 'id' },
  triggers: [{ property: 'email', enforce: 'change_email' }],
  parent: { at: 'team', resource: comments },
  relations: { posts: { resource: () => posts, each: 'read_post' }, invitedBy: () => users },
});
const posts = defineResource<Post>({ name: 'post', core: ['id'], relations: { author: users } });

test('each name must be a property of the type', () => {
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, core: ['id', 'emial'] });
  // @ts-expect-error -- a method
  defineResource<User>({ ...base, core: ['greet'] });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, readOnly: ['di'] });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, properties: { emial: false } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, relations: { post: () => posts } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, aliases: { user_id: 'di' } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, triggers: [{ property: 'emial', enforce: 'a' }] });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, parent: { at: 'taem', resource: posts } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, meta: 'lables' });
  // @ts-expect-error -- no such rule of a property
  defineResource<User>({ ...base, properties: { email: { update: false } } });
  // @ts-expect-error -- not a resource
  defineResource<User>({ ...base, relations: { posts: 'post' } });
});

test('a path runs through optional and nullable values, lists, JSON and cycles', () => {
  defineResource<User>({
    ...base,
    properties: {
      'address.street': { read: 'is_self', create: true },
      'address.geo.lat': false,
      'phones.number': 'is_self',
      'phones.label.short': false,
      'grid.x': false,
      'settings.any.path.at.any.depth': false,
      'extra.any.path': false,
      'labels.any': false,
      'tree.children.children.children.children.label': false,
    },
  });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, properties: { 'address.steet': false } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, properties: { 'address.geo.lng': false } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, properties: { 'phones.label.long': false } });
  // @ts-expect-error -- misspelled
  defineResource<User>({ ...base, properties: { 'tree.children.children.lable': false } });
  // @ts-expect-error -- a path names no index
  defineResource<User>({ ...base, properties: { 'phones.0.number': false } });
  // @ts-expect-error -- a text has no parts
  defineResource<User>({ ...base, properties: { 'name.length': false } });
  // @ts-expect-error -- a lazy relation is another resource
  defineResource<User>({ ...base, properties: { 'posts.title': false } });
});

test('a union has the names of each member, and an index signature has any', () => {
  type Payment = { kind: 'card'; last4: string } | { kind: 'bank'; iban: string };
  const payments = defineResource<Payment>({ ...base, core: ['kind', 'last4', 'iban'] });
  expectTypeOf(access.write(payments, write).data.kind).toEqualTypeOf<
    'card' | 'bank' | undefined
  >();
  // @ts-expect-error -- in no member
  defineResource<Payment>({ ...base, core: ['bic'] });
  defineResource<{ id: number; [key: string]: unknown }>({ ...base, properties: { 'a.b': false } });
});

test('a graph in which each of 26 entities refers to all of them is not too deep', () => {
  type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;
  type Letter = Letters<'abcdefghijklmnopqrstuvwxyz'>;
  type Entity<Own> = { id: number; kind: Own } & { [Name in Letter]: Entity<Name>[] };
  const all = defineResource<Entity<'a'>>({ ...base, properties: { kind: false } });
  expectTypeOf(access.write(all, write).data).toEqualTypeOf<{ id?: number; kind?: 'a' }>();
});

test('resources refer to each other without an annotation', () => {
  const people = defineResource({
    name: 'user',
    core: ['id', 'name', 'email', 'role', 'password', 'address'],
    closed: true,
    readOnly: ['id'],
    properties: {
      email: { read: 'see_contact', create: true },
      role: { write: 'assign_role' },
      password: { read: false, create: true, write: 'is_self' },
      'address.street': { read: 'is_self', create: true },
    },
    relations: { posts: { resource: () => articles, each: 'read_post' } },
  });
  const articles = defineResource({
    name: 'post',
    core: ['id', 'title', 'author_id', 'draft'],
    closed: true,
    readOnly: ['id', 'author_id'],
    relations: { author: people, comments: { resource: comments, each: 'read_comment' } },
  });
  expectTypeOf([people, articles, other.authors]).toEqualTypeOf<Resource[]>();
  expectTypeOf(users).toEqualTypeOf<Resource<User>>();
  expectTypeOf(posts).toEqualTypeOf<Resource<Post>>();
  expectTypeOf(other.users).toEqualTypeOf<Resource<other.User>>();
});

test("a write has the resource's type, without methods and relations", async () => {
  const change = access.write(users, write);
  expectTypeOf(change).toEqualTypeOf<Change<User>>();
  expectTypeOf(await access.writeAsync(users, write)).toEqualTypeOf<Change<User>>();
  expectTypeOf(grant.write(write, users)).toEqualTypeOf<Change<User>>();
  expectTypeOf(access.write(posts, write).data).toEqualTypeOf<{ id?: number; title?: string }>();

  const { data } = change;
  expectTypeOf(data.email).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(data.born).toEqualTypeOf<Date | undefined>();
  expectTypeOf(data.address).toEqualTypeOf<User['address']>();
  expectTypeOf(data.settings).toEqualTypeOf<NonNullable<Json> | undefined>();
  // A relation that holds an id is its own foreign key.
  expectTypeOf(data.invitedBy).toEqualTypeOf<number | undefined>();
  expectTypeOf<keyof typeof data & ('team' | 'posts' | 'greet')>().toBeNever();
});

test('without a type, any name passes and `data` is a record', () => {
  const definition: ResourceDefinition = { name: 'a', core: Object.keys({}) };
  expectTypeOf(defineResource(definition)).toEqualTypeOf<Resource>();
  expectTypeOf([definition].map(defineResource)).toEqualTypeOf<Resource[]>();
  expectTypeOf(definition).toExtend<Parameters<typeof defineResource>[0]>();
  expectTypeOf<ReturnType<typeof defineResource>>().toEqualTypeOf<Resource>();
  expectTypeOf(access.write(comments, write).data).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(grant.write(write).data).toEqualTypeOf<Record<string, unknown>>();
});

test('what has a type goes wherever the same without one does', () => {
  expectTypeOf(users).toExtend<Resource>();
  expectTypeOf(users).not.toExtend<Resource<Post>>();
  expectTypeOf<Change<User>>().toExtend<Change>();
  expectTypeOf<Change<User>>().not.toExtend<Change<{ name: number }>>();
  expectTypeOf<BylawState<{ id: number }, User>>().toExtend<BylawState>();
  expectTypeOf<Loaded<object, User>>().toExtend<Loaded<object, object>>();
  expectTypeOf<Loaded<object, User>>().toExtend<Loaded<object, { id: number }>>();
  expectTypeOf<Loaded<object, User, User>>().toExtend<Loaded<object, User>>();
});
