import { matchesPath, type Statement } from '@bylaw/core/internal';
import { literalPrefix, shapeOf, splitPattern, type Shape } from './shape.js';

export function pathShapeOf({ path }: Statement): Shape {
  if (!path) return { alternatives: [[]], test: () => true };
  return shapeOf(path.written, path, {
    fromStart: /^\(\?\w+\)\^/.test(path.source),
    ignoreCase: true,
  });
}

/** A path that a statement matches and plainly names, such as `/v2.0/networks`. */
export function samplePathOf(statement: Statement): string | undefined {
  const [pieces = []] = splitPattern(statement.path?.written ?? '');
  // The `s*` of `/networks*` is meant as a letter, and `[^/]+` as an id.
  const meant = pieces.map((piece) => (piece === '[^/]+' ? '1' : piece.replace(/^(\w)\*$/, '$1')));
  const path = literalPrefix(meant, true).text.replace(/(?<=.)\/$/, '');
  const isPath = /^(?:\/|(?:\/[\w@:~-][\w.@:~-]*)+)$/.test(path);
  return isPath && matchesPath(statement, path) ? path : undefined;
}
