import { createEnforcer, defineResource } from '@bylaw/core';
import multipart from '@fastify/multipart';
import Fastify from 'fastify';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw } from '../src/index.js';

const enforcer = createEnforcer({ rules: { edit: '@' } });
const posts = defineResource({
  name: 'post',
  core: ['id', 'title', 'owner', 'cover', 'tags'],
  readOnly: ['id', 'owner'],
});
const stored = { id: 7, title: 'Old', owner: 'ann' };

describe.each([true, 'keyValues'])(
  'multipart with attachFieldsToBody: %j',
  (attachFieldsToBody) => {
    async function send(method, entries) {
      const app = Fastify().register(multipart, { attachFieldsToBody });
      onTestFinished(() => app.close());
      const post = bylaw({ enforcer, anonymous: true }).resource(posts, { load: () => stored });
      let seen;
      app.route({
        method,
        url: '/',
        preHandler: post.enforce('edit'),
        handler: async (request) => ((seen = request), {}),
      });
      const body = new FormData();
      for (const [name, value] of entries) body.append(name, value);
      const { status } = await fetch(await app.listen({ host: '127.0.0.1', port: 0 }), {
        method,
        body,
      });
      return { status, body: seen?.body, data: seen?.bylaw.change.data };
    }

    it.each(['POST', 'PUT', 'PATCH'])('checks the values of a %s', async (method) => {
      const { data } = await send(method, [
        ['title', 'New'],
        ['tags', 'a'],
        ['tags', 'b'],
        ['cover', new File(['bytes'], 'cover.png')],
      ]);
      expect(data).toEqual({ title: 'New', tags: ['a', 'b'], cover: Buffer.from('bytes') });
      expect((await send(method, [['owner', 'eve']])).status).toBe(403);
    });

    it('hands the handler what a replace keeps, in the form of the other fields', async () => {
      const { body, data } = await send('PUT', [['id', '7']]);
      const values = Object.entries(body).map(([name, one]) => [name, one.value ?? one]);
      expect([Object.fromEntries(values), data]).toEqual([stored, {}]);
    });
  },
);
