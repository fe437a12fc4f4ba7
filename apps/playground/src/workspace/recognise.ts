import { fileKindOf } from '@bylaw/core/internal';
import type { Kind } from './workspace.js';

// A rule may be called `target` or `roles`, but its value is no mapping and no list of bare names.
const TARGET = /(?:^|[\s{,])["']?target["']?:(?:\s*\{|[ \t]*\n\s*[ \t]["']?[\w-]+["']?:(?:\s|$))/;
const ROLES = /[{ \t]["']?roles["']?:\s*(?:\[\s*["']?[\w-]+["']?\s*[,\]]|- )/;

/** What a file holds: one of core's kinds, or the personas or the resource of this page. */
export function recognise(written: string, name: string): Kind | 'config' {
  const kind = fileKindOf(written, name);
  if (kind !== 'rules') return kind === 'tests' ? 'personas' : kind;
  const text = written.replace(/^[ \t]*#.*/gm, '');
  if (TARGET.test(text)) return 'resource';
  return ROLES.test(text) ? 'personas' : 'rules';
}
