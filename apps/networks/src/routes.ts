import { randomUUID } from 'node:crypto';
import Router from '@koa/router';
import { ClientError, isRecord, validate } from 'bylaw-example-kit';
import { type Collection, COLLECTIONS, type Item, pathOf, PREFIX, servers } from './collections.js';
import { list } from './list.js';
import { insert, remove, update } from './store.js';

/** The handlers hold no policy. They store what the guard left in `ctx.state.bylaw`. */
export function createRouter(): Router {
  const router = new Router();

  router.get(PREFIX, (ctx) => {
    ctx.body = { resources: COLLECTIONS.map((one) => ({ name: one.name, path: pathOf(one) })) };
  });

  for (const collection of COLLECTIONS) addCollection(router, collection);

  router.post(`${pathOf(servers)}/:id/reboot`, async (ctx) => {
    const { database, bylaw } = ctx.state;
    const rebooted_at = new Date().toISOString();
    const server = { ...(bylaw.target as Item), status: 'ACTIVE', rebooted_at };
    await update(database, servers, server);
    ctx.body = { server };
  });

  return router;
}

function addCollection(router: Router, collection: Collection): void {
  const { name, resource, schema } = collection;
  const path = pathOf(collection);

  router.get(path, async (ctx) => {
    const { database, bylaw } = ctx.state;
    ctx.body = await list(database, collection, bylaw.filter(), ctx.query);
  });

  router.post(path, async (ctx) => {
    const { body } = ctx.request;
    const isBulk = isRecord(body) && name in body;
    const items = ctx.state.bylaw.changes.map(({ value }, index) =>
      validate(schema, { ...value, id: randomUUID() }, isBulk ? [name, index] : resource.name),
    );
    for (const item of items) await insert(ctx.state.database, collection, item);
    ctx.status = 201;
    ctx.body = isBulk ? { [name]: items } : { [resource.name]: items[0] };
  });

  router.get(`${path}/:id`, (ctx) => {
    ctx.body = { [resource.name]: ctx.state.bylaw.target };
  });

  for (const method of ['put', 'patch'] as const) {
    router[method](`${path}/:id`, async (ctx) => {
      const { value, updated } = ctx.state.bylaw.change;
      // A move would strand whatever is attached with the former owner.
      const fixed = updated.find((one) => one === 'tenant_id' || one === 'domain_id');
      if (fixed) throw new ClientError(400, `${resource.name}.${fixed}: it cannot be changed`);
      const item = validate(schema, value, resource.name);
      await update(ctx.state.database, collection, item);
      ctx.body = { [resource.name]: item };
    });
  }

  router.delete(`${path}/:id`, async (ctx) => {
    await remove(ctx.state.database, collection, (ctx.state.bylaw.target as Item).id);
    ctx.status = 204;
  });
}
