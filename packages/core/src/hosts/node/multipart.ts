import { isRecord, type Fields } from '../../base/fields.js';
import { isObject } from '../../base/lookup.js';

/** What @fastify/multipart puts in the body for each field and file, with `attachFieldsToBody`. */
interface Part {
  /** The body again, which no JSON can imitate. */
  readonly fields?: unknown;
  readonly value?: unknown;
  readonly _buf?: unknown;
  readonly filename?: unknown;
}

function hasParts(body: unknown): body is Record<string, Part | Part[]> {
  if (!isRecord(body)) return false;
  const isPart = (value: unknown): boolean => isObject(value) && (value as Part).fields === body;
  return Object.values(body).some((value) => isPart(Array.isArray(value) ? value[0] : value));
}

/** A body with each part as its value: a field's text, and a file's bytes or else its name. */
export function unwrapMultipart(body: unknown): unknown {
  if (!hasParts(body)) return body;
  const valueOf = (part: Part | undefined): unknown => {
    if (!isObject(part) || part.fields !== body) return part;
    return part.value === undefined ? (part._buf ?? part.filename) : part.value;
  };
  return Object.fromEntries(
    Object.entries(body).map(([name, part]) => [
      name,
      Array.isArray(part) ? part.map(valueOf) : valueOf(part),
    ]),
  );
}

/** Properties for such a body, as the parts that its handler expects. */
export function wrapMultipart(body: unknown, fields: Fields): Fields | undefined {
  if (!hasParts(body)) return undefined;
  const parts = Object.entries(fields).map(([fieldname, value]) => [
    fieldname,
    value === undefined ? value : { type: 'field', fieldname, value },
  ]);
  return Object.fromEntries(parts) as Fields;
}
