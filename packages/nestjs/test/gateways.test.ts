import 'reflect-metadata';
import { once } from 'node:events';
import { UseGuards } from '@nestjs/common';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { WsAdapter } from '@nestjs/platform-ws';
import * as websockets from '@nestjs/websockets';
import { io } from 'socket.io-client';
import { afterEach, describe, expect, it } from 'vitest';
import WebSocket from 'ws';
import { Change, Enforce, Public, Resource, Target } from '../src/index.js';
import { admin, bylaw, foreign, load, owner, stored, stranger } from './fixture.js';
import { subjects, visible } from './fixture.js';
import { createApp, major } from './host.js';

const { SubscribeMessage, WebSocketGateway } = websockets;
// Nest 10 has no @Ack.
const Ack = 'Ack' in websockets ? websockets.Ack : () => () => undefined;
const callers = { admin, owner, stranger };
const signIn = {
  canActivate(context) {
    const socket = context.switchToWs().getClient();
    if (socket.data) socket.data.user = callers[socket.handshake.auth.token];
    return true;
  },
};

@WebSocketGateway()
@Resource(subjects, { load })
class Gateway {
  constructor() {
    this.list = this.list.bind(this);
  }

  handleConnection(socket, request) {
    if (request) socket.user = callers[request.headers['x-token']];
  }

  @SubscribeMessage('show')
  @UseGuards(signIn)
  @Enforce('get_subject', { mode: false })
  show(@Target() subject) {
    return subject;
  }

  @SubscribeMessage('list')
  @UseGuards(signIn)
  @Enforce('browse', { list: { each: 'get_subject' } })
  list() {
    return { event: 'listed', data: [stored, foreign] };
  }

  @SubscribeMessage('edit')
  @UseGuards(signIn)
  @Enforce('modify_subject', { mode: 'merge' })
  edit(@Change() change) {
    return change.value;
  }

  @SubscribeMessage('wrapped')
  @UseGuards(signIn)
  @Enforce('modify_subject', { mode: 'merge' })
  wrapped(@websockets.MessageBody('user') _user, @Change() change) {
    return change.data;
  }

  @SubscribeMessage('ack')
  @UseGuards(signIn)
  @Enforce('get_subject', { mode: false })
  ack(@Ack() acknowledge) {
    acknowledge(stored);
  }

  @SubscribeMessage('later')
  @UseGuards(signIn)
  @Enforce('get_subject', { mode: false })
  later(@Ack() acknowledge) {
    acknowledge(Promise.resolve(stored));
  }

  @SubscribeMessage('listLater')
  @UseGuards(signIn)
  @Enforce('browse', { list: { each: 'get_subject' } })
  listLater() {
    return { event: 'listed', data: Promise.resolve([stored, foreign]) };
  }

  @SubscribeMessage('ping')
  @Public()
  ping() {
    return 'pong';
  }

  @SubscribeMessage('forgotten')
  forgotten() {
    return 'in';
  }
}

describe(`gateways on Nest ${major}`, () => {
  const closers = [];
  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
  });

  async function start(imports = [bylaw({ credentials: undefined })], Adapter = IoAdapter) {
    const { app } = await createApp('express', { imports, providers: [Gateway] });
    app.useWebSocketAdapter(new Adapter(app));
    await app.listen(0, '127.0.0.1');
    closers.push(() => app.close());
    const url = await app.getUrl();
    function ask(token, event, payload = {}) {
      const socket = io(url, { auth: { token }, transports: ['websocket'], forceNew: true });
      closers.push(() => socket.close());
      return new Promise((resolve) => {
        socket.on('exception', resolve).on('listed', resolve).emit(event, payload, resolve);
      });
    }
    return { url, ask };
  }

  it('decides after the guards of the app, and filters the answer', async () => {
    const { ask } = await start();
    expect(await ask('owner', 'show', { id: '1' })).toEqual(visible);
    expect(await ask('admin', 'show', { id: '1' })).toEqual(stored);
    expect(await ask('owner', 'list')).toEqual([visible]);
    expect(await ask('stranger', 'show', { id: '1' })).toMatchObject({
      statusCode: 403,
      action: 'get_subject',
    });
    expect(await ask('owner', 'show', 'text')).toMatchObject({ statusCode: 404 });
  });

  it.skipIf(major === 10)('filters what a handler acknowledges itself', async () => {
    expect(await (await start()).ask('owner', 'ack', { id: '1' })).toEqual(visible);
  });

  it.skipIf(major === 10)('waits for a promise that a handler acknowledges', async () => {
    expect(await (await start()).ask('owner', 'later', { id: '1' })).toEqual(visible);
  });

  it('waits for a promise in the data of an event', async () => {
    expect(await (await start()).ask('owner', 'listLater')).toEqual([visible]);
  });

  it('takes no credentials from the payload', async () => {
    const { ask } = await start();
    const payload = { id: '1', user: admin, auth: admin, data: { user: admin } };
    expect(await ask('nobody', 'show', payload)).toMatchObject({ statusCode: 401 });
  });

  it('takes no user as it is where the app works out its credentials', async () => {
    const { ask } = await start([bylaw()]);
    expect(await ask('admin', 'show', { id: '1' })).toMatchObject({ statusCode: 401 });
  });

  it('checks a write under the key that the handler takes', async () => {
    const { ask } = await start();
    const edit = (user) => ask('owner', 'wrapped', { id: '1', user });
    expect(await edit({ name: 'Two' })).toEqual({ name: 'Two' });
    expect(await edit({ owner: 'other' })).toMatchObject({
      statusCode: 403,
      properties: ['owner'],
    });
  });

  it('checks a write', async () => {
    const { ask } = await start();
    expect(await ask('owner', 'edit', { id: '1', name: 'Two' })).toEqual({
      ...visible,
      name: 'Two',
    });
    expect(await ask('owner', 'edit', { id: '1', x_secret: 'new' })).toMatchObject({
      statusCode: 403,
      properties: ['x_secret'],
    });
  });

  it('denies a handler with neither decorator, and one whose app lacks the module', async () => {
    const { ask } = await start();
    expect(await ask('nobody', 'ping')).toBe('pong');
    expect(await ask('admin', 'forgotten')).toMatchObject({ status: 'error' });
    expect(await (await start([])).ask('admin', 'list')).toMatchObject({ status: 'error' });
  });

  it('works on plain WebSockets', async () => {
    const { url } = await start(undefined, WsAdapter);
    const socket = new WebSocket(url.replace('http', 'ws'), { headers: { 'x-token': 'owner' } });
    closers.push(() => socket.close());
    await once(socket, 'open');
    const replies = [];
    const done = new Promise((resolve) => {
      socket.on('message', (data) => {
        const reply = JSON.parse(data);
        if (reply.event !== 'exception') resolve(replies.push(reply));
      });
    });
    for (const id of ['2', '1']) socket.send(JSON.stringify({ event: 'show', data: { id } }));
    await done;
    expect(replies).toEqual([visible]);
  });
});
