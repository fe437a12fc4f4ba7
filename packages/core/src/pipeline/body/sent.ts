import { isPlain } from '../../base/fields.js';
import { isObject } from '../../base/lookup.js';
import { RequestError } from '../../base/request-error.js';
import { after, fromApp, type MaybePromise } from '../../base/wait.js';
import type { WriteMode } from '../../resources/types.js';
import type { RequestContext } from '../context.js';

export interface SentBody {
  /** `undefined` if the request has no body. */
  readonly body: unknown;
  readonly isForm: boolean;
}

const FORM_TYPE = /^\s*(?:application\/x-www-form-urlencoded|multipart\/form-data)/i;

/** How a PUT or a PATCH changes a stored object. `method` is in upper case. */
export function impliedMode(method: string, contentType = ''): WriteMode | false {
  if (method !== 'PATCH') return method === 'PUT' && 'replace';
  return /^[^;]*json-patch/i.test(contentType) ? 'patch' : 'merge';
}

/** On a restored body, the original, so that a second guard checks what the client sent. */
const ORIGINAL = Symbol.for('@bylaw/core/originalBody');

export function rememberOriginal(restored: object, body: unknown): void {
  Object.defineProperty(restored, ORIGINAL, { value: asSent(body) });
}

function asSent(body: unknown): unknown {
  return isObject(body) && Object.hasOwn(body, ORIGINAL) ? Reflect.get(body, ORIGINAL) : body;
}

/** Reads what the client sent. */
export function readBody<Request>(context: RequestContext<Request>): MaybePromise<SentBody> {
  const { host, request, log } = context;
  return after(fromApp(host.body(request)), (parsed) => {
    const body = host.unwrapMultipart ? host.unwrapMultipart(asSent(parsed)) : asSent(parsed);
    const state = host.bodyState(request);
    // A parser that comes later would hand the handler what no check saw.
    if (state === 'unread' || (state === 'read' && body === undefined)) {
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
      body: state === 'absent' && isEmpty(body) ? undefined : body,
      isForm: FORM_TYPE.test(host.contentType(request) ?? ''),
    };
  });
}

/** A Map, a `FormData` or a stream has no keys either, and may hold anything. */
function isEmpty(body: unknown): boolean {
  if (!isObject(body)) return body == null || body === '';
  const isBytes = ArrayBuffer.isView(body);
  return (isPlain(body) || Array.isArray(body) || isBytes) && Object.keys(body).length === 0;
}
