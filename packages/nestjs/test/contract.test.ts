import { Readable } from 'node:stream';
import { describeContract } from '@bylaw/adapter-contract';
import * as nest from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import methodOverride from 'method-override';
import { of } from 'rxjs';
import { BylawModule, Enforce, inventory, Public, Resource, Statements } from '../src/index.js';
import { createApp, major, platforms } from './host.js';

const VERBS = {
  get: nest.Get,
  post: nest.Post,
  put: nest.Put,
  patch: nest.Patch,
  delete: nest.Delete,
};
const JSON_TYPES = ['application/json-patch+json', 'application/merge-patch+json'];

/** Each sends `body`, and says whether the handler takes over the response. */
const STYLES = {
  observable: { answer: (body) => of(body) },
  'observable in a promise': { answer: async (body) => of(body) },
  '@Res() send': { takesOver: true, answer: (body, response) => void response.send(body) },
};

function guardsOf({ actions, options, resource, load }) {
  if (!actions) return [];
  return [Enforce(actions, options), ...(resource ? [Resource(resource, load && { load })] : [])];
}

function controllerFor(route, statements) {
  const style = STYLES[route.style];
  class Routes {
    async handle(request, body, response) {
      if (route.raw) {
        response.hijack?.();
        return route.raw(response.raw ?? response);
      }
      const reply = await route.handle({ state: request.bylaw, body });
      if (style) return style.answer(reply.body, response);
      response.status(reply.status ?? 200);
      for (const [name, value] of Object.entries(reply.headers ?? {})) response.header(name, value);
      if (reply.body instanceof Readable) return new nest.StreamableFile(reply.body);
      // Express would send a returned Buffer as JSON.
      if (!Buffer.isBuffer(reply.body) || response.raw) return reply.body;
      return new Promise((done) => response.once('close', () => done()).send(reply.body));
    }
  }
  const { prototype } = Routes;
  const passthrough = !route.raw && !style?.takesOver;
  [nest.Req(), nest.Body(), nest.Res({ passthrough })].forEach((decorate, index) =>
    decorate(prototype, 'handle', index),
  );
  const onMethod = [
    VERBS[route.method](route.path.slice(statements?.mount?.length)),
    nest.HttpCode(200),
    ...(route.isPublic ? [Public()] : guardsOf(route)),
    ...(statements ? [Statements({ resources: statements.resources })] : []),
  ];
  Reflect.decorate(
    onMethod,
    prototype,
    'handle',
    Object.getOwnPropertyDescriptor(prototype, 'handle'),
  );
  return Reflect.decorate(
    [nest.Controller(), ...(route.outer ? guardsOf(route.outer) : [])],
    Routes,
  );
}

function addParsers(app, platform) {
  if (platform === 'express') {
    app.useBodyParser('json', { type: ['application/json', ...JSON_TYPES] });
    app.useBodyParser('urlencoded', { extended: true });
    return;
  }
  const fastify = app.getHttpAdapter().getInstance();
  const parse = fastify.getDefaultJsonParser('error', 'error');
  fastify.addContentTypeParser(JSON_TYPES, { parseAs: 'string' }, parse);
}

/** Fastify refuses a type that it has no parser for, so this one accepts the body unread. */
function leaveUnparsed(app, all) {
  const fastify = app.getHttpAdapter().getInstance();
  if (all) fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _payload, done) => done(null));
}

/** Nest runs all middleware before the guards, so only an interceptor can come after them. */
const overriding = {
  intercept(context, next) {
    const [request, response] = context.getArgs();
    methodOverride()(request.raw ?? request, response.raw ?? response, () => undefined);
    return next.handle();
  },
};

for (const platform of platforms) {
  describeContract({
    name: `Nest ${major} with ${platform}`,
    styles: Object.keys(STYLES),
    parsers: ['missing'],
    raw: true,
    stacking: true,
    problems: false,
    inventory: true,
    async start({ options, authenticate, parsers, routes, statements }) {
      const authentication = {
        canActivate(context) {
          const request = context.switchToHttp().getRequest();
          return Boolean(Object.assign(request, authenticate(request.headers)));
        },
      };
      const metadata = {
        imports: [BylawModule.forRoot(options)],
        controllers: routes.map((route) => controllerFor(route, statements)),
        providers: [{ provide: APP_GUARD, useValue: authentication }],
      };
      const bodyParser = platform === 'fastify' && parsers === 'before';
      const { app } = await createApp(platform, metadata, { bodyParser });
      if (parsers === 'before') addParsers(app, platform);
      if (platform === 'fastify') leaveUnparsed(app, parsers === 'missing');
      if (statements?.mount) app.setGlobalPrefix(statements.mount);
      if (statements?.override === 'before') app.use(methodOverride());
      if (statements?.override === 'after') app.useGlobalInterceptors(overriding);
      await app.listen(0, '127.0.0.1');
      return {
        server: app.getHttpServer(),
        // Without what only Nest can tell, which description.test.ts checks.
        inventory: () => inventory(app).map(({ transport, handler, denied, ...entry }) => entry),
        close: () => app.close(),
      };
    },
  });
}
