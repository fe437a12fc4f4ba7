import { TRUE } from '../../condition/outcome.js';
import type { Policy } from '../../enforcer/policy.js';
import { elementsOf } from '../../redact/containers.js';
import { Redactor } from '../../redact/redactor.js';
import { walk } from '../../redact/walk.js';
import { get, isRecord, jsonOf, shownFields } from '../../base/fields.js';
import type { Change } from '../../resources/types.js';
import { bodyFilter, type RedactBody } from '../../redact/body.js';
import { DataFilter, type Selection } from '../../redact/envelope.js';
import { awaited } from '../../base/steps.js';
import { AnswerLists } from './answer.js';
import type { NamedCollection } from './api.js';
import type { StatementRequest } from './attach.js';
import { undeclaredScope } from './undeclared.js';

/** Cuts a response by the property lists and the protections, and by the conditions of reading. */
export function statementFilter<Request>(
  { endpoint, grant }: StatementRequest<Request>,
  policy: Policy,
  loaded: object | undefined,
  changes: readonly Change[],
): RedactBody | undefined {
  const { collection, question, id } = endpoint;
  const isRead = question.action === 'read';
  const hides = !isRead || grant.hasList();
  if (!collection) {
    if (!hides) return undefined;
    const [walker, scope] = [
      { maxDepth: policy.limits.depth + 1 },
      undeclaredScope(grant, question),
    ];
    return bodyFilter((data, _head, trace) => awaited(walk(walker, data, scope, trace)), false);
  }

  const { resource } = collection;
  // Without an id, only a list gets this far with conditions still open.
  const selects =
    id === undefined && question.action !== 'create' && grant.outcome('stored', undefined) !== TRUE;
  if (!hides && !selects && !policy.protections) return undefined;
  const selection: Selection | undefined = selects
    ? {
        allows: (item) => grant.holds('stored', resource.target(item)),
        allowsAgain: (item) => grant.outcome('stored', resource.target(item)) === TRUE,
      }
    : undefined;

  return bodyFilter((body, head, trace) => {
    const at = envelopeOf(body, collection, selects);
    const answer = isRead
      ? undefined
      : new AnswerLists(
          grant,
          resource,
          loaded,
          changes,
          endpoint.kind === 'custom' && at.length === 0,
        );
    const redactor = new Redactor({
      rightsOn: (replay) => grant.rightsOn(replay),
      limits: policy.limits,
      resource,
      hidesProperties: true,
      listsFor: answer && ((shown) => answer.listsFor(shown)),
      loaded,
      // The subnets inside a network have an id and a tenant too.
      takesTies: false,
    });
    const data = new DataFilter(redactor, selection, answer && ((one) => answer.isSubject(one)));
    return head.isEvent ? data.event(body, at, trace) : data.at(body, at, trace);
  }, selects);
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
  if (elementsOf(jsonOf(get(fields, name)))) return [name];
  return !mustBeList && isRecord(get(fields, resource.name)) ? [resource.name] : [];
}
