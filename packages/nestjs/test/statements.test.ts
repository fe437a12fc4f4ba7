import { createEnforcer, defineResource } from '@bylaw/core';
import { Body, ClassSerializerInterceptor, Controller, Get, Inject } from '@nestjs/common';
import { Injectable, Post, Put, Scope, UseInterceptors } from '@nestjs/common';
import { APP_GUARD, REQUEST } from '@nestjs/core';
import { AuthGuard } from '@nestjs/passport';
import { Expose } from 'class-transformer';
import passport from 'passport';
import { expect, it } from 'vitest';
import { Changes, Enforce, Grant, Public, Resource, Statements, Target } from '../src/index.js';
import { bylaw, credentials, owner, stranger } from './fixture.js';
import { onEachPlatform } from './host.js';

const enforcer = createEnforcer({
  rules: { browse: '@' },
  statements: [
    { id: 'open', principal: 'Nobody', resource: { path: '/open$' } },
    {
      id: 'own',
      principal: 'member',
      action: '*',
      condition: ['is_owner'],
      resource: { path: '/networks', blacklistProperties: ['vlan', 'label', 'alias'] },
    },
    {
      id: 'notes',
      principal: 'member',
      action: '*',
      resource: { path: '/notes', properties: ['text'] },
    },
  ],
});
const network = defineResource({ name: 'network', core: ['id', 'tenant_id'] });
const visible = { id: '1', tenant_id: 'acme' };
const stored = Object.freeze({ ...visible, vlan: 7 });
const resourcesWith = (load) => ({ networks: { resource: network, path: '/networks', load } });
const resources = resourcesWith(() => [stored]);

passport.use('statements', {
  authenticate(request) {
    const user = credentials(request);
    if (user) this.success(user);
    else this.fail();
  },
});

function controller(...decorators) {
  @Controller()
  class Api {
    @Get('networks/:id')
    show(@Target() target) {
      return { network: target };
    }

    @Post('networks')
    create(@Changes() changes, @Grant() grant) {
      return { networks: changes.map(({ value }) => ({ ...value, by: grant.statement })) };
    }

    @Get('open')
    open() {}

    @Get('other')
    other() {}

    @Get('health')
    @Public()
    health() {}

    @Get('rule')
    @Enforce('browse')
    rule() {}
  }
  return Reflect.decorate(decorators, Api);
}

async function expectGuarded({ send, log }) {
  expect((await send('GET /networks/1', { as: owner })).json).toEqual({ network: visible });
  expect((await send('GET /networks/1', { as: stranger })).status).toBe(404);
  expect((await send('GET /networks/1')).status).toBe(401);
  expect((await send('GET /other', { as: owner })).status).toBe(403);
  expect((await send('GET /open')).status).toBe(200);
  expect((await send('GET /health')).status).toBe(200);
  expect(log.join()).not.toContain('denied to everyone');
}

onEachPlatform('statements', (start) => {
  const whole = (options) => bylaw({ enforcer, resources, unguarded: 'statements', ...options });

  it('decide every route that has no decorator', async () => {
    const host = await start({ imports: [whole()], controllers: [controller()] });
    await expectGuarded(host);
    expect((await host.send('GET /rule', { as: owner })).status).toBe(200);
    const { json } = await host.send('POST /networks', { as: owner, body: { networks: [{}, {}] } });
    expect(json).toEqual({ networks: Array(2).fill({ tenant_id: 'acme', by: 'own' }) });
  });

  it('decide every route of a controller with @Statements, and of its subclass', async () => {
    @Controller()
    class Derived extends controller(Statements({ resources })) {}
    const host = await start({ imports: [bylaw({ enforcer })], controllers: [Derived] });
    await expectGuarded(host);
    expect((await host.send('GET /rule', { as: owner })).status).toBe(403);
  });

  it('ask for the credentials once on a route that has a rule too', async () => {
    @Controller()
    @Statements({ resources })
    class Both {
      @Get('networks/:id')
      @Enforce('browse')
      show() {}
    }
    const tokens = [owner];
    const imports = [bylaw({ enforcer, credentials: () => tokens.pop() })];
    const { send } = await start({ imports, controllers: [Both] });
    expect((await send('GET /networks/1')).status).toBe(200);
  });

  it.each([Scope.DEFAULT, Scope.REQUEST])('load through a provider of scope %i', async (scope) => {
    @Injectable({ scope })
    class NetworkLoader {
      constructor(@Inject(scope === Scope.REQUEST ? REQUEST : 'rows') given) {
        this.given = given;
      }

      load(ids, request) {
        const rows = this.given === request ? [stored] : this.given;
        return rows.filter(({ id }) => ids.includes(id));
      }
    }
    const imports = [whole({ resources: resourcesWith(NetworkLoader) })];
    const providers = [NetworkLoader, { provide: 'rows', useValue: [stored] }];
    await expectGuarded(await start({ imports, providers, controllers: [controller()] }));
  });

  it('come after a global AuthGuard, which can leave the 401 to them', async () => {
    @Injectable()
    class Optional extends AuthGuard('statements') {
      handleRequest(error, user) {
        if (error) throw error;
        return user || undefined;
      }
    }
    const imports = [whole({ credentials: undefined })];
    const providers = [{ provide: APP_GUARD, useClass: Optional }];
    await expectGuarded(await start({ imports, providers, controllers: [controller()] }));
  });

  it('check a body again as the pipes leave it', async () => {
    const adding = { transform: (body) => ({ ...body, vlan: 8 }) };
    @Controller()
    class Piped {
      @Put(['networks/:id', 'notes'])
      update(@Body(adding) body) {
        return body;
      }
    }
    const { send } = await start({ imports: [whole()], controllers: [Piped] });
    for (const line of ['PUT /networks/1', 'PUT /notes']) {
      const { json } = await send(line, { as: owner, body: { text: 'a' } });
      expect(json).toMatchObject({ statusCode: 403, properties: ['vlan'] });
    }
  });

  it('hide the names that a serializer adds', async () => {
    class Entity {
      @Expose({ name: 'alias' })
      text = 'a';

      @Expose()
      get label() {
        return 'made up';
      }
    }
    @Controller()
    @UseInterceptors(ClassSerializerInterceptor)
    class Serialized {
      @Get('networks/:id')
      show() {
        return { network: Object.assign(new Entity(), stored) };
      }

      @Get('notes')
      note() {
        return new Entity();
      }
    }
    const { send } = await start({ imports: [whole()], controllers: [Serialized] });
    expect((await send('GET /networks/1', { as: owner })).json).toEqual({ network: visible });
    expect((await send('GET /notes', { as: owner })).json).toEqual({});
  });

  it.each([
    [[Statements({ resources: resourcesWith(undefined) })], /import cycle/],
    [[Statements({ resource: network })], /resource/],
    [[Statements(), Resource(network)], /Declare "network" in "resources"/],
  ])('stop the start on a mistake: %#', async (decorators, message) => {
    const metadata = { imports: [bylaw({ enforcer })], controllers: [controller(...decorators)] };
    await expect(start(metadata)).rejects.toThrow(message);
  });

  it('cannot stand beside @Public', () => {
    expect(() => controller(Statements(), Public())).toThrow('both @Public and @Statements');
  });
});
