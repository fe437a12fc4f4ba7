// Each case names one private part of Nest, and gives it to Bylaw as Nest itself makes it.
import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import { CacheInterceptor, CacheKey } from '@nestjs/cache-manager';
import { All, Body, ClassSerializerInterceptor, Controller, Get, HttpCode } from '@nestjs/common';
import { Inject, Injectable, Module, Next, Post, Redirect, Render, Req } from '@nestjs/common';
import { Res, Scope, Sse, UseGuards, UseInterceptors, Version } from '@nestjs/common';
import { VersioningType } from '@nestjs/common';
import { APP_INTERCEPTOR, ModulesContainer, REQUEST, RouterModule } from '@nestjs/core';
import { Args, GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ResolveReference, Subscription } from '@nestjs/graphql';
import { ClientProxyFactory, Ctx, EventPattern, MessagePattern } from '@nestjs/microservices';
import { Payload, TcpContext, Transport } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { ApiExtension, ApiResponse } from '@nestjs/swagger';
import { MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { firstValueFrom, map } from 'rxjs';
import { io } from 'socket.io-client';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { currentMethodOf } from '../src/base/handlers.js';
import * as nest from '../src/base/nest-private.js';
import { createApp, major } from './host.js';

const handlerOf = (type, name) => ({ type, name, method: currentMethodOf({ type, name }) });

/** A method with these decorators, whose parameters have those in `parameters`. */
function decorated(decorators, parameters = []) {
  class Holder {
    run() {}
  }
  const descriptor = Object.getOwnPropertyDescriptor(Holder.prototype, 'run');
  Reflect.defineMetadata('design:paramtypes', [], Holder.prototype, 'run');
  parameters.forEach((decorate, index) => decorate(Holder.prototype, 'run', index));
  for (const decorate of [decorators].flat()) decorate(Holder.prototype, 'run', descriptor);
  return handlerOf(Holder, 'run');
}

describe(`the metadata of Nest ${major}`, () => {
  const guard = { canActivate: () => true };
  const interceptor = { intercept: (_context, next) => next.handle() };

  it.each([
    ['__guards__', 'guards', UseGuards, guard],
    ['__interceptors__', 'interceptors', UseInterceptors, interceptor],
  ])('%s', (_key, kind, Use, enhancer) => {
    expect(nest.enhancersOf(kind, decorated(Use(enhancer)).method)).toEqual([enhancer]);
  });

  it.each([
    ['@Req', Req(), 'request'],
    ['@Res', Res(), 'response'],
    ['@Next', Next(), 'next'],
    ['@Body', Body(), 'body'],
    ['@MessageBody', MessageBody(), 'body'],
    ['@Payload', Payload(), 'body'],
  ])('__routeArguments__: the key of %s', (_name, decorator, kind) => {
    const [[key]] = nest.parametersOf(decorated([], [() => undefined, decorator]));
    expect(key).toBe(`${nest.PARAMETER[kind]}1`);
  });

  it('__routeArguments__: index, data and pipes', () => {
    const pipe = { transform: (value) => value };
    const handler = decorated([], [Req(), Body('note', pipe)]);
    expect(nest.parametersOfKind(handler, nest.PARAMETER.body)).toMatchObject([
      { index: 1, data: 'note', pipes: [pipe] },
    ]);
  });

  it('path', () => {
    const handler = decorated(Get(':id'));
    Controller('notes')(handler.type);
    expect([nest.isRoute(handler), nest.isRoute(decorated([]))]).toEqual([true, false]);
    expect(nest.pathOf(handler)).toBe('/notes/:id');
  });

  it('method', () => {
    const verbs = [Get(), Post(), All()].map((one) => nest.verbOf(decorated(one)));
    expect(verbs).toEqual(['GET', 'POST', undefined]);
  });

  it('__httpCode__', () => {
    expect(nest.successStatusOf(decorated([Post(), HttpCode(204)]))).toBe(204);
  });

  it.each([
    ['__renderTemplate__', Render('page'), [], 'view'],
    ['__redirect__', Redirect('/'), [], 'unsent'],
    ['__sse__', Sse(), [], 'events'],
    ['__responsePassthrough__, absent', Get(), [Res()], 'unsent'],
    ['__responsePassthrough__', Get(), [Res({ passthrough: true })], 'body'],
  ])('%s', (_key, decorator, parameters, use) => {
    expect(nest.resultUseOf(decorated(decorator, parameters))).toBe(use);
  });

  it.each([
    [nest.API_RESPONSES, ApiResponse({ status: 403, description: 'No.' }), { 403: {} }],
    [nest.API_EXTENSIONS, ApiExtension('x-names', ['one']), { 'x-names': ['one'] }],
  ])('%s', (key, decorator, stored) => {
    expect(Reflect.getMetadata(key, decorated(decorator).method)).toMatchObject(stored);
  });

  it('cache_module:cache_key', () => {
    expect(nest.cacheKeyOf(decorated(CacheKey('all')))).toBe('all');
  });

  // By name and not by type, so that no schema of another test takes these in.
  it.each([
    ['websockets:message_mapping and message', SubscribeMessage('show'), 'ws', 'MESSAGE', 'show'],
    ['microservices:pattern', MessagePattern({ to: 1 }), 'rpc', 'MESSAGE', '{"to":1}'],
    ['microservices:handler_type', EventPattern('gone'), 'rpc', 'EVENT', 'gone'],
    ['graphql:resolver_type of @Query', Query(), 'graphql', 'QUERY', 'run'],
    ['graphql:resolver_type of @Mutation', Mutation(), 'graphql', 'MUTATION', 'run'],
    ['graphql:resolver_type of @Subscription', Subscription(), 'graphql', 'SUBSCRIPTION', 'run'],
    ['graphql:resolver_name', Query('show'), 'graphql', 'QUERY', 'show'],
    ['graphql:resolve_property', ResolveField(), 'graphql', 'FIELD', 'run'],
    ['graphql:resolve_reference', ResolveReference(), 'graphql', 'FIELD', 'run'],
  ])('%s', (_key, decorator, transport, operation, name) => {
    expect(nest.callEndpointsOf(decorated(decorator))).toEqual([
      { transport, operation, names: [name] },
    ]);
  });

  it('graphql:resolver_type of @Resolver', () => {
    const handler = decorated(ResolveField());
    Resolver('Note')(handler.type);
    expect(nest.callEndpointsOf(handler)).toMatchObject([{ names: ['Note.run'] }]);
  });

  it('graphql:subscription_options;', () => {
    const resolves = (options) =>
      nest.resolvesPayloads(decorated(Subscription('changed', options)).method);
    expect([resolves({ resolve: (payload) => payload }), resolves({})]).toEqual([true, false]);
  });

  it('ClassSerializerInterceptor.transformToPlain', () => {
    expect(nest.kindOf(ClassSerializerInterceptor)).toBe('serializer');
  });

  it('CacheInterceptor: its name, trackBy and isRequestCacheable', () => {
    class PerCaller extends CacheInterceptor {
      trackBy() {}
    }
    expect([CacheInterceptor, PerCaller].map(nest.kindOf)).toEqual(['cache', 'cache']);
    const instances = [new CacheInterceptor(), new PerCaller()];
    expect(instances.map(nest.isDefaultCache)).toEqual([true, false]);
  });
});

describe(`a running app on Nest ${major}`, () => {
  /** What `look` last saw, by the type of the context. */
  const seen = {};
  const EXTRA = Symbol('extra');
  const extraIn = (context) => context.getArgs().some((one) => one?.[EXTRA]);

  const look = {
    canActivate(context) {
      const type = context.getType();
      if (type === 'http') {
        seen.http = { request: nest.requestOf(context), response: nest.responseOf(context) };
        seen.switched = context.switchToHttp();
        return true;
      }
      const read = type === 'graphql' ? nest.resolverArgumentsOf : nest.messageOf;
      seen[type] = read(context);
      nest.addToArguments(context, { [EXTRA]: true });
      if (type === 'ws') nest.replaceAck(context, (ack) => (seen.ws.ack = ack));
      return true;
    },
  };
  const lookAgain = {
    intercept(context, next) {
      const pattern = context.getType() === 'ws' && context.switchToWs().getPattern();
      Object.assign(seen[context.getType()], { hasExtra: extraIn(context), pattern });
      return next.handle();
    },
  };

  @Injectable()
  class Replaced {
    constructor(@Inject('verdict') readonly verdict) {}

    canActivate() {
      return this.verdict;
    }
  }

  @Injectable()
  class Named {
    intercept(_context, next) {
      return next.handle();
    }
  }

  @Injectable({ scope: Scope.REQUEST })
  class Scoped extends Named {
    constructor(@Inject(REQUEST) readonly request) {
      super();
    }
  }

  @Controller('notes')
  class Notes {
    @Get('look')
    @Version('2')
    @UseGuards(look)
    @UseInterceptors(Named)
    look() {}

    @Get('replaced')
    @UseGuards(Replaced)
    replaced() {}

    @Get('added')
    added(request) {
      return { method: request?.method };
    }

    @MessagePattern('look')
    @UseGuards(look)
    @UseInterceptors(lookAgain)
    message(@Payload() payload, @Ctx() context) {
      return [payload, context instanceof TcpContext];
    }
  }

  @Controller({ path: 'each', scope: Scope.REQUEST })
  class ForEachRequest {}

  @WebSocketGateway()
  class Gateway {
    @SubscribeMessage('look')
    @UseGuards(look)
    @UseInterceptors(lookAgain)
    look(@MessageBody() payload) {
      return payload;
    }
  }

  @Resolver()
  class Echo {
    @Query('echo')
    @UseGuards(look)
    @UseInterceptors(lookAgain)
    echo(@Args('text') text) {
      return text;
    }
  }

  @Module({
    controllers: [Notes, ForEachRequest],
    providers: [
      ...[Gateway, Echo, Named, Scoped],
      { provide: 'verdict', useValue: false },
      { provide: 'made', useFactory: function make() {} },
    ],
  })
  class Inner {}

  const tcp = (port) => ({ transport: Transport.TCP, options: { host: '127.0.0.1', port } });
  let app, service, url, modules, inner;

  beforeAll(async () => {
    const graphql = {
      driver: ApolloDriver,
      typeDefs: 'type Query { echo(text: String): String }',
      fieldResolverEnhancers: ['guards'],
    };
    ({ app } = await createApp('express', {
      imports: [
        Inner,
        RouterModule.register([{ path: 'inner', module: Inner }]),
        GraphQLModule.forRoot(graphql),
      ],
    }));
    modules = [...app.get(ModulesContainer).values()];
    inner = modules.find(({ metatype }) => metatype === Inner);
    app.setGlobalPrefix('api').enableVersioning({ type: VersioningType.URI });
    app.useWebSocketAdapter(new IoAdapter(app));
    nest.provideGuard(inner, new Replaced(true));
    nest.setParameters(handlerOf(Notes, 'added'), [
      [`${nest.PARAMETER.request}0`, { index: 0, pipes: [] }],
    ]);
    nest.globalInterceptorsOf(app.config).push({
      intercept: (context, next) =>
        context.getType() === 'http'
          ? next.handle().pipe(map((value) => ({ ...value, isWrapped: true })))
          : next.handle(),
    });
    service = app.connectMicroservice(tcp(0));
    await app.startAllMicroservices();
    await app.listen(0, '127.0.0.1');
    url = await app.getUrl();
  });
  afterAll(() => app.close());

  const get = (path) => fetch(`${url}/api/${path}`);

  it('RoutePathFactory, __version__ and __module_path__', async () => {
    const route = { ...handlerOf(Notes, 'look'), module: inner };
    const { paths } = nest.fullPathsOf(route, app.config, app.get(ModulesContainer));
    expect(paths).toEqual(['/api/v2/inner/notes/look']);
    expect((await fetch(url + paths[0])).status).toBe(200);
  });

  it('ApplicationConfig.getGlobalInterceptors gives the live list', async () => {
    expect(await (await get('inner/notes/added')).json()).toMatchObject({ isWrapped: true });
  });

  it('ApplicationConfig.getGlobalRequestInterceptors', async () => {
    const providers = [{ provide: APP_INTERCEPTOR, useClass: Scoped, scope: Scope.REQUEST }];
    const { app: scoped } = await createApp('express', { providers });
    expect(nest.scopedInterceptorsOf(scoped.config)).toEqual([expect.any(Scoped)]);
    await scoped.close();
  });

  it('__routeArguments__ is read when the app starts', async () => {
    expect(await (await get('inner/notes/added')).json()).toMatchObject({ method: 'GET' });
  });

  it('Module.addInjectable replaces the instance of a guard', async () => {
    expect((await get('inner/notes/replaced')).status).toBe(200);
  });

  it('Module.injectables', () => {
    expect(nest.enhancerInstanceOf(inner, Named)).toBeInstanceOf(Named);
  });

  it('InstanceWrapper.metatype and inject', () => {
    expect(nest.classesOf(inner, 'controllers')).toEqual([Notes, ForEachRequest]);
    const providers = nest.classesOf(inner, 'providers');
    expect(providers).toEqual(expect.arrayContaining([Gateway, Echo]));
    expect(providers.map(({ name }) => name)).not.toContain('make');
  });

  it('InstanceWrapper.instance and isDependencyTreeStatic', () => {
    expect(nest.instancesOf(inner, Gateway)[0]).toBe(app.get(Gateway));
    expect(nest.singletonOf(inner, Notes)).toBe(app.get(Notes));
    expect(nest.singletonOf(inner, ForEachRequest)).toBeUndefined();
  });

  it("Module.getProviderByKey, and the request's context in ModuleRef", async () => {
    const request = {};
    expect(nest.findProvider(Named, modules)(request)).toBeInstanceOf(Named);
    expect((await nest.findProvider(Scoped, modules)(request)).request).toBe(request);
  });

  it('the provider GqlModuleOptions', () => {
    expect(modules.map(nest.fieldEnhancersOf).filter(Boolean)).toEqual([['guards']]);
  });

  it('the arguments of a route', async () => {
    await get('v2/inner/notes/look');
    expect(seen.http.request).toBe(seen.switched.getRequest());
    expect(seen.http.response).toBe(seen.switched.getResponse());
  });

  it('the arguments of a resolver', async () => {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ echo(text: "one") }' }),
    });
    expect(await response.json()).toEqual({ data: { echo: 'one' } });
    const { args, shared, info, isReference, hasExtra } = seen.graphql;
    expect([args.text, shared.req.method, info.fieldName]).toEqual(['one', 'POST', 'echo']);
    expect([isReference, hasExtra]).toEqual([false, true]);
  });

  it("the arguments of a gateway's handler", async () => {
    const socket = io(url, { transports: ['websocket'], forceNew: true });
    const answer = await socket.emitWithAck('look', 'one').finally(() => socket.close());
    const { payload, sender, pattern, hasExtra } = seen.ws;
    expect([answer, payload, pattern, hasExtra]).toEqual(['one', 'one', 'look', true]);
    expect(sender.handshake).toBeDefined();
    expect(seen.ws.ack).toBeTypeOf('function');
  });

  it("the arguments of a microservice's handler", async () => {
    const { port } = (service.serverInstance ?? service.server).server.address();
    const client = ClientProxyFactory.create(tcp(port));
    const answer = await firstValueFrom(client.send('look', 'one')).finally(() => client.close());
    expect(answer).toEqual(['one', true]);
    expect(seen.rpc).toMatchObject({
      payload: 'one',
      sender: expect.any(TcpContext),
      hasExtra: true,
    });
  });
});
