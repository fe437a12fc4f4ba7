import { createEnforcer } from '@bylaw/core';
import { describe, expect, it } from 'vitest';
import { bylaw, inventory } from '../src/index.js';
import { HOSTS } from './hosts.js';

const auth = bylaw({ enforcer: createEnforcer({ rules: { a: '@', b: '@' } }) });
const [a, b] = [auth.enforce('a'), auth.enforce('b')];
const handler = (_req, res) => res.end();
const lines = (app) =>
  inventory(app).map(({ method, path, actions }) => [method, path, ...actions].join(' '));

describe.each(HOSTS)('the inventory on %s', (_name, express) => {
  const notes = () => express.Router().get('/', handler).put('/:id', b, handler);

  it('has the paths of nested routers', () => {
    const api = express.Router().use('/v2.0/:tenant/my-notes/', a, notes());
    expect(lines(express().use('/api', api))).toEqual([
      'GET /api/v2.0/:tenant/my-notes a',
      'PUT /api/v2.0/:tenant/my-notes/:id a b',
    ]);
  });

  it('counts a guard only where every request is sure to meet it', () => {
    const app = express().get('/admin/early', handler).use('/admin', a);
    app.get(['/admin/users', '/administer', '/:any/users'], handler).post('/late', handler, b);
    expect(lines(app)).toEqual([
      'GET /admin/early',
      'GET /admin/users a',
      'GET /administer',
      'GET /:any/users',
      'POST /late',
    ]);
  });

  it('does not count a guard that other letter case gets past', () => {
    const router = express.Router({ caseSensitive: true }).use('/admin', a);
    expect(lines(router.use(express.Router().get('/admin', handler)))).toEqual(['GET /admin']);
  });

  it('tells the methods of a route apart', () => {
    const app = express().all('/echo', a, handler);
    app.route('/notes').all(a).get(handler).post(b, handler);
    expect(lines(app)).toEqual(['ALL /echo a', 'GET /notes a', 'POST /notes a b']);
  });

  it('marks what it cannot see', () => {
    const app = express().use('/sub', a, express().use(notes()));
    expect(lines(app.get(/^\/x$/, handler))).toEqual(['ALL /sub/<unknown> a', 'GET </^\\/x$/>']);
  });

  it('never guesses a mount that the router has not kept', () => {
    const router = express.Router().use(['/one', '/two'], notes());
    // As in the first releases of Express 5.
    delete router.stack[0].rawPath;
    expect(lines(router)).toEqual(['GET <unknown>', 'PUT <unknown>/:id b']);
  });

  it('takes an empty app, and nothing that is not one', () => {
    expect(inventory(express())).toEqual([]);
    expect(() => inventory(handler)).toThrow(/app or router/);
  });
});
