import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw, errorHandler } from '../src/index.js';
import { HOSTS } from './hosts.js';

const enforcer = createEnforcer({
  statements: [
    { id: 'all', principal: 'Member', action: '*', resource: { path: '/api/' } },
    {
      id: 'no',
      principal: 'Member',
      action: '*',
      effect: 'deny',
      resource: { path: '^/api/[^/]+/secrets$' },
    },
  ],
});
const guard = bylaw({ enforcer, credentials: () => ({ roles: ['Member'] }) }).statements();

describe.each(HOSTS)('the path of a statement on %s', (_name, express) => {
  const routes = () => express.Router().get(['/', '/notes', '/secrets'], (_req, res) => res.end());

  async function statuses(app, ...targets) {
    const host = await listen(app.use(errorHandler()));
    onTestFinished(() => host.close());
    const answers = await Promise.all(targets.map((one) => send(host.server, `GET ${one}`)));
    return answers.map(({ status }) => status);
  }

  it('includes the prefixes of a sub-app and its router', async () => {
    const app = express().use('/api', express().use('/:version', guard, routes()));
    const targets = ['/api/v1/notes', 'http://localhost/api/v1?a=1', '/api/v1/secrets'];
    expect(await statuses(app, ...targets)).toEqual([200, 200, 403]);
  });

  it('follows a rewrite before the guard', async () => {
    const app = express().use((req, _res, next) => {
      req.url = req.url.replace('/api/old', '/api/v1').replace('hidden', 'secrets');
      next();
    });
    app.use('/api/v1', guard, routes());
    expect(await statuses(app, '/api/old/notes', '/api/old/hidden')).toEqual([200, 403]);
  });

  it('is refused where a mounted router would see another one', async () => {
    const app = express().use(guard).use('/api/:version', routes());
    const targets = ["/api/v'/x/secrets#", "http://localhost/api/v'/x/secrets", "/api/v'/notes"];
    expect(await statuses(app, ...targets)).toEqual([400, 400, 200]);
  });
});
