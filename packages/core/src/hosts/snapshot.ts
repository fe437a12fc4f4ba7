import { heldFields, isScalar, jsonOf } from '../base/fields.js';
import { itemsOf } from '../base/lookup.js';
import { unwrapMultipart } from './node/multipart.js';

/** A deep copy of a body as plain data, whatever classes a validator has given it. */
export function snapshotBody(body: unknown): unknown {
  return copy(unwrapMultipart(body), []);
}

function copy(value: unknown, above: readonly unknown[]): unknown {
  if (typeof value === 'bigint') return String(value);
  if (ArrayBuffer.isView(value)) return value;
  // A date or an id stands for its text.
  if (isScalar(value)) return jsonOf(value);
  // A pipe may load an entity, whose relations lead back to it.
  if (above.includes(value)) return undefined;
  const inner = (one: unknown): unknown => copy(one, [...above, value]);
  const items = itemsOf(value);
  if (items) return items.map(inner);
  // A DTO's `toJSON` could hide what the handler will store.
  const fields = heldFields(value as object, Object.keys(value as object));
  const entries = Object.entries(fields).map(([name, one]) => [name, inner(one)] as const);
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined));
}
