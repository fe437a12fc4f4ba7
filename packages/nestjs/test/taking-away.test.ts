import { expectOnlyTakesAway, FORMS, SHAPES } from '@bylaw/adapter-contract';
import { createEnforcer } from '@bylaw/core';
import { ClassSerializerInterceptor, Controller, Get, SerializeOptions } from '@nestjs/common';
import { UseInterceptors } from '@nestjs/common';
import { Exclude, Expose, instanceToPlain } from 'class-transformer';
import { catchError, map, of } from 'rxjs';
import { expect, it } from 'vitest';
import { Enforce, Public, Resource, Statements } from '../src/index.js';
import { admin, bylaw, owner, protections, rules, SECRET, stored, subjects } from './fixture.js';
import { visible } from './fixture.js';
import { onEachPlatform } from './host.js';

class Decorated {
  #kind = 'entity';
  @Exclude() password = 'hunter2';
  @Expose({ groups: ['detail'] }) detail = { more: true };
  @Expose({ groups: ['never'] }) unsent = 'unsent';

  constructor(fields) {
    Object.assign(this, fields);
  }

  @Expose() get kind() {
    return this.#kind;
  }

  @Expose() describe() {
    return `an ${this.#kind}`;
  }
}

class SelfSerializing extends Decorated {
  toJSON() {
    return instanceToPlain(this);
  }
}

const forms = [...FORMS, (one) => new Decorated(one), (one) => new SelfSerializing(one)];
const Serializer = ClassSerializerInterceptor;
const mapping = (project) => ({ intercept: (_context, next) => next.handle().pipe(map(project)) });

