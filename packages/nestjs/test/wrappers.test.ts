import { createEnforcer } from '@bylaw/core';
import { Body, Controller, Patch, Put, UseInterceptors, ValidationPipe } from '@nestjs/common';
import { IsOptional } from 'class-validator';
import { beforeEach, expect, it } from 'vitest';
import { Change, Enforce, Resource, Statements } from '../src/index.js';
import {
  admin,
  bylaw,
  load,
  owner,
  protections,
  rules,
  SECRET,
  stored,
  subjects,
} from './fixture.js';
import { onEachPlatform } from './host.js';

class UserDto {
  @IsOptional() name?: string;
  @IsOptional() visibility?: string;
  @IsOptional() x_secret?: string;
}

class DefaultDto {
  @IsOptional() name?: string;
  @IsOptional() x_secret = 'unset';
}

let seen;
beforeEach(() => void (seen = undefined));

@Controller()
@Resource(subjects, { load })
@Enforce('modify_subject')
class Subjects {
  @Put('bare/:id')
  bare(@Body('subject') user: UserDto, @Change() change: Change) {
    seen = { user, change };
  }

  @Put('intercepted/:id')
  @UseInterceptors({ intercept: (_context, next) => next.handle() })
  intercepted(@Body('subject') user: UserDto, @Change() change: Change) {
    seen = { user, change };
  }

  @Patch('other/:id')
  other(@Body('user') user, @Change() change: Change) {
    seen = { user, change };
  }

  @Put('other/:id')
  otherReplace(@Body('user') user, @Change() change: Change) {
    seen = { user, change };
  }

  @Patch('several/:id')
  several(@Body('user') user, @Body('name') name) {
    seen = { user, name };
  }

  @Patch('property/:id')
  property(@Body('os') _os, @Change() change: Change) {
    seen = change.data;
  }

  @Patch('protected/:id')
  protectedOne(@Body('x_secret_notes') notes) {
    seen = notes;
  }

  @Patch('defaults/:id')
  defaults(@Body() body: DefaultDto) {
    seen = body;
  }
}

onEachPlatform('a body under a key', (start) => {
  const serve = (validation?) =>
    start({ imports: [bylaw()], controllers: [Subjects] }, (app) => {
      if (validation) app.useGlobalPipes(new ValidationPipe(validation));
    });

  it.each([undefined, { transform: true, whitelist: true }])(
    'is the resource, with %j',
    async (validation) => {
      const { send, log } = await serve(validation);
      for (const line of ['PUT /bare/1', 'PUT /intercepted/1']) {
        const status = async (body) => (await send(line, { as: owner, body })).status;
        expect(await status({ subject: { visibility: 'public' } })).toBe(403);
        expect(await status({ subject: { x_secret: 'mine' } })).toBe(403);
        expect(await status({ subject: { name: 'New' }, x_secret: 'mine' })).toBe(403);
        expect(await status({ subject: { name: 'New' } })).toBe(200);
        expect(seen.change.data).toEqual({ name: 'New', os: null });
        expect(seen.user).toMatchObject({ name: 'New', x_secret: SECRET });
      }
      expect(log).toEqual([]);
    },
  );

  it('is checked both ways under a key that is not named after the resource', async () => {
    const { send, log } = await serve();
    const write = (method, user) => send(`${method} /other/1`, { as: owner, body: { user } });
    expect((await write('PATCH', { x_secret: 'mine' })).status).toBe(403);
    await write('PATCH', { name: 'New' });
    expect([seen.change.data, log]).toEqual([{ name: 'New' }, []]);
    await write('PATCH', { theme: 'dark' });
    expect(seen.change.data).toEqual({ user: { theme: 'dark' } });
    expect(log).toEqual([expect.stringContaining("bodyAt: 'user'")]);
    // The handler may store it as one property, which the caller could then read.
    await write('PUT', { name: 'New' });
    expect(seen.user).toEqual({ name: 'New' });
  });

  it('needs the right to write such a key as a property', async () => {
    const enforcer = createEnforcer({ rules, protections: protections.replaceAll('@', 'admin') });
    const { send } = await start({ imports: [bylaw({ enforcer })], controllers: [Subjects] });
    const body = { user: { name: 'New' } };
    expect((await send('PATCH /other/1', { as: owner, body })).json.properties).toEqual(['user']);
  });

  it('is checked as the resource too where the handler takes several', async () => {
    const { send } = await serve();
    const body = { user: { owner: 'other' }, name: 'New' };
    expect((await send('PATCH /several/1', { as: owner, body })).status).toBe(403);
  });

  it('stays a property if it is stored, or has protections of its own', async () => {
    const { send } = await serve();
    for (const os of ['bsd', { family: 'bsd' }]) {
      await send('PATCH /property/1', { as: owner, body: { os } });
      expect(seen).toEqual({ os });
    }
    const body = { x_secret_notes: { text: 'mine' } };
    expect((await send('PATCH /protected/1', { as: owner, body })).status).toBe(403);
  });

  it('is checked under statements', async () => {
    @Controller()
    class Api {
      @Put('subjects/:id')
      @Statements({
        resources: { subjects: { resource: subjects, path: '/subjects', load: () => [stored] } },
      })
      update(@Body('user') user) {
        seen = user;
      }
    }
    const statements = [{ id: 'all', principal: 'member', action: '*' }];
    const enforcer = createEnforcer({ statements, protections });
    const { send } = await start({ imports: [bylaw({ enforcer })], controllers: [Api] });
    const status = async (user) =>
      (await send('PUT /subjects/1', { as: owner, body: { user } })).status;
    expect([await status({ x_secret: 'mine' }), await status({ name: 'New' })]).toEqual([403, 200]);
  });

  it("says in the log that a refused property is a DTO's default", async () => {
    const { send, log } = await serve({ transform: true });
    const status = async (as) =>
      (await send('PATCH /defaults/1', { as, body: { name: 'New' } })).status;
    expect([await status(owner), await status(owner), await status(admin)]).toEqual([
      403, 403, 200,
    ]);
    expect(log).toEqual([expect.stringMatching(/Subjects.defaults.*"x_secret".*default.*DTO/)]);
  });
});
