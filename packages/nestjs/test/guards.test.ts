import { Controller, Get, Injectable, Module, Scope } from '@nestjs/common';
import { SetMetadata, UseGuards, UseInterceptors } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { AuthGuard } from '@nestjs/passport';
import passport from 'passport';
import { of } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { BylawGuard, Enforce, PropertyFilterInterceptor, Public } from '../src/index.js';
import { Access, Resource, Target } from '../src/index.js';
import { admin, bylaw, credentials, foreign, load, owner } from './fixture.js';
import { stored, stranger, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

passport.use('header', {
  authenticate(request) {
    const user = credentials(request);
    if (user) this.success(user);
    else this.fail();
  },
});
const Passport = AuthGuard('header');

@Module({ providers: [{ provide: APP_GUARD, useClass: Passport }] })
class AuthModule {}

const none = () => undefined;

function controller({ onClass = none, above = none, below = none, loader = load } = {}) {
  @Controller('subjects')
  @Resource(subjects, { load: loader })
  @onClass
  class Subjects {
    @Get(':id')
    @above
    @Enforce('get_subject')
    @below
    show(@Target() subject) {
      return subject;
    }
  }
  return Subjects;
}

async function expectGuarded({ send }) {
  expect((await send('GET /subjects/1', { as: owner })).json).toEqual(visible);
  expect((await send('GET /subjects/1', { as: stranger })).status).toBe(403);
  expect((await send('HEAD /subjects/1', { as: stranger })).status).toBe(403);
  expect((await send('HEAD /subjects/1', { as: owner })).status).toBe(200);
  expect((await send('GET /subjects/1')).status).toBe(401);
}

onEachPlatform('guards', (start) => {
  const fromPassport = () => bylaw({ credentials: undefined });

  it.each([
    ['on the controller', { onClass: UseGuards(Passport) }],
    ['above @Enforce', { above: UseGuards(Passport) }],
    ['below @Enforce', { below: UseGuards(Passport) }],
    ['after BylawGuard', { above: UseGuards(BylawGuard, Passport) }],
  ])('decides after an AuthGuard %s', async (_place, decorators) => {
    const controllers = [controller(decorators)];
    await expectGuarded(await start({ imports: [fromPassport()], controllers }));
  });

  it('decides after a global AuthGuard, wherever it is registered', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Scoped extends Passport {}
    // The apps share one controller class and run side by side.
    const controllers = [controller()];
    const providers = [{ provide: APP_GUARD, useClass: Scoped, scope: Scope.REQUEST }];
    const hosts = [
      await start({ imports: [AuthModule, fromPassport()], controllers }),
      await start({ imports: [fromPassport(), AuthModule], controllers }),
      await start({ imports: [fromPassport()], controllers, providers }),
      await start({ imports: [fromPassport()], controllers }, (app) =>
        app.useGlobalGuards(new Passport()),
      ),
    ];
    for (const host of hosts) await expectGuarded(host);
  });

  it('decides before an interceptor can answer', async () => {
    const host = await start({ imports: [bylaw()], controllers: [controller()] }, (app) =>
      app.useGlobalInterceptors({ intercept: () => of(stored) }),
    );
    await expectGuarded(host);
  });

  it('loads once when the app names the guard and the interceptor too', async () => {
    const loader = vi.fn(load);
    const decorators = {
      onClass: UseGuards(BylawGuard),
      above: UseInterceptors(PropertyFilterInterceptor),
      below: UseGuards(BylawGuard),
    };
    const host = await start({
      imports: [bylaw()],
      controllers: [controller({ ...decorators, loader })],
      providers: [
        { provide: APP_GUARD, useClass: BylawGuard },
        { provide: APP_INTERCEPTOR, useClass: PropertyFilterInterceptor },
      ],
    });
    expect((await host.send('GET /subjects/1', { as: owner })).json).toEqual(visible);
    expect(loader).toHaveBeenCalledOnce();
    await expectGuarded(host);
  });

  it('refuses @Enforce in an app without the module', async () => {
    const { send, log } = await start({ controllers: [controller()] });
    expect((await send('GET /subjects/1', { as: admin })).status).toBe(500);
    expect(log.join()).toContain('does not import BylawModule');
  });

  it('refuses a route whose guards were overwritten', async () => {
    const Subjects = controller();
    const { send, log } = await start({ imports: [bylaw()], controllers: [Subjects] }, () =>
      Reflect.defineMetadata('__guards__', [], Subjects.prototype.show),
    );
    expect((await send('GET /subjects/1', { as: stranger })).status).toBe(500);
    expect(log.join()).toContain('did not run');
  });

  it('refuses a handler that lost its decorators, also where unguarded ones are open', async () => {
    @Controller('subjects')
    class Bound extends controller() {
      show = super.show.bind(this);
      constructor() {
        super();
        // So that nothing can be put in its place.
        Object.freeze(this);
      }
    }
    const { send } = await start({
      imports: [bylaw({ unguarded: 'allow' })],
      controllers: [Bound],
    });
    expect((await send('GET /subjects/1', { as: stranger })).status).toBe(500);
  });

  it('follows a handler that a tracing library wraps, metadata and all', async () => {
    const Subjects = controller();
    const host = await start({ imports: [bylaw()], controllers: [Subjects] }, () => {
      const { show } = Subjects.prototype;
      const traced = (Subjects.prototype.show = (subject) => show(subject));
      for (const key of Reflect.getMetadataKeys(show)) {
        Reflect.defineMetadata(key, Reflect.getMetadata(key, show), traced);
      }
    });
    await expectGuarded(host);
  });

  @Controller()
  class Mixed {
    @Get('forgotten')
    forgotten() {
      return 'in';
    }

    @Get('health')
    @Public()
    health() {
      return 'ok';
    }

    @Get('asks')
    @Enforce('browse')
    asks(@Access() access) {
      access.enforce('get_subject', foreign);
    }
  }

  it('denies and lists a route with neither decorator, unless the module opts out', async () => {
    const strict = await start({ imports: [bylaw()], controllers: [Mixed] });
    expect(strict.log).toEqual([expect.stringContaining('everyone: Mixed.forgotten.')]);
    expect((await strict.send('GET /forgotten', { as: admin })).status).toBe(403);
    expect((await strict.send('GET /health')).text).toBe('ok');

    const lax = await start({ imports: [bylaw({ unguarded: 'allow' })], controllers: [Mixed] });
    expect(lax.log).toEqual([]);
    expect((await lax.send('GET /forgotten')).text).toBe('in');
    expect((await lax.send('GET /asks')).status).toBe(401);
    expect((await strict.send('GET /forgotten')).status).toBe(403);
  });

  it("answers a handler's own refusal as Nest would", async () => {
    const { send } = await start({ imports: [bylaw()], controllers: [Mixed] });
    expect((await send('GET /asks', { as: owner })).json).toEqual({
      statusCode: 403,
      error: 'Forbidden',
      message: 'The policy does not allow the action "get_subject".',
      code: 'forbidden',
      action: 'get_subject',
    });
  });

  it('refuses to start with @Enforce where no guard runs', async () => {
    @Injectable()
    class Service {
      @Enforce('manage')
      purge() {}
    }
    await expect(start({ imports: [bylaw()], providers: [Service] })).rejects.toThrow(
      'Service.purge: @Enforce works only',
    );
  });

  it('lists the message handlers that it will deny', async () => {
    @Injectable()
    class Gateway {
      @SetMetadata('websockets:message_mapping', true)
      ping() {}
    }
    const { log } = await start({ imports: [bylaw()], providers: [Gateway] });
    expect(log).toEqual([expect.stringContaining('Gateway.ping')]);
    const [guard] = Reflect.getMetadata('__guards__', Gateway.prototype.ping);
    const context = {
      getType: () => 'ws',
      getClass: () => Gateway,
      getHandler: () => Gateway.prototype.ping,
    };
    expect(() => guard.canActivate(context)).toThrow('this is a ws handler');
  });
});