onEachPlatform('a guard only takes away', (start, platform) => {
  let body;
  const answering = { intercept: () => of(body) };
  const failing = mapping(() => {
    throw new Error('Broken.');
  });
  const recovering = {
    intercept: (_context, next) => next.handle().pipe(catchError(() => of(body))),
  };

  async function serve(interceptors, { groups, enforcer, ...rest } = {}) {
    const controllerOf = (path, guard) => {
      @Controller(path)
      @Resource(subjects)
      @UseInterceptors(...interceptors)
      @SerializeOptions({ groups, ...rest })
      class Routes {
        @Get()
        @guard
        show() {
          return body;
        }
      }
      return Routes;
    };
    const controllers = Object.entries(SHAPES).map(([shape, options]) =>
      controllerOf(shape, Enforce('browse', options)),
    );
    const { send } = await start({
      imports: [bylaw(enforcer && { enforcer })],
      controllers: [...controllers, controllerOf('open', Public())],
    });
    return (shape, given, as) => {
      body = given;
      return send(`GET /${as ? shape : 'open'}`, { as });
    };
  }

  // The platforms differ only in what happens after the last interceptor.
  const runs = platform === 'express' ? 8 : 2;

  it.each([
    ['an interceptor that changes nothing', [mapping((same) => same)]],
    ['the serializer', [Serializer]],
    ['the serializer and groups', [Serializer], { groups: ['detail'] }],
    ['the serializer round an envelope', [Serializer, mapping((data) => ({ data }))]],
    ['a serializer of its own', [mapping((one) => instanceToPlain(one))]],
    ['an interceptor that answers by itself', [Serializer, answering]],
    ['one that answers an error', [Serializer, recovering, failing]],
  ])('from a random response, behind %s', async (_name, interceptors, options) => {
    const ask = await serve(interceptors, options);
    for (const shape of Object.keys(SHAPES)) {
      await expectOnlyTakesAway(shape, (given, as) => ask(shape, given, as), { forms, runs });
    }
  });

  it('also where each protection takes an asynchronous check', async () => {
    const enforcer = createEnforcer({
      rules: { ...rules, admin: 'cleared:all' },
      protections,
      protectionFormat: 'policies',
      checks: { cleared: async (_all, { credentials }) => credentials.roles.includes('admin') },
    });
    const ask = await serve([Serializer], { enforcer, groups: ['detail'] });
    // class-transformer ignores the classes of a Map's values, unless a promise has given the Map.
    const options = { forms: forms.filter((form) => !(form({}) instanceof Map)), runs };
    for (const shape of Object.keys(SHAPES)) {
      await expectOnlyTakesAway(shape, (given, as) => ask(shape, given, as), options);
    }
  });

  it('shows nothing hidden through code that reads a #field as well', async () => {
    class Mixed {
      #prefix = 'a';
      @Expose() arrow = () => this.x_secret;
      constructor() {
        Object.assign(this, stored);
      }
      @Expose() get direct() {
        return this.#prefix + this.x_secret;
      }
      @Expose() indirect() {
        return this.#prefix + this.helper();
      }
      @Expose() get privately() {
        return this.#secretly();
      }
      @Expose() get dumped() {
        return this.#prefix + Object.values(this).filter((one) => typeof one === 'string');
      }
      @Expose() get harmless() {
        return this.#prefix + this.name;
      }
      helper() {
        return this.x_secret;
      }
      #secretly() {
        return this.x_secret;
      }
    }
    const ask = await serve([Serializer]);
    expect((await ask('one', new Mixed(), owner)).json).toEqual({ ...visible, harmless: 'aOne' });
    const whole = (await ask('one', new Mixed(), admin)).json;
    expect(whole).toEqual((await ask('one', new Mixed())).json);
    expect(whole.privately).toBe(SECRET);
  });

  it('shows nothing hidden through the code that such code calls', async () => {
    class Base {
      kin = [{ ...stored }];
      arrow = () => this.x_secret;
      constructor() {
        Object.assign(this, stored);
        this.bound = this.bound.bind(this);
        this.harmless = this.harmless.bind(this);
      }
      bound() {
        return this.x_secret;
      }
      harmless() {
        return this.name;
      }
      inherited() {
        return this.x_secret;
      }
      part() {
        return this.os;
      }
    }
    class Derived extends Base {
      #prefix = 'a';
      @Expose() inherited() {
        return this.#prefix + super.inherited();
      }
      @Expose() get own() {
        return this.#prefix + this.arrow();
      }
      @Expose() get nested() {
        return this.#prefix + JSON.stringify(this.kin);
      }
      @Expose() get overridden() {
        return this.#prefix + this.part();
      }
    }
    class Overriding extends Derived {
      part() {
        return this.x_secret;
      }
    }
    const ask = await serve([Serializer]);
    const shown = { ...visible, kin: [visible], harmless: 'One' };
    const { json } = await ask('one', new Derived(), owner);
    expect(json).toEqual({ ...shown, overridden: 'alinux' });
    expect((await ask('one', new Overriding(), owner)).json).toEqual(shown);
    const whole = (await ask('one', new Derived())).json;
    expect((await ask('one', new Derived(), admin)).json).toEqual(whole);
  });

  it('shows nothing of a hidden item through a getter of its page', async () => {
    class Page {
      #separator = ', ';
      items = ['other', 'acme'].map((project) => ({ ...visible, owner: project }));
      @Expose() get owners() {
        const separator = this.#separator;
        return this.items.map((item) => item.owner).join(separator);
      }
    }
    const ask = await serve([Serializer]);
    expect((await ask('page', { page: new Page() }, owner)).json).toEqual({
      page: { items: [visible] },
    });
  });

  it.each([
    ['a field that is named after it', { _xSecret: { text: SECRET } }, (one) => one._xSecret.text],
    ['a field of another name', { key: SECRET }, (one) => one.key],
    ['an object of properties', { props: { x_secret: SECRET } }, (one) => one.props.x_secret],
  ])('hides a value that `toJSON` takes from %s', async (_where, state, secretOf) => {
    class Entity {
      id = '1';
      _name = 'One';
      toJSON() {
        return { id: this.id, name: this._name, x_secret: secretOf(this) };
      }
    }
    const ask = await serve([Serializer]);
    const entity = Object.assign(new Entity(), state);
    const { json, text } = await ask('one', entity, owner);
    expect(json).toMatchObject({ id: '1', _name: 'One' });
    expect(text).not.toContain(SECRET);
    expect((await ask('one', entity, admin)).json).toEqual((await ask('one', entity)).json);
  });

  it('does not send what a promise in a result gives, as Nest does not', async () => {
    const ask = await serve([Serializer]);
    const lazy = Promise.resolve({ ...stored });
    const { json } = await ask('one', new Decorated({ ...stored, lazy, all: [lazy] }), owner);
    expect([json.lazy, json.all]).toEqual([{}, [{}]]);
  });

  it('takes items out of both forms of a page that serialises itself', async () => {
    const items = ['other', 'acme'].map((project) => new Decorated({ ...stored, owner: project }));
    const page = new SelfSerializing({ page: new SelfSerializing({ items }) });
    for (const interceptor of [Serializer, mapping((same) => same)]) {
      const { json } = await (await serve([interceptor]))('page', page, owner);
      expect(json.page.items).toEqual([{ ...visible, kind: 'entity', describe: 'an entity' }]);
    }
  });

  it('judges the getters of an object that shows nothing to JSON', async () => {
    class Projection {
      #fields = stored;
      @Expose() get os() {
        return this.#fields.os;
      }
      @Expose() get x_secret() {
        return this.#fields.x_secret;
      }
    }
    const ask = await serve([Serializer]);
    const shown = { os: 'linux' };
    expect((await ask('one', new Projection(), owner)).json).toEqual(shown);
    expect((await ask('one', { data: new Projection() }, owner)).json).toEqual({ data: shown });
  });

  it('keeps the class through the filters of statements and of a rule', async () => {
    class Computed extends SelfSerializing {
      @Expose() get vlan() {
        return 7;
      }
      @Expose() get x_secret_getter() {
        return 'computed';
      }
    }
    @Controller('subjects')
    @Resource(subjects)
    @Statements()
    class Stacked {
      @Get()
      @Enforce('browse')
      @UseInterceptors(Serializer)
      @SerializeOptions({ groups: ['detail'] })
      show() {
        return new Computed({ ...stored, zone: 'a' });
      }
    }
    const resource = { path: '/subjects', blacklistProperties: ['vlan', 'zone'] };
    const statements = [{ id: 'read', principal: 'member', action: 'read', resource }];
    const enforcer = createEnforcer({ rules, protections, statements });
    const { send } = await start({ imports: [bylaw({ enforcer })], controllers: [Stacked] });
    expect((await send('GET /subjects', { as: owner })).json).toEqual({
      ...visible,
      detail: { more: true },
      kind: 'entity',
      describe: 'an entity',
    });
  });

  it('follows entities that refer back to each other', async () => {
    class Author {
      @Exclude() posts = [];
      nick = 'Ann';
    }
    class Looped extends Decorated {
      toJSON() {
        return { ...this, author: undefined };
      }
    }
    for (const [Type, posts, options] of [
      [Decorated, new Author(), {}],
      [Looped, { posts: [] }, { enableCircularCheck: true }],
    ]) {
      const post = new Type({ ...stored, author: posts });
      post.author.posts.push(post);
      const ask = await serve([Serializer], options);
      const { x_secret, ...rest } = (await ask('one', post)).json;
      expect([x_secret, (await ask('one', post, owner)).json]).toEqual([SECRET, rest]);
    }
  });

  it('lets an interceptor take more away from an object that has a `toJSON`', async () => {
    const trimming = mapping((one) => {
      delete one.os;
      one.name = 'masked';
      return one;
    });
    const ask = await serve([trimming]);
    const { json } = await ask('one', new SelfSerializing(stored), owner);
    expect([json.os, json.name, json.id]).toEqual([undefined, 'masked', '1']);
  });
});
