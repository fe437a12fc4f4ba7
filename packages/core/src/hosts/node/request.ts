import { RequestError } from '../../base/request-error.js';
import type { Message } from '../../pipeline/types.js';

const PLAIN_ORIGIN = /^https?:\/\/[\w.:[\]-]+(?:\/|$)/;
/** What Node's legacy URL parser rewrites in a path. */
const REWRITTEN = /^[^?#]*[\\"'<>^`{|}]/;

/** Refuses a request target in which two routers of one app could find different paths. */
export function checkTarget(message: Message & { url?: string; originalUrl?: string }): void {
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
export function holdMethod(message: Message): void {
  const { method } = message;
  Object.defineProperty(message, 'method', {
    configurable: true,
    enumerable: true,
    get: () => method,
    set(next: unknown) {
      if (next !== method) throw overridden();
    },
  });
}

/**
 * Fastify chooses the handler before any hook, so a later method is not the one that it serves.
 *
 * @param routed The methods of the matched route, unless it takes all.
 */
export function checkRoutedMethod(method: string, routed: string | string[] | undefined): void {
  if (routed === undefined || routed === method) return;
  const methods = [routed].flat();
  if (!methods.includes(method) && !(method === 'HEAD' && methods.includes('GET')))
    throw overridden();
}

function overridden(): RequestError {
  return new RequestError('method-override', 'The method of this request cannot be overridden.');
}
