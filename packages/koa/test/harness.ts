import { listen } from '@bylaw/adapter-contract';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import mountAt from 'koa-mount';
import methodOverride from 'koa-override';
import { bylaw, errorHandler, inventory } from '../src/index.js';

const STYLES = {
  'ctx.response.body': (ctx, body) => (ctx.response.body = body),
  'ctx.body as a string': (ctx, body) => (ctx.body = JSON.stringify(body)),
  'middleware upstream': (ctx, body) => (ctx.state.result = body),
};
const KOA_3_STYLES = {
  'a Response': (ctx, body) => (ctx.body = Response.json(body)),
  'a Blob': (ctx, body) =>
    (ctx.body = new Blob([JSON.stringify(body)], { type: 'application/json' })),
};

function handlerOf(route) {
  return async (ctx) => {
    if (route.raw) {
      ctx.respond = false;
      ctx.status = 200;
      route.raw(ctx.res);
      return;
    }
    const reply = await route.handle({ state: ctx.state.bylaw, body: ctx.request.body });
    ctx.status = reply.status ?? 200;
    ctx.set(reply.headers ?? {});
    if (route.style) ({ ...STYLES, ...KOA_3_STYLES })[route.style](ctx, reply.body);
    else ctx.body = reply.body;
  };
}

async function start(Koa, spec) {
  const auth = bylaw(spec.options);
  const guardOf = ({ actions, options, resource, load }) =>
    (resource ? auth.resource(resource, { load }) : auth).enforce(actions, options);
  const parser = bodyParser({ extendTypes: { json: ['json', '+json'] } });
  const parsers = (place) => (spec.parsers === place ? [parser] : []);

  const { mount = '', override, resources } = spec.statements ?? {};
  const router = new Router();
  for (const route of spec.routes) {
    const guards = [route.outer, route].filter((one) => one?.actions).map(guardOf);
    const middleware = [...guards, ...parsers('after'), handlerOf(route)];
    router[route.method](route.path.slice(mount.length), ...middleware);
  }

  const app = new Koa();
  app.silent = true;
  app.use(errorHandler());
  app.use(async (ctx, next) => {
    Object.assign(ctx.state, spec.authenticate(ctx.headers));
    await next();
    if (ctx.state.result) ctx.body = ctx.state.result;
  });
  const inner = mount ? new Koa() : app;
  if (spec.parsers === 'before') inner.use(parser);
  if (override === 'before') inner.use(methodOverride());
  if (spec.statements) inner.use(auth.statements({ resources }));
  if (override === 'after') inner.use(methodOverride());
  inner.use(router.routes());
  if (mount) app.use(mountAt(mount, inner));
  return {
    ...(await listen(app.callback())),
    inventory: () => inventory(inner, { prefix: mount }),
  };
}

export function harnessOf(name, Koa) {
  return {
    name,
    styles: Object.keys({ ...STYLES, ...(name === 'Koa 3' && KOA_3_STYLES) }),
    parsers: ['after', 'missing'],
    raw: true,
    stacking: true,
    problems: true,
    inventory: true,
    start: (spec) => start(Koa, spec),
  };
}
