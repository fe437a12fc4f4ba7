import { CacheInterceptor, CacheKey, CacheModule } from '@nestjs/cache-manager';
import { All, Controller, Get, Post, Req, Scope, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MessagePattern } from '@nestjs/microservices';
import { describe, expect, it } from 'vitest';
import { Enforce, Public, Resource } from '../src/index.js';
import { bylaw, load, owner, stored, stranger, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

/** The handlers that each line of the log names. */
const named = (log: string[]) => log.map((line) => line.match(/\b[A-Z]\w+\.[a-z]\w+/g)?.join(' '));

onEachPlatform('at start-up', (start) => {
  describe('@Public under a @Resource', () => {
    @Controller('subjects')
    @Resource(subjects, { load })
    class Subjects {
      @Get('featured') @Public() featured() {
        return stored;
      }
      @Get('meant') @Enforce('browse', { anonymous: true, target: () => stored }) meant() {
        return stored;
      }
      @MessagePattern('count') @Public() count() {}
    }

    @Controller('open')
    @Public()
    class Open {
      @Get('health') health() {}
      @Get('sample') @Resource(subjects) sample() {}
    }

    it.each([false, true])('is logged once, with strict: %s', async (strict) => {
      const { log, send } = await start({
        imports: [bylaw({ strict })],
        controllers: [Subjects, Open],
      });
      expect((await send('GET /subjects/featured')).json).toEqual(stored);
      expect((await send('GET /subjects/meant')).json).toEqual(visible);
      expect(named(log)).toEqual(['Subjects.featured Open.sample Subjects.count']);
      expect(log[0]).toContain('{ anonymous: true }');
    });

    it('is logged for a query, but not for a field that its parent protects', async () => {
      @Resolver('Subject')
      @Resource(subjects)
      @Public()
      class Resolvers {
        @Query() featured() {}
        @ResolveField() summary() {}
      }
      const { log } = await start({ imports: [bylaw()], providers: [Resolvers] });
      expect(named(log)).toEqual(['Resolvers.featured']);
    });

    it("goes to the module's logger", async () => {
      const lines = [];
      const logger = { warn: (line) => lines.push(line), error: (line) => lines.push(line) };
      const { log } = await start({ imports: [bylaw({ logger })], controllers: [Open] });
      expect([named(lines), log]).toEqual([['Open.sample'], []]);
    });
  });

  describe('a cache that callers share', () => {
    function serve({ onClass = [], onMethod = [], provider = undefined, prepare = undefined }) {
      @Controller()
      @UseInterceptors(...onClass)
      class Profiles {
        @Get('me') @Enforce('browse') @UseInterceptors(...onMethod) me(@Req() request) {
          return { project: request.bylaw.credentials.project_id };
        }
        @Get('other') @Enforce('browse') other() {}
        @Post('write') @Enforce('browse') write() {}
        @Get('health') @Public() health() {}
      }
      return start(
        {
          imports: [bylaw({ strict: true }), CacheModule.register()],
          controllers: [Profiles],
          providers: provider ? [{ provide: APP_INTERCEPTOR, ...provider }] : [],
        },
        prepare,
      );
    }

    async function secondCallerSees(send) {
      await send('GET /me', { as: owner });
      return (await send('GET /me', { as: stranger })).json.project;
    }

    class Renamed extends CacheInterceptor {}
    const instanceOf = (app) => new CacheInterceptor(app.get('CACHE_MANAGER'), new Reflector());
    const both = 'Profiles.me Profiles.other';

    it.each([
      ['on a method', { onMethod: [CacheInterceptor] }, 'Profiles.me'],
      ['on a controller', { onClass: [CacheInterceptor] }, both],
      ['as a subclass that keeps trackBy', { onMethod: [Renamed] }, 'Profiles.me'],
      ['as a global provider', { provider: { useClass: CacheInterceptor } }, both],
      ['for each request', { provider: { useClass: Renamed, scope: Scope.REQUEST } }, both],
    ])('is logged once %s', async (_, places, handlers) => {
      const { log, send } = await serve(places);
      expect(await secondCallerSees(send)).toBe(owner.project_id);
      expect(named(log)).toEqual([handlers]);
      expect(log[0]).toContain('trackBy');
    });

    it('is logged for useGlobalInterceptors', async () => {
      const { log } = await serve({ prepare: (app) => app.useGlobalInterceptors(instanceOf(app)) });
      expect(named(log)).toEqual([both]);
    });

    const keyOf = (context) => JSON.stringify(context.getArgByIndex(0).bylaw?.credentials);
    class ByMethod extends CacheInterceptor {
      override trackBy(context) {
        return keyOf(context);
      }
    }
    class ByProperty extends CacheInterceptor {
      override trackBy = keyOf;
    }

    it.each([
      ['a method', { onMethod: [ByMethod] }],
      ['a property', { onClass: [ByProperty] }],
      ['a method of a global one', { provider: { useClass: ByMethod } }],
      ['a method of a scoped one', { provider: { useClass: ByMethod, scope: Scope.REQUEST } }],
    ])('is not logged when %s replaces trackBy', async (_, places) => {
      const { log, send } = await serve(places);
      expect(await secondCallerSees(send)).toBe(stranger.project_id);
      expect(log).toEqual([]);
    });

    it('is logged for a fixed @CacheKey, but not for one that the app works out', async () => {
      @Controller()
      @Enforce('browse')
      @UseInterceptors(CacheInterceptor)
      class Keys {
        @All('any') any() {}
        @Post('fixed') @CacheKey('fixed') fixed() {}
        @Get('own') @CacheKey(keyOf) own() {}
        @MessagePattern('keyed') @CacheKey('keyed') keyed() {}
        @MessagePattern('plain') plain() {}
      }
      const { log } = await start({
        imports: [bylaw(), CacheModule.register()],
        controllers: [Keys],
      });
      expect(named(log)).toEqual(['Keys.any Keys.fixed Keys.keyed']);
    });
  });
});
