import { get, heldFields, isRecord, isScalar, ownFields, type Fields } from '../base/fields.js';
import { describeLimit, type Limits } from '../base/limits.js';
import { isObject, itemsOf } from '../base/lookup.js';
import { ormOf } from '../base/orms.js';
import { RequestError } from '../base/request-error.js';
import { isLongerThan } from '../protections/protections.js';
import { kindsOf } from './names.js';
import type { Resource } from './types.js';

/** How many unknown properties an error lists. */
const MOST_NAMED = 20;

export function invalidBody(message: string): RequestError {
  return new RequestError('invalid-body', message);
}

/** `what` reads as in "The body is nested deeper than". */
export function pastLimit(limits: Limits, name: keyof Limits, what: string): RequestError {
  return new RequestError('limit', `${what} ${describeLimit(limits, name)}.`);
}

export function checkName(name: string, limits: Limits): void {
  if (isLongerThan(name, limits.nameLength)) {
    throw pastLimit(limits, 'nameLength', 'A property name is longer than');
  }
}

/** The properties of a body that must be one object. */
export function bodyFields(resource: Resource, body: unknown, limits: Limits): Fields {
  // FormData, URLSearchParams, Sets and streams hold their content where no check would see it.
  const opaque =
    isObject(body) &&
    (Symbol.iterator in body || Symbol.asyncIterator in body || Symbol.toStringTag in body);
  if (!isRecord(body) || (opaque && !(body instanceof Map))) {
    throw invalidBody(`The body must be one ${resource.name}, as an object.`);
  }
  const fields = ormOf(body) ? heldFields(body) : ownFields(body);
  checkFields(fields, limits, 1);
  const meta = resource.meta === undefined ? undefined : get(fields, resource.meta);
  if (meta != null && !isRecord(meta)) throw invalidBody(`"${resource.meta}" must be an object.`);
  const count = Object.keys(fields).length + (meta ? Object.keys(meta).length - 1 : 0);
  if (count > limits.properties)
    throw pastLimit(limits, 'properties', 'The body has more properties than');
  checkListed(resource, sentNames(fields), limits);
  return fields;
}

/** The same for a create, or for a body from which no relation can be taken out. */
export function ownBodyFields(resource: Resource, body: unknown, limits: Limits): Fields {
  const fields = bodyFields(resource, body, limits);
  checkNoRelation(resource, sentNames(fields));
  return fields;
}

/** A DTO has a key for each property of its class, also for those that were not sent. */
export function sentNames(fields: Fields): string[] {
  return Object.keys(fields).filter((name) => fields[name] !== undefined);
}

/** Refuses the names that a closed resource does not list, whether or not they are stored. */
export function checkListed(resource: Resource, names: readonly string[], limits: Limits): void {
  if (!resource.closed) return;
  const kindOf = kindsOf(resource);
  const unlisted = names.filter((name) => kindOf(name) === 'unlisted');
  if (unlisted.length === 0) return;
  for (const name of unlisted) checkName(name, limits);
  const named = unlisted.slice(0, MOST_NAMED).map((name) => JSON.stringify(name));
  const more = unlisted.length > MOST_NAMED ? `, nor ${unlisted.length - MOST_NAMED} more` : '';
  throw invalidBody(`The ${resource.name} has no property ${named.join(', ')}${more}.`);
}

export function checkNoRelation({ name, relations }: Resource, names: readonly string[]): void {
  const relation = names.find((one) => Object.hasOwn(relations, one));
  if (relation === undefined) return;
  throw invalidBody(
    `"${relation}" is a relation of the ${name}. It changes through its foreign key or its own route.`,
  );
}

/** Refuses a value that is nested too deep, or that could change a prototype in the app's hands. */
export function checkValue(value: unknown, limits: Limits, depth = 1): void {
  // No client can send an ORM's object: a validator has loaded it, and its relations may be cyclic.
  if (!isObject(value) || isScalar(value) || ormOf(value)) return;
  if (depth > limits.depth) throw pastLimit(limits, 'depth', 'The body is nested deeper than');
  const items = itemsOf(value);
  if (!items) return checkFields(ownFields(value), limits, depth);
  for (const item of items) checkValue(item, limits, depth + 1);
}

function checkFields(fields: Fields, limits: Limits, depth: number): void {
  if (Object.hasOwn(fields, '__proto__') || inheritsData(fields)) {
    throw invalidBody('"__proto__" is not allowed as a name.');
  }
  for (const inner of Object.values(fields)) checkValue(inner, limits, depth + 1);
}

/** Whether a parser has assigned `__proto__`, so that the object has values that are not its own. */
function inheritsData(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || prototype === Object.prototype) return false;
  // By descriptors, since a class's getter may throw when it is run on the prototype.
  const inherited = Object.values(Object.getOwnPropertyDescriptors(prototype));
  const isData = (one: PropertyDescriptor): boolean =>
    one.enumerable === true && 'value' in one && typeof one.value !== 'function';
  return inherited.some(isData) || inheritsData(prototype);
}
