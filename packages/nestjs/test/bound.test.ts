import { Body, ClassSerializerInterceptor, Controller, Get, Patch, Scope } from '@nestjs/common';
import { UseGuards, UseInterceptors } from '@nestjs/common';
import { Exclude } from 'class-transformer';
import { describe, expect, it } from 'vitest';
import { Enforce, Public, Resource, Target } from '../src/index.js';
import { bylaw, load, owner, stranger, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

class Entity {
  @Exclude() password = 'hunter2';
}

const NAMES = ['show', 'serialized', 'update', 'closed', 'open', 'forgotten'];
const bind = (self, name) => self[name].bind(self);
const replace = (self, name) => {
  const method = self[name];
  return (...args) => method.apply(self, args);
};

function controller(substitute, scope) {
  @Controller({ scope })
  @Resource(subjects, { load })
  class Subjects {
    constructor() {
      for (const name of NAMES) this[name] = substitute(this, name);
    }

    @Get('open')
    @Public()
    open() {
      return { isOpen: this instanceof Subjects };
    }

    @Get('forgotten')
    forgotten() {}

    @Get(':id')
    @Enforce('get_subject')
    show(@Target() subject, ...rest) {
      return rest.length === 0 ? subject : 'extra';
    }

    @Get(':id/serialized')
    @Enforce('get_subject')
    @UseInterceptors(ClassSerializerInterceptor)
    serialized(@Target() subject) {
      return Object.assign(new Entity(), subject);
    }

    @Get(':id/closed')
    @Enforce('get_subject')
    @UseGuards({ canActivate: () => false })
    closed() {}

    @Patch(':id')
    @Enforce('modify_subject')
    update(@Body({ transform: (body) => ({ ...body, ...body.smuggled }) }) body) {
      return { name: body.name };
    }
  }
  return Subjects;
}

onEachPlatform('a handler that its constructor', (start) => {
  describe.each([
    ['binds', bind, Scope.DEFAULT],
    ['replaces', replace, Scope.DEFAULT],
    ['binds for each request', bind, Scope.REQUEST],
  ])('%s', (_how, substitute, scope) => {
    it('is guarded as the method is, in each app that has its class', async () => {
      const controllers = [controller(substitute, scope)];
      for (let apps = 0; apps < 2; apps += 1) {
        const { send } = await start({ imports: [bylaw()], controllers });
        const status = async (line, sending) => (await send(line, sending)).status;
        expect((await send('GET /1', { as: owner })).json).toEqual(visible);
        expect((await send('GET /1/serialized', { as: owner })).json).toEqual(visible);
        expect((await send('GET /open')).json).toEqual({ isOpen: true });
        expect(await status('GET /1')).toBe(401);
        expect(await status('GET /1', { as: stranger })).toBe(403);
        expect(await status('GET /1/serialized', { as: stranger })).toBe(403);
        expect(await status('GET /1/closed', { as: owner })).toBe(403);
        expect(await status('GET /forgotten', { as: owner })).toBe(403);
        expect(await status('PATCH /1', { as: owner, body: { name: 'Two' } })).toBe(200);
        const smuggled = { x_secret: 'new' };
        expect(await status('PATCH /1', { as: owner, body: { smuggled } })).toBe(403);
      }
    });
  });

  it('replaces for each request is refused, since nothing tells which it is', async () => {
    const controllers = [controller(replace, Scope.REQUEST)];
    const { send, log } = await start({ imports: [bylaw({ unguarded: 'allow' })], controllers });
    expect((await send('GET /1', { as: owner })).status).toBe(500);
    expect(log.join()).toContain('its decorators are lost');
  });
});
