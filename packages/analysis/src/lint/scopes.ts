import { TOKEN_SCOPES, type Statement } from '@bylaw/core/internal';
import { directChecksOf } from '../checks.js';

/** The scopes that a statement lists. Without a list it also takes callers who have no scope. */
export function scopesOf({ callers }: Statement): readonly (string | undefined)[] {
  const listed = directChecksOf(callers).find((check) => check.kind === 'credential');
  return listed?.oneOf ?? [...TOKEN_SCOPES, undefined];
}
