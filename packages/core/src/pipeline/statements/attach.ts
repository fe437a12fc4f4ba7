import { get } from '../../base/fields.js';
import { RequestError } from '../../base/request-error.js';
import { after, mapInTurn, type MaybePromise } from '../../base/wait.js';
import { invalidBody } from '../../resources/body.js';
import { idsAt } from '../../statements/relations.js';
import type { Statement } from '../../statements/statement.js';
import { cannotCheck, loadAll, mayGet, type StatementContext } from './context.js';

/** Checks the relations of what a write would store. `sources` are the targets of those objects. */
export function checkRelations<Request>(
  context: StatementContext<Request>,
  sources: readonly object[],
): MaybePromise<unknown> {
  const { request, api, endpoint, caller, grant } = context;
  const declared = endpoint.collection?.relations ?? {};
  const byRelation = new Map<string, Statement[]>();
  for (const statement of grant.attachments()) {
    const named = statement.attachment?.relation ?? '*';
    if (named === '*' && !endpoint.collection) {
      throw cannotCheck(
        context,
        `the statement "${statement.id}" is about all relations, but no resource is declared here`,
      );
    }
    for (const relation of named === '*' ? Object.keys(declared) : [named]) {
      if (!byRelation.get(relation)?.push(statement)) byRelation.set(relation, [statement]);
    }
  }

  return mapInTurn([...byRelation], ([relation, statements]) => {
    const links = sources.flatMap((source) => {
      const ids = idsAt(source, relation);
      if (!ids) throw invalidBody(`"${relation}" must be an id, or null.`);
      return ids.map((id) => ({ source, id }));
    });
    if (links.length === 0) return undefined;
    const collection = api.collections.get(get(declared, relation) as string);
    if (!collection) {
      throw cannotCheck(
        context,
        `the statement "${statements[0]?.id}" is about the relation "${relation}", which is not in the resource's "relations"`,
      );
    }
    const { resource } = collection;
    const crossesTenants = statements.some(({ attachment }) => attachment?.skipsTenancy);
    return after(loadAll(collection, new Set(links.map(({ id }) => id)), request), (found) => {
      for (const { source, id } of links) {
        const stored = found.get(id);
        const related = stored && resource.target(stored);
        const passes = statements.every((statement) => grant.passes(statement, source, related));
        if (!passes || !related || (crossesTenants && !mayGet(caller, collection, id, related)))
          throw new RequestError('not-found', `No such ${resource.name} for "${relation}".`);
      }
    });
  });
}
