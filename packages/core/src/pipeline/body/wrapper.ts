import { get, isRecord, ownFields, shownFields, type Fields } from '../../base/fields.js';
import type { Limits } from '../../base/limits.js';
import { itemsOf } from '../../base/lookup.js';
import { ForbiddenError } from '../../base/request-error.js';
import {
  checkNoRelation,
  checkValue,
  invalidBody,
  pastLimit,
  sentNames,
} from '../../resources/body.js';
import { isSameJson } from '../../resources/compare.js';
import { hasFields } from '../../resources/edit.js';
import { guardedOf, hasOwnRules } from '../../resources/guarded.js';
import { kindsOf } from '../../resources/names.js';
import { storedFields } from '../../resources/stored.js';
import type { Resource, WriteMode } from '../../resources/types.js';

/** What tells where in a body the resource is. */
interface Clues {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly stored: object | undefined;
  readonly limits: Limits;
  /** Whether the body is a list of creates. */
  readonly isBulk: boolean;
  /** The route's options, and the keys that its handler takes. */
  readonly at: string | undefined;
  readonly bodyAt: string | undefined;
  readonly bodyKeys: readonly (string | undefined)[];
}

/** Where the resource is in a body. */
interface ResourceInBody {
  readonly path: readonly string[];
  readonly body: unknown;
  /** The keys beside an inferred wrapper, which nothing has declared to be something else. */
  readonly beside?: object | undefined;
  /** Objects that the handler may store as the resource, although nothing says so. */
  readonly wrappers: readonly PossibleWrapper[];
  /** Whether the only wrapper is more likely the resource than the body is. */
  readonly isWrapperLikely?: boolean;
}

interface PossibleWrapper {
  readonly at: string;
  readonly body: object;
}

export function locateResource(body: unknown, clues: Clues): ResourceInBody {
  const { resource, mode, at, bodyAt, bodyKeys, limits, isBulk } = clues;
  const takesList = mode === 'patch' || isBulk;
  const isList = Array.isArray(body) && (mode === 'patch' || (isBulk && bodyAt === undefined));
  if (body === undefined || isList) return { path: [], body, wrappers: [] };
  if (bodyAt !== undefined) {
    checkValue(body, limits);
    const inner = valueAt(body, bodyAt);
    if (inner != null) return { path: bodyAt.split('.'), body: inner, wrappers: [] };
    throw invalidBody(`The body must hold the ${resource.name} under "${bodyAt}".`);
  }

  const [key] = bodyKeys;
  const takesOne = key !== undefined && bodyKeys.every((one) => one === key);
  const inner =
    takesOne && !declares(resource, key) && hasFields(body) && get(ownFields(body), key);
  const mayWrap = takesOne && (takesList ? Array.isArray(inner) : hasFields(inner));
  // A closed resource has no property that the key could be.
  if (mayWrap && (key === resource.name || key === at || takesList || resource.closed)) {
    const { [key]: _inner, ...beside } = ownFields(body as object);
    const hasOthers = Object.keys(beside).length > 0;
    return { path: [key], body: inner, beside: hasOthers ? beside : undefined, wrappers: [] };
  }
  // Any other key may be a property, into which nothing hidden must be put back.
  const wrappers = wrappersIn(body, [at, resource.name, ...bodyKeys], clues);
  const isWrapperLikely =
    mayWrap && wrappers.length === 1 && resembles(key, inner as object, clues);
  return { path: [], body, wrappers, isWrapperLikely };
}

/** The objects under some keys or paths of a body, unless the resource declares such a property. */
export function wrappersIn(
  body: unknown,
  places: readonly (string | undefined)[],
  { resource, stored, limits }: Pick<Clues, 'resource' | 'stored' | 'limits'>,
): PossibleWrapper[] {
  // It refuses such a key.
  if (resource.closed) return [];
  const wrappers = [...new Set(places)].flatMap((at) => {
    if (at === undefined || declares(resource, at)) return [];
    const inner = valueAt(body, at);
    return (itemsOf(inner) ?? [inner]).filter(hasFields).map((one) => ({ at, body: one }));
  });
  if (wrappers.length > limits.properties)
    throw pastLimit(limits, 'properties', 'The body has more objects to check than');
  for (const wrapper of wrappers) checkNothingIgnored(ownFields(wrapper.body), resource, stored);
  return wrappers;
}

/** A write ignores relations, and nothing can take them out of a wrapper that is only a guess. */
function checkNothingIgnored(sent: Fields, resource: Resource, stored: object | undefined): void {
  checkNoRelation(resource, sentNames(sent));
  checkSameParent(resource, sent, stored);
}

/** For a body from which the parent cannot be taken out. */
export function checkSameParent(
  resource: Resource,
  sent: Fields,
  stored: object | undefined,
): void {
  const { parent } = resource;
  if (!parent || get(sent, parent.at) === undefined) return;
  if (guessesAt(parent.resource, sent[parent.at]) || changesParent(resource, sent, stored))
    throw new ForbiddenError({ properties: [parent.at] });
}

/** Whether a sent object has a value that rules may hide, so that taking it would confirm a guess. */
function guessesAt(resource: Resource, sent: unknown): boolean {
  if (!hasFields(sent) || !hasOwnRules(resource)) return false;
  const kindOf = kindsOf(resource);
  return sentNames(ownFields(sent)).some(
    (name) =>
      guardedOf(resource).has(name) || ['relation', 'parent', 'unlisted'].includes(kindOf(name)),
  );
}

/** Whether a body has anything but the whole stored parent under its key. */
export function changesParent(
  { parent }: Resource,
  sent: Fields,
  stored: object | undefined,
): boolean {
  const given = parent && get(sent, parent.at);
  if (!parent || given === undefined) return false;
  return !isSameJson(get(shownFields(stored) ?? {}, parent.at), given);
}

export function adviceOn({ at }: PossibleWrapper, { name }: Resource): string {
  return (
    `a body had an object under "${at}", which was checked as a property and as the ${name} too. ` +
    `If that is where the ${name} is, give the route "bodyAt: '${at}'". If it is a property, list ` +
    'it in "core".'
  );
}

/** Whether an object has a property of the resource, under a key that is not one itself. */
function resembles(key: string, inner: object, { resource, stored }: Clues): boolean {
  const fields = stored ? storedFields(resource, stored) : {};
  const isProperty = (name: string): boolean =>
    declares(resource, name) || get(fields, name) !== undefined;
  return !isProperty(key) && Object.keys(ownFields(inner)).some(isProperty);
}

function declares({ core, relations, meta, parent }: Resource, name: string): boolean {
  return (
    core.includes(name) || Object.hasOwn(relations, name) || name === meta || name === parent?.at
  );
}

function valueAt(body: unknown, at: string): unknown {
  const step = (holder: unknown, name: string): unknown =>
    hasFields(holder) ? get(ownFields(holder), name) : undefined;
  return at.split('.').reduce(step, body);
}

/** What a wrapper holds. It must hold nothing else, which the handler might store unchecked. */
export function unwrap(body: unknown, key: string): unknown {
  const inner = isRecord(body) ? get(body as Fields, key) : undefined;
  if (inner === undefined) return undefined;
  if (inner !== null && Object.keys(body as Fields).length === 1) return inner;
  throw invalidBody(`"${key}" must be the only key of the body, and hold what to write.`);
}
