import 'reflect-metadata';
import { Controller, Delete, Get, HttpCode, Module, Post, Version } from '@nestjs/common';
import { VersioningType } from '@nestjs/common';
import { RouterModule } from '@nestjs/core';
import { ApiForbiddenResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import { ApiUnauthorizedResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { expect, it } from 'vitest';
import { Enforce, inventory, Public, Resource } from '../src/index.js';
import { admin, bylaw, load, subjects } from './fixture.js';
import { onEachPlatform } from './host.js';

@Controller('subjects')
class Subjects {
  @Get()
  @Resource(subjects, { load })
  @Enforce('browse', { list: { each: 'get_subject' }, anonymous: true })
  list() {
    return [];
  }

  @Post()
  @Version(['1', '2'])
  @Enforce(['browse', 'manage'])
  create() {}

  @Delete()
  @Enforce('manage')
  @HttpCode(204)
  @ApiOperation({ summary: 'Mine' })
  @ApiOkResponse({ description: 'Done' })
  @ApiForbiddenResponse({ description: 'Admins only' })
  purge() {}
}

@Controller()
@ApiUnauthorizedResponse({ description: 'Sign in' })
class Other {
  @Get('health')
  @Public()
  health() {}

  @Get('forgotten')
  forgotten() {}

  @Get('stats')
  @Enforce('manage')
  stats() {}
}

@Module({ controllers: [Subjects] })
class SubjectsModule {}

onEachPlatform('the description of an app', (start) => {
  it('shows actions and refusals in OpenAPI, and keeps what the app wrote', async () => {
    const { app } = await start({ imports: [bylaw()], controllers: [Subjects, Other] });
    const { paths } = SwaggerModule.createDocument(app, new DocumentBuilder().build());
    const { get, post, delete: purge } = paths['/subjects'];
    expect(post['x-bylaw-actions']).toEqual(['browse', 'manage']);
    expect(post.parameters).toEqual([]);
    expect(post.responses).toEqual({
      201: { description: '' },
      401: { description: 'This request needs credentials.' },
      403: { description: 'The policy does not allow `browse` and `manage` for this request.' },
    });
    expect(Object.keys(get.responses)).toEqual(['200', '403']);
    expect(purge).toMatchObject({
      summary: 'Mine',
      responses: { 200: { description: 'Done' }, 401: {}, 403: { description: 'Admins only' } },
    });
    expect(paths['/stats'].get.responses[401].description).toBe('Sign in');
    expect(paths['/health'].get).not.toHaveProperty('responses.403');
  });

  it('lists the paths that the app answers on', async () => {
    const mounted = RouterModule.register([{ path: 'store', module: SubjectsModule }]);
    const metadata = { imports: [bylaw(), SubjectsModule, mounted], controllers: [Other] };
    const { app, send } = await start(metadata, (app) => {
      app.setGlobalPrefix('api', { exclude: ['health'] });
      app.enableVersioning({ type: VersioningType.URI, defaultVersion: '1' });
    });
    const routes = inventory(app);
    expect(
      routes.map((one) => [one.method, one.path, one.guard, ...one.actions].join(' ')),
    ).toEqual([
      'GET /v1/health public',
      'GET /api/v1/forgotten none',
      'GET /api/v1/stats rule manage',
      'GET /api/v1/store/subjects rule browse',
      'POST /api/v1/store/subjects rule browse manage',
      'POST /api/v2/store/subjects rule browse manage',
      'DELETE /api/v1/store/subjects rule manage',
    ]);
    expect(routes[3]).toMatchObject({
      each: ['get_subject'],
      resource: 'subject',
      handler: 'Subjects.list',
    });
    for (const { method, path, denied } of routes) {
      const { status } = await send(`${method} ${path}`, { as: admin });
      expect(status < 300 ? 'in' : status).toBe(denied ? 403 : 'in');
    }
  });

  it('lists versions that are not in the path', async () => {
    const { app } = await start({ imports: [bylaw()], controllers: [Subjects] }, (app) =>
      app.enableVersioning({ type: VersioningType.HEADER, header: 'x-version' }),
    );
    expect(inventory(app)[1]).toMatchObject({ path: '/subjects', versions: ['1', '2'] });
  });
});
