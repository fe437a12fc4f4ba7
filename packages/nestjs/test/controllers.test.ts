import { defineResource } from '@bylaw/core';
import { Controller, Get, Inject, Injectable, Module, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { expect, it } from 'vitest';
import { Enforce, Public, Resource, Target } from '../src/index.js';
import { admin, bylaw, foreign, load, owner, stored } from './fixture.js';
import { stranger, subjects, visible } from './fixture.js';
import { onEachPlatform } from './host.js';

onEachPlatform('loaders', (start) => {
  @Injectable({ scope: Scope.REQUEST })
  class ScopedLoader {
    loads = 0;
    constructor(@Inject(REQUEST) private readonly request) {}

    async load() {
      this.loads += 1;
      return load(this.request);
    }
  }

  @Injectable()
  class FieldLoader {
    load = (request) => load(request);
  }

  function controllerWith(loader) {
    @Controller()
    @Resource(subjects, { load: loader })
    class Subjects {
      @Get(':id')
      @Enforce('get_subject')
      show(@Target() subject) {
        return subject;
      }
    }
    return Subjects;
  }

  it.each([ScopedLoader, FieldLoader])('finds $name in another module', async (loader) => {
    @Module({ providers: [loader] })
    class Store {}
    const { send } = await start({
      imports: [bylaw(), Store],
      controllers: [controllerWith(loader)],
    });
    const ids = ['1', '2', '9', '2', '1'];
    const answers = await Promise.all(ids.map((id) => send(`GET /${id}`, { as: owner })));
    expect(answers.map(({ status }) => status)).toEqual([200, 403, 404, 403, 200]);
    expect(answers[0].json).toEqual(visible);
  });

  it('shares a request-scoped loader with a request-scoped controller', async () => {
    @Controller()
    @Resource(subjects, { load: ScopedLoader })
    class Subjects {
      constructor(private readonly loader: ScopedLoader) {}

      @Get(':id')
      @Enforce('get_subject')
      show(@Target() subject) {
        return { ...subject, loads: this.loader.loads };
      }
    }
    const metadata = { imports: [bylaw()], controllers: [Subjects], providers: [ScopedLoader] };
    const { send } = await start(metadata);
    expect((await send('GET /1', { as: owner })).json).toEqual({ ...visible, loads: 1 });
    expect((await send('GET /1', { as: stranger })).status).toBe(403);
    expect((await send('GET /1', { as: admin })).json).toEqual({ ...stored, loads: 1 });
  });

  it('refuses to start when no module provides the loader', async () => {
    const controllers = [controllerWith(FieldLoader)];
    await expect(start({ imports: [bylaw()], controllers })).rejects.toThrow(
      'Subjects.show: add its loader, FieldLoader,',
    );
  });
});

onEachPlatform('inheritance and stacking', (start) => {
  const serve = (...controllers) => start({ imports: [bylaw()], controllers });
  const statuses = ({ send }, line) =>
    Promise.all([undefined, owner, admin].map(async (as) => (await send(line, { as })).status));

  class Base {
    @Get(':id')
    @Enforce('get_subject')
    show(@Target() subject) {
      return subject;
    }

    @Get('open/door')
    @Public()
    door() {
      return 'open';
    }
  }

  it('gives each subclass its own resource for a shared handler', async () => {
    const tasks = defineResource({ name: 'task', core: ['id', 'owner', 'x_secret'] });
    @Controller('subjects')
    @Resource(subjects, { load })
    class Subjects extends Base {}
    @Controller('tasks')
    @Resource(tasks, { load: () => foreign })
    class Tasks extends Base {}

    const { send } = await serve(Subjects, Tasks);
    expect((await send('GET /subjects/1', { as: owner })).json).toEqual(visible);
    expect((await send('GET /tasks/1', { as: owner })).status).toBe(403);
    expect((await send('GET /tasks/1', { as: stranger })).json).toEqual(foreign);
  });

  it('lets an override inherit @Enforce, but not @Public', async () => {
    @Controller()
    @Resource(subjects, { load })
    class Child extends Base {
      @Get(':id')
      override show(@Target() subject) {
        return subject;
      }

      @Get('open/door')
      override door() {
        return 'secret';
      }
    }
    const host = await serve(Child);
    expect(await statuses(host, 'GET /2')).toEqual([401, 403, 200]);
    expect(await statuses(host, 'GET /open/door')).toEqual([403, 403, 403]);
  });

  it("lets an override's own @Enforce replace the inherited one", async () => {
    @Controller()
    class Child extends Base {
      @Get(':id')
      @Enforce('browse')
      override show() {
        return 'mine';
      }
    }
    expect(await statuses(await serve(Child), 'GET /2')).toEqual([401, 200, 200]);
  });

  it("enforces a method under a @Public class, and opens one under a class's @Enforce", async () => {
    @Controller('a')
    @Public()
    @Resource(subjects, { load })
    class Open extends Base {}
    @Controller('b')
    @Enforce('manage')
    @Resource(subjects, { load })
    class Closed extends Base {}
    const host = await serve(Open, Closed);
    expect(await statuses(host, 'GET /a/2')).toEqual([401, 403, 200]);
    expect(await statuses(host, 'GET /b/1')).toEqual([401, 403, 200]);
    expect(await statuses(host, 'GET /b/open/door')).toEqual([200, 200, 200]);
  });

  it('needs every stacked @Enforce, and its consent to anonymous callers', async () => {
    @Controller()
    class Stacked {
      @Get('both')
      @Enforce('manage')
      @Enforce('browse')
      both() {}

      @Get('one')
      @Enforce('browse', { anonymous: true })
      @Enforce('browse')
      one() {}
    }
    const host = await serve(Stacked);
    expect(await statuses(host, 'GET /both')).toEqual([401, 403, 200]);
    expect(await statuses(host, 'GET /one')).toEqual([401, 200, 200]);
  });

  it('keeps @Enforce under a decorator that wraps the method', async () => {
    const Wrapped = (_prototype, _name, { value }) => ({ value: (...args) => value(...args) });
    @Controller()
    @Public()
    class Traced {
      @Get()
      @Wrapped
      @Enforce('manage')
      purge() {}
    }
    expect(await statuses(await serve(Traced), 'GET /')).toEqual([401, 403, 200]);
  });

  it('refuses decorators that contradict each other', async () => {
    @Controller()
    @Enforce('browse', { at: 'a' })
    class Envelopes {
      @Get()
      @Enforce('manage', { at: 'b' })
      show() {}
    }
    await expect(serve(Envelopes)).rejects.toThrow('different values for "at"');

    @Controller()
    @Enforce('browse', { target: () => stored })
    @Resource(subjects, { load })
    class Targets extends Base {}
    await expect(serve(Targets)).rejects.toThrow('take the place of the loader');

    expect(() =>
      Reflect.decorate([Public(), Enforce('manage')], class Both extends Base {}),
    ).toThrow('Both has both @Public and @Enforce');
  });
});
