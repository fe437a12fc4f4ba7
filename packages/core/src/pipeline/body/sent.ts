import { isObject } from '../../base/lookup.js';
import { RequestError } from '../../base/request-error.js';
import { isPlain } from '../../base/fields.js';
import { awaited, type Steps } from '../../base/steps.js';
import type { Binding, Message } from '../types.js';
import { withoutParts } from './multipart.js';

export interface Sent {
  /** `undefined` if the request has no body. */
  readonly body: unknown;
  readonly isForm: boolean;
}

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)/i;

export function hasBody({ headers, stream }: Message): boolean {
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

/** What the client sent, by the body that was restored from it, for a second guard to check. */
const originals = new WeakMap<object, unknown>();

export function noteRestored(restored: object, body: unknown): void {
  originals.set(restored, asSent(body));
}

function asSent(body: unknown): unknown {
  return isObject(body) && originals.has(body) ? originals.get(body) : body;
}

/** Reads what the client sent. */
export function* sentBody<Request>(
  binding: Binding<Request>,
  request: Request,
  log: (line: string) => void,
): Steps<Sent> {
  const message = binding.message(request);
  const body = withoutParts(asSent(yield* awaited(binding.body(request))));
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
  return {
    body: !hasBody(message) && isEmpty(body) ? undefined : body,
    isForm: FORM_TYPE.test(String(message.headers['content-type'])),
  };
}

/** A Map, a `FormData` or a stream has no keys either, and may hold anything. */
function isEmpty(body: unknown): boolean {
  if (!isObject(body)) return body == null || body === '';
  const isBytes = ArrayBuffer.isView(body);
  return (isPlain(body) || Array.isArray(body) || isBytes) && Object.keys(body).length === 0;
}
