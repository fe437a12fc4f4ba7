import { join } from 'node:path';
import { openSqlite } from 'bylaw-example-kit';
import type { Middleware } from 'koa';
import { Kysely, sql } from 'kysely';
import type { CollectionName, Item } from './collections.js';
import { FORMAT } from './migrations.js';

export type Database = Kysely<Record<CollectionName, Item>>;

declare module 'koa' {
  interface DefaultState {
    /** The transaction of this request. */
    database: Database;
  }
}

export function openDatabase(dataDir: string): { database: Database; isNew: boolean } {
  const { dialect, isNew } = openSqlite(join(dataDir, 'networks.db'), FORMAT);
  return { database: new Kysely({ dialect }), isNew };
}

/**
 * Runs the guard and the handler in one transaction. Nothing that a decision rests on, related
 * resources included, can change before the write, and a request that fails writes nothing.
 */
export function transaction(database: Database): Middleware {
  return (ctx, next) =>
    database.connection().execute(async (connection) => {
      const reads = ctx.method === 'GET' || ctx.method === 'HEAD';
      // Kysely's own transactions would take the write lock only at their first write.
      await (reads ? sql`BEGIN` : sql`BEGIN IMMEDIATE`).execute(connection);
      try {
        ctx.state.database = connection;
        await next();
        await sql`COMMIT`.execute(connection);
      } catch (error) {
        // After some faults, such as a full disk, SQLite has already rolled back.
        await sql`ROLLBACK`.execute(connection).catch(() => undefined);
        throw error;
      }
    });
}
