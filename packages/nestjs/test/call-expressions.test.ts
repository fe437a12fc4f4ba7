import 'reflect-metadata';
import { PassThrough } from 'node:stream';
import { createEnforcer, defineResource } from '@bylaw/core';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, UsePipes } from '@nestjs/common';
import { Args, Field, GraphQLModule, InputType, Mutation, ObjectType } from '@nestjs/graphql';
import { Query, ResolveField, Resolver, Subscription } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { createClient } from 'graphql-ws';
import { firstValueFrom } from 'rxjs';
import { io } from 'socket.io-client';
import { afterEach, describe, expect, it, vi } from 'vitest';
import WebSocket from 'ws';
import { BylawModule, Change, Enforce, Public, Resource } from '../src/index.js';
import { createApp, major } from './host.js';

const MESSAGE = 'That takes a second factor, and an order must stay below 100.';
const section = (pattern, rule) =>
  `[${pattern}]\ncreate = ${rule}\nread = ${rule}\nupdate = ${rule}\ndelete = ${rule}\n`;
const policy = {
  rules: {
    open: '@',
    strong: { rule: 'context.mfa', message: MESSAGE },
    edit: { rule: 'context.mfa and next.amount < 100', message: MESSAGE },
    see: 'context.mfa or target.amount < 100',
  },
  protections: section('^x_secret', 'strong') + section('.*', 'open'),
  protectionFormat: 'policies',
  logger: { warn() {}, error() {} },
};
const orders = defineResource({ name: 'order', core: ['id', 'amount'] });
const stored = Object.freeze({ id: '1', amount: 10, x_secret: 'classified' });
const served = [orders, { load: () => stored }];
const ann = () => ({ id: 'ann' });
const sources = [];
const [text, number, optional] = [() => String, () => Number, { nullable: true }];

@ObjectType()
class Order {
  @Field(number) amount;
  @Field(text, optional) x_secret;
}

@InputType()
class OrderInput {
  @Field(number, optional) amount;
}

@Resolver(() => Order)
@Resource(...served)
class Orders {
  @Query(() => Order)
  @Public()
  featured() {
    return stored;
  }

  @Mutation(() => Order)
  @Enforce('edit', { mode: 'merge' })
  edit(@Args('input', { type: () => OrderInput }) _input, @Change() change) {
    return change.value;
  }

  @Subscription(() => Order, { resolve: (order) => order })
  @Enforce('open', { list: { each: 'see' } })
  placed() {
    const source = new PassThrough({ objectMode: true });
    sources.push(source);
    return source[Symbol.asyncIterator]();
  }

  @ResolveField(text, optional)
  @Public()
  x_secret_code() {
    return 'code';
  }

  @ResolveField(text, optional)
  @Enforce('strong')
  invoice() {
    return 'invoice';
  }
}

/** What it makes of the payload is unchecked, so it must not reach `change`. */
const inflating = {
  transform: (value, { type }) => (type === 'custom' ? value : { ...value, amount: 500 }),
};
const edit = ['edit', { mode: 'merge', body: ({ params }) => params.order }];

@WebSocketGateway()
@Resource(...served)
class Gateway {
  @SubscribeMessage('edit')
  @Enforce(...edit)
  @UsePipes(inflating)
  edit(@Change() change) {
    return change.value;
  }
}

@Controller()
@Resource(...served)
class Messages {
  @MessagePattern('edit')
  @Enforce(...edit)
  @UsePipes(inflating)
  edit(@Change() change) {
    return change.value;
  }
}

