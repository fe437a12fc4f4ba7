import { createEnforcer } from '@bylaw/core';
import { CacheInterceptor, CacheModule } from '@nestjs/cache-manager';
import { ClassSerializerInterceptor, Controller, Get, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { Exclude, Expose, instanceToPlain, Transform } from 'class-transformer';
import { map, of, tap } from 'rxjs';
import { expect, it } from 'vitest';
import { Enforce, PropertyFilterInterceptor, Resource } from '../src/index.js';
import { admin, bylaw, load, owner, protections, rules, SECRET, stored } from './fixture.js';
import { stranger, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

class Author {
  name = 'Ann';
  @Exclude() password = 'hunter2';
}

class Entity {
  #kind = 'entity';
  name = 'One';
  author = new Author();
  @Transform(({ value }) => value.getTime()) made = new Date(7);
  @Exclude() owner;
  @Expose({ name: 'alias' }) x_secret = SECRET;
  @Expose({ name: 'x_secret_renamed' }) internal = 'renamed';

  constructor(id, project) {
    Object.freeze(Object.assign(this, { id, owner: project }));
  }

  @Expose() get shouted() {
    return this.x_secret.toUpperCase();
  }

  @Expose() get x_secret_getter() {
    return 'computed';
  }

  @Expose() get kind() {
    return this.#kind;
  }
}

const forOwner = { id: '1', name: 'One', author: { name: 'Ann' }, made: 7, kind: 'entity' };
const forAdmin = {
  ...forOwner,
  alias: SECRET,
  shouted: SECRET.toUpperCase(),
  x_secret_renamed: 'renamed',
  x_secret_getter: 'computed',
};

const mapping = (project) => ({ intercept: (_context, next) => next.handle().pipe(map(project)) });
const wrap = mapping((data) => ({ data }));

function handMadeCache() {
  let text;
  return {
    intercept: (_context, next) =>
      text
        ? of(JSON.parse(text))
        : next.handle().pipe(tap((value) => (text = JSON.stringify(value)))),
  };
}

onEachPlatform('interceptors', (start) => {
  async function serve({ global = [], onClass = [], onMethod = [], make = () => stored, options }) {
    let runs = 0;
    @Controller()
    @Resource(subjects, { load })
    @UseInterceptors(...onClass)
    class Subjects {
      @Get()
      @Enforce('browse', { list: { at: 'page.items', each: 'get_subject' } })
      @UseInterceptors(...onMethod)
      list() {
        return { page: { items: [new Entity('0', 'other'), new Entity('1', 'acme')], size: 2 } };
      }

      @Get(':id')
      @Enforce('get_subject')
      @UseInterceptors(...onMethod)
      show() {
        runs += 1;
        return make();
      }
    }
    const providers = global.map((one) => ({
      provide: APP_INTERCEPTOR,
      [typeof one === 'function' ? 'useClass' : 'useValue']: one,
    }));
    const imports = [CacheModule.register(), bylaw(options)];
    const host = await start({ imports, controllers: [Subjects], providers });
    const get = async (as, path = '/1') => (await host.send(`GET ${path}`, { as })).json;
    return { ...host, get, runs: () => runs };
  }

  const make = () => new Entity('1', 'acme');
  const Serializer = ClassSerializerInterceptor;

  it.each([
    ['globally', { global: [Serializer] }],
    ['on the controller', { onClass: [Serializer] }],
    ['before the filter', { onMethod: [Serializer, PropertyFilterInterceptor] }],
    ['after the filter', { onMethod: [PropertyFilterInterceptor, Serializer] }],
    ['twice', { global: [Serializer], onMethod: [Serializer] }],
  ])('works with ClassSerializerInterceptor %s', async (_place, places) => {
    const { get } = await serve({ ...places, make });
    expect(await get(owner)).toEqual(forOwner);
    expect(await get(admin)).toEqual(forAdmin);
    expect(await get(owner, '/')).toEqual({ page: { items: [forOwner], size: 2 } });
  });

  it.each([
    ['once', [Serializer]],
    ['twice', [Serializer, Serializer]],
  ])('waits for an asynchronous protection, with the serializer %s', async (_times, global) => {
    const enforcer = createEnforcer({
      rules: { ...rules, admin: 'cleared:%(owner)s' },
      protections,
      protectionFormat: 'policies',
      checks: {
        async cleared(project, { credentials }) {
          await new Promise(setImmediate);
          if (credentials.isUnknown) throw new Error('No such user.');
          return credentials.clearance === project;
        },
      },
      logger: { warn() {}, error() {} },
    });
    const { get } = await serve({ global, make, options: { enforcer } });
    const cleared = { ...owner, clearance: 'acme' };
    expect(await get(cleared)).toEqual(forAdmin);
    expect(await get(owner)).toEqual(forOwner);
    expect(await get({ ...cleared, isUnknown: true })).toEqual(forOwner);
    expect((await get({ ...cleared, ...admin }, '/')).page.items).toEqual([
      { ...forOwner, id: '0' },
      forAdmin,
    ]);
  });

  it.each([
    ['outside', [wrap, Serializer]],
    ['inside', [Serializer, wrap]],
  ])('filters within an envelope added %s the serializer', async (_place, global) => {
    const { get } = await serve({ global, make });
    expect(await get(owner)).toEqual({ data: forOwner });
    expect(await get(owner, '/')).toEqual({ data: { page: { items: [forOwner], size: 2 } } });
  });

  it('warns once that the serializer sends what only toJSON hides', async () => {
    class Account {
      id = '1';
      owner = 'acme';
      password = 'hash';
      toJSON() {
        return { id: this.id, owner: this.owner };
      }
    }
    const { get, log } = await serve({ global: [Serializer], make: () => new Account() });
    await get(owner);
    await get(admin);
    expect(log).toEqual([expect.stringMatching(/Subjects.show: .* "password", .*@Exclude/)]);
  });

  it("keeps classes for an app's own serializing interceptor", async () => {
    const { get } = await serve({ global: [mapping((one) => instanceToPlain(one))], make });
    const shown = await get(owner);
    expect(shown).toMatchObject(forOwner);
    expect(JSON.stringify(shown)).not.toMatch(/classified|hunter2|computed|acme/i);
  });

  it.each([
    ['globally', { global: [CacheInterceptor] }, (one) => one],
    ['within an envelope', { global: [wrap], onMethod: [CacheInterceptor] }, (data) => ({ data })],
  ])("gives each caller their own view of Nest's cache, %s", async (_place, places, shape) => {
    const { get, runs } = await serve(places);
    expect(await get(owner)).toEqual(shape(visible));
    expect(await get(admin)).toEqual(shape(stored));
    expect(await get(owner)).toEqual(shape(visible));
    expect((await get(stranger)).statusCode).toBe(403);
    expect(runs()).toBe(1);
  });

  it('filters what any other cache answers', async () => {
    const { get, runs } = await serve({ global: [wrap, handMadeCache()] });
    expect(await get(admin)).toEqual({ data: stored });
    expect(await get(owner)).toEqual({ data: visible });
    expect(runs()).toBe(1);
  });

  it("filters what an interceptor puts in place of the handler's result", async () => {
    let first;
    const stale = await serve({ global: [mapping((fresh) => (first ??= fresh))] });
    expect([await stale.get(admin), await stale.get(owner)]).toEqual([stored, visible]);
    const loaded = await serve({ global: [mapping(() => stored)], make: () => null });
    expect(await loaded.get(owner)).toEqual(visible);
  });

  it.each([
    ['wrapped', { global: [CacheInterceptor, wrap] }],
    ['renamed', { global: [handMadeCache(), Serializer], make }],
  ])('refuses a cached response that was %s first', async (_how, places) => {
    const { get, log } = await serve(places);
    expect(JSON.stringify(await get(admin))).toContain(SECRET);
    expect(await get(owner)).toEqual({ statusCode: 500, message: 'Internal server error' });
    expect(log.join()).toContain('Make a cache the last interceptor');
  });
});
