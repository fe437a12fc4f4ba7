import { RequestError } from '../../base/request-error.js';
import type { RegisteredAction } from '../../condition/action.js';
import type { Host } from '../../pipeline/host.js';
import { pipelineFor, type Pipeline } from '../../pipeline/pipeline.js';
import type { AdapterOptions } from '../../pipeline/types.js';
import { withFetchBodies } from '../fetch/bodies.js';
import { wrapMultipart, unwrapMultipart } from './multipart.js';

/** The parts of Node's `IncomingMessage` that the pipeline reads. */
export interface Message {
  readonly method?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly readableDidRead?: boolean;
  readonly readableEnded?: boolean;
  /** HTTP/2 only. */
  readonly stream?: { readonly endAfterHeaders?: boolean };
}

/** How to read one framework's request. */
export interface Binding<Request> {
  /** Where the framework's authentication leaves the caller. */
  credentials(request: Request): unknown;
  message(request: Request): Message;
  /** The path that the router will act on, as it was sent, with the prefix of any mount. */
  path(request: Request): string;
  /** The path parameters of the matched route. */
  params(request: Request): object | undefined;
  /** What the body parser produced, or a promise of it. */
  body(request: Request): unknown;
}

/** Marks Node's request, so that an error which is written to its response is redacted too. */
export const WATCHES_ERRORS = Symbol.for('@bylaw/core/watchesErrors');

/** The steps of a guarded request, for an adapter to bind to a framework on Node's `http`. */
export function createPipeline<Request extends object, Action extends string = RegisteredAction>(
  options: AdapterOptions<Request, Action>,
  binding: Binding<Request>,
): Pipeline<Request, Action> {
  const host: Host<Request> = {
    credentials: (request) => binding.credentials(request),
    method: (request) => binding.message(request).method ?? '',
    contentType: (request) => binding.message(request).headers['content-type']?.toString(),
    path(request) {
      checkRequestTarget(binding.message(request));
      return binding.path(request);
    },
    params: (request) => binding.params(request),
    body: (request) => binding.body(request),
    bodyState: (request) => bodyStateOf(binding.message(request)),
    lockMethod: (request) => lockMethod(binding.message(request)),
    watchErrors: (request) => void Reflect.set(binding.message(request), WATCHES_ERRORS, true),
    extendRedaction: withFetchBodies,
    unwrapMultipart,
    wrapMultipart,
  };
  return pipelineFor(options, host);
}

/** The stream tells, and not the body: Express 4's parsers leave `{}` when they skip a request. */
function bodyStateOf(message: Message): 'absent' | 'read' | 'unread' {
  const { 'content-length': length, 'transfer-encoding': chunked } = message.headers;
  const hasBody =
    chunked !== undefined ||
    (length === undefined ? message.stream?.endAfterHeaders === false : Number(length) !== 0);
  if (!hasBody) return 'absent';
  return message.readableDidRead !== false || message.readableEnded === true ? 'read' : 'unread';
}

const PLAIN_ORIGIN = /^https?:\/\/[\w.:[\]-]+(?:\/|$)/;
/** What Node's legacy URL parser rewrites in a path. */
const REWRITTEN = /^[^?#]*[\\"'<>^`{|}]/;

/** Refuses a request target in which two routers of one app could find different paths. */
function checkRequestTarget(message: Message & { url?: string; originalUrl?: string }): void {
  const target = message.originalUrl ?? message.url ?? '/';
  const isAbsolute = /^[^/?#]*:\/\//.test(target);
  // Fastify ends the host at the first slash, even one in the query.
  if (isAbsolute && !PLAIN_ORIGIN.test(target)) {
    throw new RequestError('invalid-path', 'The request target must be a path or a plain URL.');
  }
  // Express gives these targets to that parser, and then cuts a mount's prefix off the target as
  // it was sent, by its length as it was parsed.
  if ((isAbsolute || /[\s#]/.test(target)) && REWRITTEN.test(target)) {
    throw new RequestError('invalid-path', 'The path holds a character that must be encoded.');
  }
}

/** A method override after the guard would route the request to an action that was not decided. */
function lockMethod(message: Message): void {
  const { method } = message;
  Object.defineProperty(message, 'method', {
    configurable: true,
    enumerable: true,
    get: () => method,
    set(next: unknown) {
      if (next !== method) throw methodOverridden();
    },
  });
}

export function methodOverridden(): RequestError {
  return new RequestError('method-override', 'The method of this request cannot be overridden.');
}
