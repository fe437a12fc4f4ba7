import 'reflect-metadata';
import { Controller, Dependencies, Module, UseInterceptors } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { firstValueFrom, lastValueFrom, of, tap, toArray } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Change, Enforce, Public, Resource, Target } from '../src/index.js';
import { ROUTES } from '../src/base/tokens.js';
import { admin, bylaw, foreign, load, owner, stored, stranger } from './fixture.js';
import { subjects, visible } from './fixture.js';
import { createApp, major } from './host.js';

const purged = [];
let cached;
const cache = {
  intercept: (_context, next) =>
    cached ? of(cached) : next.handle().pipe(tap((value) => (cached = value))),
};

@Controller()
@Resource(subjects, { load })
class Messages {
  @MessagePattern({ cmd: 'show' })
  @Enforce('get_subject', { mode: false })
  show(@Target() subject) {
    return of(subject, subject);
  }

  @MessagePattern('list')
  @Enforce('browse', { list: { each: 'get_subject' } })
  @UseInterceptors(cache)
  list() {
    return [stored, foreign];
  }

  @MessagePattern('items')
  @Enforce('browse', { list: { each: 'get_subject' } })
  items() {
    return of(stored, foreign, stored);
  }

  @MessagePattern('enveloped')
  @Enforce('browse', { list: { each: 'get_subject' } })
  enveloped() {
    return { owner: 'acme', items: [stored, foreign] };
  }

  @MessagePattern('replace')
  @Enforce('modify_subject', { mode: 'replace', body: ({ body }) => body.subject })
  replace(@Change() change) {
    return { kept: 'x_secret' in change.value };
  }

  @EventPattern('purge')
  @Enforce('get_subject', { mode: false })
  purge(@Target() subject) {
    purged.push(subject.id);
  }

  @MessagePattern('ping')
  @Public()
  ping() {
    return 'pong';
  }

  @MessagePattern('forgotten')
  forgotten() {
    return 'in';
  }
}

const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
const callCredentials = { rpc: ({ params }) => ({ admin, owner, stranger })[params.token] };

async function hybrid(metadata, options) {
  const { app } = await createApp('express', metadata);
  const service = app.connectMicroservice(tcp(0), options);
  await app.startAllMicroservices();
  await app.init();
  return { app, service };
}

const hosts = {
  async 'a microservice'(metadata) {
    @Module(metadata)
    class AppModule {}
    const options = { ...tcp(0), logger: false, abortOnError: false };
    const app = await NestFactory.createMicroservice(AppModule, options);
    await app.listen();
    return { app, service: app };
  },
  'a hybrid app': (metadata) => hybrid(metadata, {}),
  'a hybrid app with inheritAppConfig': (metadata) => hybrid(metadata, { inheritAppConfig: true }),
};

describe.each(Object.keys(hosts))(`%s on Nest ${major}`, (host) => {
  const closers = [];
  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
  });

  async function start(options = { callCredentials }, controller = Messages) {
    const { app, service } = await hosts[host]({
      imports: [bylaw(options)],
      controllers: [controller],
    });
    const { port } = (service.serverInstance ?? service.server).server.address();
    const client = ClientProxyFactory.create(tcp(port));
    closers.push(
      () => app.close(),
      () => client.close(),
    );
    const ask = (pattern, payload = {}) =>
      lastValueFrom(client.send(pattern, payload).pipe(toArray())).catch((error) => error);
    return { client, ask };
  }

  it('decides a message and filters each reply', async () => {
    const { ask } = await start();
    const show = (token) => ask({ cmd: 'show' }, { id: '1', token });
    expect(await show('owner')).toEqual([visible, visible]);
    expect(await show('admin')).toEqual([stored, stored]);
    expect(await show('stranger')).toMatchObject({ statusCode: 403, action: 'get_subject' });
    expect(await show('nobody')).toMatchObject({ statusCode: 401 });
    expect(await ask('ping')).toEqual(['pong']);
    expect(await ask('forgotten', { token: 'admin' })).toMatchObject({ status: 'error' });
  });

  it.each([
    ['before', []],
    ['after', [ROUTES]],
  ])('guards a handler that is bound %s the routes are known', async (_when, needs) => {
    @Controller()
    @Resource(subjects, { load })
    class Bound {
      constructor() {
        this.show = this.show.bind(this);
        this.forgotten = this.forgotten.bind(this);
      }

      @MessagePattern('show')
      @Enforce('get_subject', { mode: false })
      show(@Target() subject) {
        return subject;
      }

      @MessagePattern('forgotten')
      forgotten() {
        return 'in';
      }
    }
    Dependencies(...needs)(Bound);
    const { ask } = await start(undefined, Bound);
    expect(await ask('show', { id: '1', token: 'owner' })).toEqual([visible]);
    expect(await ask('show', { id: '1', token: 'stranger' })).toMatchObject({ statusCode: 403 });
    expect(await ask('forgotten', { token: 'admin' })).toMatchObject({ status: 'error' });
  });

  it("filters what a cache kept of another caller's reply", async () => {
    const { ask } = await start();
    expect(await ask('list', { token: 'admin' })).toEqual([[stored, foreign]]);
    expect(await ask('list', { token: 'owner' })).toEqual([[visible]]);
    expect(await ask('items', { token: 'owner' })).toEqual([visible, visible]);
    expect(JSON.stringify(await ask('enveloped', { token: 'owner' }))).not.toContain('other');
  });

  it('checks a write', async () => {
    const { ask } = await start();
    const replace = (subject) => ask('replace', { id: '1', token: 'owner', subject });
    expect(await replace({ name: 'Two' })).toEqual([{ kept: true }]);
    expect(await replace({ x_secret: 'new' })).toMatchObject({ statusCode: 403 });
  });

  it('decides an event', async () => {
    const { client } = await start();
    for (const id of ['2', '1']) {
      await firstValueFrom(client.emit('purge', { id, token: 'owner' }), { defaultValue: null });
    }
    await vi.waitFor(() => expect(purged).toContain('1'));
    expect(purged.splice(0)).toEqual(['1']);
  });

  it('takes no credentials from the payload', async () => {
    const { ask } = await start({ credentials: undefined });
    const payload = { id: '1', user: admin, auth: admin, bylaw: { target: stored } };
    expect(await ask({ cmd: 'show' }, payload)).toMatchObject({ statusCode: 401 });
  });

  it('lets an unguarded handler run if the module opts out', async () => {
    @Controller()
    class Lax {
      @MessagePattern('forgotten')
      forgotten() {
        return 'in';
      }
    }
    expect(await (await start({ unguarded: 'allow' }, Lax)).ask('forgotten')).toEqual(['in']);
  });

  it('does not start without the mode of a message, or on a bad option', async () => {
    @Controller()
    @Resource(subjects, { load })
    class Vague {
      @MessagePattern('edit')
      @Enforce('modify_subject')
      edit() {}
    }
    await expect(start({}, Vague)).rejects.toThrow('Vague.edit: nothing tells whether this writes');
    await expect(start({ callCredentials: { tcp() {} } })).rejects.toThrow('graphql, ws and rpc');
  });
});
