import { get, isRecord, jsonOf, shownFields } from '../../base/fields.js';
import { TRUE } from '../../condition/outcome.js';
import { withJsonText, type RedactBody } from '../../redact/body.js';
import { arrayOrSetItems } from '../../redact/containers.js';
import { createRedactor, type Selection } from '../../redact/redactor.js';
import { walk } from '../../redact/walk.js';
import { hasOwnRules } from '../../resources/guarded.js';
import type { Change } from '../../resources/types.js';
import { watchUndeclaredObjects } from '../undeclared-objects.js';
import { AnswerLists } from './answer.js';
import type { NamedCollection } from './api.js';
import type { StatementContext } from './context.js';
import { undeclaredScope } from './undeclared.js';

/** Redacts a response by the property lists, the protections and the conditions of reading. */
export function redactionFor<Request>(
  context: StatementContext<Request>,
  loaded: object | undefined,
  changes: readonly Change[],
): RedactBody | undefined {
  const { endpoint, grant, caller, log } = context;
  const { collection, question, id, kind } = endpoint;
  const { limits, protections } = caller.policy;
  const isRead = question.action === 'read';
  const hides = !isRead || grant.hasList();
  if (!collection) {
    if (!hides) return undefined;
    const [walker, scope] = [{ maxDepth: limits.depth + 1 }, undeclaredScope(grant, question)];
    return withJsonText((data, _head, trace) => walk(walker, data, scope, trace));
  }

  const { resource } = collection;
  // Without an id, only a list gets this far with conditions still open.
  const isList =
    id === undefined && question.action !== 'create' && grant.outcome('stored', undefined) !== TRUE;
  if (!hides && !isList && !protections && !hasOwnRules(resource)) return undefined;
  const selection: Selection = {
    allows: (item) => grant.holds('stored', resource.target(item)),
    allowsAgain: (item) => grant.outcome('stored', resource.target(item)) === TRUE,
  };

  return withJsonText((body, head, trace) => {
    const at = envelopeOf(body, collection, isList);
    const mayBeOther = kind === 'custom' && at.length === 0;
    const answer = isRead
      ? undefined
      : new AnswerLists(grant, resource, loaded, changes, mayBeOther);
    const beside = inOtherEnvelope(body, collection, at);
    const redact = createRedactor({
      rightsOn: (replay) => grant.rightsOn(replay, resource),
      limits,
      resource,
      hidesProperties: true,
      listsFor: answer && ((shown) => answer.listsFor(shown)),
      loaded,
      // The subnets inside a network have an id and a tenant too.
      findsNested: false,
      watch: watchUndeclaredObjects(context, resource),
      log: (line) => log(`${line} ${adviceOn(collection)}`),
      at,
      isList,
      selection: isList ? selection : undefined,
      isResourceInSibling:
        answer || beside.size > 0
          ? (one) => beside.has(one) || answer?.isRequested(one) === true
          : undefined,
    });
    return redact(body, head, trace);
  }, isList);
}

/** The key of the envelope round a list or an item, as a path, if the body is such an envelope. */
function envelopeOf<Request>(
  body: unknown,
  { name, resource }: NamedCollection<Request>,
  mustBeList: boolean,
): string[] {
  const fields = shownFields(body) ?? {};
  // An object with an id is the resource itself, even if a property of it has such a name.
  if (!mustBeList && get(fields, 'id') !== undefined) return [];
  const isList = arrayOrSetItems(jsonOf(get(fields, name))) !== undefined;
  if (mustBeList) return isList ? [name] : [];
  if (!isList && !isRecord(get(fields, resource.name))) return [];
  const key = isList ? name : resource.name;
  // So is one with another core property, where nothing under that key would pass unredacted.
  const isCovered = resource.closed || Object.hasOwn(resource.relations, key);
  const isBeside = (one: string): boolean => one !== key && get(fields, one) !== undefined;
  return isCovered && resource.core.some(isBeside) ? [] : [key];
}

/** A body may have both envelopes. Gives the objects in the one that is not followed. */
function inOtherEnvelope<Request>(
  body: unknown,
  { name, resource }: NamedCollection<Request>,
  [followed]: readonly string[],
): ReadonlySet<unknown> {
  if (followed === undefined) return new Set();
  const other = get(shownFields(body) ?? {}, followed === name ? resource.name : name);
  return new Set((arrayOrSetItems(other) ?? [other]).filter(isRecord));
}

function adviceOn<Request>({ name, resource }: NamedCollection<Request>): string {
  return (
    `Statements have no such options: their envelopes are "${resource.name}" and "${name}", and ` +
    'other keys may stand beside those.'
  );
}
