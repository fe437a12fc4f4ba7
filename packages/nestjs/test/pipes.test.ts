import { createEnforcer, defineResource } from '@bylaw/core';
import { Body, Controller, Patch, Put, Req, UploadedFile } from '@nestjs/common';
import { UseInterceptors, ValidationPipe } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import { Transform } from 'class-transformer';
import { IsOptional, IsString } from 'class-validator';
import { beforeEach, expect, it } from 'vitest';
import { BylawModule, Change, Enforce, Public, Resource } from '../src/index.js';
import { admin, bylaw, load, owner, SECRET, stored, subjects } from './fixture.js';
import { onEachPlatform } from './host.js';

class SubjectDto {
  @IsString()
  name: string;

  @IsOptional()
  @Transform(({ value }) => (value === 'everyone' ? 'public' : value))
  visibility?: string;
}

const nested = defineResource({
  name: 'nested',
  core: ['id', 'name', 'owner'],
  meta: 'properties',
});
const rename = { transform: ({ secret, ...rest }) => ({ ...rest, x_secret: secret }) };

let seen;
beforeEach(() => void (seen = undefined));

@Controller()
@Resource(subjects, { load })
@Enforce('modify_subject')
class Subjects {
  @Put('dto/:id')
  replace(@Body() body: SubjectDto, @Req() request, @Change() change: Change) {
    seen = { body, raw: request.body, change };
  }

  @Put('echo/:id')
  async echo(@Body() body: SubjectDto) {
    return { name: `${body.name} ${body.x_secret}` };
  }

  @Put('request/:id')
  viaRequest(@Req() request) {
    seen = request.body;
  }

  @Put('nested/:id')
  @Resource(nested, { load: () => ({ owner: 'acme', properties: { x_secret: SECRET, os: 'a' } }) })
  viaKey(@Body('properties') properties) {
    seen = properties;
  }

  @Patch('renamed/:id')
  renamed(@Body(rename) body) {
    seen = body;
  }
}

