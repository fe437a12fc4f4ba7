import { DataReader, fileKindOf, resolveLimits, Source, type Node } from '@bylaw/core/internal';
import type { Kind } from './workspace.js';

// These also know a broken file. A rule called `target` or `roles` has no list of bare names, and
// no mapping but a rule map.
const TARGET = /(?:^|[\s{,])["']?target["']?:(?:\s*\{|[ \t]*\n\s*[ \t]["']?[\w-]+["']?:(?:\s|$))/;
const ROLES = /[{ \t]["']?roles["']?:\s*(?:\[\s*["']?[\w-]+["']?\s*[,\]]|- )/;

/** What a file holds: one of core's kinds, or the personas, the resource or the request of this page. */
export function recognise(written: string, name: string): Kind | 'config' {
  const kind = fileKindOf(written, name);
  if (kind !== 'rules') return kind === 'tests' ? 'personas' : kind;
  const document = new DataReader(resolveLimits()).document(new Source(name, written));
  const entries = document?.type === 'map' ? document.entries : [];
  if (entries.some(({ value }) => isRuleMap(value))) return 'rules';
  const text = written.replace(/^[ \t]*#.*/gm, '');
  if (entries.length > 0 && entries.every(({ key, value }) => isOfRequest(key.text, value)))
    return 'request';
  if (TARGET.test(text)) return 'resource';
  // Expressions read any credential, so a persona need have no roles.
  const areCredentials = entries.length > 0 && entries.every(({ value }) => value.type === 'map');
  return areCredentials || ROLES.test(text) ? 'personas' : 'rules';
}

function isRuleMap(node: Node): boolean {
  const keys = node.type === 'map' ? node.entries.map(({ key }) => key.text) : [];
  return keys.includes('rule') && keys.every((key) => /^(?:rule|description|message)$/.test(key));
}

function isOfRequest(key: string, value: Node): boolean {
  if (key === 'isNew') return value.type === 'scalar' && /^(?:true|false)$/.test(value.text);
  if (key === 'now') return value.type === 'scalar' && /^\d{4}-/.test(value.text);
  if (key === 'mode')
    return value.type === 'scalar' && /^(?:create|merge|replace|patch)$/.test(value.text);
  if (key === 'body' && value.type === 'list') return value.items[0]?.type === 'map';
  return /^(?:context|next|body|filled)$/.test(key) && value.type === 'map';
}
