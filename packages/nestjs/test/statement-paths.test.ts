import { createEnforcer } from '@bylaw/core';
import { Controller, Get, VersioningType } from '@nestjs/common';
import { expect, it } from 'vitest';
import { bylaw, owner } from './fixture.js';
import { major, onEachPlatform } from './host.js';

const deny = (path) => ({
  id: path,
  principal: 'member',
  action: '*',
  effect: 'deny',
  resource: { path },
});
const enforcer = createEnforcer({
  statements: [
    { id: 'all', principal: 'member', action: '*', resource: { path: '.*' } },
    ...['^/api/v2/secrets$', '^/secrets$', '^/files/a/b$', '^/at/1-2/c:d$', '^/maybe/1$'].map(deny),
  ],
});

function appWith(...paths) {
  @Controller()
  class Routes {
    @Get(['notes', 'secrets', ...paths])
    show() {}
  }
  return { imports: [bylaw({ enforcer, unguarded: 'statements' })], controllers: [Routes] };
}

async function statuses({ send }, ...paths) {
  const answers = await Promise.all(paths.map((path) => send(`GET ${path}`, { as: owner })));
  return answers.map(({ status }) => status);
}

onEachPlatform('the path of a statement', (start, platform) => {
  it('includes the global prefix and the version', async () => {
    const host = await start(appWith(), (app) => {
      app.setGlobalPrefix('api');
      app.enableVersioning({ type: VersioningType.URI, defaultVersion: ['1', '2'] });
    });
    expect(await statuses(host, '/api/v1/secrets', '/api/v2/secrets')).toEqual([200, 403]);
  });

  it('is the one that was routed, whatever middleware makes of the URL', async () => {
    const host = await start(appWith(), (app) =>
      app.use((request, _response, next) => {
        request.url = request.url === '/notes' ? '/secrets' : '/notes';
        next();
      }),
    );
    const expected = platform === 'express' ? [403, 200] : [200, 403];
    expect(await statuses(host, '/notes', '/secrets')).toEqual(expected);
  });

  it('includes what a wildcard matched', async () => {
    const host = await start(
      appWith(platform === 'express' && major > 10 ? 'files/*rest' : 'files/*'),
    );
    expect(await statuses(host, '/files/a/c', '/files/a/b')).toEqual([200, 403]);
  });

  if (platform !== 'fastify') return;

  it("follows Fastify's options", async () => {
    const router = {
      useSemicolonDelimiter: true,
      ignoreDuplicateSlashes: true,
      caseSensitive: false,
    };
    const rewriteUrl = ({ url }) => url.replace('hidden', 'secrets');
    const host = await start(appWith(), undefined, {
      rewriteUrl,
      ...(major > 10 ? { routerOptions: router } : router),
    });
    const paths = ['/notes;a', '/secrets;a', '//SECRETS', '/hidden'];
    expect(await statuses(host, ...paths)).toEqual([200, 403, 403, 403]);
  });

  it("reads every form of Fastify's parameters", async () => {
    const host = await start(appWith('at/:x(^(?:\\d)+)-:y/c::d', 'maybe/:id?', 'items/:id'));
    const paths = ['/at/1-3/c:d', '/at/1-2/c:d', '/maybe', '/maybe/1', '/items/'];
    expect(await statuses(host, ...paths)).toEqual([200, 403, 200, 403, 404]);
  });
});
