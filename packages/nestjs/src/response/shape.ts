export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null;
}

export function isPlain(value: unknown): value is Fields {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Whether `after` is of another type than `before`, or has a name where `before` has none. */
export function isReshaped(before: unknown, after: unknown): boolean {
  return typeof before !== typeof after || addsNames(before, after, new Set());
}

function addsNames(before: unknown, after: unknown, seen: Set<object>): boolean {
  if (before === after || !isObject(after) || ArrayBuffer.isView(after)) return false;
  if (!isObject(before)) return Object.keys(after).length > 0;
  if (seen.has(after)) return false;
  seen.add(after);
  return Object.entries(after).some(
    ([name, value]) =>
      value !== undefined && (!Object.hasOwn(before, name) || addsNames(before[name], value, seen)),
  );
}
