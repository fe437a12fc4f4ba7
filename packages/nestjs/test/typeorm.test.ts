import 'reflect-metadata';
import { Body, ClassSerializerInterceptor, Controller, Get, Patch } from '@nestjs/common';
import { Post as HttpPost, Put, SerializeOptions, UseInterceptors } from '@nestjs/common';
import { ApolloDriver } from '@nestjs/apollo';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import Database from 'libsql';
import { concatMap } from 'rxjs';
import { Column, DataSource, Entity, JoinColumn, ManyToOne, OneToMany } from 'typeorm';
import { PrimaryGeneratedColumn } from 'typeorm';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { Change, Enforce, Resource, Target } from '../src/index.js';
import { admin, ann, barePost, blog, bob, draft, ownAnn, posts } from './blog-fixture.js';
import { publicAnn, publicPost, storedAnn, users } from './blog-fixture.js';
import { onEachPlatform } from './host.js';

const text = () => Column('text', { nullable: true });

class Address {
  @text() street;
  @text() city;
}

@Entity()
class User {
  @PrimaryGeneratedColumn() id;
  @text() name;
  @text() email;
  @Column('text', { default: 'member' }) role;
  @text() password;
  @text() reset_token;
  @Column(() => Address) address;
}
// As a field, it would hide the getter that TypeORM puts on the prototype.
OneToMany(() => Post, 'author', { lazy: true })(User.prototype, 'posts');

@Entity()
class Post {
  @PrimaryGeneratedColumn() id;
  @text() title;
  @Column('boolean') draft;
  @Column('integer') author_id;
  @Column('integer', { default: 7 }) score;
  @ManyToOne(() => User, { cascade: true }) @JoinColumn({ name: 'author_id' }) author;
  @OneToMany(() => Comment, 'post') comments;
}

@Entity()
class Comment {
  @PrimaryGeneratedColumn() id;
  @text() text;
  @Column('boolean') flagged;
  @ManyToOne(() => Post) post;
  @ManyToOne(() => User) author;
}

/** libsql takes a lone null for an object of named parameters. */
class Driver extends Database {
  prepare(sql) {
    const statement = super.prepare(sql);
    const run = statement.run.bind(statement);
    return Object.assign(statement, { run: (...parameters) => run(parameters) });
  }
}

const source = new DataSource({
  type: 'better-sqlite3',
  driver: Driver,
  database: ':memory:',
  entities: [User, Post, Comment],
  synchronize: true,
});
const { manager } = source;
const findUser = (id) => manager.findOneBy(User, { id: Number(id) });
const relations = { author: true, comments: { author: true } };

beforeAll(() => source.initialize());
afterAll(() => source.destroy());
beforeEach(async () => {
  for (const table of ['comment', 'post', 'user', 'sqlite_sequence'])
    await source.query(`DELETE FROM "${table}"`);
  await manager.insert(User, storedAnn());
  await manager.insert(Post, [{ ...barePost }, { ...draft }]);
  const on = { post: { id: 3 }, author: { id: 1 } };
  await manager.insert(Comment, [
    { id: 5, text: 'Fine', flagged: false, ...on },
    { id: 6, text: 'Spam', flagged: true, ...on },
  ]);
});

async function cyclicPost() {
  const post = await manager.findOne(Post, { where: { id: 3 }, relations: { author: true } });
  Object.defineProperty(post.author, 'posts', { value: [post], enumerable: true });
  return post;
}

const loadsPosts = {
  intercept: (_context, next) =>
    next.handle().pipe(concatMap(async (user) => ({ posts: await user.posts, user }))),
};

@Controller('users')
@Resource(users, { load: ({ params }) => findUser(params.id) })
class Users {
  @HttpPost()
  @Enforce('browse', { anonymous: true })
  signUp(@Change() change) {
    const password = `hashed ${change.data.password}`;
    return manager.save(manager.create(User, { ...change.data, password, reset_token: 'fresh' }));
  }

  @Get(':id')
  @Enforce('browse')
  async show(@Target() user) {
    await user.posts;
    return user;
  }

  @Get(':id/intercepted')
  @Enforce('browse')
  @UseInterceptors(loadsPosts)
  intercepted(@Target() user) {
    return user;
  }

  @Patch(':id')
  @Enforce('edit_user')
  async update(@Target() { id }, @Change() { data }) {
    if (Object.keys(data).length > 0) await manager.update(User, id, data);
    return findUser(id);
  }

  @Put(':id')
  @Enforce('edit_user')
  replace(@Target() user, @Change() change) {
    return this.update(user, change);
  }
}

@Controller('posts')
@Resource(posts, { load: () => manager.findOne(Post, { where: { id: 3 }, relations }) })
class Posts {
  @Get()
  @Enforce('browse', { list: { each: 'read_post' } })
  list() {
    return manager.find(Post, { relations });
  }

