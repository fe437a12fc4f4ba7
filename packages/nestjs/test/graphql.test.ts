import 'reflect-metadata';
import { EventEmitter, on } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ApolloDriver } from '@nestjs/apollo';
import { Args, Field, GraphQLModule, InputType, Mutation, ObjectType } from '@nestjs/graphql';
import { Parent, Query, ResolveField, Resolver, Subscription } from '@nestjs/graphql';
import { createClient } from 'graphql-ws';
import { afterEach, describe, expect, it, vi } from 'vitest';
import WebSocket from 'ws';
import { BylawModule, Change, Enforce, Public, Resource, Target } from '../src/index.js';
import { BYLAW_ENFORCER, inventory } from '../src/index.js';
import { admin, bylaw, foreign, load, owner, rules, SECRET } from './fixture.js';
import { stored, stranger, subjects } from './fixture.js';
import { createApp, major } from './host.js';

const text = () => String;
const optional = { nullable: true };
const id = ['id', { type: text }];
const events = new EventEmitter();

@ObjectType()
class Subject {
  @Field(text) id;
  @Field(text, optional) name;
  @Field(text, optional) x_secret;

  @Field(text, optional)
  get summary() {
    return `${this.name}/${this.x_secret}`;
  }

  @Field(text, optional)
  get x_secret_hint() {
    return SECRET;
  }
}
const entity = (fields) => Object.assign(new Subject(), fields);

@InputType()
class Edit {
  @Field(text, optional) name;
  @Field(text, optional) visibility;
  @Field(text, optional) x_secret;
}

@Resolver(() => Subject)
@Resource(subjects, { load })
class Subjects {
  constructor() {
    this.subject = this.subject.bind(this);
  }

  @Query(() => Subject)
  @Enforce('get_subject')
  subject(@Args(...id) _id, @Target() subject) {
    return entity(subject);
  }

  @Query(() => [Subject])
  @Enforce('browse', { list: { each: 'get_subject' } })
  subjects() {
    return [stored, foreign].map(async (one) => one);
  }

  @Query(() => Subject)
  @Public()
  featured() {
    return stored;
  }

  @Query(text)
  forgotten() {
    return 'in';
  }

  @Mutation(() => Subject)
  @Enforce('modify_subject', { mode: 'merge' })
  edit(@Args(...id) _id, @Args('data', { type: () => Edit }) _data, @Change() change) {
    return change.value;
  }

  @Mutation(() => Subject)
  @Enforce('modify_subject', { mode: 'merge' })
  mark(@Args(...id) _id, @Args('x_secret', { type: text }) _secret, @Change() change) {
    return change.value;
  }

  @Mutation(() => Subject)
  @Enforce('modify_subject', { mode: 'merge' })
  mixed(
    @Args(...id) _id,
    @Args('data', { type: () => Edit }) _data,
    @Args('x_secret', { type: text }) _secret,
  ) {
    return stored;
  }

