import type { Enforcer } from '@bylaw/core';
import { bylaw, errorHandler } from '@bylaw/koa';
import { bodyParser } from '@koa/bodyparser';
import Koa, { type ParameterizedContext } from 'koa';
import { authenticate } from './authenticate.js';
import { COLLECTIONS, pathOf } from './collections.js';
import { type Database, transaction } from './database.js';
import { problems, refuseBody } from './problems.js';
import { createRouter } from './routes.js';
import { findAll } from './store.js';

/** What Bylaw has to know of each collection. */
const resources = Object.fromEntries(
  COLLECTIONS.map((collection) => [
    collection.name,
    {
      resource: collection.resource,
      path: pathOf(collection),
      load: (ids: string[], ctx: ParameterizedContext) =>
        findAll(ctx.state.database, collection, ids),
      defaults: () => collection.defaults ?? {},
      relations: collection.relations ?? {},
      actions: collection.actions ?? {},
    },
  ]),
);

export function createApp(enforcer: Enforcer, database: Database, key: Uint8Array): Koa {
  const auth = bylaw({ enforcer });
  const app = new Koa();
  app.use(problems());
  app.use(errorHandler());
  app.use(authenticate(key));
  // Before the transaction, so that a slow upload holds up no other request.
  app.use(
    bodyParser({
      enableTypes: ['json'],
      extendTypes: { json: ['application/json', '+json'] },
      onError: refuseBody,
    }),
  );
  app.use(transaction(database));
  app.use(auth.statements({ resources }));
  app.use(createRouter().routes());
  return app;
}
