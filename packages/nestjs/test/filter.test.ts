import { Controller, Get } from '@nestjs/common';
import { expect, it } from 'vitest';
import { Enforce, Filter, Resource } from '../src/index.js';
import { admin, bylaw, owner, subjects } from './fixture.js';
import { onEachPlatform } from './host.js';

onEachPlatform('@Filter()', (start) => {
  @Controller()
  @Resource(subjects)
  class Subjects {
    @Get('each')
    @Enforce('browse', { list: { at: 'subjects', each: 'get_subject' } })
    each(@Filter() filter: Filter) {
      return { subjects: [], filter };
    }

    @Get('no-each')
    @Enforce('browse', { list: true })
    noEach(@Filter() filter: Filter) {
      return [filter];
    }
  }
  const metadata = () => ({ imports: [bylaw()], controllers: [Subjects] });

  it("gives each caller's filter", async () => {
    const { send } = await start(metadata());
    expect((await send('GET /each', { as: admin })).json.filter).toEqual({ kind: 'all' });
    expect((await send('GET /each', { as: owner })).json.filter).toEqual({
      kind: 'in',
      property: 'owner',
      meta: false,
      values: ['acme'],
    });
  });

  it('fails on a route without "each", and logs why', async () => {
    const { send, log } = await start(metadata());
    expect((await send('GET /no-each', { as: admin })).status).toBe(500);
    expect(log.join('\n')).toContain('This route has no filter');
  });
});
