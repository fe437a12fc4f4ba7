import { TRUE } from '../../condition/outcome.js';
import type { Policy } from '../../enforcer/policy.js';
import { get, isRecord, shownFields } from '../../resources/fields.js';
import { bodyFilter, within } from '../filter.js';
import { awaited } from '../steps.js';
import { Stripper } from '../strip.js';
import type { Admission } from '../types.js';
import type { Passage } from './attach.js';
import { cutUndeclared } from './undeclared.js';

/** Cuts a response by the property lists and the protections, and a list by the conditions too. */
export function statementFilter<Request>(
  { endpoint, grant }: Passage<Request>,
  policy: Policy,
  loaded: object | undefined,
): Admission['filter'] {
  const { collection, question, id } = endpoint;
  const isRead = question.action === 'read';
  const hides = !isRead || grant.hasList();
  if (!collection) {
    const cut = (data: unknown): unknown =>
      cutUndeclared(data, grant, question.path, policy.limits.depth);
    return hides ? bodyFilter((data) => awaited(cut(data)), false) : undefined;
  }

  const { name, resource } = collection;
  // Without an id, only a list gets this far with conditions still open.
  const selects =
    id === undefined && question.action !== 'create' && grant.outcome('stored', undefined) !== TRUE;
  if (!hides && !selects && !policy.protections) return undefined;
  const stripper = new Stripper(
    (replay) => grant.rightsOn(replay),
    policy.limits,
    resource,
    loaded,
    // The subnets inside a network have an id and a tenant too.
    false,
  );
  return bodyFilter((data) => {
    const fields = shownFields(data) ?? {};
    const isList = Array.isArray(get(fields, name));
    if (selects) {
      return within(data, isList ? [name] : [], (items) =>
        stripper.list(items, (item) => grant.holds('stored', resource.target(item))),
      );
    }
    // An object with an id is the resource itself, even if a property of it has such a name.
    const key =
      get(fields, 'id') !== undefined
        ? []
        : isList
          ? [name]
          : isRecord(get(fields, resource.name))
            ? [resource.name]
            : [];
    return within(data, key, (inner) => stripper.one(inner));
  }, selects);
}
