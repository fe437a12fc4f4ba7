import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import Router from '@koa/router';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw } from '../src/index.js';
import { HOSTS } from './hosts.js';

const auth = bylaw({ enforcer: createEnforcer({ rules: { see: '!' } }), credentials: () => ({}) });
const GUARDS = { statements: auth.statements(), enforce: auth.enforce('see') };

describe.each(HOSTS)('a guard in router.use on %s', (_name, Koa) => {
  async function statuses(router, ...paths) {
    const app = new Koa().use(router.routes());
    app.silent = true;
    const host = await listen(app.callback());
    onTestFinished(() => host.close());
    const answers = await Promise.all(paths.map((path) => send(host.server, `GET ${path}`)));
    return answers.map(({ status }) => status);
  }

  describe.each(Object.entries(GUARDS))('%s', (_kind, guard) => {
    const guarded = (options, path = '/notes') =>
      new Router(options).use(guard).get(path, (ctx) => (ctx.body = 'ok'));

    it('fails where other letter case would skip it', async () => {
      const nested = new Router().use('/api', guarded().routes());
      for (const router of [guarded({ prefix: '/api' }), nested]) {
        expect(await statuses(router, '/api/notes')).toEqual([500]);
      }
    });

    it('decides where nothing skips it', async () => {
      const paths = ['/api/notes', '/API/notes'];
      const sensitive = guarded({ prefix: '/api', sensitive: true });
      expect(await statuses(sensitive, ...paths)).toEqual([403, 404]);
      expect(await statuses(guarded({}, '/api/notes'), ...paths)).toEqual([403, 403]);
    });
  });
});
