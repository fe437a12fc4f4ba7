// A request's path and its collection are one text here: a NUL, which no path can hold, stands for
// the slash that ends the collection of a custom action.
import { matchesPath, type Statement } from '@bylaw/core/internal';
import { RE2JS } from 're2js';
import { settledState, type Automaton, type State } from '../solver/text/automaton.js';
import type { Language } from '../solver/text/language.js';
import { re2Language } from '../solver/text/re2.js';

const MARK = '\0';
const SLASH = 47;
const SEGMENT = String.raw`(?:(?:\.?[^/.\x00]|\.\.[^/\x00])[^/\x00]*)`;

/** What is left of a path once it is normalized. */
export function wellFormedPaths(): Language {
  const source = String.raw`^(?:/|(?:/${SEGMENT})+(?:\x00${SEGMENT}(?:/${SEGMENT})*)?)$`;
  const compiled = RE2JS.compile(source);
  return re2Language({ source, test: (text) => compiled.test(text) });
}

/** The requests whose path, or else whose collection, a statement's pattern matches. */
export function pathLanguage(
  statement: Statement,
  pattern: NonNullable<Statement['path']>,
  part: 'path' | 'collection',
): Language {
  const inner = re2Language(pattern);
  // A pattern also gets the path with a final slash, unless that is `/`, the only one of length 1.
  const wrap = (state: State, read: 0 | 1 | 2): State => {
    const matches = state.accepts || (read === 2 && state.next(SLASH).accepts);
    return {
      key: `${read}:${state.key}`,
      accepts: part === 'path' && matches,
      settled: part === 'collection' && state.settled ? undefined : state.settled,
      next: (code) =>
        code === 0 && part === 'collection'
          ? settledState(matches)
          : wrap(state.next(code === 0 ? SLASH : code), read === 0 ? 1 : 2),
    };
  };
  return {
    key: `${part} ${inner.key}`,
    test(text) {
      const place = placeOf(text)[part];
      return place !== undefined && matchesPath(statement, place);
    },
    automaton(generous): Automaton {
      const { start, sets } = inner.automaton(generous);
      return { start: wrap(start, 0), sets: [...sets, [[0, 0]], [[SLASH, SLASH]]] };
    },
  };
}

export function placeOf(text: string): { path: string; collection: string | undefined } {
  const at = text.indexOf(MARK);
  return { path: text.replaceAll(MARK, '/'), collection: at < 0 ? undefined : text.slice(0, at) };
}

/** The path as a client would send it. */
export function encodePath(path: string): string {
  return path.replace(/[%?#\\\s\p{Cc}]/gu, encodeURIComponent);
}
