import { isObject } from '../../base/lookup.js';
import { isStream } from '../../redact/containers.js';
import type { ResponseHead } from '../../redact/head.js';
import { parseJsonText } from '../../redact/json-text.js';
import type { Trace } from '../../redact/trace.js';
import type { NodeResponse, ResponseHeaders } from '../node/head.js';
import { dropAdditions, isPlainData, withRemoved } from './additions.js';
import { fastifyPrivate } from './private.js';

/** The parts of Fastify's reply that Bylaw uses. */
export interface Reply extends ResponseHeaders {
  readonly raw: NodeResponse;
  readonly sent: boolean;
  readonly statusCode: number;
  readonly request: { readonly routeOptions: { readonly schema?: { response?: unknown } } };
  send: (body?: never) => unknown;
  type(contentType: string): unknown;
  serialize(body: unknown): unknown;
  serializer(serialize: (body: unknown) => string): unknown;
  getSerializationFunction(status: string): unknown;
}

const { serializerOf } = fastifyPrivate;
/** By the response schemas of a route. */
const addsProperties = new WeakMap<object, boolean>();

/** The response schemas of a reply's route. */
export function schemasOf(reply: Pick<Reply, 'request'>): object | undefined {
  const schemas = reply.request.routeOptions.schema?.response;
  return isObject(schemas) ? schemas : undefined;
}

/**
 * A response schema applies after the redaction. It would fill a hidden property with its `default`,
 * or name it in an error if it is `required`. So the reply gets a serializer that does neither.
 *
 * @param sent What goes to Fastify: the redacted body, or what the app has made of it.
 * @returns That serializer, if one is needed. It removes itself once it runs.
 */
export function guardSchema(
  reply: Reply,
  sent: unknown,
  head: ResponseHead,
  trace: Trace,
): object | undefined {
  const schemas = schemasOf(reply);
  if (!schemas) return undefined;
  const type = head.contentType ?? 'application/json';
  const isData = isObject(sent) && !ArrayBuffer.isView(sent) && !isStream(sent);
  // With a serializer of the handler's own, Fastify uses no schema.
  if (!isData || head.status >= 400 || !/^[^;]*json/i.test(type) || serializerOf(reply)) {
    return undefined;
  }
  // Fastify leaves the type to whoever sets a serializer.
  reply.type(/charset/i.test(type) ? type : `${type}; charset=utf-8`);
  const serializer = (payload: unknown): string => {
    removeSerializer(reply, serializer);
    return serializeWithin(reply, schemas, payload, trace);
  };
  reply.serializer(serializer);
  return serializer;
}

export function removeSerializer(reply: Reply, serializer: object): void {
  if (serializerOf(reply) === serializer) reply.serializer(null as never);
}

/** @param payload The redacted body, as the `preSerialization` hooks have left it. */
function serializeWithin(reply: Reply, schemas: object, payload: unknown, trace: Trace): string {
  let text: string | undefined;
  try {
    text = serialize(reply, payload);
    if (!mayAdd(schemas) && isPlainData(payload)) return text;
  } catch {
    // It may only miss what was redacted. If not, the second attempt fails too.
  }
  try {
    const whole = text ?? serialize(reply, withRemoved(payload, trace));
    const serialized = parseJsonText(whole, { status: 200, contentType: 'application/json' });
    if (!serialized && text !== undefined) return text;
    if (!serialized) throw new Error('The serializer does not write JSON.');
    const hasChanged = dropAdditions(payload, serialized.data, trace);
    return hasChanged ? (serialized.write(serialized.data) as string) : whole;
  } catch (cause) {
    // Fastify sends the message to the client, and the cause only to the log.
    throw new Error('The response does not fit its schema.', { cause });
  }
}

/** `reply.serialize` alone would skip a schema that is given for one content type. */
function serialize(reply: Reply, payload: unknown): string {
  const status = String(reply.raw.statusCode);
  const found =
    reply.getSerializationFunction(status) ??
    reply.getSerializationFunction(`${status.charAt(0)}xx`) ??
    reply.getSerializationFunction('default');
  if (!isObject(found)) return reply.serialize(payload) as string;
  const [type = ''] = String(reply.getHeader('content-type')).toLowerCase().split(';');
  const byType = found as Record<string, ((payload: unknown) => string) | undefined>;
  const chosen = byType[type.trim()] ?? byType['*/*'];
  return chosen ? chosen(payload) : (reply.serialize(payload) as string);
}

/** Errs toward yes: a `$ref` may lead to a default, and not every schema is JSON. */
function mayAdd(schemas: object): boolean {
  let may = addsProperties.get(schemas);
  if (may === undefined) {
    try {
      may = /"default"|"\$ref"/.test(JSON.stringify(schemas)) || !isPlainData(schemas);
    } catch {
      may = true;
    }
    addsProperties.set(schemas, may);
  }
  return may;
}
