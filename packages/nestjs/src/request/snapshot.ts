/** A deep copy of a body as plain data, whatever classes the pipes have given it. */
export function snapshot(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value) || value instanceof Set) {
    return Array.from(value as Iterable<unknown>, (item) => snapshot(item));
  }
  // A date or an id stands for its text. A DTO's `toJSON` could hide what the handler will store.
  const { toJSON } = value as { toJSON?: unknown };
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (typeof json !== 'object' || json === null) return json;
  const entries =
    value instanceof Map ? [...(value as Map<string, unknown>)] : Object.entries(value);
  return Object.fromEntries(
    entries.flatMap(([name, one]) => (one === undefined ? [] : [[name, snapshot(one)]])),
  );
}
