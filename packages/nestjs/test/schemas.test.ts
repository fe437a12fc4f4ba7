import { ClassSerializerInterceptor, Controller, Get, Res } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import * as fastify from '@nestjs/platform-fastify';
import { map } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { Enforce, Resource, Target } from '../src/index.js';
import { admin, bylaw, load, owner, SECRET, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

const text = { type: 'string' };
const objectOf = (properties, rest) => ({ type: 'object', properties, ...rest });
const required = objectOf({ id: text, x_secret: text }, { required: ['id', 'x_secret'] });
const defaults = objectOf({
  id: text,
  tags: { type: 'array', default: [] },
  x_secret: { ...text, default: 'none' },
  x_secret_too: { ...text, default: 'none' },
});

class Subject {
  id;
}

const envelope = { intercept: (_context, next) => next.handle().pipe(map((data) => ({ data }))) };
const serializer = new ClassSerializerInterceptor(new Reflector());

onEachPlatform('a response schema', (start, platform) => {
  // Nest 10 has no @RouteSchema.
  if (platform !== 'fastify' || !fastify.RouteSchema) return void it.skip('is for Fastify');

  describe.each([
    ['no interceptor', []],
    ['an envelope', [envelope]],
    ['a serializer', [serializer]],
    ['a serializer in an envelope', [envelope, serializer]],
    ['an envelope in a serializer', [serializer, envelope]],
  ])('with %s', (_name, interceptors) => {
    const isWrapped = interceptors.includes(envelope);

    async function serve(schema) {
      const returned = isWrapped ? objectOf({ data: schema }) : schema;
      @Controller()
      @Resource(subjects, { load })
      @Enforce('get_subject')
      class Subjects {
        @Get(':id')
        @fastify.RouteSchema({ response: { 200: returned } })
        show(@Target() subject) {
          return Object.assign(new Subject(), subject);
        }

        @Get(':id/sent')
        @fastify.RouteSchema({ response: { 200: schema } })
        sent(@Target() subject, @Res() reply) {
          reply.send(subject);
        }

        @Get(':id/lacking')
        @fastify.RouteSchema({ response: { 200: returned } })
        lacking() {
          return visible;
        }
      }
      const { send } = await start({ imports: [bylaw()], controllers: [Subjects] }, (app) =>
        app.useGlobalInterceptors(...interceptors),
      );
      async function bothWays(as) {
        const { json } = await send('GET /1', { as });
        return [isWrapped ? json.data : json, (await send('GET /1/sent', { as })).json];
      }
      return { send, bothWays };
    }

    it('neither requires nor names what is hidden', async () => {
      const { send, bothWays } = await serve(required);
      expect(await bothWays(owner)).toEqual(Array(2).fill({ id: '1' }));
      expect(await bothWays(admin)).toEqual(Array(2).fill({ id: '1', x_secret: SECRET }));
      const lacking = await send('GET /1/lacking', { as: owner });
      expect(lacking.status).toBe(500);
      expect(lacking.text).not.toContain('x_secret');
    });

    it('fills in only readable defaults', async () => {
      const { bothWays } = await serve(defaults);
      expect(await bothWays(owner)).toEqual(Array(2).fill({ id: '1', tags: [] }));
      const whole = { id: '1', tags: [], x_secret: SECRET, x_secret_too: 'none' };
      expect(await bothWays(admin)).toEqual([whole, whole]);
    });
  });
});
