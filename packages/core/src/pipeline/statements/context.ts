import { get } from '../../base/fields.js';
import { lookup } from '../../base/lookup.js';
import { ForbiddenError } from '../../base/request-error.js';
import { after, fromApp, type MaybePromise } from '../../base/wait.js';
import { TRUE } from '../../condition/outcome.js';
import { idOf } from '../../condition/text.js';
import type { Caller } from '../../enforcer/access.js';
import type { StatementGrant } from '../../enforcer/grant.js';
import { checkStored } from '../../resources/target.js';
import type { RequestContext } from '../context.js';
import type { Api, Endpoint, NamedCollection } from './api.js';

/** A request for which an allow statement has been found, whose conditions are yet to be asked. */
export interface StatementContext<Request> extends RequestContext<Request> {
  readonly api: Api<Request>;
  readonly endpoint: Endpoint<Request>;
  readonly grant: StatementGrant;
}

/** Logs why a request cannot be checked, and gives its refusal. */
export function cannotCheck<Request>(
  { endpoint: { question, collection }, log }: StatementContext<Request>,
  why: string,
): ForbiddenError {
  const where = collection ? ` on "${collection.name}"` : '';
  log(`a request to ${question.action}${where} was denied, since ${why}.`);
  return new ForbiddenError({ action: question.action });
}

/** Loads some objects of a collection in one call. Only an object with the very id counts. */
export function loadAll<Request>(
  { name, resource, load }: NamedCollection<Request>,
  ids: Iterable<string>,
  request: Request,
): MaybePromise<Map<string, object>> {
  return after(fromApp<unknown>(load?.([...ids], request)), (rows) => {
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
  });
}

/** Whether the caller could GET an object. Parameters in the path come from its own properties. */
export function mayGet<Request>(
  caller: Caller,
  { path }: NamedCollection<Request>,
  id: string,
  target: Record<string, unknown>,
): boolean {
  const encode = (text: unknown): string =>
    typeof text === 'string' || typeof text === 'number'
      ? String(text).replaceAll('/', '%2F')
      : '-';
  const prefix = path
    .replace(/\/+$/, '')
    .replace(/:(\w+)/g, (_, name: string) => encode(get(target, name)));
  return (
    caller
      .grantFor({ action: 'read', path: `${prefix}/${encode(id)}` })
      ?.outcome('stored', target) === TRUE
  );
}
