import { ClientError, isRecord } from 'bylaw-example-kit';
import { sql } from 'kysely';
import type { Collection, Item } from './collections.js';
import type { Database } from './database.js';

export function fromRow({ types }: Collection, row: Record<string, unknown>): Item {
  const item = { ...row } as Item;
  for (const [name, type] of Object.entries(types)) {
    if (type === 'json') item[name] = JSON.parse(row[name] as string);
    if (type === 'boolean') item[name] = row[name] === 1;
  }
  return item;
}

function toRow({ types }: Collection, item: Item): Item {
  const row = { ...item };
  for (const [name, type] of Object.entries(types)) {
    if (type === 'json') row[name] = JSON.stringify(item[name]);
    if (type === 'boolean') row[name] = Number(item[name]);
  }
  return row;
}

export async function findAll(
  database: Database,
  collection: Collection,
  ids: readonly string[],
): Promise<Item[]> {
  const rows = await database
    .selectFrom(collection.name)
    .selectAll()
    // One parameter, since a bulk create can name more ids than SQLite has room for.
    .where('id', 'in', sql<string>`(SELECT value FROM json_each(${JSON.stringify(ids)}))`)
    .execute();
  return rows.map((row) => fromRow(collection, row));
}

export async function insert(
  database: Database,
  collection: Collection,
  item: Item,
): Promise<void> {
  const query = database.insertInto(collection.name).values(toRow(collection, item));
  await query.execute().catch(onBrokenRelation(dangling(collection)));
}

export async function update(
  database: Database,
  collection: Collection,
  item: Item,
): Promise<void> {
  const { id, ...columns } = toRow(collection, item);
  const query = database.updateTable(collection.name).set(columns).where('id', '=', id);
  await query.execute().catch(onBrokenRelation(dangling(collection)));
}

export async function remove(
  database: Database,
  collection: Collection,
  id: string,
): Promise<void> {
  const inUse = `This ${collection.resource.name} is in use. Delete or move what is on it first.`;
  const query = database.deleteFrom(collection.name).where('id', '=', id);
  await query.execute().catch(onBrokenRelation(new ClientError(409, inUse)));
}

/** Where no attach statement covers a relation, only its foreign key does. */
function dangling({ relations = {} }: Collection): ClientError {
  return new ClientError(404, `Nothing has the id in "${Object.keys(relations).join('" or "')}".`);
}

function onBrokenRelation(refusal: ClientError): (error: unknown) => never {
  return (error) => {
    throw isRecord(error) && error.code === 'SQLITE_CONSTRAINT_FOREIGNKEY' ? refusal : error;
  };
}
