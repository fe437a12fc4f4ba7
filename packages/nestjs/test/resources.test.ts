import { Readable } from 'node:stream';
import { Body, ClassSerializerInterceptor, Controller, Get, Patch, Post } from '@nestjs/common';
import { ParseArrayPipe, Put, Req, Res, SerializeOptions, Sse } from '@nestjs/common';
import { UseInterceptors, ValidationPipe } from '@nestjs/common';
import { ApiForbiddenResponse, ApiOkResponse } from '@nestjs/swagger';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Expose, Transform } from 'class-transformer';
import { Allow } from 'class-validator';
import { from, map } from 'rxjs';
import { beforeEach, describe, expect, it } from 'vitest';
import { Changes, Enforce, inventory, Resource, Statements } from '../src/index.js';
import { admin, ann, barePost, blog, bob, draft, ownAnn, posts } from './blog-fixture.js';
import { publicAnn, publicPost, storedAnn, storedPost, users } from './blog-fixture.js';
import { major, onEachPlatform } from './host.js';

let seen;
beforeEach(() => void (seen = undefined));

class PostDto {
  @Allow() id;
  @Allow() title;
  @Allow() author_id;
  @Allow() draft;
}

class UserDto {
  @Allow() name;
  @Allow() email;
  @Allow() role;
  @Allow() @Transform(({ value }) => value && `hashed ${value}`) password;
}

const strict = new ValidationPipe({ transform: true, whitelist: true, forbidNonWhitelisted: true });
const adding = (fields) => ({ transform: (body) => ({ ...body, ...fields }) });
const list = { list: { each: 'read_post' } };

@Controller('posts')
@Resource(posts, { load: storedPost })
class Posts {
  @Get()
  @Enforce('browse', list)
  list() {
    return [storedPost(), draft];
  }

  @Get('res')
  @Enforce('read_post')
  viaResponse(@Res() response) {
    response.send(storedPost());
  }

  @Sse('events')
  @Enforce('browse', list)
  events() {
    return from([{ data: draft }, { data: storedPost() }]);
  }

  @Get('stream')
  @Enforce('browse', list)
  stream() {
    return Readable.from([draft, storedPost()]);
  }

  @Get('wrapped')
  @Enforce('read_post')
  wrapped() {
    return { data: storedPost() };
  }

  @Put('strict')
  @Enforce('edit_post')
  replace(@Body(strict) body: PostDto, @Req() request) {
    seen = [body, request.body];
  }

  @Patch('request')
  @Enforce('edit_post')
  viaRequest(@Req() request) {
    seen = request.body;
  }

  @Patch('article')
  @Enforce('edit_post')
  article(@Body('article', strict) article: PostDto) {
    seen = article;
  }

  @Patch('piped')
  @Enforce('edit_post')
  piped(@Body(adding({ author: { id: 2 } })) body) {
    seen = body;
  }

  @Post('many')
  @Enforce('browse', { bulk: true, target: (_, caller) => ({ author_id: caller.id }) })
  many(@Body('articles') articles, @Changes() changes) {
    seen = articles;
    return changes.map(({ value }) => value);
  }
}

@Controller('users')
@Resource(users, { load: storedAnn })
class Users {
  @Post()
  @Enforce('browse', { anonymous: true })
  @ApiForbiddenResponse({ description: 'Closed' })
  signUp(@Body(strict) body: UserDto) {
    seen = body;
    return { id: 7, ...body };
  }

  @Post('many')
  @Enforce('browse', { bulk: true })
  many(@Body(new ParseArrayPipe({ items: UserDto })) body, @Changes() changes) {
    seen = { body, changes };
  }

  @Post('seeded')
  @Enforce('browse', { bulk: true })
  seeded(@Body({ transform: (all) => [...all, { role: 'admin' }] }) body) {
    seen = body;
  }

  @Patch('promoted')
  @Enforce('edit_user')
  @ApiOkResponse({ description: 'The user' })
  promoted(@Body(adding({ role: 'admin' })) body) {
    seen = body;
  }

  @Patch('stamped')
  @Enforce('edit_user')
  stamped(@Body(adding({ reset_token: 'mine' })) body) {
    seen = body;
  }
}

class Address {
  @Expose()
  get line() {
    return `${this.street}, ${this.city}`;
  }
}

class User {
  @Expose({ groups: ['staff'] }) role;
  @Transform(({ value, obj }) => `${value} <${obj.email}>`) name;
  @Expose({ name: 'pass' }) password;

  @Expose()
  get signature() {
    return `${this.email} ${this.reset_token}`;
  }

  @Expose()
  get initials() {
    return 'A';
  }
}

class Article {
  @Expose()
  get author() {
    const address = Object.assign(new Address(), storedAnn().address);
    return Object.assign(new User(), storedAnn(), { address });
  }
}

@Controller('serialized')
@Resource(posts)
@Enforce('browse')
@UseInterceptors(ClassSerializerInterceptor)
class Serialized {
  @Get()
  show() {
    return Object.assign(new Article(), barePost, { score: 7 });
  }

