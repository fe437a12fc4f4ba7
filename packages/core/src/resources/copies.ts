// A JSON Patch works on copies of what is stored. They remember their originals, so that an item of a
// list is still known after the patch has edited it or moved its neighbours.
import { isPlain } from '../base/fields.js';
import { isObject } from '../base/lookup.js';

interface Descent {
  readonly original: unknown;
  /** Whether it only stands in the original's place, so that its parts are new. */
  readonly isReplacement: boolean;
}

const descents = new WeakMap<object, Descent>();

export function descentOf(value: unknown): Descent {
  return (isObject(value) && descents.get(value)) || { original: value, isReplacement: false };
}

export function asCopyOf<Copy extends object>(source: unknown, copy: Copy): Copy {
  descents.set(copy, descentOf(source));
  return copy;
}

/** Gives a copy of `value`, since that is the caller's. */
export function asReplacementOf(source: unknown, value: unknown): unknown {
  if (!isObject(value) || !(Array.isArray(value) || isPlain(value))) return value;
  const copy = Array.isArray(value) ? [...(value as unknown[])] : { ...value };
  descents.set(copy, { original: descentOf(source).original, isReplacement: true });
  return copy;
}
