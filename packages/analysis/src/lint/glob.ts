import type { Problem } from '@bylaw/core/internal';
import { literalOf, splitPattern } from '../shapes/shape.js';

/** A `*` that is written as in a shell, where in a pattern it repeats the character before it. */
export function globProblem(written: string): Problem | undefined {
  const starred = splitPattern(written)
    .flatMap((pieces) =>
      pieces.map((piece, at) => (pieces[at + 1] === '$' && piece === '/*' ? '' : piece)),
    )
    .find((piece) => piece.endsWith('*') && literalOf(piece.slice(0, -1)) !== undefined);
  if (starred === undefined) return undefined;
  const letter = starred.slice(0, -1);
  return {
    code: 'glob-pattern',
    message: `in ${written}, "${starred}" means any number of "${letter}", none included`,
    hint: `For any text, write "${letter}.*".`,
  };
}
