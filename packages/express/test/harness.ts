import { Readable } from 'node:stream';
import { listen } from '@bylaw/adapter-contract';
import methodOverride from 'method-override';
import { bylaw, errorHandler, inventory } from '../src/index.js';

const STYLES = {
  'res.json': (res, body) => res.json(body),
  'res.jsonp': (res, body) => res.jsonp(body),
  'res.send of a string': (res, body) => res.send(JSON.stringify(body)),
  'res.format': (res, body) => res.format({ json: () => res.send(body) }),
  'res.json from a callback': (res, body) => setImmediate(() => res.json(body)),
  'res.json, then res.end': (res, body) => res.json(body).end(),
};

function handlerOf(route) {
  if (route.raw) return (_req, res) => void route.raw(res);
  return async (req, res, next) => {
    try {
      const reply = await route.handle({ state: req.bylaw, body: req.body });
      res.status(reply.status ?? 200).set(reply.headers ?? {});
      if (route.style) STYLES[route.style](res, reply.body);
      else if (reply.body instanceof Readable) reply.body.pipe(res);
      else res.send(reply.body);
    } catch (error) {
      next(error);
    }
  };
}

async function start(express, spec) {
  const auth = bylaw(spec.options);
  const guardOf = ({ actions, options, resource, load }) =>
    (resource ? auth.resource(resource, { load }) : auth).enforce(actions, options);
  const parsers = (place) =>
    spec.parsers === place
      ? [express.json({ type: ['json', '+json'] }), express.urlencoded({ extended: true })]
      : [];

  const app = express();
  app.use(
    (req, _res, next) => {
      Object.assign(req, spec.authenticate(req.headers));
      next();
    },
    ...parsers('before'),
  );
  const { mount = '', override, resources } = spec.statements ?? {};
  const router = mount ? express.Router() : app;
  if (override === 'before') router.use(methodOverride());
  if (spec.statements) router.use(auth.statements({ resources }));
  if (override === 'after') router.use(methodOverride());
  if (mount) app.use(mount, router);
  for (const route of spec.routes) {
    const guards = [route.outer, route].filter((one) => one?.actions).map(guardOf);
    router[route.method](
      route.path.slice(mount.length),
      ...guards,
      ...parsers('after'),
      handlerOf(route),
    );
  }
  return { ...(await listen(app.use(errorHandler()))), inventory: () => inventory(app) };
}

export function harnessOf(name, express) {
  return {
    name,
    styles: Object.keys(STYLES),
    parsers: ['after', 'missing'],
    raw: true,
    stacking: true,
    problems: true,
    inventory: true,
    start: (spec) => start(express, spec),
  };
}