  @Get('serialized')
  @Enforce('browse', { list: { each: 'read_post' } })
  @UseInterceptors(ClassSerializerInterceptor)
  serialized() {
    return this.list();
  }

  @Get('cyclic')
  @Enforce('browse')
  cyclic() {
    return cyclicPost();
  }

  @Get('cut')
  @Enforce('browse')
  @UseInterceptors(ClassSerializerInterceptor)
  @SerializeOptions({ enableCircularCheck: true })
  cut() {
    return cyclicPost();
  }

  /** The author cascades, so `save` would write whatever the body held of it. */
  @Put(':id')
  @Enforce('edit_post')
  replace(@Body() body) {
    return manager.save(Post, body);
  }
}

@Resolver()
class Queries {
  @Query('user')
  @Resource(users)
  @Enforce('browse')
  user() {
    return findUser(1);
  }
}

onEachPlatform('TypeORM entities', (startApp, platform) => {
  const start = () => startApp({ imports: [blog()], controllers: [Users, Posts] });

  it('sign up, with a password and without a role', async () => {
    const { send } = await start();
    const body = { name: 'Eve', email: 'eve@example.com', password: 'open' };
    const refusal = await send('POST /users', { body: { ...body, role: 'admin' } });
    expect(refusal.json).toMatchObject({ statusCode: 403, properties: ['role'] });
    expect((await send('POST /users', { body: { ...body, reset_token: 'x' } })).status).toBe(400);
    expect(await manager.count(User)).toBe(1);

    const answer = await send('POST /users', { body });
    expect(answer.json).toMatchObject({ id: 2, name: 'Eve', role: 'member' });
    expect(answer.text).not.toMatch(/open|fresh|example/);
    expect(await findUser(2)).toMatchObject({ ...body, password: 'hashed open' });
  });

  it("change one's own password, and not one's role", async () => {
    const { send } = await start();
    const patch = async (as, body) => (await send('PATCH /users/1', { as, body })).json;
    expect(await patch(ann, { role: 'admin' })).toMatchObject({
      properties: ['role'],
      action: 'assign_role',
    });
    expect(await patch(admin, { password: 'mine' })).toMatchObject({ action: 'is_self' });
    expect(await patch(ann, { password: 'new' })).toEqual(ownAnn);
    expect(await findUser(1)).toEqual({ ...storedAnn(), password: 'new' });
  });

  it('keep what the caller cannot see through GET, edit and PUT', async () => {
    const { send } = await start();
    const user = (await send('GET /users/1', { as: admin })).json;
    const body = { ...user, role: 'editor', address: { city: 'Bergen' } };
    expect((await send('PUT /users/1', { as: admin, body })).json).toEqual(body);
    const edited = { ...storedAnn(), role: 'editor', address: { city: 'Bergen', street: 'Main' } };
    expect(await findUser(1)).toEqual(edited);

    const [post] = (await send('GET /posts', { as: ann })).json;
    const author = { ...post.author, role: 'admin' };
    await send('PUT /posts/3', { as: ann, body: { ...post, title: 'New', author, comments: [] } });
    expect(await findUser(1)).toEqual(edited);
    expect(await manager.findOne(Post, { where: { id: 3 }, relations })).toMatchObject({
      title: 'New',
      score: 7,
      comments: [{ id: 5 }, { id: 6 }],
    });
  });

  it('are redacted in a nested list, with a serializer and without', async () => {
    const { send, log } = await start();
    for (const line of ['GET /posts', 'GET /posts/serialized'])
      expect((await send(line, { as: bob })).json).toEqual([publicPost]);
    expect(log).toEqual([]);
  });

  it('send a lazy relation only to code that waits for it, and then redacted', async () => {
    const { send } = await start();
    expect((await send('GET /users/1', { as: bob })).json).toEqual(publicAnn);
    expect((await send('GET /users/1/intercepted', { as: bob })).json).toEqual({
      posts: [barePost],
      user: publicAnn,
    });
  });

  it('fail on a cycle, unless a serializer cuts it', async () => {
    const { send, log } = await start();
    expect((await send('GET /posts/cyclic', { as: bob })).status).toBe(500);
    expect(log.join()).toContain('The post holds itself, through post.author, user.posts');
    expect((await send('GET /posts/cut', { as: bob })).json).toEqual({
      ...barePost,
      author: { ...publicAnn, posts: [] },
    });
  });

  it.runIf(platform === 'express')('give GraphQL a lazy relation', async () => {
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      playground: false,
      typeDefs: `type Post { id: Int, score: Int }
        type User { email: String, posts: [Post] }
        type Query { user: User }`,
    });
    const { send } = await startApp({ imports: [blog(), graphql], providers: [Queries] });
    const body = { query: '{ user { email posts { id score } } }' };
    expect((await send('POST /graphql', { as: bob, body })).json).toEqual({
      data: { user: { email: null, posts: [{ id: 3, score: null }] } },
    });
  });
});
