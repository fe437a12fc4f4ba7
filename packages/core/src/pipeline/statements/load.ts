import { lookup } from '../../base/lookup.js';
import { idOf } from '../../condition/text.js';
import { checkStored } from '../../resources/target.js';
import { awaited, type Steps } from '../../base/steps.js';
import type { NamedCollection } from './api.js';

/** Loads some objects of a collection in one call. Only an object with the very id counts. */
export function* loadAll<Request>(
  { name, resource, load }: NamedCollection<Request>,
  ids: Iterable<string>,
  request: Request,
): Steps<Map<string, object>> {
  const rows: unknown = yield* awaited(load?.([...ids], request));
  if (!Array.isArray(rows))
    throw new TypeError(`The "load" of "${name}" takes a list of ids, and must give an array.`);
  const found = new Map<string, object>();
  for (const row of rows.filter((one) => one != null) as unknown[]) {
    checkStored(resource, row);
    const id = idOf(lookup(row, 'id'));
    if (id === undefined)
      throw new TypeError(`The "load" of "${name}" gave an object without an "id".`);
    found.set(id, row);
  }
  return found;
}
