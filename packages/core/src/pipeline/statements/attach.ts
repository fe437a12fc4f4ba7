import { TRUE } from '../../condition/outcome.js';
import type { Caller } from '../../enforcer/access.js';
import type { StatementGrant } from '../../enforcer/grant.js';
import { RequestError, type ForbiddenError } from '../../base/request-error.js';
import { invalidBody } from '../../resources/body.js';
import { get } from '../../base/fields.js';
import { idsAt } from '../../statements/relations.js';
import type { Statement } from '../../statements/statement.js';
import type { Steps } from '../../base/steps.js';
import type { Message } from '../types.js';
import type { Api, Endpoint, NamedCollection } from './api.js';
import { loadAll } from './load.js';

/** One request that the statements may let in. */
export interface StatementRequest<Request> {
  readonly request: Request;
  readonly message: Message;
  readonly api: Api<Request>;
  readonly endpoint: Endpoint<Request>;
  readonly caller: Caller;
  readonly grant: StatementGrant;
  /** Logs a mistake in the app, once. */
  readonly log: (line: string) => void;
  /** Logs why the request cannot be checked, and gives its refusal. */
  cannotCheck(why: string): ForbiddenError;
}

/** Checks the relations of what a write would store. `sources` are their targets. */
export function* checkRelations<Request>(
  passage: StatementRequest<Request>,
  sources: readonly object[],
): Steps<void> {
  const { request, api, endpoint, grant } = passage;
  const declared = endpoint.collection?.relations ?? {};
  const byRelation = new Map<string, Statement[]>();
  for (const statement of grant.attachments()) {
    const named = statement.attachment?.relation ?? '*';
    if (named === '*' && !endpoint.collection) {
      throw passage.cannotCheck(
        `the statement "${statement.id}" is about all relations, but no resource is declared here`,
      );
    }
    for (const relation of named === '*' ? Object.keys(declared) : [named]) {
      if (!byRelation.get(relation)?.push(statement)) byRelation.set(relation, [statement]);
    }
  }

  for (const [relation, statements] of byRelation) {
    const links = sources.flatMap((source) => {
      const ids = idsAt(source, relation);
      if (!ids) throw invalidBody(`"${relation}" must be an id, or null.`);
      return ids.map((id) => ({ source, id }));
    });
    if (links.length === 0) continue;
    const collection = api.collections.get(get(declared, relation) as string);
    if (!collection) {
      throw passage.cannotCheck(
        `the statement "${statements[0]?.id}" is about the relation "${relation}", which is not in the resource's "relations"`,
      );
    }
    const found = yield* loadAll(collection, new Set(links.map(({ id }) => id)), request);
    const crossesTenants = statements.some(({ attachment }) => attachment?.skipsTenancy);
    for (const { source, id } of links) {
      const stored = found.get(id);
      const related = stored && collection.resource.target(stored);
      const passes = statements.every((statement) => grant.passes(statement, source, related));
      if (
        passes &&
        related &&
        (!crossesTenants || mayRead(passage.caller, collection, id, related))
      )
        continue;
      throw new RequestError('not-found', `No such ${collection.resource.name} for "${relation}".`);
    }
  }
}

/** Whether the caller could GET an object. Parameters in the path come from its own properties. */
export function mayRead<Request>(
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
