/** Marks what this package puts into Nest's metadata, so that a later app can replace it. */
export const FROM_BYLAW = Symbol.for('@bylaw/nestjs/from-bylaw');

const ORIGINAL = 'bylaw:method';

export function markFromBylaw<T extends object>(value: T): T {
  return Object.defineProperty(value, FROM_BYLAW, { value: true });
}

/** Takes a class or an instance, as Nest does. An app's subclass does not count. */
export function isFromBylaw(value: object): boolean {
  return Object.hasOwn(value, FROM_BYLAW) || Object.hasOwn(value.constructor ?? Object, FROM_BYLAW);
}

/** Tracing libraries wrap a method and copy its metadata. This mark leads back to the method. */
export function markOriginal(method: object): void {
  // Bylaw's wrapper from an earlier app must go on leading to the method inside it.
  if (!isFromBylaw(method)) Reflect.defineMetadata(ORIGINAL, method, method);
}

export function originalOf(method: object): object {
  return (Reflect.getMetadata(ORIGINAL, method) ?? method) as object;
}

/** Whether a function is a marked method, or has been given the metadata of one. */
export function hasOriginal(method: object): boolean {
  return Reflect.hasOwnMetadata(ORIGINAL, method);
}
