import { RequestError } from '@bylaw/core';
import type { BylawRequest } from '../options.js';

interface Routed extends BylawRequest {
  /** Express. */
  readonly baseUrl?: string;
  readonly path?: string;
  /** Fastify. */
  readonly routeOptions?: { readonly url?: string };
}

/** The path that the router has acted on, with the global prefix and the version. */
export function routedPath({ routeOptions, params, baseUrl, path }: Routed): string {
  // Fastify routes before any middleware runs, and by its options ends a path at ";". So its `url`
  // need not be what it matched, but the route and its parameters are.
  if (routeOptions?.url !== undefined) return fill(routeOptions.url, params);
  if (baseUrl !== undefined && path !== undefined) return baseUrl + path;
  throw new Error('Bylaw cannot tell the path of a request on this platform.');
}

/** Text, an escaped colon, the wildcard, or the name of a parameter. */
const PIECE = /^(?:[^:*]+|::|\*|:([^(/.?-]+))/;

function fill(pattern: string, params: BylawRequest['params']): string {
  const encode = (text: string): string => text.split('/').map(encodeURIComponent).join('/');
  let path = '';
  for (let rest = pattern; rest !== '';) {
    const [piece = rest, name] = PIECE.exec(rest) ?? [];
    rest = rest.slice(piece.length);
    if (name === undefined) {
      path += encode(piece === '*' ? (params['*'] ?? '') : piece.replace('::', ':'));
      continue;
    }
    rest = afterConstraint(rest);
    const isOptional = rest.startsWith('?');
    if (isOptional) rest = rest.slice(1);
    const value = params[name] ?? '';
    // Fastify gives "/networks/" to "/networks/:id", which must not be decided as the list.
    if (value === '' && !isOptional) throw new RequestError('not-found', 'No such path.');
    path += encodeURIComponent(value);
  }
  return path;
}

/** Skips the regular expression that may follow a parameter's name, in parentheses. */
function afterConstraint(rest: string): string {
  if (!rest.startsWith('(')) return rest;
  let depth = 0;
  for (const { 0: mark, index } of rest.matchAll(/\\.|[()]/g)) {
    if (mark === '(') depth += 1;
    if (mark === ')' && (depth -= 1) === 0) return rest.slice(index + 1);
  }
  return '';
}