  @Get('staff')
  @SerializeOptions({ groups: ['staff'] })
  staff() {
    return this.show();
  }

  @Get('transformed')
  @Resource(users)
  transformed() {
    return Object.assign(new Moved(), { id: 1, address: {} });
  }

  @Get('text')
  @Resource(users)
  text() {
    return new Packed();
  }
}

@Controller('cycle')
@Resource(posts)
@Enforce('browse')
class Cyclic {
  @Get('serialized')
  @UseInterceptors(ClassSerializerInterceptor)
  serialized() {
    const post = { ...barePost, author: storedAnn() };
    post.author.posts = [post];
    return post;
  }

  @Get('wrapped')
  @UseInterceptors({ intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) })
  wrapped() {
    return this.serialized();
  }

  @Get('cut')
  @UseInterceptors({ intercept: (_, next) => next.handle().pipe(map(({ author }) => author.id)) })
  cut() {
    return this.serialized();
  }
}

class Packed {
  id = 1;
  #json = JSON.stringify(storedAnn().address);

  @Expose()
  get address() {
    return this.#json;
  }
}

class Moved {
  @Transform(() => storedAnn().address) address;
}

onEachPlatform('closed resources', (start, platform) => {
  const passing = { intercept: (_context, next) => next.handle() };
  const metadata = () => ({ imports: [blog()], controllers: [Posts, Users] });

  describe.each([
    ['without interceptors', undefined],
    ['with an interceptor', (app) => app.useGlobalInterceptors(passing)],
  ])('%s', (_title, prepare) => {
    it('redact related objects in every kind of response', async () => {
      const { send, log } = await start(metadata(), prepare);
      expect((await send('GET /posts', { as: bob })).json).toEqual([publicPost]);
      expect((await send('GET /posts', { as: ann })).json).toMatchObject([
        { author: ownAnn },
        draft,
      ]);
      expect((await send('GET /posts/res', { as: bob })).json).toEqual(publicPost);
      const events = (await send('GET /posts/events', { as: bob })).text.match(/(?<=data: ).*/g);
      expect(events.map((one) => JSON.parse(one))).toEqual([publicPost]);
      if (major >= 12 && platform === 'express')
        expect((await send('GET /posts/stream', { as: bob })).json).toEqual(publicPost);
      expect(log).toEqual([]);
      expect((await send('GET /posts/wrapped', { as: bob })).status).toBe(500);
      expect(log.join()).toContain('Declare an envelope');
    });

    it('take relations out of the body before the pipes, and after them', async () => {
      const { send } = await start(metadata(), prepare);
      const body = (await send('GET /posts/res', { as: ann })).json;
      expect((await send('PUT /posts/strict', { as: ann, body })).status).toBe(200);
      expect(seen).toEqual([barePost, barePost]);
      expect(seen[0]).toBeInstanceOf(PostDto);
      await send('PATCH /posts/request', { as: ann, body });
      expect(seen).toStrictEqual(barePost);
      await send('PATCH /posts/article', { as: ann, body: { article: { ...body, title: 'New' } } });
      expect(seen).toEqual({ ...barePost, title: 'New' });
      await send('PATCH /posts/piped', { as: ann, body: { title: 'New' } });
      expect(seen).toStrictEqual({ title: 'New' });

      seen = undefined;
      const refusal = async (body) => (await send('PATCH /posts/article', { as: ann, body })).json;
      expect(await refusal({ article: { score: 9 } })).toMatchObject({
        statusCode: 400,
        message: 'The post has no property "score".',
      });
      expect((await refusal({ article: { author_id: 2 } })).properties).toEqual(['author_id']);
      expect(seen).toBeUndefined();
    });

    it('check a body again after the pipes', async () => {
      const { send, log } = await start(metadata(), prepare);
      const body = { name: 'Eve', password: 'open' };
      expect((await send('POST /users', { body })).json).toEqual({ id: 7, name: 'Eve' });
      expect(seen.password).toBe('hashed open');

      seen = undefined;
      expect((await send('PATCH /users/promoted', { as: ann, body })).json).toMatchObject({
        statusCode: 403,
        properties: ['role'],
        action: 'assign_role',
      });
      expect((await send('PATCH /users/stamped', { as: ann, body })).status).toBe(400);
      expect((await send('POST /users/seeded', { as: ann, body: [] })).status).toBe(403);
      expect(seen).toBeUndefined();
      expect(log).toEqual(Array(3).fill(expect.stringContaining('a pipe or an interceptor')));
    });

    it('take a list of creates, all or nothing', async () => {
      const { send } = await start(metadata(), prepare);
      const articles = [{ title: 'A' }, { title: 'B' }];
      expect((await send('POST /posts/many', { as: bob, body: { articles } })).json).toEqual(
        articles.map((one) => ({ ...one, author_id: 2 })),
      );
      expect(seen).toEqual(articles);

      seen = undefined;
      const nested = { articles: [{ title: 'A', author: { role: 'admin' } }] };
      expect((await send('POST /posts/many', { as: bob, body: nested })).status).toBe(400);
      const body = [{ name: 'Eve' }, { name: 'Max', role: 'admin' }];
      const refusal = (await send('POST /users/many', { as: bob, body })).json;
      expect(refusal).toMatchObject({ statusCode: 403, message: expect.stringMatching(/^Item 2/) });
      expect(seen).toBeUndefined();
      await send('POST /users/many', { as: admin, body });
      expect(seen.body).toEqual(body);
      expect(seen.changes.map(({ data }) => data)).toEqual(body);
    });
  });

  it('name a cycle of relations that no interceptor has cut', async () => {
    const { send, log } = await start({ imports: [blog()], controllers: [Cyclic] });
    for (const name of ['serialized', 'wrapped']) {
      expect((await send(`GET /cycle/${name}`, { as: bob })).status).toBe(500);
      expect(log.join()).toContain(
        `Cyclic.${name}: the post holds itself, through post.author, user.posts`,
      );
    }
    expect((await send('GET /cycle/cut', { as: bob })).status).toBe(200);
  });

  it('show a serializer nothing hidden, and send no name that it adds', async () => {
    const { send } = await start({ imports: [blog()], controllers: [Serialized] });
    const author = {
      id: 1,
      name: 'Ann <undefined>',
      signature: 'undefined undefined',
      address: { city: 'Oslo', line: 'undefined, Oslo' },
    };
    expect((await send('GET /serialized', { as: bob })).json).toEqual({ ...barePost, author });
    expect((await send('GET /serialized/staff', { as: ann })).json.author).toEqual({
      ...ownAnn,
      name: 'Ann <ann@example.com>',
      signature: 'ann@example.com undefined',
      address: { ...ownAnn.address, line: 'Main, Oslo' },
    });
    expect((await send('GET /serialized/transformed', { as: bob })).json).toEqual({
      id: 1,
      address: publicAnn.address,
    });
    expect((await send('GET /serialized/text', { as: bob })).json).toEqual({ id: 1 });
    expect((await send('GET /serialized/text', { as: ann })).json.address).toContain('Main');
  });

  it('warn of a key that no write can have', async () => {
    @Controller()
    @Resource(posts, { load: storedPost })
    class Keys {
      @Patch('a')
      @Enforce('edit_post')
      lost(@Body('article') _article, @Body('notify') _notify) {}

      @Patch('b')
      @Enforce('edit_post', { bodyAt: 'article' })
      found(@Body('article') article, @Body('notify') notify) {
        seen = [article, notify];
      }
    }
    const { send, log } = await start({ imports: [blog()], controllers: [Keys] });
    expect(log).toEqual([expect.stringMatching(/gets 400: Keys\.lost\. .*bodyAt/)]);
    const body = { article: { title: 'New', comments: [] }, notify: true };
    expect((await send('PATCH /a', { as: ann, body })).status).toBe(400);
    await send('PATCH /b', { as: ann, body });
    expect(seen).toStrictEqual([{ title: 'New' }, true]);
  });

  it('show their guarded properties in the inventory and in OpenAPI', async () => {
    const { app } = await start(metadata());
    const ofPosts = {
      'author.email': { read: 'see_contact' },
      'author.password': { read: false },
      'author.address.street': { read: 'is_self' },
      'comments.flagged': { read: 'moderate' },
    };
    const entry = (handler) => inventory(app).find((one) => one.handler === handler);
    expect(entry('Posts.list').properties).toEqual(ofPosts);
    const ofUsers = { ...users.properties, 'posts.comments.flagged': { read: 'moderate' } };
    expect(entry('Users.signUp').properties).toEqual(ofUsers);

    const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    const [list, signUp, edit] = [
      paths['/posts'].get,
      paths['/users'].post,
      paths['/users/promoted'].patch,
    ];
    expect(list['x-bylaw-properties']).toEqual(ofPosts);
    expect(list.responses[200].description).toContain('- `author.email` needs `see_contact`.');
    expect(list.responses[403].description).not.toContain('properties');
    expect(signUp['x-bylaw-properties']).toEqual(ofUsers);
    expect(signUp.responses[403].description).toBe(
      'Closed\n\nNot every caller may set these properties:\n\n- `role` needs `assign_role`.',
    );
    expect(edit.responses[200].description.split('\n')).toEqual([
      'The user',
      '',
      'These properties are not sent to every caller:',
      '',
      '- `email` needs `see_contact`.',
      '- `password` is never sent.',
      '- `address.street` needs `is_self`.',
      '- `posts.comments.flagged` needs `moderate`.',
    ]);
    expect(edit.responses[403].description).toContain('- `password` needs `is_self`.');
  });

  it('show them in OpenAPI under statements too', async () => {
    @Controller('people')
    @Statements({ resources: { people: { resource: users, path: '/people' } } })
    class People {
      @Get(':id')
      find() {}
    }
    const { app } = await start({ ...metadata(), controllers: [People] });
    const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    expect(paths['/people/{id}'].get['x-bylaw-properties']).toMatchObject(users.properties);
  });
});