onEachPlatform('pipes', (start, platform) => {
  const serve = (validation) =>
    start({ imports: [bylaw()], controllers: [Subjects] }, (app) => {
      if (validation) app.useGlobalPipes(new ValidationPipe(validation));
    });
  const kept = { name: 'New', x_secret: SECRET };

  it.each([
    {},
    { whitelist: true },
    { whitelist: true, forbidNonWhitelisted: true },
    { whitelist: true, forbidNonWhitelisted: true, transform: true },
  ])('keeps hidden properties through a replace with %j', async (validation) => {
    const { send } = await serve(validation);
    expect((await send('PUT /dto/1', { as: owner, body: { name: 'New' } })).status).toBe(200);
    expect(seen).toMatchObject({ body: kept, raw: kept, change: { value: kept } });
    expect(seen.body).not.toHaveProperty('os');
    expect(seen.body instanceof SubjectDto).toBe(validation.transform === true);
  });

  it('names no hidden property in a 400', async () => {
    const { send } = await serve({ whitelist: true, forbidNonWhitelisted: true });
    const answer = await send('PUT /dto/1', { as: owner, body: { name: 'New', extra: 1 } });
    expect(answer.json.message).toEqual(['property extra should not exist']);
  });

  it('keeps concurrent writes apart', async () => {
    const { send } = await serve({ transform: true });
    const callers = [owner, admin, owner, admin];
    const answers = await Promise.all(
      callers.map((as, index) => send('PUT /echo/1', { as, body: { name: `n${index}` } })),
    );
    expect(answers.map(({ json }) => json.name)).toEqual([
      `n0 ${SECRET}`,
      'n1 undefined',
      `n2 ${SECRET}`,
      'n3 undefined',
    ]);
  });

  it("puts kept properties back in request.body and in @Body('key')", async () => {
    const { send } = await serve();
    await send('PUT /request/1', { as: owner, body: { name: 'New' } });
    expect(seen).toMatchObject(kept);
    await send('PUT /nested/1', { as: owner, body: { owner: 'acme', properties: { arch: 'b' } } });
    expect(seen).toEqual({ arch: 'b', x_secret: SECRET });
    await send('PUT /nested/1', { as: owner, body: { owner: 'acme' } });
    expect(seen).toEqual({ x_secret: SECRET });
  });

  it('checks what a pipe makes of the body', async () => {
    const { send } = await serve({ transform: true });
    const body = { name: 'New', visibility: 'everyone' };
    expect((await send('PUT /dto/1', { as: owner, body })).json.action).toBe('publicize_subject');
    const renamed = { body: { secret: 'mine' } };
    expect((await send('PATCH /renamed/1', { as: owner, ...renamed })).status).toBe(403);
    expect(seen).toBeUndefined();
    await send('PATCH /renamed/1', { as: admin, ...renamed });
    expect(seen).toEqual({ x_secret: 'mine' });
  });

  it('checks what an interceptor makes of the body', async () => {
    const intercept = (context, next) => {
      context.switchToHttp().getRequest().body.x_secret = 'mine';
      return next.handle();
    };
    const { send } = await start({ imports: [bylaw()], controllers: [Subjects] }, (app) =>
      app.useGlobalInterceptors({ intercept }),
    );
    for (const line of ['PUT /request/1', 'PUT /dto/1']) {
      expect((await send(line, { as: owner, body: { name: 'New' } })).status).toBe(403);
    }
  });

  it.each([[[]], [[{ intercept: (_context, next) => next.handle() }]]])(
    'checks together what pipes make of several keys, with the interceptors %j',
    async (interceptors) => {
      const lower = { transform: (text) => text.toLowerCase() };
      @Controller()
      @Resource(defineResource({ name: 'note', core: ['name', 'topic'] }))
      class Notes {
        @Put()
        @Enforce('add_note', { mode: 'create' })
        add(@Body('name', lower) name, @Body('topic', lower) topic) {
          return { name, topic };
        }
      }
      const rules = { add_note: "not ('root':%(name)s and 'keys':%(topic)s)" };
      const imports = [
        BylawModule.forRoot({ enforcer: createEnforcer({ rules }), anonymous: true }),
      ];
      const { send } = await start({ imports, controllers: [Notes] }, (app) =>
        app.useGlobalInterceptors(...interceptors),
      );
      const statusOf = async (body) => (await send('PUT /', { body })).status;
      expect(await statusOf({ name: 'ROOT', topic: 'BEES' })).toBe(200);
      expect(await statusOf({ name: 'ROOT', topic: 'KEYS' })).toBe(403);
    },
  );

  it('works out anew what a write is, if an interceptor has changed its body', async () => {
    const intercept = (context, next) => {
      delete context.switchToHttp().getRequest().body.id;
      return next.handle();
    };
    @Controller()
    @Resource(defineResource({ name: 'note', core: ['id', 'owner'] }), {
      load: () => ({ id: '1', owner: 'ann' }),
    })
    @UseInterceptors({ intercept })
    class Notes {
      @Put()
      @Enforce('save_note', { mode: ({ body }) => (body.id ? 'merge' : 'create') })
      save(@Body() body) {
        return body;
      }
    }
    const enforcer = createEnforcer({ rules: { save_note: 'user_id:%(owner)s' } });
    const imports = [BylawModule.forRoot({ enforcer, credentials: () => ({ user_id: 'ann' }) })];
    const { send } = await start({ imports, controllers: [Notes] });
    expect((await send('PUT /', { body: { id: '1', owner: 'ann' } })).status).toBe(200);
    expect((await send('PUT /', { body: { id: '1', owner: 'bob' } })).status).toBe(403);
  });

  it.runIf(platform === 'fastify')(
    'puts nothing back into the body of a request that a handler injects into an open route',
    async () => {
      @Controller()
      @UseInterceptors({ intercept: (_context, next) => next.handle() })
      class Forwarding {
        @Put(':id')
        @Resource(subjects, { load })
        @Enforce('modify_subject')
        async replace(@Body() _body) {
          seen = (await app.inject({ method: 'PATCH', url: '/open', body: { name: 'In' } })).json();
        }

        @Patch('open')
        @Public()
        echo(@Body() body) {
          return body;
        }
      }
      const { app, send } = await start({ imports: [bylaw()], controllers: [Forwarding] });
      await send('PUT /1', { as: owner, body: { name: 'New' } });
      expect(seen).toEqual({ name: 'In' });
    },
  );

  // Nest has FileInterceptor for Express alone.
  if (platform !== 'express') return;

  it('refuses multipart fields, unless the route says that its body is no write', async () => {
    @Controller()
    @Resource(subjects, { load: () => stored })
    @UseInterceptors(FileInterceptor('file'))
    class Uploads {
      @Put('write/:id')
      @Enforce('modify_subject')
      write(@Body() body) {
        seen = body;
      }

      @Put('file/:id')
      @Enforce('modify_subject', { mode: false })
      upload(@UploadedFile() file) {
        seen = file.buffer.toString();
      }
    }
    const { send } = await start({ imports: [bylaw()], controllers: [Uploads] });
    const part = (name, text) =>
      `--b\r\nContent-Disposition: form-data; ${name}\r\n\r\n${text}\r\n`;
    const body = `${part('name="x_secret"', 'mine')}${part('name="file"; filename="a"', 'data')}--b--`;
    const form = { as: owner, body, type: 'multipart/form-data; boundary=b' };
    expect((await send('PUT /write/1', form)).status).toBe(415);
    expect(seen).toBeUndefined();
    expect((await send('PUT /file/1', form)).status).toBe(200);
    expect(seen).toBe('data');
  });
});