  @Subscription(() => Subject)
  @Enforce('browse', { list: { each: 'get_subject' } })
  changed() {
    const source = on(events, 'changed');
    const next = async () => {
      const { done, value } = await source.next();
      return { done, value: { changed: value?.[0] } };
    };
    const iterator = {
      next,
      return: () => source.return(),
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  @ResolveField(text, optional)
  @Public()
  x_secret_fetched() {
    return SECRET;
  }

  @ResolveField(text, optional)
  @Public()
  echo(@Parent() subject) {
    return subject.x_secret;
  }

  @ResolveField(text, optional)
  @Enforce('modify_subject')
  quota() {
    return 'ten';
  }

  @ResolveField(text, optional)
  lost() {
    return 'in';
  }
}

describe(`GraphQL on Nest ${major}`, () => {
  const closers = [];
  afterEach(async () => {
    for (const close of closers.splice(0).reverse()) await close();
  });

  async function start({ module = bylaw(), providers = [Subjects], ...options } = {}) {
    const onConnect = ({ extra, connectionParams }) => {
      extra.user = { admin, owner }[connectionParams.token];
    };
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      autoSchemaFile: true,
      playground: false,
      includeStacktraceInErrorResponses: false,
      fieldResolverEnhancers: ['guards', 'interceptors'],
      subscriptions: { 'graphql-ws': { onConnect } },
      ...options,
    });
    const { app, log } = await createApp('express', { imports: [module, graphql], providers });
    await app.listen(0, '127.0.0.1');
    closers.push(() => app.close());
    const url = `${await app.getUrl()}/graphql`;
    async function ask(query, as) {
      const headers = { 'content-type': 'application/json', 'x-user': JSON.stringify(as ?? null) };
      return (
        await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) })
      ).json();
    }
    function subscribe(connectionParams) {
      const client = createClient({
        url: url.replace('http', 'ws'),
        webSocketImpl: WebSocket,
        connectionParams,
        retryAttempts: 0,
      });
      closers.push(() => client.dispose());
      const seen = [];
      const note = (one) => void seen.push(one.data?.changed ?? one);
      const query = 'subscription { changed { id x_secret x_secret_fetched } }';
      client.subscribe({ query }, { next: note, error: note, complete() {} });
      return seen;
    }
    return { app, log, ask, subscribe };
  }
  const codeOf = ({ errors }) => errors?.[0].extensions.originalError?.code;
  const listeners = (count) =>
    vi.waitFor(() => expect(events.listenerCount('changed')).toBe(count), 10_000);

  it('decides a query', async () => {
    const { ask } = await start();
    const query = (key) => `{ subject(id: "${key}") { name } }`;
    expect(await ask(query(1), owner)).toEqual({ data: { subject: { name: 'One' } } });
    expect(codeOf(await ask(query(1)))).toBe('unauthenticated');
    expect(codeOf(await ask(query(1), stranger))).toBe('forbidden');
    expect(codeOf(await ask(query(9), owner))).toBe('not-found');
  });

  it('gives no hidden property back through an alias, a getter or a field resolver', async () => {
    const { ask } = await start();
    const query =
      '{ subject(id: "1") { a: x_secret summary x_secret_hint b: x_secret_fetched echo } }';
    expect(await ask(query, owner)).toEqual({
      data: {
        subject: { a: null, summary: 'One/undefined', x_secret_hint: null, b: null, echo: null },
      },
    });
    const shown = Object.values((await ask(query, admin)).data.subject);
    expect(shown).toEqual(Array(5).fill(expect.stringContaining(SECRET)));
  });

  it('decides fields on their parent, also one that came through no filter', async () => {
    const { ask } = await start();
    const query = '{ featured { quota x_secret_fetched } }';
    const fields = async (as) => Object.values((await ask(query, as)).data.featured);
    expect(await fields(admin)).toEqual(['ten', SECRET]);
    expect(await fields(owner)).toEqual(['ten', null]);
    expect(await fields(stranger)).toEqual([null, null]);
    expect(await fields()).toEqual([null, null]);
  });

  it('filters a list, of promises too', async () => {
    const { ask } = await start();
    expect(await ask('{ subjects { id x_secret x_secret_fetched } }', owner)).toEqual({
      data: { subjects: [{ id: '1', x_secret: null, x_secret_fetched: null }] },
    });
  });

  it('checks the write of a mutation', async () => {
    const { ask } = await start();
    const edit = (data, as) =>
      ask(`mutation { edit(id: "1", data: {${data}}) { name x_secret } }`, as);
    expect((await edit('name: "Two"', owner)).data.edit).toEqual({ name: 'Two', x_secret: null });
    expect((await edit('x_secret: "new"', admin)).data.edit.x_secret).toBe('new');
    expect(codeOf(await edit('x_secret: "new"', owner))).toMatch('forbidden');
    expect(codeOf(await edit('visibility: "public"', owner))).toMatch('forbidden');

    const mark = 'mutation { mark(id: "1", x_secret: "new") { x_secret } }';
    expect(codeOf(await ask(mark, owner))).toMatch('forbidden');
    expect((await ask(mark, admin)).data.mark.x_secret).toBe('new');
    const mixed = await ask('mutation { mixed(id: "1", data: {}, x_secret: "new") { id } }', owner);
    expect(mixed.errors[0].message).toContain('Give it "body"');
  });

  it('denies a query and a field with neither decorator', async () => {
    const { app, ask, log } = await start();
    expect(log[0]).toContain('Subjects.forgotten, Subjects.lost');
    expect((await ask('{ forgotten }', admin)).data).toBe(null);
    expect((await ask('{ featured { lost } }', admin)).data.featured.lost).toBe(null);
    expect(inventory(app).map((one) => `${one.method} ${one.path} ${one.guard}`)).toEqual(
      expect.arrayContaining([
        'QUERY forgotten none',
        'MUTATION edit rule',
        'FIELD Subject.echo public',
      ]),
    );
  });

  it('filters each event of a subscription, and stops listening when it ends', async () => {
    const { subscribe } = await start({ module: bylaw({ credentials: undefined }) });
    const [mine, all] = ['owner', 'admin'].map((token) => subscribe({ token }));
    const forged = subscribe({ user: admin, req: { user: admin }, extra: { user: admin } });
    await listeners(2);
    for (const one of [foreign, stored]) events.emit('changed', one);
    await vi.waitFor(() => expect([mine.length, all.length, forged.length]).toEqual([1, 2, 1]));
    expect(mine).toEqual([{ id: '1', x_secret: null, x_secret_fetched: null }]);
    expect(all[1]).toEqual({ id: '1', x_secret: SECRET, x_secret_fetched: SECRET });
    expect(JSON.stringify(forged)).toContain('needs credentials');
    for (const close of closers.splice(1)) await close();
    await listeners(0);
  });

  it('ends a subscription that a new policy denies', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'bylaw-nestjs-'));
    closers.push(() => rmSync(folder, { recursive: true }));
    const policyFile = join(folder, 'policy.json');
    writeFileSync(policyFile, JSON.stringify(rules));
    const { app, subscribe } = await start({ module: BylawModule.forRoot({ policyFile }) });
    const seen = subscribe({ token: 'owner' });
    await listeners(1);
    const reloaded = new Promise((resolve) => app.get(BYLAW_ENFORCER).on('reload', resolve));
    writeFileSync(policyFile, JSON.stringify({ ...rules, browse: '!' }));
    await reloaded;
    events.emit('changed', stored);
    await listeners(0);
    await vi.waitFor(() => expect(seen).toHaveLength(1));
    expect(seen[0].id).toBeUndefined();
  });

  it('does not start if Nest would run a resolver unchecked', async () => {
    for (const fieldResolverEnhancers of [undefined, ['guards']]) {
      await expect(start({ fieldResolverEnhancers })).rejects.toThrow('fieldResolverEnhancers');
    }
    const providers = [{ provide: Subjects, useFactory: () => new Subjects() }];
    await expect(start({ providers })).rejects.toThrow('Subjects.subject cannot be guarded');
  });
});
