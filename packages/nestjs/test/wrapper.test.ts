import 'reflect-metadata';
import { createEnforcer } from '@bylaw/core';
import { Controller, Get, Param, Req, UseGuards, UseInterceptors } from '@nestjs/common';
import { ApplicationConfig } from '@nestjs/core';
import { map } from 'rxjs';
import { expect, it } from 'vitest';
import { Enforce, Public, Resource, Target } from '../src/index.js';
import { bylaw, load, owner, rules, stored, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

function controller() {
  @Controller()
  @Resource(subjects, { load })
  class Subjects {
    @Get('asks')
    @Public()
    asks() {
      createEnforcer({ rules }).enforce('manage', owner, {});
    }

    @Get(':id')
    @Enforce('get_subject')
    show(@Target() subject, ...rest) {
      return rest.length === 0 ? subject : 'extra';
    }

    @Get(':id/inner')
    @Enforce('get_subject')
    inner(@Req() request) {
      return { whole: 'x_secret' in this.show(stored), passed: this.show(stored, request) };
    }
  }
  return Subjects;
}

onEachPlatform('a route without interceptors', (start) => {
  it('gets none from Bylaw', async () => {
    const Subjects = controller();
    const { app, send } = await start({ imports: [bylaw()], controllers: [Subjects] });
    expect(app.config).toBeInstanceOf(ApplicationConfig);
    expect(app.config.getGlobalInterceptors()).toEqual([]);
    expect(Reflect.getMetadata('__interceptors__', Subjects.prototype.show)).toBeUndefined();
    expect((await send('GET /1', { as: owner })).json).toEqual(visible);
    expect((await send('GET /asks')).json).toMatchObject({ statusCode: 403, action: 'manage' });
  });

  it("is as it was to the app's own calls", async () => {
    const { send } = await start({ imports: [bylaw()], controllers: [controller()] });
    expect((await send('GET /1/inner', { as: owner })).json).toEqual({
      whole: true,
      passed: 'extra',
    });
  });

  it('shows other guards what their decorators have put on the method', async () => {
    const Closed = (_holder, _name, { value }) => void (value.isClosed = true);
    @Controller()
    @UseGuards({ canActivate: (context) => !context.getHandler().isClosed })
    class Closing {
      @Get()
      @Public()
      @Closed
      show() {}
    }
    const { send } = await start({ imports: [bylaw()], controllers: [Closing] });
    expect((await send('GET /')).status).toBe(403);
  });

  it('hands no request to an override that is not wrapped', async () => {
    @Controller('base')
    @Public()
    class Base {
      @Get(':id')
      show(@Param('id') id) {
        return { id };
      }
    }
    @Controller('derived')
    class Derived extends Base {
      @Get(':id')
      @UseInterceptors({ intercept: (_context, next) => next.handle() })
      show(id, everything = false) {
        return { id, everything: Boolean(everything) };
      }
    }
    const { send } = await start({ imports: [bylaw()], controllers: [Base, Derived] });
    expect((await send('GET /derived/1')).json).toEqual({ id: '1', everything: false });
  });

  it('shares its class with an app that has one', async () => {
    const controllers = [controller()];
    const envelope = {
      intercept: (_context, next) => next.handle().pipe(map((data) => ({ data }))),
    };
    const before = await start({ imports: [bylaw()], controllers });
    const wrapping = await start({ imports: [bylaw()], controllers }, (app) =>
      app.useGlobalInterceptors(envelope),
    );
    const after = await start({ imports: [bylaw()], controllers });
    const answers = [before, wrapping, after].map(
      async ({ send }) => (await send('GET /1', { as: owner })).json,
    );
    expect(await Promise.all(answers)).toEqual([visible, { data: visible }, visible]);
  });
});
