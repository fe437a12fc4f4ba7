import { isObject } from '../condition/lookup.js';
import { RequestError } from '../errors/request-error.js';
import { get, isRecord, nestedMeta, ownFields, put, type Fields } from '../resources/fields.js';
import type { Resource, WriteMode } from '../resources/types.js';
import type { Binding, Message } from './types.js';

/** The mode that a method and a content type imply. A POST to a stored object changes that object. */
export function impliedMode(
  method: string,
  message: Message | undefined,
  isStored: () => boolean,
): WriteMode | false {
  switch (method.toUpperCase()) {
    case 'POST':
      return isStored() ? 'merge' : 'create';
    case 'PUT':
      return 'replace';
    case 'PATCH':
      return /^[^;]*json-patch/i.test(String(message?.headers['content-type'])) ? 'patch' : 'merge';
    default:
      return false;
  }
}

function hasBody({ headers, stream }: Message): boolean {
  const length = headers['content-length'];
  if (headers['transfer-encoding'] !== undefined) return true;
  if (length !== undefined) return Number(length) !== 0;
  return stream?.endAfterHeaders === false;
}

/**
 * Whether some of the body has gone unseen. A parser that comes later would hand the handler what
 * no check saw, and Express 4's parsers leave `{}` behind when they skip a request.
 */
function isUnparsed(message: Message, body: unknown): boolean {
  if (!hasBody(message)) return false;
  const wasRead = message.readableDidRead !== false || message.readableEnded === true;
  return !wasRead || body === undefined;
}

/** What the client sent, by the body that `restorer` made of it, for a second guard to check. */
const originals = new WeakMap<object, unknown>();

function asSent(body: unknown): unknown {
  return isObject(body) && originals.has(body) ? originals.get(body) : body;
}

/** What the client sent, or `undefined` if the request has no body. */
export function sentBody<Request>(
  binding: Binding<Request>,
  request: Request,
  log: (line: string) => void,
): unknown {
  const message = binding.message(request);
  const body = asSent(binding.body(request));
  if (isUnparsed(message, body)) {
    log(
      'a request was refused, since no parser had read its body before the guard. If its ' +
        'content type is one that the route takes, mount that parser first. A route for a rule ' +
        'whose body is not the resource takes "mode: false".',
    );
    throw new RequestError(
      'unparsed-body',
      'The server cannot read a body of this content type here.',
    );
  }
  const isEmpty =
    body == null || body === '' || (typeof body === 'object' && Object.keys(body).length === 0);
  return isEmpty && !hasBody(message) ? undefined : body;
}

/** Puts back what a replace left out but keeps, so that a handler can store the body as it is. */
export function restorer(
  resource: Resource,
  sent: unknown,
  value: Fields,
  envelope?: string,
): (body: unknown) => unknown {
  const sentFields = ownFields(sent as object);
  const withKept = (body: unknown, from: Fields, given: Fields): Fields => {
    const prototype = isRecord(body)
      ? (Object.getPrototypeOf(body) as object | null)
      : Object.prototype;
    const copy = Object.create(prototype) as Fields;
    for (const [name, one] of Object.entries(isRecord(body) ? body : {})) put(copy, name, one);
    for (const [name, kept] of Object.entries(from)) {
      if (get(given, name) === undefined) put(copy, name, kept);
    }
    return copy;
  };
  return (body) => {
    const restored = withKept(envelope ? get(body as Fields, envelope) : body, value, sentFields);
    const { meta } = resource;
    if (meta !== undefined && get(value, meta) != null) {
      const [kept, given] = [value, sentFields].map((one) => nestedMeta(resource, get(one, meta)));
      put(restored, meta, withKept(get(restored, meta), kept ?? {}, given ?? {}));
    }
    const whole = envelope ? { [envelope]: restored } : restored;
    originals.set(whole, asSent(body));
    return whole;
  };
}
