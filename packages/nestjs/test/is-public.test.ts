import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, Module, UnauthorizedException, UseGuards } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Enforce, isPublic, Public } from '../src/index.js';
import { bylaw } from './fixture.js';
import { createApp, major, onEachPlatform } from './host.js';

/** An authentication guard that knows no one. */
const signIn = {
  canActivate(context) {
    if (isPublic(context)) return true;
    throw new UnauthorizedException('Sign in.');
  },
};

/** Bylaw lets anyone through these, so only the guard above can refuse. */
const Anyone = () => Enforce('browse', { anonymous: true });

/** Replaces a method by a function of another name, as a home-made decorator does. */
const Timed = (): MethodDecorator => (_holder, _name, descriptor) => {
  const method = descriptor.value;
  descriptor.value = function timed(...args) {
    return method.apply(this, args);
  };
};

onEachPlatform('isPublic', (start) => {
  async function openPaths(controllers, paths: string[], options = {}) {
    const { send } = await start({ imports: [bylaw(options)], controllers }, (app) =>
      app.useGlobalGuards(signIn),
    );
    const open = [];
    for (const path of paths) {
      const answer = await send(`GET /${path}`);
      if (answer.status === 200) open.push(path);
      else expect(answer.json, path).toMatchObject({ statusCode: 401, message: 'Sign in.' });
    }
    return open;
  }

  it('follows the decorators of a method and its controller', async () => {
    @Controller('closed')
    @Anyone()
    class Closed {
      @Get('public') @Public() opened() {}
      @Get('plain') plain() {}
    }
    @Controller('open')
    @Public()
    class Open {
      @Get('plain') plain() {}
      @Get('enforced') @Anyone() enforced() {}
    }
    const paths = ['closed/public', 'closed/plain', 'open/plain', 'open/enforced'];
    expect(await openPaths([Closed, Open], paths)).toEqual(['closed/public', 'open/plain']);
  });

  it('follows inheritance, for each controller that shares a method', async () => {
    @Anyone()
    class Base {
      @Get('plain') plain() {}
      @Get('enforced') @Anyone() enforced() {}
      @Get('public') @Public() opened() {}
    }
    @Controller('open')
    @Public()
    class Open extends Base {}
    @Controller('closed')
    class Closed extends Base {
      @Get('public') override opened() {}
    }
    const paths = ['open', 'closed'].flatMap((one) =>
      ['plain', 'enforced', 'public'].map((name) => `${one}/${name}`),
    );
    expect(await openPaths([Open, Closed], paths)).toEqual(['open/plain', 'open/public']);
  });

  it('knows a method that a decorator has renamed', async () => {
    @Controller('open')
    @Public()
    class Open {
      @Get('enforced') @Anyone() @Timed() enforced() {}
    }
    @Controller('closed')
    @Anyone()
    class Closed {
      @Get('public') @Timed() @Public() opened() {}
      @Get('plain') @Timed() plain() {}
    }
    const paths = ['open/enforced', 'closed/public', 'closed/plain'];
    expect(await openPaths([Open, Closed], paths)).toEqual(['closed/public']);
  });

  it('knows a method that is bound in the constructor', async () => {
    @Controller()
    @Anyone()
    class Bound {
      constructor() {
        this.opened = this.opened.bind(this);
        this.plain = this.plain.bind(this);
      }
      @Get('public') @Public() opened() {}
      @Get('plain') plain() {}
    }
    expect(await openPaths([Bound], ['public', 'plain'])).toEqual(['public']);
  });

  it('does not take an unguarded route for a public one', async () => {
    @Controller()
    class Plain {
      @Get('plain') plain() {}
    }
    expect(await openPaths([Plain], ['plain'], { unguarded: 'allow' })).toEqual([]);
  });
});

describe(`isPublic outside HTTP on Nest ${major}`, () => {
  async function listen(metadata, prepare = (_app) => undefined) {
    const { app } = await createApp('express', metadata);
    onTestFinished(() => app.close());
    prepare(app);
    await app.listen(0, '127.0.0.1');
    return app.getUrl();
  }

  it('answers for a resolver', async () => {
    @Resolver()
    @UseGuards(signIn)
    @Public()
    class Greetings {
      @Query() open() {
        return 'in';
      }
      @Query() @Anyone() closed() {
        return 'in';
      }
    }
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: 'type Query { open: String, closed: String }',
      playground: false,
    });
    const url = await listen({ imports: [bylaw(), graphql], providers: [Greetings] });
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ open closed }' }),
    });
    expect(await response.json()).toMatchObject({
      data: { open: 'in', closed: null },
      errors: [{ message: 'Sign in.' }],
    });
  });

  it('answers for a gateway', async () => {
    @WebSocketGateway()
    @UseGuards(signIn)
    @Anyone()
    class Gateway {
      @SubscribeMessage('open') @Public() open() {
        return 'in';
      }
      @SubscribeMessage('closed') closed() {
        return 'in';
      }
    }
    const url = await listen({ imports: [bylaw()], providers: [Gateway] }, (app) =>
      app.useWebSocketAdapter(new IoAdapter(app)),
    );
    const socket = io(url, { transports: ['websocket'], forceNew: true });
    onTestFinished(() => void socket.close());
    const ask = (event: string) =>
      new Promise((resolve) => socket.on('exception', resolve).emit(event, {}, resolve));
    expect(await ask('open')).toBe('in');
    expect(await ask('closed')).toMatchObject({ status: 'error' });
  });

  it('answers for a message handler', async () => {
    @Controller()
    @UseGuards(signIn)
    @Anyone()
    class Messages {
      @MessagePattern('open') @Public() open() {
        return 'in';
      }
      @MessagePattern('closed') closed() {
        return 'in';
      }
    }
    @Module({ imports: [bylaw()], controllers: [Messages] })
    class AppModule {}
    const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
    const app = await NestFactory.createMicroservice(AppModule, { ...tcp(0), logger: false });
    onTestFinished(() => app.close());
    await app.listen();
    const { port } = (app.serverInstance ?? app.server).server.address();
    const client = ClientProxyFactory.create(tcp(port));
    onTestFinished(() => client.close());
    expect(await firstValueFrom(client.send('open', {}))).toBe('in');
    await expect(firstValueFrom(client.send('closed', {}))).rejects.toMatchObject({
      status: 'error',
    });
  });
});
