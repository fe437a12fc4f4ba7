import { itemsOf } from '../../base/lookup.js';
import type { Limits } from '../../base/limits.js';
import { checkValue, invalidBody, pastLimit } from '../../resources/body.js';
import { hasFields } from '../../resources/edit.js';
import { get, ownFields } from '../../base/fields.js';
import { storedFields } from '../../resources/stored.js';
import type { Resource, WriteMode } from '../../resources/types.js';

interface Question {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly body: unknown;
  readonly stored: object | undefined;
  readonly limits: Limits;
  /** The route's options, and the keys that its handler takes. */
  readonly at: string | undefined;
  readonly bodyAt: string | undefined;
  readonly taken: readonly (string | undefined)[];
}

/** Where the resource is in a body. */
export interface Placement {
  readonly path: readonly string[];
  readonly body: unknown;
  /** The keys beside an inferred wrapper, which nothing has declared to be something else. */
  readonly beside?: object | undefined;
  /** Objects that the handler may store as the resource, although nothing says so. */
  readonly suspects: readonly Suspect[];
  /** Whether the only suspect is more likely the resource than the body is. */
  readonly isSuspectLikely?: boolean;
}

export interface Suspect {
  readonly at: string;
  readonly body: object;
}

export function placeResource(question: Question): Placement {
  const { resource, mode, body, at, bodyAt, taken, limits } = question;
  const isPatch = mode === 'patch' && Array.isArray(body);
  if (body === undefined || isPatch) return { path: [], body, suspects: [] };
  if (bodyAt !== undefined) {
    checkValue(body, limits);
    const inner = valueAt(body, bodyAt);
    if (inner != null) return { path: bodyAt.split('.'), body: inner, suspects: [] };
    throw invalidBody(`The body must hold the ${resource.name} under "${bodyAt}".`);
  }

  const [key] = taken;
  const takesOne = key !== undefined && taken.every((one) => one === key);
  const inner =
    takesOne && !declares(resource, key) && hasFields(body) && get(ownFields(body), key);
  const mayWrap = takesOne && (mode === 'patch' ? Array.isArray(inner) : hasFields(inner));
  if (mayWrap && (key === resource.name || key === at || mode === 'patch')) {
    const { [key]: _inner, ...beside } = ownFields(body as object);
    const hasOthers = Object.keys(beside).length > 0;
    return { path: [key], body: inner, beside: hasOthers ? beside : undefined, suspects: [] };
  }
  // Any other key may be a property, into which nothing hidden must be put back.
  const suspects = suspectsIn(body, resource, [at, resource.name, ...taken], limits);
  const isSuspectLikely =
    mayWrap && suspects.length === 1 && resembles(key, inner as object, question);
  return { path: [], body, suspects, isSuspectLikely };
}

/** The objects under some keys or paths of a body, unless the resource declares such a property. */
export function suspectsIn(
  body: unknown,
  resource: Resource,
  places: readonly (string | undefined)[],
  limits: Limits,
): Suspect[] {
  const suspects = [...new Set(places)].flatMap((at) => {
    if (at === undefined || declares(resource, at)) return [];
    const inner = valueAt(body, at);
    return (itemsOf(inner) ?? [inner]).filter(hasFields).map((one) => ({ at, body: one }));
  });
  if (suspects.length <= limits.properties) return suspects;
  throw pastLimit(limits, 'properties', 'The body has more objects to check than');
}

export function adviceOn({ at }: Suspect, { name }: Resource): string {
  return (
    `a body had an object under "${at}", which was checked as a property and as the ${name} too. ` +
    `If that is where the ${name} is, give the route "bodyAt: '${at}'". If it is a property, list ` +
    'it in "core".'
  );
}

/** Whether an object has a property of the resource, under a key that is not one itself. */
function resembles(key: string, inner: object, { resource, stored }: Question): boolean {
  const fields = stored ? storedFields(resource, stored) : {};
  const isProperty = (name: string): boolean =>
    declares(resource, name) || get(fields, name) !== undefined;
  return !isProperty(key) && Object.keys(ownFields(inner)).some(isProperty);
}

function declares({ core, meta, parent }: Resource, name: string): boolean {
  return core.includes(name) || name === meta || name === parent?.at;
}

function valueAt(body: unknown, at: string): unknown {
  const step = (holder: unknown, name: string): unknown =>
    hasFields(holder) ? get(ownFields(holder), name) : undefined;
  return at.split('.').reduce(step, body);
}
