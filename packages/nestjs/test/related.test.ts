import { ApolloDriver } from '@nestjs/apollo';
import { ClassSerializerInterceptor, Controller, Get, UseInterceptors } from '@nestjs/common';
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql';
import { Expose } from 'class-transformer';
import { expect, it } from 'vitest';
import { Enforce, Resource } from '../src/index.js';
import { admin, bylaw, owner, SECRET, stored, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

class Entity {
  #kin = [stored];
  constructor() {
    Object.assign(this, stored);
  }
  @Expose()
  get kin() {
    return this.#kin;
  }
  /** As an ORM's lazy relation. */
  get twin() {
    return Promise.resolve(new Entity());
  }
}

const chain = (length) => ({ ...stored, twin: length ? Promise.resolve(chain(length - 1)) : null });

@Resolver()
@Resource(subjects)
@Enforce('browse')
class Relations {
  @Query('lazy')
  lazy() {
    return new Entity();
  }

  @Query('promised')
  promised() {
    return chain(6);
  }

  @Query('page')
  @Enforce('browse', { list: { at: 'items', each: 'get_subject' } })
  page() {
    return { items: [new Entity()] };
  }
}

const typeDefs = `
  type Subject { id: ID, x_secret: String, twin: Subject, kin: [Subject] }
  type Page { items: [Subject] }
  type Query { lazy: Subject, promised: Subject, page: Page }
`;

onEachPlatform('a stored object behind a getter or a promise', (start, platform) => {
  it('is filtered for a serializer', async () => {
    @Controller()
    @Resource(subjects)
    class Subjects {
      @Get()
      @Enforce('browse')
      @UseInterceptors(ClassSerializerInterceptor)
      show() {
        return new Entity();
      }
    }
    const { send } = await start({ imports: [bylaw()], controllers: [Subjects] });
    expect((await send('GET /', { as: owner })).json).toEqual({ ...visible, kin: [visible] });
    expect((await send('GET /', { as: admin })).json).toEqual({ ...stored, kin: [stored] });
  });

  it.runIf(platform === 'express')('is filtered for GraphQL, at any depth', async () => {
    const imports = [bylaw(), GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs })];
    const { send } = await start({ imports, providers: [Relations] });
    const related = 'kin { id x_secret } twin { twin { id x_secret } }';
    const deep = `${'twin { '.repeat(6)} id x_secret ${'}'.repeat(6)}`;
    const query = `{ lazy { ${related} } page { items { ${related} } } promised { ${deep} } }`;
    for (const [as, x_secret] of [
      [owner, null],
      [admin, SECRET],
    ]) {
      const one = { id: '1', x_secret };
      const lazy = { kin: [one], twin: { twin: one } };
      const promised = Array.from({ length: 6 }).reduce((twin) => ({ twin }), one);
      expect((await send('POST /graphql', { as, body: { query } })).json).toEqual({
        data: { lazy, page: { items: [lazy] }, promised },
      });
    }
  });
});
