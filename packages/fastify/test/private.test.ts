import { fastifyPrivate } from '@bylaw/core/internal/http';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished } from 'vitest';

function start() {
  const app = Fastify();
  onTestFinished(() => app.close());
  return app;
}

describe("Fastify's private part, which core's hosts/fastify/private.ts uses:", () => {
  it('the symbol fastify.reply.isError is set while `send` gets what was thrown', async () => {
    const seen = [];
    const app = start().addHook('onRequest', async (_request, reply) => {
      const { send } = reply;
      reply.send = (body) => (
        seen.push(fastifyPrivate.isSendingError(reply)),
        send.call(reply, body)
      );
    });
    app.get('/fine', () => ({})).get('/throws', () => Promise.reject({ not: 'an Error' }));
    await app.inject('/fine');
    await app.inject('/throws');
    expect(seen.slice(0, 2)).toEqual([false, true]);
  });

  it('the symbol fastify.reply.serializer holds what `reply.serializer` sets', async () => {
    const seen = [];
    const app = start().get('/', (_request, reply) => {
      for (const serializer of [JSON.stringify, null])
        seen.push(fastifyPrivate.serializerOf(reply.serializer(serializer)));
      return {};
    });
    await app.inject('/');
    expect(seen).toEqual([JSON.stringify, null]);
  });

  it('the symbol fastify.hooks holds the hooks of an instance', async () => {
    const hook = async () => undefined;
    const app = start();
    for (const phase of ['onRequest', 'preValidation', 'preHandler']) app.addHook(phase, hook);
    await app.ready();
    const hooks = { onRequest: [hook], preValidation: [hook], preHandler: [hook] };
    expect(fastifyPrivate.hooksOf(app)).toMatchObject(hooks);
  });

  it('the symbol fastify.context holds the preHandler hooks that are yet to run', async () => {
    const order = [];
    const [first, second] = ['first', 'second'].map((name) => async () => void order.push(name));
    const onRequest = async (request) => fastifyPrivate.prependPreHandler(request, first);
    await start()
      .get('/', { onRequest, preHandler: second }, () => ({}))
      .inject('/');
    expect(order).toEqual(['first', 'second']);
  });

  it('`reply.sent` alone keeps the handler from running', async () => {
    let hasRun = false;
    function preHandler(_request, reply, done) {
      fastifyPrivate.pretendSent(reply, true);
      done();
      fastifyPrivate.pretendSent(reply, false);
      reply.send('from the hook');
    }
    const app = start().get('/', { preHandler }, () => String((hasRun = true)));
    expect([(await app.inject('/')).body, hasRun]).toEqual(['from the hook', false]);
  });

  it('the automatic HEAD route has an onSend hook named headRouteOnSendHandler', async () => {
    const seen = [];
    const app = start().addHook('onRoute', (route) => {
      seen.push([route.method, fastifyPrivate.isAutomaticHead(route)]);
    });
    app.get('/get', () => '').head('/head', () => '');
    await app.ready();
    expect(seen).toEqual([
      ['GET', false],
      ['HEAD', true],
      ['HEAD', false],
    ]);
  });
});
