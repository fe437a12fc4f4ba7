import formbody from '@fastify/formbody';
import Fastify from 'fastify';
import { bylaw, errorHandler, inventory } from '../src/index.js';

const STYLES = {
  'reply.send': (reply, body) => reply.send(body),
  'reply.send without a return': (reply, body) => void reply.send(body),
  'reply.send from a callback'(reply, body) {
    setImmediate(() => reply.send(body));
    return reply;
  },
  'a string': (_reply, body) => JSON.stringify(body),
  'reply.serializer': (reply, body) => reply.serializer(JSON.stringify).send(body),
  'a Response': (_reply, body) => Response.json(body),
  'reply.raw': (reply, body) => void reply.raw.end(JSON.stringify(body)),
};

function handlerOf(route, hijacks) {
  if (route.raw) return (_request, reply) => void route.raw((hijacks ? reply.hijack() : reply).raw);
  return async (request, reply) => {
    const answer = await route.handle({ state: request.bylaw, body: request.body });
    reply.code(answer.status ?? 200).headers(answer.headers ?? {});
    return route.style ? STYLES[route.style](reply, answer.body) : answer.body;
  };
}

function override(request, _reply, done) {
  const method = request.headers['x-http-method-override'];
  if (method && request.method === 'POST') request.raw.method = method;
  done();
}

async function start(spec, { hook, hijacks, routerOptions }) {
  const auth = bylaw(spec.options);
  const guardOf = ({ actions, options, resource, load }) =>
    (resource ? auth.resource(resource, { load }) : auth).enforce(actions, options);
  const phase = spec.parsers === 'after' ? 'onRequest' : hook;

  const app = Fastify({ routerOptions, forceCloseConnections: true });
  const routes = inventory(app);
  app.setErrorHandler(errorHandler());
  app.addHook('onRequest', async (request) => {
    Object.assign(request, spec.authenticate(request.headers));
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  if (spec.parsers !== 'missing') {
    const json = app.getDefaultJsonParser('error', 'error');
    app.addContentTypeParser(/^application\/(?:.+\+)?json/, { parseAs: 'string' }, json);
    app.register(formbody);
  }

  const { mount = '', override: place, resources } = spec.statements ?? {};
  app.register(
    async (api) => {
      if (place === 'before') api.addHook(phase, override);
      if (spec.statements) api.addHook(phase, auth.statements({ resources }));
      if (place === 'after') api.addHook(phase, override);
      for (const route of spec.routes) {
        const guards = [route.outer, route].filter((one) => one?.actions).map(guardOf);
        const path = route.path.slice(mount.length);
        api[route.method](path, { [phase]: guards }, handlerOf(route, hijacks));
      }
    },
    { prefix: mount },
  );
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { server: app.server, close: () => app.close(), inventory: routes };
}

export function harnessOf(name, settings) {
  return {
    name,
    styles: Object.keys(STYLES),
    parsers: ['after', 'missing'],
    raw: true,
    stacking: true,
    problems: true,
    inventory: true,
    start: (spec) => start(spec, settings),
  };
}
