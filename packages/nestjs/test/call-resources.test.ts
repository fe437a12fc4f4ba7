import 'reflect-metadata';
import { defineResource } from '@bylaw/core';
import { Controller } from '@nestjs/common';
import { ClientProxyFactory, MessagePattern, Payload, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { Change, Changes, Enforce, Resource } from '../src/index.js';
import { ann, barePost, blog, bob, draft, posts, publicPost } from './blog-fixture.js';
import { storedAnn, storedPost, users } from './blog-fixture.js';
import { createApp, major } from './host.js';

const member = { name: 'member', core: ['id'], parent: { at: 'post', resource: posts } };
const members = defineResource(member);
const closedMembers = defineResource({ ...member, closed: true });

let caller, seen;

function handlers(Host, On, Data) {
  @Host()
  @Resource(posts, { load: storedPost })
  class Handlers {
    @On('list')
    @Enforce('browse', { list: { each: 'read_post' } })
    list() {
      return [storedPost(), draft];
    }

    @On('cycle')
    @Enforce('browse', { mode: false })
    cycle() {
      const post = storedPost();
      post.author.posts = [post];
      return post;
    }

    @On('replace')
    @Enforce('edit_post', { mode: 'replace' })
    replace(@Data() payload, @Change() change) {
      seen = [payload, change.data];
      return change.value;
    }

    @On('keyed')
    @Enforce('edit_post', { mode: 'merge' })
    keyed(@Data('article') article) {
      return (seen = article);
    }

    @On('picked')
    @Enforce('edit_post', { mode: 'merge', body: async ({ body: { token, ...rest } }) => rest })
    picked(@Data() payload) {
      seen = payload;
      return barePost;
    }

    @On('at')
    @Enforce('edit_post', { mode: 'merge', bodyAt: 'edit.post' })
    at(@Data() payload) {
      seen = payload;
      return barePost;
    }

    @On('second')
    @Enforce('edit_post', { mode: 'merge', body: ({ body }) => body[1] })
    second(@Data() payload) {
      seen = payload;
      return barePost;
    }

    @On('member')
    @Resource(members, { load: () => ({ id: 1, post: barePost }) })
    @Enforce('browse', { mode: 'merge' })
    member(@Data() payload) {
      seen = payload;
      return {};
    }

    @On('closedMember')
    @Resource(closedMembers, { load: () => ({ id: 1, post: barePost }) })
    @Enforce('browse', { mode: 'merge' })
    closedMember(@Data() payload) {
      return this.member(payload);
    }

    @On('many')
    @Enforce('browse', { bulk: true })
    many(@Changes() changes) {
      return (seen = changes.map(({ data }) => data));
    }

    @On('user')
    @Resource(users, { load: storedAnn })
    @Enforce('edit_user', { mode: 'merge' })
    user(@Data() payload, @Change() change) {
      seen = payload;
      return change.value;
    }
  }
  return Handlers;
}

const imports = () => [blog({ callCredentials: { ws: () => caller, rpc: () => caller } })];
const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });

const transports = {
  async 'a gateway'() {
    const providers = [handlers(WebSocketGateway, SubscribeMessage, MessageBody)];
    const { app, log } = await createApp('express', { imports: imports(), providers });
    app.useWebSocketAdapter(new IoAdapter(app));
    await app.listen(0, '127.0.0.1');
    const client = io(await app.getUrl(), { transports: ['websocket'], forceNew: true });
    const ask = (event, payload) =>
      new Promise((resolve) => client.once('exception', resolve).emit(event, payload, resolve));
    return { app, client, ask, log };
  },
  async 'a microservice'() {
    const controllers = [handlers(Controller, MessagePattern, Payload)];
    const { app, log } = await createApp('express', { imports: imports(), controllers });
    const service = app.connectMicroservice(tcp(0));
    await app.startAllMicroservices();
    await app.init();
    const { port } = (service.serverInstance ?? service.server).server.address();
    const client = ClientProxyFactory.create(tcp(port));
    const ask = (pattern, payload) =>
      firstValueFrom(client.send(pattern, payload)).catch((error) => error);
    return { app, client, ask, log };
  },
};

describe.each(Object.keys(transports))(`closed resources in %s on Nest ${major}`, (name) => {
  let app, client, ask, log;
  beforeAll(async () => void ({ app, client, ask, log } = await transports[name]()));
  beforeEach(() => void ([caller, seen] = [ann, undefined]));
  afterAll(async () => {
    await client.close();
    await app.close();
  });

  it('redacts related objects', async () => {
    caller = bob;
    expect(await ask('list', {})).toEqual([publicPost]);
  });

  it('answers a cycle of relations with an error, and logs the relations', async () => {
    expect(await ask('cycle', {})).toMatchObject({ status: 'error' });
    expect(log.join()).toContain('the post holds itself, through post.author, user.posts');
  });

  it('takes back what it has sent, and changes nothing', async () => {
    const [post] = await ask('list', {});
    expect(await ask('replace', post)).toEqual(post);
    expect(seen).toStrictEqual([barePost, {}]);
  });

  it('keeps relations from the handler, wherever the write is in the payload', async () => {
    const edit = { title: 'New', author: { id: 1, role: 'admin' }, comments: null };
    await ask('keyed', { article: edit });
    expect(seen).toStrictEqual({ title: 'New' });
    await ask('picked', { token: 't', ...edit });
    expect(seen).toStrictEqual({ token: 't', title: 'New' });
    await ask('at', { author: 'me', edit: { post: edit } });
    expect(seen).toStrictEqual({ author: 'me', edit: { post: { title: 'New' } } });
    await ask('second', [3, edit]);
    expect(seen).toStrictEqual([3, { title: 'New' }]);
    await ask('closedMember', { id: 1, post: 4 });
    expect(seen).toStrictEqual({ id: 1 });
  });

  it('leaves the stored parent of an open resource in the payload, and refuses another', async () => {
    expect(await ask('member', { post: 4 })).toMatchObject({
      statusCode: 403,
      properties: ['post'],
    });
    expect(seen).toBeUndefined();
    await ask('member', { post: barePost, pinned: { post: 4 } });
    expect(seen).toStrictEqual({ post: barePost, pinned: { post: 4 } });
  });

  it('refuses an unlisted key, a guarded property, and a relation in a create', async () => {
    expect(await ask('user', { reset_token: 'mine' })).toMatchObject({ statusCode: 400 });
    expect(await ask('user', { role: 'admin' })).toMatchObject({
      statusCode: 403,
      properties: ['role'],
      action: 'assign_role',
    });
    expect(await ask('many', [{ title: 'A' }, { author: {} }])).toMatchObject({ statusCode: 400 });
    expect(seen).toBeUndefined();
    expect(await ask('many', [{ title: 'A' }])).toEqual([{ title: 'A' }]);
  });

  it('takes a write-only property and does not send it back', async () => {
    expect(Object.keys(await ask('user', { password: 'new' }))).not.toContain('password');
    expect(seen).toEqual({ password: 'new' });
  });
});
