import { RequestError } from '../../base/request-error.js';
import { methodOverridden } from '../node/binding.js';

/**
 * Fastify chooses the handler before any hook, so a later method is not the one that it serves.
 *
 * @param routed The methods of the matched route, unless it takes all.
 */
export function checkRoutedMethod(method: string, routed: string | string[] | undefined): void {
  if (routed === undefined || routed === method) return;
  const methods = [routed].flat();
  if (!methods.includes(method) && !(method === 'HEAD' && methods.includes('GET')))
    throw methodOverridden();
}

/** Text, an escaped colon, the wildcard, or the name of a parameter. */
const PIECE = /^(?:[^:*]+|::|\*|:([^(/.?-]+))/;

/**
 * The path that Fastify has acted on, from the pattern of the matched route and its parameters.
 * The URL need not be that path: the router's options may end it at ";" or ignore its case, and a
 * hook may change it after the route is chosen.
 */
export function fillRoutePath(pattern: string, params: object): string {
  // A schema may have made a number of a parameter.
  const textOf = (name: string): string =>
    String((params as Record<string, string | number | undefined>)[name] ?? '');
  const encode = (text: string): string => text.split('/').map(encodeURIComponent).join('/');
  let path = '';
  for (let rest = pattern; rest !== '';) {
    const [piece = rest, name] = PIECE.exec(rest) ?? [];
    rest = rest.slice(piece.length);
    if (name === undefined) {
      path += encode(piece === '*' ? textOf('*') : piece.replace('::', ':'));
      continue;
    }
    rest = afterConstraint(rest);
    const isOptional = rest.startsWith('?');
    if (isOptional) rest = rest.slice(1);
    const value = textOf(name);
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