describe(`expressions outside HTTP routes on Nest ${major}`, () => {
  const closers = [];
  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
  });

  async function start(options, { imports = [], ...metadata }, prepare) {
    const module = BylawModule.forRoot({
      enforcer: createEnforcer(policy),
      callCredentials: { graphql: ann, ws: ann, rpc: ann },
      ...options,
    });
    const { app, log } = await createApp('express', { ...metadata, imports: [module, ...imports] });
    closers.push(() => app.close());
    const prepared = await prepare?.(app);
    await app.listen(0, '127.0.0.1');
    return { url: await app.getUrl(), log, prepared };
  }
  const context = ({ headers }) => ({ mfa: headers['x-mfa'] === 'true' });

  async function startGraphql(options) {
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      autoSchemaFile: true,
      playground: false,
      fieldResolverEnhancers: ['guards', 'interceptors'],
      subscriptions: { 'graphql-ws': true },
    });
    const { url, log } = await start(options, { imports: [graphql], providers: [Orders] });
    async function ask(query, mfa) {
      const headers = { 'content-type': 'application/json', 'x-mfa': String(mfa) };
      const body = JSON.stringify({ query });
      return (await fetch(`${url}/graphql`, { method: 'POST', headers, body })).json();
    }
    function subscribe(mfa) {
      const client = createClient({
        url: `${url.replace('http', 'ws')}/graphql`,
        webSocketImpl: class extends WebSocket {
          constructor(address, protocols) {
            super(address, protocols, { headers: { 'x-mfa': String(mfa) } });
          }
        },
        retryAttempts: 0,
      });
      closers.push(() => client.dispose());
      const seen = [];
      const note = (one) => void seen.push(one.data?.placed ?? one);
      const query = 'subscription { placed { amount x_secret } }';
      client.subscribe({ query }, { next: note, error: note, complete() {} });
      return seen;
    }
    return { ask, subscribe, log };
  }

  it("gives GraphQL over HTTP its request's context, in a mutation and in every field", async () => {
    const { ask, log } = await startGraphql({ context });
    const change = (amount, mfa) =>
      ask(`mutation { edit(input: { amount: ${amount} }) { amount x_secret } }`, mfa);
    expect((await change(99, true)).data.edit).toEqual({ amount: 99, x_secret: 'classified' });
    for (const { errors } of [await change(100, true), await change(99, false)])
      expect(errors).toMatchObject([{ message: MESSAGE }]);

    const query = '{ featured { x_secret_code invoice } }';
    expect((await ask(query, true)).data.featured).toEqual({
      x_secret_code: 'code',
      invoice: 'invoice',
    });
    expect(await ask(query, false)).toMatchObject({
      data: { featured: { x_secret_code: null, invoice: null } },
      errors: [{ message: MESSAGE }],
    });
    expect(log.join()).not.toContain('no context');
  });

  it('gives each event of a subscription the context of `callContext`', async () => {
    const { subscribe } = await startGraphql({ callContext: { graphql: context } });
    const [strong, weak] = [subscribe(true), subscribe(false)];
    await vi.waitFor(() => expect(sources).toHaveLength(2), 10_000);
    for (const source of sources) source.write({ ...stored, amount: 500 });
    for (const source of sources) source.end({ ...stored, amount: 5 });
    const shown = [500, 5].map((amount) => ({ amount, x_secret: 'classified' }));
    await vi.waitFor(() => expect([strong.length, weak.at(-1)?.amount]).toEqual([2, 5]), 10_000);
    expect([strong, weak]).toEqual([shown, [{ amount: 5, x_secret: null }]]);
  });

  it('reports a resolver that has no context', async () => {
    const { log } = await startGraphql({});
    expect(log).toContainEqual(expect.stringMatching(/^Orders\.edit.*"callContext\.graphql"/));
  });

  const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
  const TRANSPORTS = {
    async ws(options) {
      const adapt = (app) => void app.useWebSocketAdapter(new IoAdapter(app));
      const { url, log } = await start(options, { providers: [Gateway] }, adapt);
      const socket = io(url, { transports: ['websocket'], forceNew: true });
      closers.push(() => socket.close());
      const ask = (payload) =>
        new Promise((resolve) => socket.once('exception', resolve).emit('edit', payload, resolve));
      return { ask, log };
    },
    async rpc(options) {
      const { prepared, log } = await start(options, { controllers: [Messages] }, async (app) => {
        const service = app.connectMicroservice(tcp(0));
        await app.startAllMicroservices();
        return (service.serverInstance ?? service.server).server.address().port;
      });
      const client = ClientProxyFactory.create(tcp(prepared));
      closers.push(() => client.close());
      const ask = (payload) => firstValueFrom(client.send('edit', payload)).catch((error) => error);
      return { ask, log };
    },
  };
  const refusal = { statusCode: 403, message: MESSAGE };

  describe.each(Object.keys(TRANSPORTS))('over %s', (transport) => {
    it('supplies the context and `next`, and sends the message', async () => {
      const ofCall = async ({ params }, { id }) => ({ mfa: params.code === `${id}'s` });
      const { ask } = await TRANSPORTS[transport]({ callContext: { [transport]: ofCall } });
      const code = "ann's";
      expect(await ask({ code, order: { amount: 99 } })).toEqual({ ...stored, amount: 99 });
      expect(await ask({ code, order: { amount: 100 } })).toMatchObject(refusal);
      expect(await ask({ order: { amount: 99 } })).toMatchObject(refusal);
    });

    it('takes no context from a payload or from the option for HTTP, and says so', async () => {
      const options = { context: () => ({ mfa: true }) };
      const { ask, log } = await TRANSPORTS[transport](options);
      const payload = { mfa: true, context: { mfa: true }, order: { amount: 99 } };
      expect(await ask(payload)).toMatchObject(refusal);
      expect(log).toEqual([expect.stringContaining(`"callContext.${transport}"`)]);
      const strict = TRANSPORTS[transport]({ ...options, strict: true });
      await expect(strict).rejects.toThrow(`callContext.${transport}`);
    });
  });
});
