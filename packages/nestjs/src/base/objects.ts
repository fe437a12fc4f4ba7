export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is an object of no class, as JSON gives. */
export function isObjectLiteral(value: unknown): value is Fields {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

export function propertyOf(holder: unknown, name: string): unknown {
  return isObject(holder) ? holder[name] : undefined;
}
