import { itemsOf } from '../../condition/lookup.js';
import type { Policy } from '../../enforcer/policy.js';
import { checkValue, invalidBody } from '../../resources/body.js';
import { hasFields } from '../../resources/edit.js';
import { get, ownFields, storedFields } from '../../resources/fields.js';
import type { Resource, WriteMode } from '../../resources/types.js';

interface Question {
  readonly resource: Resource;
  readonly mode: WriteMode;
  readonly body: unknown;
  readonly stored: object | undefined;
  readonly policy: Policy;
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
}

export interface Suspect {
  readonly at: string;
  readonly body: object;
}

export function placeResource(question: Question): Placement {
  const { resource, mode, body, at, bodyAt, taken, policy } = question;
  const isPatch = mode === 'patch' && Array.isArray(body);
  if (body === undefined || isPatch) return { path: [], body, suspects: [] };
  if (bodyAt !== undefined) {
    checkValue(body, policy.limits);
    const inner = valueAt(body, bodyAt);
    if (inner != null) return { path: bodyAt.split('.'), body: inner, suspects: [] };
    throw invalidBody(`The body must hold the ${resource.name} under "${bodyAt}".`);
  }

  const [key] = taken;
  if (key !== undefined && taken.every((one) => one === key) && isWrapper(key, question)) {
    const { [key]: inner, ...beside } = ownFields(body as object);
    const hasOthers = Object.keys(beside).length > 0;
    return { path: [key], body: inner, beside: hasOthers ? beside : undefined, suspects: [] };
  }
  return { path: [], body, suspects: suspectsIn(body, resource, [at, resource.name, ...taken]) };
}

/** The objects under some keys or paths of a body, unless the resource declares such a property. */
export function suspectsIn(
  body: unknown,
  resource: Resource,
  places: readonly (string | undefined)[],
): Suspect[] {
  return [...new Set(places)].flatMap((at) => {
    if (at === undefined || declares(resource, at)) return [];
    const inner = valueAt(body, at);
    return (itemsOf(inner) ?? [inner]).filter(hasFields).map((one) => ({ at, body: one }));
  });
}

export function adviceOn({ at }: Suspect, { name }: Resource): string {
  return (
    `a body had an object under "${at}", which was checked as a property and as the ${name} too. ` +
    `If that is where the ${name} is, give the route "bodyAt: '${at}'". If it is a property, list ` +
    'it in "core".'
  );
}

/** Whether the one key that a handler takes holds the resource, and is not a property of it. */
function isWrapper(key: string, { resource, mode, body, stored, at, policy }: Question): boolean {
  if (!hasFields(body) || declares(resource, key)) return false;
  const inner = get(ownFields(body), key);
  if (!(mode === 'patch' ? Array.isArray(inner) : hasFields(inner))) return false;
  if (key === resource.name || key === at) return true;
  const isStored = stored && get(storedFields(resource, stored), key) !== undefined;
  // Only a section that catches every name matches the empty one.
  return !isStored && !policy.protections?.precedes(key, '');
}

function declares({ core, meta, parent }: Resource, name: string): boolean {
  return core.includes(name) || name === meta || name === parent?.at;
}

function valueAt(body: unknown, at: string): unknown {
  const step = (holder: unknown, name: string): unknown =>
    hasFields(holder) ? get(ownFields(holder), name) : undefined;
  return at.split('.').reduce(step, body);
}
