import { listen, send } from '@bylaw/adapter-contract';
import { createEnforcer, defineResource } from '@bylaw/core';
import express from 'express';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bylaw, errorHandler } from '../src/index.js';

const auth = bylaw({
  enforcer: createEnforcer({ rules: { allow: '@', deny: '!' } }),
  credentials: () => ({ id: 1 }),
});
const storedPost = { id: 1, title: 'First' };
const storedComment = { id: 2, text: 'Old' };
const post = auth.resource(defineResource({ name: 'post', core: ['id', 'title'] }), {
  load: () => storedPost,
});
const comment = auth.resource(defineResource({ name: 'comment', core: ['id', 'text'] }), {
  load: () => storedComment,
});

/** The request of a PATCH, after it has been through the guards. */
async function through(...guards) {
  let request;
  const keep = (req, _res, next) => {
    request = req;
    next();
  };
  const app = express()
    .patch('/', keep, express.json(), ...guards, (_req, res) => res.end())
    .use(errorHandler());
  const host = await listen(app);
  onTestFinished(() => host.close());
  await send(host.server, 'PATCH /', { body: { text: 'New' } });
  return request;
}

describe('state(request)', () => {
  it('gives each resource its own target and change', async () => {
    const request = await through(post.enforce('allow', { mode: false }), comment.enforce('allow'));
    expect(post.state(request).target).toBe(storedPost);
    expect(post.state(request).change).toBeUndefined();
    expect(comment.state(request)).toEqual(request.bylaw);
    expect(comment.state(request).change.data).toEqual({ text: 'New' });
  });

  it("has no target but the loader's", async () => {
    const own = comment.enforce('allow', { target: () => ({ id: 3 }) });
    const alone = comment.state(await through(own));
    expect([alone.target, alone.change.data]).toEqual([undefined, { text: 'New' }]);
    expect(comment.state(await through(comment.enforce('allow'), own)).target).toBe(storedComment);
  });

  it('throws unless a guard of the resource let the request in', async () => {
    const message = 'No guard of the resource "post" has let this request in.';
    for (const guard of [comment.enforce('allow'), post.enforce('deny', { mode: false })]) {
      const request = await through(guard);
      expect(() => post.state(request)).toThrow(message);
    }
  });
});
