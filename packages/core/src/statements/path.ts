import { RequestError } from '../base/request-error.js';

export interface RequestPath {
  /** What patterns are matched against: decoded but for `%2F`, and without a final slash. */
  readonly text: string;
  /** Each wholly decoded, as a router gives its parameters. */
  readonly segments: readonly string[];
}

/**
 * The path that a router acts on, from a path or a whole request target.
 *
 * @throws RequestError for one that routers, proxies and file servers do not agree on
 */
export function normalizePath(target: string): RequestPath {
  if (typeof target !== 'string') throw new TypeError('A path must be a string.');
  const refuse = (why: string): RequestError =>
    new RequestError('invalid-path', `The path ${why}.`);
  const [whole = ''] = target.split(/[?#]/, 1);
  // Some URL parsers read a backslash as a slash, and drop white space.
  if (/[\\\p{Cc}]/u.test(whole)) throw refuse('holds a backslash or a control character');
  const path = whole.replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*\/?/i, '/');
  if (!path.startsWith('/')) throw refuse('must start with "/"');

  const texts: string[] = [];
  const segments: string[] = [];
  for (const written of path.split('/')) {
    if (written === '') continue;
    let parts: string[];
    try {
      parts = written.split(/%2f/i).map(decodeURIComponent);
    } catch {
      throw refuse('has broken percent-encoding');
    }
    const segment = parts.join('/');
    // Also behind an encoded slash, which a file server decodes before it resolves the dots.
    if (/(?:^|[/\\])\.\.?(?:[/\\]|$)/.test(segment)) throw refuse('has a "." or ".." segment');
    if (segment.includes('\0')) throw refuse('holds a NUL character');
    texts.push(parts.join('%2F'));
    segments.push(segment);
  }
  return { text: `/${texts.join('/')}`, segments };
}
