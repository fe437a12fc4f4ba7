import { isObject } from '../condition/lookup.js';
import { describeLimit, type Limits } from '../errors/limits.js';
import { RequestError } from '../errors/request-error.js';
import { isLongerThan } from '../protections/protections.js';
import { get, isPlain, isRecord, ownFields, type Fields } from './fields.js';
import type { Resource } from './types.js';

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
  const fields = ownFields(body);
  checkValue(fields, limits);
  const meta = resource.meta === undefined ? undefined : get(fields, resource.meta);
  if (meta != null && !isRecord(meta)) throw invalidBody(`"${resource.meta}" must be an object.`);
  const count = Object.keys(fields).length + (meta ? Object.keys(meta).length - 1 : 0);
  if (count > limits.properties)
    throw pastLimit(limits, 'properties', 'The body has more properties than');
  return fields;
}

/** Refuses a value that is nested too deep, or that could change a prototype in the app's hands. */
export function checkValue(value: unknown, limits: Limits, depth = 1): void {
  if (!isObject(value) || ArrayBuffer.isView(value)) return;
  if (depth > limits.depth) throw pastLimit(limits, 'depth', 'The body is nested deeper than');
  if (Array.isArray(value)) {
    for (const item of value) checkValue(item, limits, depth + 1);
    return;
  }
  if (Object.hasOwn(value, '__proto__') || inheritsData(value)) {
    throw invalidBody('"__proto__" is not allowed as a name.');
  }
  for (const inner of Object.values(value)) checkValue(inner, limits, depth + 1);
}

/** Whether a parser has assigned `__proto__`, so that the object has values that are not its own. */
function inheritsData(value: object): boolean {
  if (isPlain(value) && Object.getPrototypeOf(value) === Object.prototype) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype !== null && Object.values(prototype).some((one) => typeof one !== 'function');
}
